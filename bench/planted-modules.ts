import { rank } from '../engine/linalg/echelon.ts';
import { FineGrading } from '../engine/module/grading/fine-grading.ts';
import { columnDegree, type Presentation } from '../engine/module/presentation.ts';
import { constantPart } from '../engine/ring/coefficients.ts';
import { subtractDegrees, type Degree } from '../engine/ring/grading.ts';
import { PolyMatrix } from '../engine/ring/poly-matrix.ts';
import { multiply } from '../engine/ring/poly-product.ts';
import type { Polynomial } from '../engine/ring/polynomial.ts';
import type { Ring } from '../engine/ring/ring.ts';
import { formatMatrix } from '../engine/ring/text.ts';
import type { Random } from '../engine/support/random.ts';

/** A random map of degree 0 between the free modules with generators in these degrees. */
export function randomMap(
  ring: Ring,
  target: readonly Degree[],
  source: readonly Degree[],
  random: Random,
): PolyMatrix {
  const grading = new FineGrading(ring, []);
  const form = (degree: Degree): Polynomial =>
    ring.sum(grading.basis(degree).monomials.map((m) => ring.term(m, ring.field.random(random))));
  return PolyMatrix.build(ring, target.length, source.length, (i, j) => form(subtractDegrees(source[j], target[i])));
}

function randomAutomorphism(ring: Ring, degrees: readonly Degree[], random: Random): PolyMatrix {
  for (;;) {
    const map = randomMap(ring, degrees, degrees, random);
    if (rank(constantPart(map)) === degrees.length) return map;
  }
}

const relationDegrees = ({ ring, degrees, relations }: Presentation): Degree[] =>
  relations.columns.map((column) => columnDegree(ring, degrees, column));

/** The same module after a random graded change of its generators and of its relations. */
export function scramble(module: Presentation, random: Random): Presentation {
  const { ring, degrees, relations } = module;
  const left = randomAutomorphism(ring, degrees, random);
  const right = randomAutomorphism(ring, relationDegrees(module), random);
  return { ring, degrees, relations: multiply(multiply(left, relations), right).withoutZeroColumns() };
}

export function randomModule(ring: Ring, generators: number[], relations: number[], random: Random): Presentation {
  const [degrees, source] = [generators, relations].map((list) => list.map((degree) => [degree]));
  return { ring, degrees, relations: randomMap(ring, degrees, source, random).withoutZeroColumns() };
}

export function scriptOf(module: Presentation): string {
  const { ring, degrees, relations } = module;
  const free = (list: readonly Degree[]): string => `R^{${list.map(([degree]) => -degree)}}`;
  const rows = formatMatrix(relations).map((row) => `{${row}}`);
  const subject =
    relations.columnCount === 0
      ? free(degrees)
      : `coker map(${free(degrees)}, ${free(relationDegrees(module))}, {${rows}})`;
  return `K = ${ring.field.definition}\nR = K[${ring.names}]\n${subject}\n`;
}
