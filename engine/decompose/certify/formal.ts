import type { Piece } from '../../algebra/piece.ts';
import { splitAlgebra } from '../../algebra/split.ts';
import { rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import type { Truncation } from '../../module/local/truncation.ts';
import type { Presentation } from '../../module/presentation.ts';
import type { CertificateOf } from '../../result/certificates.ts';
import type { FormalPart } from '../../result/result.ts';
import { printSquare } from '../../result/scalar-text.ts';
import { constantMatrix, constantPart } from '../../ring/coefficients.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { Ring } from '../../ring/ring.ts';
import { printSparse } from '../../ring/text-matrix.ts';
import { range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { withinReach } from '../../verify/audit.ts';
import { boundByTruncation, truncationOf } from '../../verify/bounds/local.ts';
import { excludesIsomorphism } from '../../verify/classes/distinction.ts';
import { between, generatedAlgebra, printedPart } from '../../verify/classes/formal.ts';
import { formalClasses } from '../local/describe/formal.ts';
import { truncatedMaps } from '../local/maps/bounds.ts';
import { exactAlgebra } from '../local/maps/examine.ts';
import { TopSpace, withTop, type LiftedTop } from '../local/maps/tops.ts';
import type { LocalPart } from '../local/part.ts';
import { liftedMaps, truncations } from './local.ts';
import { findLocality, MOST_SAMPLES } from './locality.ts';
import { firstWithinReach, type Effort } from './prover.ts';

const RANDOM_GENERATORS = 6;

/** The certificate for the stated formal parts of a module. For parts that it does not have, one that will fail. */
export function certifyFormal(
  part: LocalPart,
  claimed: readonly FormalPart[],
  effort: Effort,
): CertificateOf<'formal'> | undefined {
  const { module } = part;
  const algebra = exactAlgebra(part);
  if (!algebra) return undefined;
  const pieces = part.formal?.pieces ?? splitAlgebra(algebra.basis, new Random(0));
  const matched = matchClasses(module, formalClasses({ algebra, pieces }), claimed);
  const inclusions = (matched?.flatMap(({ copies }) => copies) ?? pieces).map(({ inclusion }) => inclusion);
  const lifts =
    algebra instanceof TopSpace
      ? fewGenerators(module, algebra).map(printSparse)
      : algebra.basis.map(liftedMaps(algebra).print);
  const frame = { maps: lifts, basis: printSquare(Matrix.beside(inclusions)) };
  if (!matched) return { ...frame, order: 2, parts: claimed.map(() => ({})) };

  return firstWithinReach(truncations([module], effort), ({ method: { order } }) => {
    const upper = boundByTruncation(module, module, order).matrices();
    const firsts = matched.map(({ copies }) => copies[0]);
    const areApart = firsts.every((second, k) =>
      firsts
        .slice(0, k)
        .every(
          (first) =>
            first.projection.rows !== second.projection.rows ||
            excludesIsomorphism({ forth: between(upper, first, second), back: () => between(upper, second, first) }),
        ),
    );
    if (!areApart) return undefined;
    const parts: CertificateOf<'formal'>['parts'] = [];
    for (const [k, first] of firsts.entries()) {
      const d = claimed[k].residueDegree;
      const corner = { basis: first.basis, print: printSquare };
      const locality =
        d === undefined ? {} : findLocality(module.ring.field, between(upper, first, first), d, () => [corner]);
      withinReach(locality !== 'no certificate', 'a formal part has a division algebra');
      if (locality === 'not shown') return undefined;
      parts.push({ ...locality, ...(matched[k].onto && { onto: printSparse(matched[k].onto) }) });
    }
    return { ...frame, order, parts };
  });
}

/** Each endomorphism is checked, and multiplied with a whole basis. A few random sums of many usually generate as much. */
function fewGenerators(module: Presentation, algebra: TopSpace): PolyMatrix[] {
  const { ring } = module;
  const maps = algebra.given.map(({ lift }) => lift());
  if (maps.length <= 4 * RANDOM_GENERATORS) return maps;
  const random = new Random(0);
  const sums = range(0, RANDOM_GENERATORS).map(() =>
    maps.map((map) => map.scale(ring.constant(ring.field.random(random)))).reduce((sum, map) => sum.add(map)),
  );
  return generatedAlgebra(module, sums.map(constantPart)).basis.length === algebra.basis.length ? sums : maps;
}

interface Matched {
  readonly copies: readonly Piece[];
  readonly onto?: PolyMatrix;
}

/** The class of pieces that each stated part is. The longest goes first, since only its own class maps onto it. */
function matchClasses(
  module: Presentation,
  classes: readonly Piece[][],
  claimed: readonly FormalPart[],
): Matched[] | undefined {
  const spaces = claimed.map(
    ({ presentation, precision }) => presentation && truncationOf(printedPart(module, presentation), precision),
  );
  const left = new Set(classes);
  const matched: Matched[] = [];
  for (const k of range(0, claimed.length).sort(
    (a, b) => (spaces[b]?.basis.length ?? 0) - (spaces[a]?.basis.length ?? 0),
  )) {
    const { multiplicity, generators, residueDegree } = claimed[k];
    const space = spaces[k];
    const maps = space && mapsInto(module, space);
    for (const copies of left) {
      const [{ inclusion, verdict }] = copies;
      const degree = verdict.kind === 'undecided' ? undefined : verdict.residueDegree;
      if (copies.length !== multiplicity || inclusion.columns !== generators || (residueDegree ?? degree) !== degree)
        continue;
      const onto = maps && mapOnto(module.ring, maps, inclusion);
      if (maps && !onto) continue;
      matched[k] = { copies, onto };
      left.delete(copies);
      break;
    }
    if (!matched[k]) return undefined;
  }
  return matched;
}

/** Modulo m every matrix is a map, which the solver for deeper truncations does not see. */
function mapsInto(module: Presentation, space: Truncation): LiftedTop[] {
  if (space.order > 1) return truncatedMaps(module, space);
  const [rows, columns] = [space.basis.length, module.degrees.length];
  const units = Matrix.identity(module.ring.field, rows * columns);
  return range(0, units.rows).map((k) =>
    withTop(constantMatrix(module.ring, units.selectRows([k]).reshape(rows, columns))),
  );
}

/** A truncation may decompose, and then no map of a basis need be onto. Sums are improved one term at a time. */
function mapOnto(ring: Ring, maps: readonly LiftedTop[], inclusion: Matrix): PolyMatrix | undefined {
  const { field } = ring;
  const random = new Random(0);
  const tops = maps.map(({ top }) => top.mul(inclusion));
  const weights = maps.map(() => field.zero);
  let [sum, reached] = [Matrix.zero(field, inclusion.columns, inclusion.columns), 0];
  for (let step = 0; step < MOST_SAMPLES * maps.length && reached < inclusion.columns; step++) {
    const [k, weight] = [step % maps.length, step < maps.length ? field.one : field.random(random)];
    const candidate = sum.addScaled(weight, tops[k]);
    if (rank(candidate) < reached + Number(step < maps.length)) continue;
    [sum, reached, weights[k]] = [candidate, rank(candidate), field.add(weights[k], weight)];
  }
  if (reached < inclusion.columns) return undefined;
  const terms = maps.flatMap(({ lift }, k) =>
    field.isZero(weights[k]) ? [] : lift().scale(ring.constant(weights[k])),
  );
  return terms.reduce((total, term) => total.add(term));
}
