export declare const SLOTS = 512;
/** Finds the strings of one document. */
export declare class NameTable {
    private readonly text;
    private readonly units;
    /** A new entry costs several times as much as a plain string, so a document of ever new names gets only so many. */
    private entries_left;
    constructor(text: string, units: Uint16Array);
    /** `text.slice(start, end)`, which is not empty. */
    slice(start: number, end: number): string;
    private enter;
}
/** Where a name belongs in a table of SLOTS entries, by its length and three of its code units. */
export declare function slot_of(length: number, first: number, middle: number, last: number): number;
