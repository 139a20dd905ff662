import { echelon, independentRows, inverse } from '../../linalg/echelon.ts';
import { MapSpace } from '../../module/pieces/hom0.ts';
import { GradedModule, type Group } from '../../module/pieces/pieces.ts';
import { freeModule, type Presentation } from '../../module/presentation.ts';
import { columnOf, PolyMatrix } from '../../ring/poly-matrix.ts';
import { present } from '../../support/errors.ts';
import { complement, range } from '../../support/lists.ts';
import { refine, whole, type Splitting } from '../splitting.ts';

/**
 * The free summands, each a part of its own, and then what is left, unless that is zero.
 *
 * The heaviest come off first: a map to R(-d) is unknown on all generators above d, so few of those should be left.
 */
export function takeOffFreeSummands(module: GradedModule): Splitting<Presentation> {
  let rest = module;
  let splitting = whole(module.presentation, module.presentation);
  for (const { degree } of [...module.generators].reverse()) {
    const group = rest.generators.find((candidate) => candidate.degree.every((value, k) => value === degree[k]));
    const found = group && retractions(rest, group);
    if (!found) continue;
    const before = rest.presentation;
    const kept = complement(found.generators, rest.degrees.length);
    const step = splitAlong(before, found.generators, kept, found.maps);
    splitting = refine(splitting, (part) => (part === before ? step : whole(part, part)));
    if (kept.length === 0) break;
    const degrees = kept.map((generator) => rest.degrees[generator]);
    rest = new GradedModule(step.parts[step.parts.length - 1], rest.grading, degrees);
  }
  return splitting;
}

/** Generators of one degree d that span a largest free summand, with the rows of maps to R(-d) that are dual to them. */
function retractions(
  module: GradedModule,
  group: Group<number>,
): { generators: number[]; maps: PolyMatrix } | undefined {
  const { ring, grading, presentation } = module;
  const line = new GradedModule(freeModule(ring, [presentation.degrees[group.members[0]]]), grading, [group.degree]);
  const space = new MapSpace(module, line);
  const maps = space.solve();
  const entries = space.topEntries();
  const pairing = maps.selectRows(entries.map((entry) => entry.coordinate));
  if (pairing.isZero()) return undefined;
  const [rows, columns] = [independentRows(pairing), echelon(pairing).pivots];
  const dual = maps
    .selectColumns(columns)
    .mul(present(inverse(pairing.selectRows(rows).selectColumns(columns)), 'an inverse'));
  return {
    generators: rows.map((row) => entries[row].column),
    maps: PolyMatrix.stack(range(0, dual.columns).map((k) => space.matrixOf(dual.selectColumns([k])))),
  };
}

/** The complement is the quotient by the free generators. It embeds as the kernel of the maps. */
function splitAlong(module: Presentation, free: number[], kept: number[], maps: PolyMatrix): Splitting<Presentation> {
  const { ring, degrees, relations } = module;
  const lines = free.map((generator) => freeModule(ring, [degrees[generator]]));
  const rest = {
    ring,
    degrees: kept.map((generator) => degrees[generator]),
    relations: relations.selectRows(kept).withoutZeroColumns(),
  };
  const inKernel = kept.map((generator) => {
    const { rows, entries } = maps.columns[generator];
    return columnOf([[generator, ring.one], ...rows.map((row, k) => [free[row], ring.neg(entries[k])] as const)]);
  });
  return {
    parts: kept.length > 0 ? [...lines, rest] : lines,
    to: PolyMatrix.stack([maps, PolyMatrix.inclusion(ring, degrees.length, kept).transpose()]),
    from: PolyMatrix.beside([
      PolyMatrix.inclusion(ring, degrees.length, free),
      new PolyMatrix(ring, degrees.length, inKernel),
    ]),
  };
}
