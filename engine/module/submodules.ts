import { normalised } from '../ring/division.ts';
import { idealBasis } from '../ring/groebner/basis.ts';
import { syzygies } from '../ring/groebner/syzygies.ts';
import { entriesIdeal, sameRing, trimIdeal, type Ideal } from '../ring/ideal.ts';
import { PolyMatrix } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import { isConstant, type Polynomial } from '../ring/polynomial.ts';
import { hasSigns, oddPartNegated, parityOf, requireParity } from '../ring/skew.ts';
import { Refusal } from '../support/errors.ts';
import { annihilator } from './invariants/annihilator.ts';
import { freeModule, type Presentation } from './presentation.ts';
import { sameQuotient, vanishIn } from './quotients.ts';
import { generatorsOf, idealModule, includes, presentSubmodule, trimColumns, type Subquotient } from './subquotient.ts';

export function isZeroModule(M: Subquotient): boolean {
  return vanishIn(M.ambient, generatorsOf(M));
}

/** Whether M lies in N, both being submodules of one module. */
export function isSubmodule(M: Subquotient, N: Subquotient): boolean {
  return sameQuotient(M.ambient, N.ambient) && includes(N, M);
}

/** Equality as subquotients of one free module, which is more than isomorphism. All zero modules are equal. */
export function sameSubquotient(M: Subquotient, N: Subquotient): boolean {
  if (M === N) return true;
  if (!sameRing(M.ambient.ring, N.ambient.ring)) return false;
  return (isSubmodule(M, N) && includes(M, N)) || (isZeroModule(M) && isZeroModule(N));
}

function requireSameAmbient(M: Subquotient, N: Subquotient, what: string): void {
  if (sameQuotient(M.ambient, N.ambient)) return;
  throw new Refusal(`${what} needs submodules of one module, with the same degrees and relations`);
}

export function submoduleSum(M: Subquotient, N: Subquotient): Subquotient {
  requireSameAmbient(M, N, 'A sum M + N, unlike the direct sum M ++ N,');
  if (!M.generators || !N.generators) return { ambient: M.ambient };
  return { ambient: M.ambient, generators: PolyMatrix.beside([M.generators, N.generators]) };
}

function quotientBy(M: Subquotient): Presentation {
  return { ...M.ambient, relations: PolyMatrix.beside([M.ambient.relations, generatorsOf(M)]) };
}

/** The combinations of some columns of a module for which the same combination of their images lies in N. */
function preimageAmong(columns: PolyMatrix, images: PolyMatrix, N: Subquotient): PolyMatrix {
  return trimColumns(multiply(columns, syzygies(images, quotientBy(N))), N.ambient);
}

export function intersection(M: Subquotient, N: Subquotient): Subquotient {
  requireSameAmbient(M, N, 'An intersection');
  return { ambient: M.ambient, generators: preimageAmong(generatorsOf(M), generatorsOf(M), N) };
}

/** The combinations of some columns that f multiplies into N. An odd f moves past their coefficients with signs. */
function multipliedInto(columns: PolyMatrix, f: Polynomial, N: Subquotient): PolyMatrix {
  const { ring } = columns;
  if (!hasSigns(ring) || parityOf(ring, f) === 0) return preimageAmong(columns, columns.scale(f), N);
  const combinations = syzygies(columns.scale(f), quotientBy(N)).map((entry) => oddPartNegated(ring, entry));
  return trimColumns(multiply(columns, combinations), N.ambient);
}

/** N : I, the elements of the module around N that I multiplies into N. */
export function colon(N: Subquotient, I: Ideal): Subquotient {
  const { ambient } = N;
  requireParity(I.ring, I.generators, 'A quotient by an ideal, as in N : I,');
  const generators = I.generators.reduce((columns, f) => multipliedInto(columns, f, N), generatorsOf({ ambient }));
  return { ambient, generators };
}

/** The union of the N : I^t. Once a step adds nothing, no later one does. */
export function saturation(N: Subquotient, I: Ideal): Subquotient {
  for (let current = N; ;) {
    const larger = colon(current, I);
    if (includes(current, larger)) return larger;
    current = larger;
  }
}

/** N : M, the ideal of the elements that multiply M into N. */
export function conductor(N: Subquotient, M: Subquotient): Ideal {
  requireSameAmbient(N, M, 'A quotient N : M');
  return annihilator(presentSubmodule(generatorsOf(M), quotientBy(N)));
}

/** The same ideal on generators from its reduced Groebner basis, which are minimal if it is homogeneous. */
export function tidied({ ring, generators }: Ideal): Ideal {
  return trimIdeal({ ring, generators: idealBasis(ring, generators).map((f) => normalised(ring, f)) });
}

/** An operation on submodules of the ring, as one on ideals. */
export function onIdeal(I: Ideal, operation: (N: Subquotient) => Subquotient): Ideal {
  return tidied(entriesIdeal(generatorsOf(operation(idealModule(I)))));
}

export function idealIntersection(I: Ideal, J: Ideal): Ideal {
  return onIdeal(I, (N) => intersection(N, idealModule(J)));
}

export function idealContains(I: Ideal, J: Ideal): boolean {
  return includes(idealModule(I), idealModule(J));
}

/** The free module of which M is a subquotient. */
export function freeAround({ ambient }: Subquotient): Presentation {
  return freeModule(ambient.ring, ambient.degrees);
}

/** Whether the generators are the basis of the free module around them, in some order. */
export function isWhole({ generators }: Subquotient): boolean {
  if (!generators) return true;
  const { rowCount, columns } = generators;
  const rows = columns.map(({ rows, entries }) => (rows.length === 1 && isConstant(entries[0]) ? rows[0] : -1));
  return columns.length === rowCount && !rows.includes(-1) && new Set(rows).size === rowCount;
}
