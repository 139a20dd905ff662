/** The version of the engine, equal to that in package.json. It is part of every result. */
export const version = '0.1.0';
