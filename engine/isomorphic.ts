import type { RunSettings } from './decompose/context.ts';
import { pack, unpack } from './decompose/portable.ts';
import { describeClasses } from './decompose/report.ts';
import { evaluateScript } from './language/evaluate.ts';
import type { ModuleSubject } from './module/blocks.ts';
import type { Presentation } from './module/presentation.ts';
import { mayHideTwist } from './module/toric/subject.ts';
import type { DecomposeOptions } from './options.ts';
import type { Comparison, PresentedModule } from './result/comparison.ts';
import { describeRing } from './result/describe-ring.ts';
import { scaleDegree } from './ring/grading.ts';
import type { Ring } from './ring/ring.ts';
import { printSparse } from './ring/text-matrix.ts';
import { formatPolynomial, ringKey } from './ring/text.ts';
import { compareSubjects, type Identification } from './schedule/isomorphy.ts';
import { compareAtOrigin, type Mismatch } from './schedule/local-isomorphy.ts';
import { Refusal } from './support/errors.ts';
import { version } from './support/version.ts';

/** A refusal of one of the two scripts. */
export class ScriptRefusal extends Refusal {
  /** 0 for the first script, 1 for the second. */
  readonly script: number;

  constructor({ message, place }: Refusal, script: number) {
    super(message, place);
    this.script = script;
  }
}

/** Whether the subjects of two scripts over the same ring are isomorphic, perhaps up to a twist. */
export function isomorphic(
  first: string,
  second: string,
  options: Pick<DecomposeOptions, 'limits' | 'monitor' | 'seed'> = {},
): Comparison {
  const [a, b] = [first, second].map((source, script) => {
    try {
      return evaluateScript(source, options).subject;
    } catch (error) {
      throw error instanceof Refusal ? new ScriptRefusal(error, script) : error;
    }
  });
  requireComparable(a, b);
  const { ring } = a.blocks;
  const setting = b.setting === 'local' ? b.setting : a.setting;
  const compare = setting === 'local' ? compareAtOrigin : compareGraded;
  const outcome = compare(a, overRing(b, ring), { monitor: options.monitor });
  return {
    format: 1,
    version,
    field: ring.field.name,
    setting,
    ring: describeRing(ring),
    notes: [...new Set([...a.notes, ...b.notes])],
    ...('differences' in outcome ? describeDifferences(outcome) : describeIsomorphism(outcome)),
  };
}

/** A part that is not proved indecomposable may hide the missing summands, and different modules may have one sheaf. */
function compareGraded(a: ModuleSubject, b: ModuleSubject, settings: RunSettings): Identification | Mismatch {
  const outcome = compareSubjects(a, b, settings);
  if (!Array.isArray(outcome)) return outcome;
  const isProved =
    !a.standsForSheaf && !b.standsForSheaf && outcome.every(({ summand }) => summand.verdict.kind !== 'undecided');
  return { differences: outcome, isProved: isProved && !mayHideTwist(a, b) };
}

function isSheaf({ setting, standsForSheaf = false }: ModuleSubject): boolean {
  return setting === 'sheaf' || standsForSheaf;
}

function requireComparable(a: ModuleSubject, b: ModuleSubject): void {
  const refuse = (message: string): never => {
    throw new ScriptRefusal(new Refusal(message), 1);
  };
  if (ringKey(a.blocks.ring) !== ringKey(b.blocks.ring)) {
    refuse(
      'the two scripts have different rings. Give both the same field, variables in the same order, degrees and equations',
    );
  }
  if (isSheaf(a) !== isSheaf(b)) {
    refuse('one subject is a sheaf and the other a module. Write "sheaf" before the module to compare sheaves');
  }
}

/** Monomials are numbered by their ring, so the subject is rewritten in those of an equal ring. */
function overRing(subject: ModuleSubject, ring: Ring): ModuleSubject {
  const { blocks } = subject;
  const block = (index: number): Presentation => {
    const { degrees, relations } = blocks.block(index);
    return { ring, degrees, relations: unpack(ring, pack(blocks.ring, [relations]))[0] };
  };
  return { ...subject, extendedFrom: undefined, blocks: { ring, count: blocks.count, block } };
}

function describeIsomorphism({
  source,
  target,
  shift,
  to,
  from,
  denominator,
}: Identification): Pick<Comparison, 'answer' | 'twist' | 'isomorphism'> {
  const print = ({ degrees, relations }: Presentation): PresentedModule => ({
    ...(!denominator && { degrees: degrees.map((degree) => [...degree]) }),
    relations: printSparse(relations),
  });
  const isomorphism = {
    source: print(source),
    target: print(target),
    to: printSparse(to),
    from: printSparse(from),
    ...(denominator && { denominators: { to: formatPolynomial(source.ring, denominator), from: '1' } }),
  };
  if (shift.every((value) => value === 0)) return { answer: 'isomorphic', isomorphism };
  return { answer: 'isomorphic-up-to-twist', twist: [...scaleDegree(shift, -1)], isomorphism };
}

function describeDifferences({ differences, isProved }: Mismatch): Pick<Comparison, 'answer' | 'differences'> {
  const summands = describeClasses(differences.map((difference) => difference.summand));
  return {
    answer: isProved ? 'not-isomorphic' : 'undecided',
    differences: differences.map(({ counts: [first, second] }, k) => ({
      summand: { ...summands[k], multiplicity: Math.abs(first - second) },
      first,
      second,
    })),
  };
}
