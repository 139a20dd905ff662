import { Refusal } from '../support/errors.ts';

/** The script itself said that something is wrong, with `error` or `assert`. */
export class ScriptFailure extends Refusal {}

/** The text stops in the middle of a statement. At a prompt, more may follow. */
export class Unfinished extends Refusal {}

/** A name with no value. Macaulay2 may well know it, so `try` must not take this for an answer. */
export class UnknownName extends Refusal {}
