import { subjectData } from '../../api/module-value.ts';
import { summandsOf, withDecomposition, type Summands } from '../../api/splitting.ts';
import type { ModuleResult } from '../../result/result.ts';
import { splitSubject } from '../../schedule/result.ts';
import { Refusal, type Place } from '../../support/errors.ts';
import { watched } from '../../support/interrupt.ts';
import { getOrCreate } from '../../support/lists.ts';
import { typeName } from '../core/types.ts';
import { latexOf } from '../display/latex.ts';
import type { Net } from '../display/net.ts';
import { netOf } from '../display/print.ts';
import { Printer } from '../display/printer.ts';
import { ScriptFailure } from '../errors.ts';
import { ScriptExit, type Audience } from '../evaluator/audience.ts';
import { Interpreter } from '../evaluator/interpreter.ts';
import { Session } from '../evaluator/session.ts';
import type { ModuleValue, Value } from '../evaluator/values.ts';
import { endWithSemicolon, parseScript, reading } from '../syntax/script.ts';
import type { Source } from '../syntax/source.ts';
import { isBinary, isName, type Node } from '../syntax/tree.ts';
import { withNamedModules } from './named-modules.ts';
import type { AskedResult, LiveOptions, ShownValue, StatementOutcome } from './outcome.ts';
import { refuseLostTerm, remember, runStatement } from './statement.ts';

/** A loop may ask thousands of times, and nobody opens so many results. */
const MOST_RESULTS = 100;

class Interrupted extends Error {}

/** A session that answers every question, and keeps its names from one text to the next. */
export class LiveSession {
  private readonly options: LiveOptions;
  private readonly session: Session;
  private readonly printers: Record<'stdio' | 'stderr', Printer>;
  private readonly results = new WeakMap<object, AskedResult>();
  private asked = new Map<AskedResult, ModuleValue>();
  private output = '';

  constructor(options: LiveOptions = {}) {
    this.options = options;
    const write = (file: 'stdio' | 'stderr') => (text: string) => {
      if (options.write) return options.write(text, file);
      this.session.check('size', (this.output += text).length, 'The output of this statement');
    };
    this.printers = { stdio: new Printer(write('stdio')), stderr: new Printer(write('stderr')) };
    const audience: Audience = {
      answersAll: true,
      write: (text, file) => this.printers[file].add(text),
      leave: () => undefined,
      ask: (module) => this.ask(module),
      split: (module) => summandsOf(module, this.session.settings),
    };
    this.session = new Session(options, audience);
  }

  /** The global names that have values. */
  get names(): string[] {
    return [...this.session.globals.bindings.keys()];
  }

  /**
   * Runs the statements of a text in turn, up to the first that fails, is interrupted or exits. A fault of syntax is
   * thrown as a `Refusal` before any of them. With `number`, the last value also becomes `o1`, `o2` and so on.
   * The statements before `from` are taken to have run.
   */
  *run(
    text: string,
    { firstLine = 1, number, from = 0 }: { firstLine?: number; number?: number; from?: number } = {},
  ): Generator<StatementOutcome> {
    const { source, statements } = parseScript(text, this.session.limits, firstLine);
    const interpreter = new Interpreter(this.session, source);
    for (const [k, statement] of statements.entries()) {
      if (k < from) continue;
      if (this.options.onStatement?.(source.place(statement)) === false) return;
      const outcome = this.outcomeOf(source, statement, () =>
        reading(text, firstLine, () => {
          if (k > 0) refuseLostTerm(source, statement, k === statements.length - 1);
          const value = runStatement(interpreter, source, statement);
          if (number !== undefined && value.kind !== 'nothing') remember(this.session, `o${number}`, value);
          const isSilent = endWithSemicolon(source, statement) > statement.end;
          return { value, shown: isSilent ? undefined : interpreter.at(statement, () => this.show(value)) };
        }),
      );
      yield outcome;
      if (outcome.ending) return;
    }
  }

  checkpoint(): () => void {
    return this.session.checkpoint();
  }

  /** Writes a last line that was left open. */
  flush(): void {
    for (const printer of Object.values(this.printers)) printer.flush();
  }

  private outcomeOf(
    source: Source,
    statement: Node,
    work: () => { value: Value; shown?: ShownValue },
  ): StatementOutcome {
    const { session, options } = this;
    const { shouldStop } = options;
    const poll = (): void => {
      if (shouldStop?.(session.steps)) throw new Interrupted();
    };
    let [done, ending]: [ReturnType<typeof work>?, StatementOutcome['ending']?] = [];
    session.onStep = shouldStop && poll;
    try {
      done = watched(poll, work);
    } catch (error) {
      ending = endingOf(error, source.place(statement));
    }
    if (ending || !options.write) this.flush();
    const value = done?.value;
    const target = isBinary(statement, '=', ':=') && isName(statement.left) ? statement.left.text : undefined;
    const list = target ?? `(${source.originalText(statement)})`;
    const outcome = {
      place: source.place(statement),
      source: source.originalText(statement),
      output: this.output,
      warnings: [...session.notes],
      results: [...this.asked].map(([each, of]) =>
        value?.kind === 'list' && value.of === of && isWhole(value.items, each) ? { ...each, list } : each,
      ),
      ...(done?.shown && { value: done.shown }),
      ...(ending && { ending }),
    };
    session.notes.clear();
    [this.output, this.asked] = ['', new Map()];
    return outcome;
  }

  private show(value: Value): ShownValue | undefined {
    const { session, options } = this;
    if (!options.showsValues || value.kind === 'nothing' || value.kind === 'file') return undefined;
    const { lines, above } = this.look(value);
    return { lines: [...lines], above, type: typeName(value), latex: latexOf(session, value) };
  }

  /** A pushforward is shown by its name, so that assigning one does not build it. */
  private look(value: Value): Net {
    const { session } = this;
    if (!('frobenius' in value) || !value.frobenius) return netOf(session, value);
    return { lines: [`the Frobenius pushforward, for e = ${value.frobenius.iterate}, of a ${value.kind}`], above: 0 };
  }

  private ask(module: ModuleValue): void {
    if (!this.options.keepsResults || this.asked.size >= MOST_RESULTS) return;
    const found = getOrCreate(this.results, module.subject, () => {
      const { invariants, identify } = this.options;
      const data = identify ? withNamedModules(subjectData(module), module, this.session) : subjectData(module);
      const { result, decomposition } = splitSubject(data, {
        ...this.session.settings,
        witness: true,
        invariants,
        identify,
      });
      return described(result, withDecomposition(module, decomposition));
    });
    this.asked.set(found, module);
  }
}

function described(result: ModuleResult, { copies }: Summands): AskedResult {
  return { result, positions: result.summands.map((_, index) => copies.findIndex((copy) => copy.index === index)) };
}

/** A list from which only known summands were split off has other positions. */
function isWhole(items: readonly Value[], { result }: AskedResult): boolean {
  return items.length === result.summands.reduce((count, { multiplicity }) => count + multiplicity, 0);
}

function endingOf(error: unknown, statement: Place): StatementOutcome['ending'] {
  if (error instanceof Interrupted) return { cause: 'interrupted' };
  if (error instanceof ScriptExit) return { cause: 'exit', status: error.status };
  if (!(error instanceof Refusal)) throw error;
  return {
    cause: error instanceof ScriptFailure ? 'error' : 'refusal',
    message: error.message,
    place: error.place ?? statement,
  };
}
