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

  /** `text.slice(start, end)`, which is not empty. */
  slice(start: number, end: number): string {
    const text = this.text;
    const length = end - start;
    const slot = (length * 101 + text.charCodeAt(start) * 31 + text.charCodeAt(start + (length >> 1)) * 7 + text.charCodeAt(end - 1)) & (SLOTS - 1);
    const known = table[slot];
    if (known.length === length) {
      let at = 0;
      while (at < length && known.charCodeAt(at) === text.charCodeAt(start + at)) at++;
      if (at === length) return known;
    }
    const found = text.slice(start, end);
    if (length > MAX_LENGTH || this.entries_left === 0) return found;
    this.entries_left--;
    return (table[slot] = lasting(found));
  }
}
