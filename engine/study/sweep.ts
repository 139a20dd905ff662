import { canonicalJson } from '../result/checksum.ts';
import type { ModuleResult, Summand } from '../result/result.ts';
import type { Sweep, SweepCell, SweepPlan, SweepRing } from '../result/study.ts';
import type { Ring } from '../ring/ring.ts';
import { getOrCreate } from '../support/lists.ts';
import { version } from '../support/version.ts';
import { readRing, readSummand, type FieldReader } from './matching.ts';
import { Register } from './register.ts';
import { collectTerms, withoutMultiplicity } from './split.ts';

/** How the decomposition of one cell ended. */
export type CellEnding = { result: ModuleResult } | { state: Exclude<SweepCell['state'], 'done'>; error?: string };

/** A family is named after its first member, or after R, k and the like, which are generated in their usual degrees. */
function isTwist({ degrees = [], twist = [], recognised }: Summand, first: Pick<Summand, 'degrees'>): boolean {
  const moved = [...twist, ...(recognised?.twist ?? [])].some((value) => value !== 0);
  return moved || String(degrees.toSorted()) !== String(first.degrees?.toSorted() ?? []);
}

/** The summands, up to twist, of the cells over one ring. */
class RingFamilies {
  readonly index: number;
  readonly described: SweepRing;
  private readonly ring: Ring;
  private readonly register: Register;

  constructor(index: number, { field, setting, ring }: ModuleResult, readField: FieldReader) {
    this.index = index;
    this.described = { field, setting, ring, families: [], distinct: true };
    this.ring = readRing(ring, readField);
    this.register = new Register(setting, 'up to twist');
  }

  enter({ summands }: ModuleResult): Pick<SweepCell, 'terms' | 'twisted'> {
    const {
      ring,
      described: { families },
    } = this;
    const ofFamily = new Map<number, number>();
    const terms = summands.map((summand) => {
      const index = getOrCreate(ofFamily, summand.family, () => this.register.enter(readSummand(ring, summand)).index);
      families[index] ??= { ...withoutMultiplicity(summand), family: index };
      return { index, multiplicity: summand.multiplicity };
    });
    const proved = families.every(({ status }) => status === 'indecomposable');
    this.described.distinct = families.length < 2 || (proved && this.register.isProved);
    const twisted = terms.filter(({ index }, k) => isTwist(summands[k], families[index])).map(({ index }) => index);
    return { terms: collectTerms(terms), twisted: [...new Set(twisted)] };
  }
}

/** The table of a sweep, from the values and the ending of each cell. */
export function sweepTable(
  plan: SweepPlan,
  grid: readonly number[][],
  endings: readonly CellEnding[],
  readField: FieldReader,
): Sweep {
  const rings = new Map<string, RingFamilies>();
  const cells = grid.map((values, i): SweepCell => {
    const ending = endings[i];
    if (!('result' in ending)) return { values, ...ending };
    const { result } = ending;
    const key = canonicalJson([result.setting, result.ring]);
    const families = getOrCreate(rings, key, () => new RingFamilies(rings.size, result, readField));
    return { values, state: 'done', ring: families.index, ...families.enter(result) };
  });
  const verified = endings.every((ending) => !('result' in ending) || ending.result.verified);
  return {
    kind: 'sweep',
    format: 1,
    version,
    ...plan,
    verified,
    rings: [...rings.values()].map(({ described }) => described),
    cells,
  };
}
