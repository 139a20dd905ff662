import { requireField } from '../evaluator/expect.ts';
import { integerRing, isCollection } from '../evaluator/values.ts';
import type { Builtin } from './builtin.ts';

/** These give the same over ZZ as over QQ, or only keep what they are given. */
const blind = new Set(
  `matrix map diagonalMatrix transpose det determinant trace source target coker cokernel image subquotient module comodule
  ideal minors pfaffians gens generators ring numgens numrows numRows numcols numColumns rank entries submatrix submatrix'
  compress flatten reshape vector directSum tensor exteriorPower symmetricPower sub substitute promote lift random inverse
  ambient super cover relations isFreeModule isModule isIdeal isRing isField isHomogeneous koszul degrees
  normalToricVariety
  mutableMatrix sort wedgeProduct flip`.split(/\s+/),
);

/** These are computed over QQ, which serves once the value is moved to a ring of characteristic 0. */
const overRationals = new Set(
  `ker kernel syz prune minimalPresentation presentation trim monomialIdeal truncate Hom sheafHom dual Ext res resolution
  freeResolution`.split(/\s+/),
);

/** The function, guarded against matrices, ideals and modules that Macaulay2 takes over ZZ. */
export function mindingIntegers(name: string, builtin: Builtin): Builtin {
  if (blind.has(name)) return builtin;
  const run: Builtin['run'] = (call, values) => {
    const given = values.flatMap((value) => (isCollection(value) ? value.items : [value]));
    if (given.some((value) => 'ring' in value && value.ring === integerRing)) {
      if (!overRationals.has(name)) requireField(integerRing);
      call.session.notes.add(`${name} of integers alone is computed over QQ, where Macaulay2 computes over ZZ.`);
    }
    return builtin.run(call, values);
  };
  return { ...builtin, run };
}
