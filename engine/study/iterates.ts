import type { ModuleSubject } from '../module/blocks.ts';
import { frobeniusPushforward } from '../module/frobenius/pushforward.ts';
import type { Presentation } from '../module/presentation.ts';
import type { DecomposeOptions } from '../options.ts';
import { describeRing } from '../result/describe-ring.ts';
import type { ClassTerm, IterateClass, IterateStudy } from '../result/study.ts';
import { requireCommutative } from '../ring/skew.ts';
import type { SplitOptions } from '../schedule/result.ts';
import type { Label } from '../subject/label.ts';
import { realise } from '../subject/realise.ts';
import type { Subject } from '../subject/subject.ts';
import { Refusal } from '../support/errors.ts';
import { checkLimit, withDefaultLimits } from '../support/limits.ts';
import { range } from '../support/lists.ts';
import { Monitor } from '../support/progress.ts';
import { version } from '../support/version.ts';
import { iterateLimits } from '../verify/studies/limits.ts';
import { graphOf, iterateRow, nextMultiplicities } from '../verify/studies/multiplicities.ts';
import { attempt } from './attempt.ts';
import { Register } from './register.ts';
import { collectTerms, split, withoutMultiplicity, type StudiedClass } from './split.ts';

export interface IterateOptions {
  /** Is shown the table before each iterate that needs a decomposition. With `false` the study ends there. */
  goOn?(soFar: IterateStudy): boolean;
}

/** With more classes than this, the next iterate is not begun. */
const mostClasses = 500;

/**
 * The classes that have been met, with the pushforwards of those that were followed.
 *
 * A sheaf keeps only the degrees that p divides, so its pushforward depends on its twist. A module keeps all degrees,
 * and twisting it only twists the summands of its pushforward.
 */
class ClassGraph {
  readonly classes: IterateClass[] = [];
  private readonly modules: Presentation[] = [];
  private readonly setting: ModuleSubject['setting'];
  private readonly options: DecomposeOptions;
  private readonly register: Register;

  constructor(setting: ModuleSubject['setting'], options: DecomposeOptions) {
    this.setting = setting;
    this.options = options;
    this.register = new Register(setting, setting === 'sheaf' ? 'with twist' : 'up to twist');
  }

  get open(): number[] {
    return range(0, this.classes.length).filter((i) => !this.classes[i].pushforward);
  }

  /** What the table does not claim. */
  get notes(): string[] {
    return this.register.isProved ? [] : ['Some classes could not be compared, and may be isomorphic.'];
  }

  enter(found: readonly StudiedClass[], iterate: number): ClassTerm[] {
    const terms = found.map(({ module, summand }) => {
      const { index, family } = this.register.enter(module);
      if (index === this.classes.length) {
        this.classes.push({ ...withoutMultiplicity(summand), family, firstSeen: iterate });
        this.modules.push(module);
      }
      return { index, multiplicity: summand.multiplicity };
    });
    return collectTerms(terms);
  }

  /** Pushes forward the classes that were new in the iterate before. A refusal leaves the graph as it was. */
  advance(iterate: number): void {
    const { open } = this;
    if (open.length > 0) this.requireFollowable();
    const pushed = open.map((i) => this.pushforward(this.modules[i]));
    (this.options.monitor ?? new Monitor()).during('classify', () =>
      open.forEach((i, k) => (this.classes[i].pushforward = this.enter(pushed[k], iterate))),
    );
  }

  private requireFollowable(): void {
    if (this.classes.length > mostClasses) throw new Refusal(`There are more than ${mostClasses} classes.`);
    const doubtful = this.classes.find(({ status }) => status !== 'indecomposable');
    if (!doubtful) return;
    const fault = doubtful.status === 'undecided' ? 'is not proved indecomposable' : 'was split only after completion';
    throw new Refusal(`A summand at e = ${doubtful.firstSeen} ${fault}, so its class cannot be followed.`);
  }

  private pushforward(module: Presentation): readonly StudiedClass[] {
    const { setting, options } = this;
    const { field, names, heft } = module.ring;
    const digits = field.characteristic ** (names.length - (setting === 'sheaf' ? heft.length : 0));
    checkLimit(withDefaultLimits(options.limits), 'frobenius', digits * module.degrees.length, 'The next pushforward');
    const blocks = frobeniusPushforward(module, 1, setting === 'sheaf' ? 'zero' : 'all');
    return split({ setting, blocks, notes: [] }, { ...options, witness: false }).classes;
  }
}

function namesSheaf(label: Label): boolean {
  return 'of' in label
    ? namesSheaf(label.of)
    : ['sheaf', 'structure-sheaf', 'tangent', 'cotangent'].includes(label.kind);
}

function beforePushforwards(label: Label): Label {
  return label.kind === 'pushforward' ? beforePushforwards(label.of) : label;
}

/** What is pushed forward: the subject, or X if that subject is F^e_* X. */
function startOf(data: Subject): { subject: ModuleSubject; label: Label } {
  const evaluation = realise(data);
  const { frobenius, label } = evaluation;
  const start = frobenius ? { subject: frobenius.of(), label: beforePushforwards(label) } : evaluation;
  const { setting, blocks, truncatedAt, lacksSections } = start.subject;
  requireCommutative(blocks.ring, 'The Frobenius map');
  if (blocks.ring.field.characteristic === 0) {
    throw new Refusal('Frobenius iterates need a positive characteristic. Use a finite field such as ZZ/7.');
  }
  if (truncatedAt !== undefined || lacksSections || (setting !== 'sheaf' && namesSheaf(start.label))) {
    throw new Refusal(
      'The classes of this sheaf cannot be followed, because no module of all its twisted global sections is at hand. ' +
        'Sweep over e in frobeniusPushforward(e, F) instead.',
    );
  }
  return start;
}

/** The summands of F^e_* of a subject for e up to `depth`. Each class is pushed forward once. */
export function iterateStudy(data: Subject, depth: number, options: SplitOptions & IterateOptions): IterateStudy {
  const { subject, label } = startOf(data);
  const {
    setting,
    blocks: { ring },
  } = subject;
  const graph = new ClassGraph(setting, options);
  const { classes } = graph;
  const start = graph.enter(split(subject, { ...options, witness: false }).classes, 0);
  const ofRing =
    setting !== 'sheaf' && start.length === 1 && start[0].multiplicity === 1 && classes[0].recognised?.kind === 'free';

  let reached = 0;
  const soFar = (stopped?: string): IterateStudy => {
    const counts = [classes.map((_, i) => BigInt(start[i]?.multiplicity ?? 0))];
    for (const e of range(0, reached)) counts.push(nextMultiplicities(graphOf(classes), counts[e]));
    const closed = graph.open.length === 0;
    return {
      kind: 'iterates',
      format: 1,
      version,
      seed: options.seed ?? 0,
      script: options.script ?? '',
      verified: true,
      setting,
      field: ring.field.name,
      ring: describeRing(ring),
      subject: label,
      classes,
      rows: counts.map((row, e) => iterateRow(classes, e, row, ofRing)),
      closed,
      stopped,
      limits: closed ? iterateLimits(classes, counts[0], ring.field.characteristic, ofRing) : undefined,
      notes: [...subject.notes, ...graph.notes],
    };
  };

  for (; reached < depth; reached++) {
    if (graph.open.length > 0 && options.goOn?.(soFar()) === false) break;
    const refusal = attempt(() => graph.advance(reached + 1));
    if (refusal instanceof Refusal) return soFar(refusal.message);
  }
  return soFar();
}
