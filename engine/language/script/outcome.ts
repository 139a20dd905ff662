import type { RunOptions } from '../../options.ts';
import type { ModuleResult } from '../../result/result.ts';
import type { Place } from '../../support/errors.ts';
import type { SessionOptions } from '../evaluator/session.ts';

export interface LiveOptions extends SessionOptions {
  /** Takes what the script prints, line by line as it comes. Without it that is the `output` of each statement. */
  write?(text: string, file: 'stdio' | 'stderr'): void;
  /** Whether each statement gives its value, as text and as LaTeX. */
  readonly showsValues?: boolean;
  /** Whether each `summands` and `isIndecomposable` gives its full result, with the witness. */
  readonly keepsResults?: boolean;
  /** Whether those results have the invariants of their summands. */
  readonly invariants?: boolean;
  /** Whether they say what their summands are. */
  readonly identify?: RunOptions['identify'];
  /** Called before each statement. If it gives `false`, the text is left there. */
  onStatement?(place: Place): boolean;
  /**
   * Asked at each step, and often within long computations, with the number of steps of the statement so far. If it
   * says so, the statement is left there and the session goes on. Stopping at the same step leaves the same names.
   */
  shouldStop?(steps: number): boolean;
}

export interface ShownValue {
  /** As `print` writes it. So many lines lie `above` the baseline. */
  lines: string[];
  above: number;
  /** Such as `List`, `Module` or `Number`. */
  type: string;
  /** For math mode. Large matrices and long lists are shortened. */
  latex: string;
}

export interface AskedResult {
  /** Its `script` is empty, and its witness holds the subject. */
  result: ModuleResult;
  /** For each class of the result, the position of its first copy in the list of summands. */
  positions: number[];
  /** An expression for that list, if it is the value of the statement: `list#position` is the summand. */
  list?: string;
}

/** What one statement did. It is plain data. */
export interface StatementOutcome {
  place: Place;
  source: string;
  output: string;
  /** What was not proved, and what was understood otherwise than Macaulay2 would. */
  warnings: string[];
  /** Missing for `null`, and for a statement that ends with a semicolon. */
  value?: ShownValue;
  results: AskedResult[];
  /** Set if the statement did not finish. `error` is the script's own `error` or a failed `assert`. */
  ending?:
    | { cause: 'refusal' | 'error'; message: string; place: Place }
    | { cause: 'exit'; status: number }
    | { cause: 'interrupted' };
}
