import { pack, unpack } from './decompose/portable.ts';
import { evaluateScript } from './language/evaluate.ts';
import { readField } from './language/field-option.ts';
import type { ModuleSubject } from './module/blocks.ts';
import type { Presentation } from './module/presentation.ts';
import type { DecomposeOptions } from './options.ts';
import type { Comparison } from './result/comparison.ts';
import type { Ring } from './ring/ring.ts';
import { ringKey } from './ring/text.ts';
import { comparisonOf } from './schedule/comparison.ts';
import { Refusal } from './support/errors.ts';
import type { SubjectPair } from './verify/comparison.ts';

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
  options: Pick<DecomposeOptions, 'limits' | 'monitor' | 'seed' | 'witness'> = {},
): Comparison {
  const { witness, ...comparison } = comparisonOf(
    subjectPair(first, second, options),
    { scripts: [first, second], seed: options.seed ?? 0 },
    (text) => readField(text, options.limits),
    options.monitor,
  );
  return options.witness ? { ...comparison, witness } : comparison;
}

/** The subjects of two scripts. If either is taken at the origin, both are. */
export function subjectPair(first: string, second: string, options: DecomposeOptions): SubjectPair {
  const [a, b] = [first, second].map((source, script) => {
    try {
      return evaluateScript(source, options).subject;
    } catch (error) {
      throw error instanceof Refusal ? new ScriptRefusal(error, script) : error;
    }
  });
  requireComparable(a, b);
  const setting = b.setting === 'local' ? b.setting : a.setting;
  return [
    { ...a, setting },
    { ...overRing(b, a.blocks.ring), setting },
  ];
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
