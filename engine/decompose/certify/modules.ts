import { smallRows } from '../../algebra/rational/lattice.ts';
import { MatrixSpan } from '../../algebra/span.ts';
import { factor } from '../../field/factor/factor.ts';
import { characteristicPolynomial } from '../../linalg/polynomials.ts';
import type { Presentation } from '../../module/presentation.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { printSparse } from '../../ring/text-matrix.ts';
import { formatMatrix } from '../../ring/text.ts';
import { getOrCreate } from '../../support/lists.ts';
import type { Conditions } from '../../verify/bounds/bound.ts';
import { coarselyGraded } from '../../verify/bounds/graded.ts';
import { boundBySpin } from '../../verify/bounds/spin.ts';
import type { Lent } from '../../verify/module.ts';
import type { ModuleProver } from '../../verify/prover.ts';
import { certifyName } from '../describe/identity/isomorphism.ts';
import { rankCertificate } from '../describe/rank.ts';
import { embeddingInRing } from '../describe/recognise.ts';
import { findIsomorphism } from '../graded/isomorphism.ts';
import { exactAlgebra, examine } from '../local/maps/examine.ts';
import type { LocalPart } from '../local/part.ts';
import { certifyFormal } from './formal.ts';
import { gradedAttempts, solvedMaps } from './graded.ts';
import { liftedMaps, localSearch } from './local.ts';
import { reductionOf, searchWithReductions } from './modular.ts';
import { firstWithinReach, proverOf, type Effort } from './prover.ts';

/** The certificates for modules over a ring. `known` has what a run has already found out about its local summands. */
export function moduleProver(
  conditions: Conditions<Presentation>,
  atOrigin: boolean,
  effort: Effort,
  known: ReadonlyMap<Presentation, LocalPart> = new Map(),
): ModuleProver {
  const parts = new Map(known);
  const partOf = (module: Presentation): LocalPart => getOrCreate(parts, module, () => examine(module));
  return {
    ...proverOf(conditions, atOrigin ? localSearch(effort, partOf) : searchWithReductions(effort)),
    formal: (module, parts) => certifyFormal(partOf(module), parts, effort),
    rank: rankCertificate,
    name: (summand, named) => certifyName(summand, named, atOrigin ? partOf(summand) : undefined),
    twists(source, target) {
      const zero = PolyMatrix.zero(source.ring, 0, 0);
      const { to, from } = findIsomorphism(source, target) ?? { to: zero, from: zero };
      return { to: printSparse(to), from: printSparse(from) };
    },
    embedding(module) {
      const row = embeddingInRing(module, effort.embedding);
      return row && formatMatrix(row)[0];
    },
    endomorphisms(module, d) {
      const graded = coarselyGraded(module);
      const reduced = reductionOf(graded, effort);
      if (reduced) return reduced;
      return firstWithinReach(gradedAttempts(graded, effort), ({ method }) =>
        !method.spin || boundBySpin(graded, graded, method.spin, d).dimension === d ? method : undefined,
      );
    },
    splitting(module, { target, apply }) {
      const algebra = atOrigin ? exactAlgebra(partOf(module)) : undefined;
      const maps = atOrigin ? algebra && liftedMaps(algebra) : solvedMaps(coarselyGraded(module));
      const small = maps ? new MatrixSpan(smallRows(MatrixSpan.of(maps.basis).reduced().rows)).elements() : [];
      const element = small.find((each) => factor(target, characteristicPolynomial(each).map(apply)).length > 1);
      return element && maps?.print(element);
    },
  };
}

/** What the verifier is lent, where nothing is known of the summands but their presentations. */
export function lentToVerifier(effort: Effort, readField: Lent['readField']): Lent {
  return { prover: (conditions) => moduleProver(conditions, conditions.atOrigin ?? false, effort), readField };
}
