// V8 asks how a string is stored at each `charCodeAt`. Copying a document into an array once costs less than that.

import { Buffer } from 'node:buffer';

const IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;
const REUSED_UNITS = 128 * 1024;

interface Room {
  readonly bytes: Buffer;
  readonly units: Uint16Array;
}

let reused: Room | null = null;

function room_for(length: number): Room {
  const bytes = Buffer.allocUnsafeSlow(length * 2);
  return { bytes, units: new Uint16Array(bytes.buffer, bytes.byteOffset, length) };
}

/**
 * The code units of `text`, and then a zero, at which any loop over names or characters stops without a look at the length.
 * What lies beyond means nothing, and the next call may overwrite all of it.
 */
export function code_units(text: string): Uint16Array {
  const { bytes, units } = text.length < REUSED_UNITS ? (reused ??= room_for(REUSED_UNITS)) : room_for(text.length + 1);
  const written = bytes.write(text, 'utf16le');
  if (IS_BIG_ENDIAN) bytes.subarray(0, written).swap16();
  units[text.length] = 0;
  return units;
}
