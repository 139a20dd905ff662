import { addDegrees, type Degree } from '../../ring/grading.ts';
import type { Ring } from '../../ring/ring.ts';
import { requireCommutative } from '../../ring/skew.ts';
import { Refusal } from '../../support/errors.ts';
import { checkpoint } from '../../support/interrupt.ts';
import { once } from '../../support/once.ts';
import { singleBlock, type BlockSum } from '../blocks.ts';
import { moveModule } from '../local/homogenise.ts';
import { inMonicOrder } from '../local/weights.ts';
import { minimiseGenerators, type Represented } from '../minimal/minimise.ts';
import { isHomogeneous, type Presentation } from '../presentation.ts';
import { classAt, listClasses, type ClassTable, type Multiple } from './classes.ts';
import { Digits } from './digits.ts';
import { classRelations } from './relations.ts';
import { stepFrom, type Iterate } from './step.ts';

/**
 * F^e_* M, with a block for each class modulo q = p^e of the finest grading. A generator of degree d gets degree
 * floor(d / q). With `classes` set to 'zero', only the degrees divisible by q are kept, as for a sheaf.
 *
 * Blocks of a graded module have minimal generators.
 */
export function frobeniusPushforward(module: Presentation, e: number, classes: 'all' | 'zero'): BlockSum {
  const { ring } = module;
  if (ring.field.characteristic === 0) {
    throw new Refusal('the Frobenius map needs a positive characteristic; use a finite field such as ZZ/7');
  }
  if (e === 0) return singleBlock(module);
  const q = checkedPower(ring, e);
  const monic = ring.isGraded ? ring : inMonicOrder(ring);
  if (monic !== ring) return movedTo(ring, frobeniusPushforward(moveModule(module, monic), e, classes));
  checkpoint(q ** ring.names.length / 1000);
  return new Pushforward({ module, e, classes }).sum;
}

/** All that the blocks of a pushforward are built from, over a ring that needs no change of order. */
export interface Pushed {
  readonly module: Presentation;
  readonly e: number;
  readonly classes: 'all' | 'zero';
  readonly table: ClassTable;
}

const origins = new WeakMap<BlockSum['block'], Pushed>();

/** Set if these are the very blocks of a pushforward, and have not been carried to another ring. */
export function pushedIn(blocks: BlockSum): Pushed | undefined {
  return origins.get(blocks.block);
}

export function pushedBlocks(pushed: Pushed): BlockSum {
  return new Pushforward(pushed).sum;
}

class Pushforward implements Iterate {
  readonly sum: BlockSum;
  readonly module: Presentation;
  readonly e: number;
  readonly digits: Digits;
  readonly table: ClassTable;
  private readonly graded: boolean;
  private last: { index: number; minimal: Represented } | undefined;

  constructor({ module, e, classes, table }: Omit<Pushed, 'table'> & Partial<Pushed>) {
    const { ring } = module;
    this.module = module;
    this.e = e;
    this.digits = new Digits(ring, ring.field.characteristic ** e);
    this.graded = isHomogeneous(module);
    this.table = table ?? listClasses(module, this.digits, classes);
    const earlier = once(() => new Pushforward({ module, e: e - 1, classes }));
    this.sum = {
      ring,
      count: this.table.residues.length,
      block: (index) => (this.graded ? this.minimal(index).module : this.presented(index)),
      ...(this.graded && e > 1 && { stepTo: (index: number) => stepFrom(earlier(), this, index) }),
    };
    origins.set(this.sum.block, { module, e, classes, table: this.table });
  }

  private presented(index: number): Presentation {
    checkpoint();
    const { module, digits, e } = this;
    const { ring } = module;
    const degreeOf = ({ index, digit }: Multiple): Degree =>
      this.graded
        ? addDegrees(module.degrees[index], ring.degreeOf(digit)).map((value) => Math.floor(value / digits.q) + 0)
        : ring.zeroDegree;
    const multiples = classAt(ring, this.table, index);
    const relations = classRelations(module, multiples, digits, e).withoutZeroColumns();
    return { ring, degrees: multiples.generators.map(degreeOf), relations };
  }

  minimal(index: number): Represented {
    if (this.last?.index !== index) this.last = { index, minimal: minimiseGenerators(this.presented(index)) };
    return this.last.minimal;
  }
}

/** p^e, which must fit in an exponent. Every pushforward asks for it first. */
export function checkedPower(ring: Ring, e: number): number {
  const p = ring.field.characteristic;
  requireCommutative(ring, 'The Frobenius map');
  if (p ** e < 2 ** 31) return p ** e;
  throw new Refusal(`p^e is too large: the limit is 2^31 - 1, and it is ${p}^${e}`);
}

function movedTo(ring: Ring, { count, block }: BlockSum): BlockSum {
  return { ring, count, block: (index) => moveModule(block(index), ring) };
}
