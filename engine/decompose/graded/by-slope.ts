import { directComplement, steepPart } from '../../linalg/kronecker.ts';
import type { GradedModule } from '../../module/pieces/pieces.ts';
import type { Presentation } from '../../module/presentation.ts';
import { constantMatrix } from '../../ring/coefficients.ts';
import { range } from '../../support/lists.ts';
import { Random } from '../../support/random.ts';
import { isDense, quickSpin } from '../endomorphisms/find-spin.ts';
import type { Splitting } from '../splitting.ts';
import { splitAlongGenerators } from './idempotents.ts';

/** A blow-up has this many times as many rows as the presentation, at most. Slopes that are closer leave few unknowns. */
const LARGEST_DENOMINATOR = 6;

/**
 * Separates the summands with many relations for each generator from those with few, where no spin has few unknowns.
 *
 * With generators in one degree and relations in one, the coefficients of the presentation are a Kronecker module with the
 * same summands. Its Harder-Narasimhan filtration costs n^3, and a complement of one step is a Sylvester equation.
 */
export function splitBySlope(module: GradedModule): Splitting<Presentation> | undefined {
  const { ring, generators, relations, presentation } = module;
  if (generators.length > 1 || relations.length !== 1 || !isDense(module) || quickSpin(module, module))
    return undefined;
  const [{ degree, members }] = relations;
  const [n, r] = [module.degrees.length, members.length];
  const coordinates = module.freePiece(degree).coordinates(members);
  const byMonomial = coordinates.reshape(r * n, coordinates.columns / n).transpose();
  const arrows = range(0, byMonomial.rows).map((k) => byMonomial.selectRows([k]).reshape(r, n));
  const random = new Random(0);
  for (const [a, b] of fractionsNear(r / n)) {
    const steep = steepPart(arrows, a, b, random);
    if (steep.rank === 0 || steep.rank === n) continue;
    const rest = directComplement(arrows, steep);
    if (!rest) return undefined;
    const inclusions = [steep.basis(), rest].map((rows) => constantMatrix(ring, rows.transpose()));
    return splitAlongGenerators(presentation, inclusions);
  }
  return undefined;
}

/** Fractions that come ever closer to a number, as the denominator grows. The slopes of the summands lie on both sides of it. */
function fractionsNear(slope: number): [number, number][] {
  let closest = Infinity;
  return range(1, LARGEST_DENOMINATOR + 1).flatMap((b): [number, number][] => {
    const a = Math.max(1, Math.round(slope * b));
    if (Math.abs(a / b - slope) >= closest) return [];
    closest = Math.abs(a / b - slope);
    return [[a, b]];
  });
}
