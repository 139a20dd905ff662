import type { BlockMaps, Decomposition, SummandClass } from '../decompose/decomposition.ts';
import { refineAtOrigin } from '../decompose/local/splitting.ts';
import { describeClasses } from '../decompose/report.ts';
import type { ModuleSubject } from '../module/blocks.ts';
import { shifted, type Presentation } from '../module/presentation.ts';
import type { DecomposeOptions } from '../options.ts';
import type { Certificates } from '../result/certificates.ts';
import { uncheckedNotes } from '../result/notes.ts';
import { printMaps } from '../result/print-maps.ts';
import type { ClassTerm, IterateClass } from '../result/study.ts';
import type { TwistedBlockWitness } from '../result/witness.ts';
import { auditFigures } from '../schedule/certify.ts';
import { decomposeSubject } from '../schedule/subject.ts';
import { nextIterate } from '../subject/iterated.ts';
import { Refusal } from '../support/errors.ts';
import { checkLimit, withDefaultLimits } from '../support/limits.ts';
import { getOrCreate, range } from '../support/lists.ts';
import { Monitor } from '../support/progress.ts';
import { Register, type Entry } from './register.ts';
import { collectTerms, withoutMultiplicity } from './split.ts';

/** With more classes than this, the next iterate is not begun. */
const mostClasses = 500;

/** A module as a sum of the classes. It has its maps if a witness was asked for. */
interface ClassSum {
  readonly terms: ClassTerm[];
  readonly blocks: TwistedBlockWitness[];
}

/**
 * The classes that have been met, with the pushforwards of those that were followed.
 *
 * A sheaf keeps only the degrees that p divides, so its pushforward depends on its twist. A module keeps all degrees,
 * and twisting it only twists the summands of its pushforward.
 */
export class ClassGraph {
  readonly classes: IterateClass[] = [];
  /** The maps of the pushforward of each class that was followed. */
  readonly pushforwards: TwistedBlockWitness[][] = [];
  readonly certificates: Certificates = {};
  private readonly modules: Presentation[] = [];
  /** The first class of each family. */
  private readonly firsts = new Map<number, SummandClass & { index: number }>();
  private readonly remarks = new Set<string>();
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
    const doubt = this.register.isProved ? [] : ['Some classes could not be compared, and may be isomorphic.'];
    return [...doubt, ...this.remarks];
  }

  /** Enters the summands of what is pushed forward. */
  begin(subject: ModuleSubject): ClassSum {
    const sum = this.enter(decomposeSubject({ ...subject, notes: [] }, this.options), 0);
    this.checkApart();
    return sum;
  }

  /** Pushes forward the classes that were new in the iterate before. A refusal leaves the graph as it was. */
  advance(iterate: number): void {
    const { open } = this;
    if (open.length > 0) this.requireFollowable();
    const pushed = open.map((i) => this.pushforward(this.modules[i]));
    (this.options.monitor ?? new Monitor()).during('classify', () => {
      open.forEach((i, k) => {
        const { terms, blocks } = this.enter(pushed[k], iterate);
        [this.classes[i].pushforward, this.pushforwards[i]] = [terms, blocks];
      });
      this.checkApart();
    });
  }

  private enter({ subject, classes, blocks = [], certificates = {} }: Decomposition, iterate: number): ClassSum {
    const positions = new Map<number, number>();
    const entries = classes.map((found, position) => {
      const entry = this.register.enter(found.module);
      const { index, family, shift } = entry;
      if (index < this.classes.length) return entry;
      const first = getOrCreate(this.firsts, family, () => ({ ...found, index }));
      if (first.index === index) positions.set(position, index);
      const module = first.index === index ? first.module : shifted(first.module, shift);
      this.addClass({ ...first, module, family }, subject, iterate);
      return entry;
    });
    this.adopt({ indecomposable: certificates.indecomposable }, (position) => positions.get(position));
    if (positions.size > 0) for (const note of subject.notes) this.remarks.add(note);
    return {
      terms: collectTerms(entries.map(({ index }, k) => ({ index, multiplicity: classes[k].multiplicity }))),
      blocks: blocks.map((block) => this.intoClasses(block, entries)),
    };
  }

  private addClass(each: SummandClass, subject: ModuleSubject, firstSeen: number): void {
    const summands = describeClasses([each]);
    const audit = auditFigures(summands, { subject, classes: [each] });
    this.adopt(audit.certificates, () => this.classes.length);
    for (const note of uncheckedNotes(audit.unchecked)) this.remarks.add(note);
    this.classes.push({ ...withoutMultiplicity(summands[0]), firstSeen });
    this.modules.push(each.module);
  }

  /** The maps of a block, followed by those from each of its summands to its class. */
  private intoClasses({ copies, to, from, denominator }: BlockMaps, entries: readonly Entry[]): TwistedBlockWitness {
    const { one } = to.ring;
    const { parts, ...maps } = refineAtOrigin({ parts: copies, to, from, denominator: denominator ?? one }, (copy) => ({
      ...entries[copy],
      parts: [entries[copy]],
      denominator: entries[copy].denominator ?? one,
    }));
    return {
      copies: parts.map(({ index }) => index),
      ...(this.setting === 'graded' && { shifts: parts.map(({ shift }) => [...shift]) }),
      ...printMaps({ ...maps, denominator: denominator && maps.denominator }),
    };
  }

  /** Classes that come from different decompositions have not been told apart by the verifier yet. */
  private checkApart(): void {
    const audit = this.register.checkApart((family) => this.firsts.get(family)?.shown !== undefined);
    this.adopt(audit.certificates, (family) => this.firsts.get(family)?.index);
    for (const note of uncheckedNotes(audit.unchecked)) this.remarks.add(note);
  }

  /** Files certificates under the numbers that their summands have here, if they have any. */
  private adopt(certificates: Certificates, indexOf: (position: number) => number | undefined): void {
    for (const [kind, filed = {}] of Object.entries(certificates)) {
      for (const [key, certificate] of Object.entries(filed)) {
        const indices = key.split(' ').map((position) => indexOf(Number(position)));
        if (indices.includes(undefined)) continue;
        Object.assign((this.certificates[kind as keyof Certificates] ??= {}), { [indices.join(' ')]: certificate });
      }
    }
  }

  private requireFollowable(): void {
    if (this.classes.length > mostClasses) throw new Refusal(`There are more than ${mostClasses} classes.`);
    const doubtful = this.classes.find(({ status }) => status !== 'indecomposable');
    if (!doubtful) return;
    const fault = doubtful.status === 'undecided' ? 'is not proved indecomposable' : 'was split only after completion';
    throw new Refusal(`A summand at e = ${doubtful.firstSeen} ${fault}, so its class cannot be followed.`);
  }

  private pushforward(module: Presentation): Decomposition {
    const { setting, options } = this;
    const { field, names, heft } = module.ring;
    const digits = field.characteristic ** (names.length - (setting === 'sheaf' ? heft.length : 0));
    checkLimit(withDefaultLimits(options.limits), 'frobenius', digits * module.degrees.length, 'The next pushforward');
    const blocks = nextIterate(module, setting);
    return decomposeSubject({ setting, blocks, notes: [] }, options);
  }
}
