// Messages use the same few names and namespaces again and again. One string for each saves making it anew, lets V8 compare it
// with our constants by identity, and keeps its hash.

import { lasting } from './strings';

export const SLOTS = 512;
const MAX_LENGTH = 200;
const table: string[] = new Array<string>(SLOTS).fill('');
const MAX_GUESSED = 32;
const guesses: string[] = new Array<string>(SLOTS).fill('');

/** Finds the strings of one document. */
export class NameTable {
  /** A new entry costs several times as much as a plain string, so a document of ever new names gets only so many. */
  private entries_left: number = 128;

  constructor(private readonly text: string) {}

  /** The name that starts at `start`, if it is the last one that began with the same three characters. It saves finding its end first. */
  guess(start: number): string | null {
    const text = this.text;
    if (start + MAX_GUESSED >= text.length) return null;
    const known = guesses[guess_slot(text, start)];
    const { length } = known;
    for (let at = 0; at < length; at++) if (known.charCodeAt(at) !== text.charCodeAt(start + at)) return null;
    return length > 0 && ends_name(text.charCodeAt(start + length)) ? known : null;
  }

  /** `slice` for a name, which `guess` knows from then on. */
  name(start: number, end: number): string {
    const known = this.find(start, end);
    if (known === null) return this.slice(start, end);
    if (known.length <= MAX_GUESSED && start + MAX_GUESSED < this.text.length) guesses[guess_slot(this.text, start)] = known;
    return known;
  }

  /** The entry that equals `text.slice(start, end)`, which is not empty; else null. */
  find(start: number, end: number): string | null {
    const text = this.text;
    const length = end - start;
    const known = table[slot_of(text, start, end)];
    if (known.length !== length) return null;
    for (let at = 0; at < length; at++) if (known.charCodeAt(at) !== text.charCodeAt(start + at)) return null;
    return known;
  }

  /** `text.slice(start, end)`, which is not empty, and holds nothing that an attribute's value would have to escape or normalise. */
  slice(start: number, end: number): string {
    const known = this.find(start, end);
    if (known !== null) return known;
    const found = this.text.slice(start, end);
    if (found.length > MAX_LENGTH || this.entries_left === 0) return found;
    this.entries_left--;
    return (table[slot_of(this.text, start, end)] = lasting(found));
  }
}

/** Where a name belongs in a table of SLOTS entries. */
export function slot_of(text: string, start: number, end: number): number {
  const length = end - start;
  return (length * 101 + text.charCodeAt(start) * 31 + text.charCodeAt(start + (length >> 1)) * 7 + text.charCodeAt(end - 1)) & (SLOTS - 1);
}

function guess_slot(text: string, start: number): number {
  return (text.charCodeAt(start) * 61 + text.charCodeAt(start + 1) * 13 + text.charCodeAt(start + 2)) & (SLOTS - 1);
}

/** The usual characters after a name: space, "/", ":", "=" and ">". */
function ends_name(code: number): boolean {
  return code === 0x3e || code === 0x20 || code === 0x3a || code === 0x3d || code === 0x2f;
}
