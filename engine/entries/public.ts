/** All that `summands/engine` exports. */

export * from '../index.ts';
