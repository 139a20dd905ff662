/** Throws. */
export declare function outOfMemory(): void;

/** Tells the host that a product of about this many microseconds is open to helpers. */
export declare function callHelpers(microseconds: f64): void;
