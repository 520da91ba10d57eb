/** Joins many small pieces. With `+=` alone, each would cost a 32-byte link until the end. */
export declare class TextBuilder {
    private flat;
    private recent;
    add(piece: string): void;
    text(): string;
}
/** A short stand-in for `text` as the key of a Map. V8 hashes long strings by their length alone, so they all collide. */
export declare function short_key(text: string): string;
/** "line 3, column 7" for an offset. Both count from 1, and a surrogate pair is one column. */
export declare function place_of(text: string, offset: number): string;
/** V8's one copy of a text. Unlike a slice, it does not keep the document alive that it was cut from. */
export declare function lasting(text: string): string;
