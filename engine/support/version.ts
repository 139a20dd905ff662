/** The version of the engine, equal to that in package.json. It is part of every result and every cache key. */
export const version = '0.1.0';
