/**
 * The code units of `text`, and then a zero, at which any loop over names or characters stops without a look at the length.
 * What lies beyond means nothing, and the next call may overwrite all of it.
 */
export declare function code_units(text: string): Uint16Array;
