import { createContext, type RunSettings } from '../decompose/context.ts';
import { largerField, wholeEndomorphisms } from '../decompose/graded/figures.ts';
import { largerFieldAtOrigin } from '../decompose/local/describe/describe.ts';
import { examine } from '../decompose/local/maps/examine.ts';
import { extendByDegree } from '../field/embedding.ts';
import type { Field } from '../field/field.ts';
import { lcm } from '../field/integers.ts';
import { Matrix } from '../linalg/matrix.ts';
import { homOnGenerators } from '../module/constructions/hom.ts';
import { minimise } from '../module/minimal/minimise.ts';
import { isHomogeneous, type Presentation } from '../module/presentation.ts';
import { PolyMatrix } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import { requireCommutative } from '../ring/skew.ts';
import type { Random } from '../support/random.ts';
import type { Summands } from './splitting.ts';

/** A random element of End_0; if the module is not homogeneous, a random combination of generators of End. */
export function generalEndomorphism(given: Presentation, random: Random, settings: RunSettings = {}): PolyMatrix {
  const { ring } = given;
  const size = given.degrees.length;
  if (!isHomogeneous(given)) {
    requireCommutative(ring, 'A general endomorphism of a module that is not homogeneous');
    const { generators } = homOnGenerators(given, given);
    const scalars = PolyMatrix.build(ring, generators.columnCount, 1, () => ring.constant(ring.field.random(random)));
    const images = multiply(generators, scalars);
    return PolyMatrix.build(ring, size, size, (row, column) => images.get(column * size + row, 0));
  }
  const { module, to, from } = minimise(given);
  if (module.degrees.length === 0) return PolyMatrix.zero(ring, size, size);
  const { space, basis } = wholeEndomorphisms(module, createContext(settings));
  const element = space.matrixOf(basis.mul(Matrix.random(ring.field, basis.columns, 1, random)));
  return multiply(from, multiply(element, to));
}

/**
 * A field over which the module splits further, or its own field if there is none. It is `undefined` if none can be
 * named, and in characteristic 0 it splits one of the summands.
 *
 * Over F_q a summand with residue degree d falls apart completely over the extension of degree d, so the least common
 * multiple of these degrees gives the smallest field over which all of them do.
 */
export function splittingExtension({ whole, decomposition: { classes, subject } }: Summands): Field | undefined {
  const { field } = whole.ring;
  const degrees = classes.map(({ verdict }) => (verdict.kind === 'undecided' ? 0 : verdict.residueDegree));
  if (degrees.every((degree) => degree <= 1)) return degrees.includes(0) ? undefined : field;
  if (field.order) {
    const multiple = degrees.filter(Boolean).reduce((a, b) => Number(lcm(BigInt(a), BigInt(b))));
    return extendByDegree(field, multiple).target;
  }
  for (const { module, verdict, local } of classes.filter((_, k) => degrees[k] > 1)) {
    const larger =
      subject.setting === 'local' ? largerFieldAtOrigin(local ?? examine(module)) : largerField(module, verdict);
    if (larger) return larger.field;
  }
  return undefined;
}
