/** Finds the strings of one document. */
export declare class NameTable {
    private readonly text;
    /** A new entry costs several times as much as a plain string, so a document of ever new names gets only so many. */
    private entries_left;
    constructor(text: string);
    /** `text.slice(start, end)`, which is not empty. */
    slice(start: number, end: number): string;
}
