import { sumOfModules } from '../../module/subquotient.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import { Refusal } from '../../support/errors.ts';
import { range, sumOf } from '../../support/lists.ts';
import { asIndex } from './expect.ts';
import { mapValue } from './maps.ts';
import { generatorCount, moduleValue } from './modules.ts';
import type { MatrixValue, ModuleValue, Value } from './values.ts';

const sums = new WeakMap<ModuleValue['module'], readonly ModuleValue[]>();
/** The sums whose parts are still listed side by side, though they are nested. */
const chains = new WeakSet<ModuleValue['module']>();

/** The direct sum, which remembers its parts. */
export function directSumValue(parts: readonly ModuleValue[]): ModuleValue {
  const [{ kind, ring }] = parts;
  const sum = moduleValue(
    kind,
    sumOfModules(
      ring,
      parts.map((part) => part.module()),
    ),
  );
  sums.set(sum.module, parts);
  return sum;
}

/** `A ++ B ++ C`, whose two components are `A ++ B` and C. */
export function chainedSumValue(parts: readonly ModuleValue[]): ModuleValue {
  const sum = directSumValue(parts);
  if (parts.length > 2) chains.add(sum.module);
  return sum;
}

export function directComponents(value: ModuleValue): readonly ModuleValue[] {
  const parts = sums.get(value.module) ?? [value];
  if (!chains.delete(value.module)) return parts;
  const nested = [chainedSumValue(parts.slice(0, -1)), parts[parts.length - 1]];
  sums.set(value.module, nested);
  return nested;
}

/** The inclusion `M_[i, ..]` of some components of a direct sum, or the projection `M^[i, ..]` onto them. */
export function componentMap(operator: '_' | '^', whole: ModuleValue, indices: readonly Value[]): MatrixValue {
  if (!sums.has(whole.module)) {
    throw new Refusal(
      `M${operator}[i] needs a direct sum such as M = A ++ B. For the maps of the summands, ask for summands M first.`,
    );
  }
  const parts = directComponents(whole);
  const chosen = indices.map((index) => asIndex(index, parts.length));
  if (chosen.length === 0) throw new Refusal(`Name a component, as in M${operator}[0].`);
  const start = (k: number): number => sumOf(parts.slice(0, k), generatorCount);
  const rows = chosen.flatMap((k) => range(start(k), start(k + 1)));
  const part = chosen.length === 1 ? parts[chosen[0]] : directSumValue(chosen.map((k) => parts[k]));
  const inclusion = PolyMatrix.inclusion(whole.ring, generatorCount(whole), rows);
  return operator === '_' ? mapValue(whole, part, inclusion) : mapValue(part, whole, inclusion.transpose());
}
