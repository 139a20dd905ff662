import type { ModuleResult } from '../../../result/result.ts';
import { Allowance } from '../../../ring/groebner/budget.ts';
import type { PolyMatrix } from '../../../ring/poly-matrix.ts';
import type { Evaluation } from '../../../subject/realise.ts';
import { figuresOf, type Figures } from '../../../verify/figures/geometry.ts';
import type { Decomposition } from '../../decomposition.ts';
import { Namer } from './names.ts';

/** Field operations for all the names, and as many for all the figures; then for each one. */
const EFFORTS = { brief: [4e7, 1e7], thorough: [1.5e9, 5e8] } as const;

const LEFT_OUT = 'Some names were not tried, or some properties left out, since they would take too long.';

/** The result with what each summand is: its proved names, its properties and its cohomology. */
export function withIdentities(
  result: ModuleResult,
  evaluation: Evaluation,
  { classes }: Pick<Decomposition, 'classes'>,
  effort: true | 'briefly',
): ModuleResult {
  const { subject } = evaluation;
  const modules = classes.map(({ module }) => module);
  const [total, each] = EFFORTS[effort === true ? 'thorough' : 'brief'];
  const [forNames, forFigures] = [new Allowance(total, each), new Allowance(total, each)];
  const namer = new Namer(evaluation, result.summands, classes, forNames);
  namer.tryNamesOfScript();
  namer.tryStandardNames();
  namer.tryDuals();
  const givenUp = new Set<PolyMatrix>();
  const summands = result.summands.map((summand, index) => {
    const module = modules[index];
    const figures: Record<string, Figures[keyof Figures]> = {};
    // Each figure needs what those before it need, so the first that is too long ends them, also for the twists.
    for (const [key, compute] of Object.entries(figuresOf(module, subject))) {
      const found = givenUp.has(module.relations) ? undefined : forFigures.attempt(() => ({ value: compute() }));
      if (!found) givenUp.add(module.relations);
      else if (found.value !== undefined) figures[key] = found.value;
    }
    return { ...summand, identity: { names: namer.namesOf(module), ...figures } };
  });
  const isShort = effort === true && (forNames.ranShort || forFigures.ranShort);
  const { witness, notes } = result;
  return {
    ...result,
    summands,
    notes: isShort ? [...notes, LEFT_OUT] : notes,
    ...(witness && { witness: { ...witness, certificates: { ...witness.certificates, names: namer.certificates() } } }),
  };
}
