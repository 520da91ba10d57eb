// Messages use the same few names and namespaces again and again. One string for each saves making it anew, lets V8 compare it
// with our constants by identity, and keeps its hash.

import { lasting } from './strings';

const SLOTS = 512;
const MAX_LENGTH = 200;
const table: string[] = new Array<string>(SLOTS).fill('');

/** Finds the strings of one document. */
export class NameTable {
  /** A new entry costs several times as much as a plain string, so a document of ever new names gets only so many. */
  private entries_left: number = 128;

  constructor(private readonly text: string) {}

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

function slot_of(text: string, start: number, end: number): number {
  const length = end - start;
  return (length * 101 + text.charCodeAt(start) * 31 + text.charCodeAt(start + (length >> 1)) * 7 + text.charCodeAt(end - 1)) & (SLOTS - 1);
}
