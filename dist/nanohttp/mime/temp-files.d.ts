/** Has a path removed at exit. */
export declare function temp_adopt(path: string): void;
/** A new folder that only this user can enter, in `parent` or the system's place for them. Throws. */
export declare function temp_folder_new(parent: string | undefined): string;
export declare function temp_remove_now(path: string): void;
/** Removing a large file takes long enough to hold up a server's other callers. */
export declare function temp_remove(path: string): Promise<void>;
