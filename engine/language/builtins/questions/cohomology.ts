import { localCohomologyModule } from '../../../module/invariants/local-cohomology-module.ts';
import { freeModule } from '../../../module/presentation.ts';
import { cohomologyDimension } from '../../../module/sheaf/cohomology.ts';
import { twistedSections } from '../../../module/sheaf/sections.ts';
import { coxCohomologyDimension } from '../../../module/toric/of-grading.ts';
import type { Degree } from '../../../ring/grading.ts';
import { isStandardGraded, type Ring } from '../../../ring/ring.ts';
import { requireCommutative } from '../../../ring/skew.ts';
import { Refusal } from '../../../support/errors.ts';
import { range } from '../../../support/lists.ts';
import { asSmallInteger, mismatch } from '../../evaluator/expect.ts';
import { blocksOf, measuredGraded, sizeOfRing } from '../../evaluator/measures.ts';
import { checkGenerators, moduleValue, presented } from '../../evaluator/modules.ts';
import type { Session } from '../../evaluator/session.ts';
import { fieldRing, integerValue, type ModuleValue, type TwistsValue, type Value } from '../../evaluator/values.ts';
import type { Builtin, Call } from '../builtin.ts';
import { cotangentSheaf, sheafOf } from '../sheaves.ts';

export function requireStandardGrading(ring: Ring, what: string): void {
  if (!isStandardGraded(ring)) throw new Refusal(`${what} needs a ring whose variables all have degree 1.`);
}

export function dimensionOfVariety(ring: Ring): number {
  return sizeOfRing(ring).dimension - ring.heft.length;
}

/** The dimension of H^i for each of some i. */
export function cohomologyDimensions(indices: readonly number[], sheaf: ModuleValue): bigint[] {
  const dimensionOf = isStandardGraded(sheaf.ring) ? cohomologyDimension : coxCohomologyDimension;
  const sums = indices.map(() => 0n);
  for (const block of blocksOf(sheaf)) indices.forEach((i, k) => (sums[k] += BigInt(dimensionOf(i, block))));
  return sums;
}

export function vectorSpace(session: Session, ring: Ring, dimension: bigint): ModuleValue {
  checkGenerators(session, Number(dimension), 'this vector space, whose dimension hh^i F would give,');
  const field = fieldRing(ring.field);
  return moduleValue('module', freeModule(field, new Array<Degree>(Number(dimension)).fill(field.zeroDegree)));
}

/** A module that is right in the degrees from the bound on, and may have lower ones too. */
function ofTwists(i: number, sheaf: ModuleValue, { from }: TwistsValue): Value {
  requireStandardGrading(sheaf.ring, 'The cohomology of a sum of twists');
  const sections = i === 0 ? twistedSections(presented(sheaf), from ?? 0) : undefined;
  const isWhole = from !== undefined || sections?.truncatedAt === undefined;
  const module = sections ? sections.module : localCohomologyModule(i < 0 ? i : i + 1, presented(sheaf), from);
  if (module && isWhole) return moduleValue('module', module);
  throw new Refusal(`This cohomology is not finitely generated. Give a lowest twist, as in HH^${i}(F(>=0)).`);
}

function localCohomologyOf({ session, options }: Call, i: number, value: Value): Value {
  const module = measuredGraded(session, value, 'Local cohomology');
  requireCommutative(module.ring, 'Local cohomology');
  if (module.ring.heft.join() !== '1') throw new Refusal('Local cohomology needs a grading by positive integers.');
  const from = asSmallInteger(options.get('Degree')?.value() ?? integerValue(0), 'the lowest degree');
  return moduleValue('module', localCohomologyModule(i, presented(module), from) ?? freeModule(module.ring, []));
}

/** `HH^i F`, `HH^i(X, F)`, `HH^i(F(>=d))`, and the local cohomology `HH^i M` of a module. */
export function cohomologyOf(call: Call, index: Value, values: readonly Value[]): Value {
  const i = asSmallInteger(index, 'the degree of the cohomology');
  const [last, variety] = values.toReversed();
  const sheaf = last.kind === 'sum of twists' ? last.sheaf : last;
  if (sheaf?.kind === 'module' && !variety) return localCohomologyOf(call, i, sheaf);
  if (sheaf?.kind !== 'sheaf') throw mismatch('a sheaf, a module or a complex', last);
  if (variety && variety.kind !== 'variety') throw mismatch('a variety, as in HH^1(X, F)', variety);
  if (variety && variety.ring !== sheaf.ring) throw new Refusal('This sheaf lies on another variety.');
  return last.kind === 'sum of twists'
    ? ofTwists(i, sheaf, last)
    : vectorSpace(call.session, sheaf.ring, cohomologyDimensions([i], sheaf)[0]);
}

/** h^q of the forms of degree p, for each of some q. */
export function hodgeNumbers(session: Session, variety: Value, p: number, qs: readonly number[]): bigint[] {
  return cohomologyDimensions(qs, p === 0 ? sheafOf(variety) : cotangentSheaf({ session }, [integerValue(p), variety]));
}

/** `hh^i F`, and the Hodge number `hh^(p,q) X`. */
function hh({ session, superscript }: Call, [value]: readonly Value[]): Value {
  const indices = (superscript?.kind === 'sequence' ? superscript.items : superscript ? [superscript] : []).map(
    (index) => asSmallInteger(index, 'an index of hh', 0),
  );
  if (indices.length === 1 && value.kind === 'sheaf') return integerValue(cohomologyDimensions(indices, value)[0]);
  if (indices.length !== 2 || value.kind !== 'variety')
    throw new Refusal('Write hh^i F for a sheaf, or hh^(p,q) X for a variety.');
  return integerValue(hodgeNumbers(session, value, indices[0], [indices[1]])[0]);
}

/** As in Macaulay2's package BGG, column j has H^i of the twist by j - i. */
function cohomologyTable({ session }: Call, [value, ...bounds]: readonly Value[]): Value {
  if (value.kind !== 'sheaf') throw mismatch('a sheaf, as in cohomologyTable(F, -3, 3)', value);
  requireStandardGrading(value.ring, 'cohomologyTable');
  const [from, to] = bounds.map((bound) => asSmallInteger(bound, 'a column of the table'));
  if (from > to) throw new Refusal(`The first column ${from} of the table comes after its last, ${to}.`);
  session.check('length', to - from + 1, 'The number of columns of this table');
  const rows = range(0, dimensionOfVariety(value.ring) + 1).map(() => range(from, to + 1).map(() => 0n));
  for (const block of blocksOf(value)) {
    session.step();
    rows.forEach((row, i) => row.forEach((_, k) => (row[k] += cohomologyDimension(i, block, from + k - i))));
  }
  return { kind: 'cohomology table', from, rows };
}

export const cohomologyFunctions = {
  cohomology: {
    arity: [2, 3],
    options: ['Degree'],
    run: (call, [index, ...values]) => cohomologyOf(call, index, values),
  },
  hh: { arity: [1, 1], run: hh },
  cohomologyTable: { arity: [3, 3], run: cohomologyTable },
} satisfies Record<string, Builtin>;
