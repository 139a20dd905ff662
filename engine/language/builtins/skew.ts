import { skewLengths } from '../../module/grading/skew-lengths.ts';
import { IllDefined } from '../../module/homomorphism.ts';
import { type Presentation } from '../../module/presentation.ts';
import type { Polynomial } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { hasSigns, requireCommutative } from '../../ring/skew.ts';
import { Refusal } from '../../support/errors.ts';
import { range } from '../../support/lists.ts';
import type { OptionValue } from '../evaluator/core-values.ts';
import { asSmallInteger, flattened, mismatch } from '../evaluator/expect.ts';
import { nameOf } from '../evaluator/ranges.ts';
import type { Session } from '../evaluator/session.ts';
import { isCollection, type Value } from '../evaluator/values.ts';
import type { Builtin } from './builtin.ts';

/**
 * The functions that are right over an exterior algebra, or that refuse by themselves the arguments for which they are
 * not. Any other is refused there, so a new function gives no commutative answer until it has been thought about.
 */
const mindful = new Set(
  `ambient use ring coefficientRing char flattenRing newRing promote lift substitute sub quotient
  terms listForm exponents size leadTerm leadCoefficient leadMonomial coefficient coefficients monomials support index value part
  diff contract jacobian random basis
  ideal monomialIdeal vars gens generators trim mingens gb intersect saturate ann annihilator minors pfaffians
  matrix map diagonalMatrix genericMatrix genericSkewMatrix genericSymmetricMatrix transpose entries submatrix submatrix'
  compress flatten reshape trace det determinant inverse vector source target mutableMatrix sort reducedRowEchelonForm solve
  coker cokernel image ker kernel subquotient module comodule directSum components prune minimalPresentation presentation
  truncate syz super cover coverMap relations coimage modulo inducedMap preimage exteriorPower symmetricPower
  tensor Hom End dual homomorphism homomorphism' Ext Tor
  res resolution freeResolution complex chainComplex koszul koszulComplex homology HH min max
  rank dim codim degree degrees length numgens numrows numRows numcols numColumns degreeLength heft
  hilbertFunction hilbertSeries hilbertPolynomial reduceHilbert poincare numerator denominator betti minimalBetti regularity
  isFreeModule isHomogeneous isWellDefined isInjective isSurjective isIsomorphism isSubset isMember isUnit isConstant
  isRing isField isPolynomialRing isQuotientRing isCommutative isSkewCommutative isModule isIdeal isSubmodule isQuotientModule`.split(
    /\s+/,
  ),
);

function ringsOf(value: Value): Ring[] {
  if (value.kind === 'ring map') return [value.ring, value.source];
  return 'ring' in value ? [value.ring] : [];
}

/** The function, guarded against rings with skew variables unless it is known to mind them. */
export function mindingSkew(name: string, builtin: Builtin): Builtin {
  if (mindful.has(name)) return builtin;
  const run: Builtin['run'] = (call, values) => {
    for (const ring of flattened(call.session.limits, values).flatMap(ringsOf)) requireCommutative(ring, name);
    return builtin.run(call, values);
  };
  return { ...builtin, run };
}

/** The positions that `SkewCommutative` gives: all for true, or those in a list of names and positions. */
export function skewVariables(session: Session, option: OptionValue | undefined, names: readonly string[]): number[] {
  if (!option) return [];
  const declared = option.declared();
  if (!isCollection(declared)) {
    const given = option.value();
    if (given.kind === 'boolean') return given.value ? range(0, names.length) : [];
    if (given.kind === 'nothing') return [];
    if (given.kind !== 'symbol') throw mismatch('true, false or a list of variables as SkewCommutative', given);
    throw new Refusal(`SkewCommutative takes true, false or a list of variables, as in {${given.name}}.`);
  }
  const positions = flattened(session.limits, [declared]).map((item) => {
    const v =
      item.kind === 'number' ? asSmallInteger(item, 'the position of a skew variable', 0) : names.indexOf(nameOf(item));
    if (v >= 0 && v < names.length) return v;
    throw new Refusal(
      item.kind === 'number'
        ? `SkewCommutative names the position ${v}, but there are ${names.length} variables, counted from 0.`
        : `SkewCommutative names ${nameOf(item)}, which is not among the variables in this bracket.`,
    );
  });
  return range(0, names.length).filter((v) => positions.includes(v));
}

/** The images of two skew variables must anticommute, and those of any other two must commute. */
export function requireCommutationKept(source: Ring, target: Ring, images: readonly Polynomial[]): void {
  if (!source.isSkew && !target.isSkew) return;
  const { skew } = source.monomials;
  images.forEach((f, v) =>
    images.slice(0, v).forEach((g, u) => {
      const areSkew = skew.includes(u) && skew.includes(v);
      const swapped = target.mul(g, f);
      if (target.equals(target.mul(f, g), areSkew ? target.neg(swapped) : swapped)) return;
      const relation = areSkew ? 'anticommute' : 'commute';
      throw new IllDefined(`${source.names[u]} and ${source.names[v]} ${relation}, and their images do not`);
    }),
  );
}

/** Says so if every one of the modules has generators of both parities, which is when the signs change the result. */
export function noteKoszulSigns(session: Session, what: string, modules: readonly Presentation[]): void {
  if (!hasSigns(modules[0].ring) || !modules.every((module) => skewLengths(module).lengths.some((n) => n & 1))) return;
  session.notes.add(
    `With both even and odd generators, ${what} has the signs of Koszul's rule. Macaulay2 leaves them out, and may differ.`,
  );
}
