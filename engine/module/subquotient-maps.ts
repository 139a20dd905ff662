import { lift } from '../ring/groebner/syzygies.ts';
import type { PolyMatrix } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import { Refusal } from '../support/errors.ts';
import { vanishIn } from './quotients.ts';
import { sameSubquotient } from './submodules.ts';
import { generatorsOf, type Subquotient } from './subquotient.ts';

/** Column j is the image of generator j of the source, as a combination of the generators of the target. */
export interface SubquotientMap {
  readonly target: Subquotient;
  readonly source: Subquotient;
  readonly matrix: PolyMatrix;
}

/** Combinations of the generators of M, as elements of the free module around it. */
export function inAmbient(M: Subquotient, combinations: PolyMatrix): PolyMatrix {
  return M.generators ? multiply(M.generators, combinations) : combinations;
}

/** Elements of the free module around M as combinations of its generators, if they lie in M. */
export function onGenerators(M: Subquotient, elements: PolyMatrix): PolyMatrix | undefined {
  return M.generators ? lift(M.generators, elements, M.ambient) : elements;
}

/** The images under f of elements of the free module around its source, in the free module around its target. */
function imagesOf(f: SubquotientMap, elements: PolyMatrix): PolyMatrix | undefined {
  const combinations = onGenerators(f.source, elements);
  return combinations && inAmbient(f.target, multiply(f.matrix, combinations));
}

/** Equal sources and equal targets may have other generators. */
export function sameMap(f: SubquotientMap, g: SubquotientMap): boolean {
  if (!sameSubquotient(f.source, g.source) || !sameSubquotient(f.target, g.target)) return false;
  const own = inAmbient(g.target, g.matrix);
  const shapes = [f, g].map(
    ({ source, target }) => `${source.ambient.degrees.length} ${target.ambient.degrees.length}`,
  );
  // Only zero modules are equal in different free modules, and then so are the maps.
  if (shapes[0] !== shapes[1]) return true;
  const images = f.source === g.source ? inAmbient(f.target, f.matrix) : imagesOf(f, generatorsOf(g.source));
  return !images || vanishIn(g.target.ambient, own.sub(images));
}

/** The matrix of the map that f induces between subquotients of its ends. It need not respect the relations. */
export function inducedMatrix(target: Subquotient, source: Subquotient, f: SubquotientMap): PolyMatrix {
  if (!vanishIn(source.ambient, f.source.ambient.relations) || !vanishIn(target.ambient, f.target.ambient.relations)) {
    throw new Refusal('no map is induced: the new source and target must have all the relations of the old ones');
  }
  const images = imagesOf(f, generatorsOf(source));
  if (!images) throw new Refusal('no map is induced: the new source does not lie in the source of the map');
  const matrix = onGenerators(target, images);
  if (!matrix) throw new Refusal('no map is induced: the image of the source does not lie in the target');
  return matrix;
}
