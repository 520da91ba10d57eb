import type { HttpHeaders } from './protocol/headers';
/** `text` without the users and passwords of its URLs, and without the values of telling query or form fields. */
export declare function text_redacted(text: string): string;
/** A line for each field. */
export declare function headers_redacted(headers: HttpHeaders): string[];
/** Markup, or the start of it, with all text hidden that lies within an element of a telling name. */
export declare function markup_redacted(markup: string): string;
