import type { Summands } from '../../api/splitting.ts';
import type { Net } from '../display/net.ts';
import type { ModuleValue, Value } from './values.ts';

/** What a script is being evaluated for: to find its one subject, or to answer all that it asks. */
export interface Audience {
  /** Whether a list of summands is computed at once, and not only if the script reads it. */
  readonly answersAll: boolean;
  write(text: string | Net, file: 'stdio' | 'stderr'): void;
  /** The script has assigned this value to a global name, or has printed it. */
  leave(value: Value): void;
  /** The script asks for the summands of this module. */
  ask(module: ModuleValue): void;
  /** Every decomposition that the script needs is made here. */
  split(module: ModuleValue): Summands;
}

/** `exit`, with the status of the run. */
export class ScriptExit {
  readonly status: number;

  constructor(status: number) {
    this.status = status;
  }
}
