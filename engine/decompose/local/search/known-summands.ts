import { directSum, type Presentation } from '../../../module/presentation.ts';
import { constantPart } from '../../../ring/coefficients.ts';
import { PolyMatrix } from '../../../ring/poly-matrix.ts';
import { termCount } from '../../../ring/poly-product.ts';
import { sumOf } from '../../../support/lists.ts';
import type { Frame } from '../../../algebra/piece.ts';
import { MapSearch, type Purpose } from '../maps/map-search.ts';
import { lacksFullRank, Pairing } from '../maps/pairing.ts';
import { piecesOf, type LocalPart } from '../part.ts';
import type { TopSpace } from '../maps/tops.ts';
import { splitOff, type LocalSplitting } from '../splitting.ts';
import { splitAlongSection } from './section.ts';

/** The tops of all maps N -> M and M -> N. */
export interface MapsBothWays {
  readonly inclusions: TopSpace;
  readonly projections: TopSpace;
}

/** All tops between the modules, unless bounds on them show that N is no summand of M. */
export function mapsBothWays(
  summand: Presentation,
  module: Presentation,
  purpose: Purpose,
): MapsBothWays | 'no summand' | 'too large' {
  const [projections, inclusions] = [new MapSearch(module, summand, purpose), new MapSearch(summand, module, purpose)];
  if ([projections, inclusions].some(({ order, upper }) => order > 1 && lacksFullRank(upper))) return 'no summand';
  for (const search of [projections, inclusions]) {
    if (search.settle(lacksFullRank) === 'too large') return 'too large';
    if (lacksFullRank(search.upper)) return 'no summand';
  }
  return { inclusions: inclusions.lower, projections: projections.lower };
}

/** Splits off as many copies of a part as the module has. They come first, and what is left comes last. */
export function splitOffCopies(
  module: Presentation,
  part: LocalPart,
  purpose: Purpose,
): LocalSplitting<Presentation> | 'no summand' | 'too large' {
  const maps = mapsBothWays(part.module, module, purpose);
  if (typeof maps === 'string') return maps;
  const pairing = new Pairing(maps.inclusions.basis, maps.projections.basis);
  const copies: Frame[] = [];
  for (let copy = pairing.take(piecesOf(part)); !('missing' in copy); copy = pairing.take(piecesOf(part)))
    copies.push(copy);
  if (copies.length === 0) return 'no summand';
  const modules = copies.map(() => part.module);
  const retract = {
    summand: directSum(module.ring, modules),
    inclusion: PolyMatrix.beside(copies.map(({ inclusion }) => maps.inclusions.lift(inclusion))),
    projection: PolyMatrix.stack(copies.map(({ projection }) => maps.projections.lift(projection))),
  };
  const splitting = splitOff(module, retract, purpose === 'proof' ? Infinity : undefined);
  return splitting ? { ...splitting, parts: [...modules, splitting.parts[1]] } : 'too large';
}

/** The same as `splitOffCopies` for an indecomposable, along its shortest inclusions. It is for a large module. */
export function splitOffShortCopies(module: Presentation, part: LocalPart): LocalSplitting<Presentation> | undefined {
  const maps = mapsBothWays(part.module, module, 'proof');
  if (typeof maps === 'string') return undefined;
  const inclusions = maps.inclusions.given.map(({ lift }) => lift());
  inclusions.sort((a, b) => sumOf(a.columns, termCount) - sumOf(b.columns, termCount));
  const pairing = new Pairing(inclusions.map(constantPart), maps.projections.basis);
  while (!('missing' in pairing.take(piecesOf(part))));
  const chosen = pairing.used.map((index) => inclusions[index]);
  return chosen.length > 0 ? splitAlongSection(module, part.module, chosen) : undefined;
}
