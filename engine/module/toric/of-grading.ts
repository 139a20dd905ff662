import { numerator, rationals } from '../../field/rationals.ts';
import { solve } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { positiveForm, scaleDegree } from '../../ring/grading.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Fan, Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { checkpoint } from '../../support/interrupt.ts';
import { complement, getOrCreate, range } from '../../support/lists.ts';
import { subsets } from '../../support/subsets.ts';
import { prune } from '../minimal/prune.ts';
import { shifted, type Presentation } from '../presentation.ts';
import { withoutTorsion } from '../sheaf/sections.ts';
import { unstableLoci, wallsOfMovingCone } from '../sheaf/unstable.ts';
import { comodule } from '../subquotient.ts';
import { toricCohomology } from './cohomology.ts';
import { liesIn, primitiveCollections, type Cone } from './faces.ts';
import { checkFanSize } from './fan.ts';
import { columnsOf, latticeRank, relationsAmong } from './lattice.ts';

const known = new WeakMap<Ring, Fan>();

/**
 * The fan of a toric variety in which Proj of a graded ring lies. Its rays need not be primitive.
 *
 * Without a fan of its own, the ring gets that of a general class in the moving cone (Cox, Little and Schenck, Toric
 * Varieties, chapter 15). It serves if it removes no more than the loci that are irrelevant for every ample class.
 */
function fanAround(ring: Ring): Fan {
  return (
    ring.fan ??
    getOrCreate(known, ring, () => {
      const fan = fanOfMovingClass(ring);
      const loci = unstableLoci(ring);
      const isIrrelevant = (collection: Cone): boolean => {
        if (loci.some((locus) => liesIn(locus, collection))) return true;
        const zeros = prune(comodule({ ring, generators: collection.map((v) => ring.variable(v)) }).ambient);
        return loci.reduce((left, locus) => withoutTorsion(left, () => locus), zeros).degrees.length === 0;
      };
      if (fan && primitiveCollections(fan).every(isIrrelevant)) return fan;
      throw new Refusal(
        'The grading of this ring does not say which locus is irrelevant, and the answer depends on that. ' +
          'Take the ring from a toric variety, as in R = (ring X)/I with X = normalToricVariety(rays, cones).',
      );
    })
  );
}

function fanOfMovingClass(ring: Ring): Fan | undefined {
  const { degrees } = ring;
  const [n, r] = [degrees.length, ring.heft.length];
  const inside = r === 1 ? { form: ring.heft } : positiveForm(wallsOfMovingCone(ring), r);
  if (n <= r || latticeRank(degrees) < r || !('form' in inside)) return undefined;
  // The class is moved by ever smaller steps along the axes, which takes it off every wall.
  const moved = Matrix.beside([
    Matrix.build(rationals, r, 1, (k) => BigInt(inside.form[k])),
    Matrix.identity(rationals, r),
  ]);
  const spans = (choice: number[]): boolean => {
    checkpoint();
    const basis = Matrix.build(rationals, r, r, (k, a) => BigInt(degrees[choice[a]][k]));
    const coordinates = solve(basis, moved);
    const lead = (a: number): bigint => coordinates?.row(a).map(numerator).find(Boolean) ?? 0n;
    return range(0, r).every((a) => lead(a) > 0n);
  };
  const cones = subsets(n, r)
    .filter(spans)
    .map((choice) => complement(choice, n));
  checkFanSize(n - r, cones.length);
  return cones.length > 0 ? { rays: columnsOf(relationsAmong(degrees), n), cones } : undefined;
}

/** Twists share their relations, and so their resolution. */
const cohomologies = new WeakMap<PolyMatrix, Map<string, ReturnType<typeof toricCohomology>>>();

/** The dimension of H^i of the sheaf of a module under any grading that determines the variety. */
export function coxCohomologyDimension(i: number, module: Presentation): number {
  const fan = fanAround(module.ring);
  if (module.degrees.length === 0) return 0;
  const twist = scaleDegree(module.degrees[0], -1);
  const untwisted = shifted(module, twist);
  const alike = getOrCreate(cohomologies, module.relations, () => new Map());
  return getOrCreate(alike, untwisted.degrees.join(' '), () => toricCohomology(untwisted, fan))(i, twist);
}
