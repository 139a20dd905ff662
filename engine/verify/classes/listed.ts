import { isHomogeneous, type Presentation } from '../../module/presentation.ts';
import type { Summand } from '../../result/result.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import { constantTerm } from '../../ring/polynomial.ts';
import type { Ring } from '../../ring/ring.ts';
import { readMatrix, type TextMatrix } from '../../ring/text-matrix.ts';
import { getOrCreate, sumOf } from '../../support/lists.ts';
import { insist } from '../claim.ts';

/** A sparse matrix states its size, and no list could be as long as it may say. */
const MOST_GENERATORS = 2 ** 24;

/** What is said of one isomorphism class, wherever it occurs. */
export type ClassClaim = Omit<Summand, 'multiplicity'>;

/** The modules as they are printed, which must have minimal generators. Equal presentations share one matrix. */
export function readClasses(ring: Ring, classes: readonly ClassClaim[], atOrigin: boolean): Presentation[] {
  const known = new Map<string, PolyMatrix>();
  const read = (text: TextMatrix): PolyMatrix => getOrCreate(known, JSON.stringify(text), () => readMatrix(ring, text));
  return classes.map((summand, index) => {
    const { generators, presentation, degrees } = summand;
    const name = `summand ${index + 1}`;
    insist(generators > 0 && presentation.length === generators, `${name} does not have a row for each generator`);
    checkFormalCounts(summand, name, atOrigin);
    return minimalModule(read(presentation), degrees, atOrigin, name);
  });
}

/** A module at the origin has no degrees, and any other must be homogeneous. */
export function minimalModule(
  relations: PolyMatrix,
  stated: readonly number[][] | undefined,
  atOrigin: boolean,
  name: string,
): Presentation {
  const { ring, rowCount } = relations;
  insist(rowCount <= MOST_GENERATORS, `${name} has too many generators`);
  const degrees = atOrigin ? Array.from({ length: rowCount }, () => ring.zeroDegree) : stated;
  insist(
    degrees?.length === rowCount &&
      degrees.every((degree) => degree.length === ring.heft.length && degree.every((d) => d === (d | 0))),
    `${name} does not have a degree for each generator`,
  );
  insist(!atOrigin || !stated, `${name} has degrees, though it lies at the origin`);
  const module = { ring, degrees, relations };
  insist(atOrigin || isHomogeneous(module), `${name} is not homogeneous`);
  relations.forEachEntry((_row, _column, entry) => {
    insist(constantTerm(entry) === undefined, `the generators of ${name} are not minimal`);
  });
  return module;
}

function checkFormalCounts({ status, formal, generators }: ClassClaim, name: string, atOrigin: boolean): void {
  insist(
    (status === 'splits-formally') === (formal !== undefined),
    `the status of ${name} contradicts its formal parts`,
  );
  if (!formal) return;
  insist(atOrigin && sumOf(formal, (part) => part.multiplicity) > 1, `${name} does not split after completion`);
  for (const part of formal) {
    insist(part.multiplicity * part.generators > 0, `a formal part of ${name} is zero`);
    insist(!part.presentation === !part.precision, `a formal part of ${name} lacks its presentation or its precision`);
  }
  const total = sumOf(formal, (part) => part.multiplicity * part.generators);
  insist(total === generators, `the formal parts of ${name} have ${total} generators, not ${generators}`);
}
