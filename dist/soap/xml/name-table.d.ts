export declare const SLOTS = 512;
/** Finds the strings of one document. */
export declare class NameTable {
    private readonly text;
    /** A new entry costs several times as much as a plain string, so a document of ever new names gets only so many. */
    private entries_left;
    constructor(text: string);
    /** The name that starts at `start`, if it is the last one that began with the same three characters. It saves finding its end first. */
    guess(start: number): string | null;
    /** `slice` for a name, which `guess` knows from then on. */
    name(start: number, end: number): string;
    /** The entry that equals `text.slice(start, end)`, which is not empty; else null. */
    find(start: number, end: number): string | null;
    /** `text.slice(start, end)`, which is not empty, and holds nothing that an attribute's value would have to escape or normalise. */
    slice(start: number, end: number): string;
}
/** Where a name belongs in a table of SLOTS entries. */
export declare function slot_of(text: string, start: number, end: number): number;
