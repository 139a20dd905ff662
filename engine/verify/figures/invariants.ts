import { Resolution } from '../../module/constructions/resolution.ts';
import { hasParities } from '../../module/grading/skew-lengths.ts';
import { annihilator } from '../../module/invariants/annihilator.ts';
import { hilbertNumerator } from '../../module/invariants/hilbert.ts';
import { effort } from '../../module/local/effort.ts';
import { trimAtOrigin } from '../../module/local/minimise.ts';
import { compareByWeight, type Presentation } from '../../module/presentation.ts';
import type { Invariants } from '../../result/result.ts';
import { withinBudget } from '../../ring/groebner/budget.ts';
import { generatorRow } from '../../ring/ideal.ts';
import { formatMatrix, formatPolynomial } from '../../ring/text.ts';

/** Field operations for each figure. They are extras, so they get a quarter of what the rank gets. */
const INVARIANT_BUDGET = 1e9;
/** Over a quotient ring a resolution seldom ends. */
const LAST_STEP_OVER_QUOTIENT = 4;

/** The figures of a graded module. One that would take long to compute is left out, or its Betti table cut short. */
export function invariants(module: Presentation): Invariants {
  const hilbertSeries = seriesOf(module);
  const ideal = hasParities(module) && withinBudget(INVARIANT_BUDGET, (budget) => annihilator(module, budget));
  return {
    ...(hilbertSeries && { hilbertSeries }),
    betti: bettiTable(module),
    ...(ideal && { annihilator: ideal.generators.map((f) => formatPolynomial(module.ring, f)) }),
  };
}

function seriesOf(module: Presentation): Invariants['hilbertSeries'] {
  const { ring } = module;
  const terms = withinBudget(INVARIANT_BUDGET, (budget) => hilbertNumerator(module, budget));
  if (!terms?.every((term) => Number.isSafeInteger(Number(term.coefficient)))) return undefined;
  const ascending = terms.toSorted((a, b) => compareByWeight(ring, a.degree, b.degree));
  return {
    numerator: ascending.map(({ degree, coefficient }) => [[...degree], Number(coefficient)]),
    denominator: ring.degrees.map((degree) => [...degree]),
  };
}

function bettiTable(module: Presentation): Invariants['betti'] {
  const { ring } = module;
  const last = ring.ideal.length === 0 ? Infinity : LAST_STEP_OVER_QUOTIENT;
  const steps: number[][][] = [];
  const complete = withinBudget(INVARIANT_BUDGET, (budget) => {
    const resolution = new Resolution(module, budget);
    for (let n = 0; n <= last; n++) {
      const { degrees } = resolution.term(n);
      if (degrees.length === 0) return true;
      steps.push(degrees.toSorted((a, b) => compareByWeight(ring, a, b)).map((degree) => [...degree]));
    }
    return false;
  });
  return { steps, complete: complete ?? false };
}

/** The annihilator at the origin, unless it would take long. */
export function annihilatorAtOrigin(module: Presentation): string[] | undefined {
  if (!hasParities(module)) return undefined;
  const ideal = withinBudget(effort(module.ring, INVARIANT_BUDGET), (budget) => annihilator(module, budget));
  return ideal && formatMatrix(trimAtOrigin(generatorRow(ideal), [module.ring.zeroDegree]))[0];
}
