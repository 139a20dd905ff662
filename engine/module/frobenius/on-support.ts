import { quotientRing } from '../../ring/groebner/basis.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { isZero } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { assemble, singleBlock, type BlockSum } from '../blocks.ts';
import { annihilator } from '../invariants/annihilator.ts';
import { sizeOf } from '../invariants/hilbert.ts';
import { prune } from '../minimal/prune.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { moduloIdeal } from '../subquotient.ts';
import { checkedPower, frobeniusPushforward } from './pushforward.ts';

type Classes = 'all' | 'zero';

/** The ring modulo the annihilator of the module. It has the same monomials. */
export function supportRing(module: Presentation): Ring {
  return quotientRing(module.ring, annihilator(module).generators);
}

/** The exponent of q in the number of generators of F^e_* of a ring, and the constant before that power. */
export function growthOf(ring: Ring, classes: Classes): { dimension: number; exponent: number; factor: number } {
  const leads = ring.withIdeal(ring.ideal.map((f) => ring.ambient.term(f.monomials[0], ring.field.one)));
  const { dimension, multiplicity } = sizeOf(freeModule(leads, [leads.zeroDegree]));
  const exponent = classes === 'zero' ? dimension - Math.min(dimension, ring.heft.length) : dimension;
  return { dimension, exponent: Math.max(0, exponent), factor: Math.max(1, Number(multiplicity)) };
}

/**
 * F^e_* M, built over R/J for the annihilator J of M. That is the same module, because J kills it too.
 *
 * Where the support is so small that the pushforward does not grow with e, it is taken e times with e = 1, so that no
 * step meets a p^e-th power.
 */
export function pushforwardOnSupport(module: Presentation, e: number, classes: Classes): BlockSum {
  const { ring } = module;
  checkedPower(ring, e);
  const support = supportRing(module);
  if (isZero(support.one)) return singleBlock(freeModule(ring, []));
  let current = { ...module, ring: support, relations: module.relations.map((f) => support.reduce(f), support) };
  let left = e;
  const grows = growthOf(support, classes).exponent > 0;
  for (; !grows && left > 1; left--) current = prune(assemble(frobeniusPushforward(current, 1, classes)));
  const blocks = frobeniusPushforward(current, left, classes);
  const equations = { ring, generators: support.ideal.map((f) => ring.reduce(f)).filter((f) => !isZero(f)) };
  const block = (index: number): Presentation => {
    const { degrees, relations } = blocks.block(index);
    const lifted = new PolyMatrix(ring, relations.rowCount, relations.columns);
    return moduloIdeal({ ambient: { ring, degrees, relations: lifted } }, equations).ambient;
  };
  return { ring, count: blocks.count, block };
}
