import { rank, RowSpace } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import type { DerivedCertificate, SubspaceCertificate } from '../../result/certificates.ts';
import { groupBy, range } from '../../support/lists.ts';
import type { Random } from '../../support/random.ts';
import type { Correspondences } from '../../verify/bounds/pencil.ts';

/** The dimensions that are met grow or shrink geometrically, so this is ample for a codimension in the thousands. */
const MOST_STEPS = 60;
/** Two generic operators generate all matrices. A third is for small fields. */
const WANTED_OPERATORS = 3;
/** A composite costs about four images, so it pays to leap only if the codimension goes so many times into V. */
const LEAST_FOR_LEAPS = 24;

interface Known {
  readonly index: number;
  readonly dimension: number;
  /** The correspondences that have been applied to it. */
  readonly mapped: Set<number>;
}

/**
 * Turns partial maps into operators on all of V that every endomorphism still commutes with, and tells how.
 *
 * A partial map whose domain has codimension c becomes total when it is set to zero on an invariant complement. The
 * image of an invariant subspace of dimension s has dimension s - c, and dimensions add in sums. So, as in Euclid's
 * algorithm, all multiples of gcd(dim V, c) occur, and c is one. That needs general position, which fails for a sum of
 * modules with different ratios c / dim V. The domains are then only made larger.
 *
 * It also fails for maps that commute, as those of a sheaf do. Small images then meet the domains in more than they
 * should, as if c were smaller, and a complement is sought for that c.
 */
export function completeOperators(
  side: Correspondences,
  recipes: SubspaceCertificate[],
  random: Random,
): DerivedCertificate[] {
  const derived: DerivedCertificate[] = [];
  const partial = range(0, side.list.length).filter((k) => side.list[k].indeterminacy.rows === 0);
  const groups = [...groupBy(partial, (k) => side.list[k].defect)].filter(([defect]) => defect < side.size);
  // The groups that came last have not been tried on a shorter list.
  for (const [, group] of groups.reverse()) {
    if (side.operators.length >= 2) break;
    if (side.list[group[0]].defect > 0) new Completion(side, recipes, derived, group, random).run();
  }
  return derived;
}

class Completion {
  private readonly side: Correspondences;
  private readonly recipes: SubspaceCertificate[];
  private readonly partial: readonly number[];
  private readonly random: Random;
  /** By how much a map lowers the dimension of a small subspace. That is at most the codimension of its domain. */
  private c: number;
  private readonly derived: DerivedCertificate[];
  private readonly pool: Known[] = [];
  private readonly completed = new Set<number>();
  /** How often subspaces were not in general position. Over F_q that happens by chance about once in q times. */
  private surprises = 0;

  constructor(
    side: Correspondences,
    recipes: SubspaceCertificate[],
    derived: DerivedCertificate[],
    partial: readonly number[],
    random: Random,
  ) {
    this.derived = derived;
    this.side = side;
    this.recipes = recipes;
    this.partial = partial;
    this.random = random;
    this.c = side.list[partial[0]].defect;
  }

  run(): void {
    const { side } = this;
    const patience = 6 + MOST_STEPS / Number(side.field.order);
    const wanted = Math.min(WANTED_OPERATORS, this.partial.length);
    this.descend();
    const { c } = this;
    for (let step = 0; step < MOST_STEPS && this.surprises < patience; step++) {
      const sums = this.sums();
      if (sums[c]) this.tryComplement(sums[c]);
      if (this.completed.size >= wanted) break;
      const excesses = range(1, c + 1).filter((excess) => sums[c + excess]);
      if (excesses.length === 0) break;
      const summands = sums[c + this.choose(excesses, step)] as Known[];
      this.imageOf(summands, this.freshPartial(summands));
    }
    if (this.completed.size === 0) for (const correspondence of this.partial) this.completeInPart(correspondence);
  }

  /** From V down to the remainder of its dimension modulo c. */
  private descend(): void {
    const { c, side } = this;
    let current = {
      index: this.recipes.push({ kind: 'domain', correspondences: 0 }) - 1,
      dimension: side.size,
      mapped: new Set<number>(),
    };
    if (side.size <= 2 * c) this.pool.push(current);
    const powers = [this.partial[0]];
    for (let defect = c; side.size >= LEAST_FOR_LEAPS * c && 3 * defect < side.size; defect *= 2) {
      powers.unshift(this.derive({ kind: 'composite', first: powers[0], second: powers[0] }));
    }
    for (const power of powers) {
      const step = (): number => (power === this.partial[0] ? this.freshPartial([current]) : power);
      const floor = power === this.partial[0] ? 0 : 2 * c;
      const isSingle = power === this.partial[0];
      while (current.dimension - (isSingle ? this.c : side.list[power].defect) > floor) {
        const next = this.imageOf([current], step());
        if (next.dimension === current.dimension) break;
        const drop = current.dimension - next.dimension;
        if (isSingle && drop < c && 4 * drop >= 3 * c) this.c = drop;
        current = next;
      }
    }
    if (this.c < c) this.surprises = 0;
  }

  /** For each dimension up to 2c, some subspaces whose dimensions add up to it, if there are any. */
  private sums(): (Known[] | undefined)[] {
    const sums = new Array<Known[] | undefined>(2 * this.c + 1).fill(undefined);
    sums[0] = [];
    for (const left = [...this.pool]; left.length > 0;) {
      const [next] = left.splice(this.random.below(left.length), 1);
      for (let total = sums.length - 1; total >= next.dimension; total--) {
        const rest = sums[total - next.dimension];
        if (rest) sums[total] ??= [...rest, next];
      }
    }
    return sums;
  }

  /** The dimension of the next subspace: c itself, or in turn the least, the largest and any that is new. */
  private choose(excesses: readonly number[], step: number): number {
    if (excesses.includes(this.c)) return this.c;
    const unseen = excesses.filter((excess) => this.pool.every(({ dimension }) => dimension !== excess));
    const list = unseen.length > 0 ? unseen : excesses;
    return list[[0, list.length - 1, this.random.below(list.length)][step % 3]];
  }

  private tryComplement(summands: readonly Known[]): void {
    const along = summands.map(({ index }) => index);
    const sum = Matrix.stack(along.map((index) => this.side.subspace(this.recipes, index)));
    const before = this.completed.size;
    for (const correspondence of this.partial) {
      if (this.completed.has(correspondence) || this.completed.size === WANTED_OPERATORS) continue;
      if (rank(sum.mul(this.side.list[correspondence].domainEquations)) < this.c) continue;
      this.derive({ kind: 'completed', correspondence, along });
      this.completed.add(correspondence);
    }
    if (this.completed.size === before) this.surprises++;
  }

  /** A spin needs one seed more than the codimension of its domains, so most of a complement is most of the gain. */
  private completeInPart(correspondence: number): void {
    const { domainEquations } = this.side.list[correspondence];
    const filled = new RowSpace(this.side.field, domainEquations.columns);
    const along = this.pool
      .toSorted((a, b) => b.dimension - a.dimension)
      .filter(({ index, dimension }) => {
        const classes = filled.classesOf(this.side.subspace(this.recipes, index).mul(domainEquations));
        return rank(classes) === dimension && filled.addClasses(classes) > 0;
      })
      .map(({ index }) => index);
    if (2 * filled.rank >= filled.columns) this.derive({ kind: 'completed', correspondence, along });
  }

  private imageOf(summands: readonly Known[], correspondence: number): Known {
    const { side, recipes, pool } = this;
    const index = recipes.push({ kind: 'image', of: summands.map((each) => each.index), correspondence }) - 1;
    const basis = side.subspace(recipes, index);
    const found = { index, dimension: basis.rows, mapped: new Set<number>() };
    for (const { mapped } of summands) mapped.add(correspondence);
    const drop = this.partial.includes(correspondence) ? this.c : side.list[correspondence].defect;
    const expected = summands.reduce((total, each) => total + each.dimension, -drop);
    if (found.dimension !== expected) this.surprises++;
    const isNew = pool.every((other) => !side.subspace(recipes, other.index).equals(basis));
    if (found.dimension > 0 && found.dimension <= 2 * this.c && isNew) pool.push(found);
    return found;
  }

  private derive(recipe: DerivedCertificate): number {
    this.derived.push(recipe);
    this.side.derive(this.derived, this.recipes);
    return this.side.list.length - 1;
  }

  /** Two images under one map are nested if their sources are, so a map is not applied to a subspace twice. */
  private freshPartial(summands: readonly Known[]): number {
    const fresh = this.partial.filter((k) => summands.every(({ mapped }) => !mapped.has(k)));
    const list = fresh.length > 0 ? fresh : this.partial;
    return list[this.random.below(list.length)];
  }
}
