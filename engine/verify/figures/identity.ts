import { shifted, type Presentation } from '../../module/presentation.ts';
import { Meaningless, StandardModules } from '../../module/standard/builder.ts';
import type { CertificateOf } from '../../result/certificates.ts';
import { canonicalJson } from '../../result/checksum.ts';
import type { Identity, ProvedName } from '../../result/identity.ts';
import type { Summand } from '../../result/result.ts';
import { addDegrees, scaleDegree } from '../../ring/grading.ts';
import { Allowance } from '../../ring/groebner/budget.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import { parsePolynomial } from '../../ring/polynomial-reader.ts';
import { isStandardGraded } from '../../ring/ring.ts';
import { readSparse } from '../../ring/text-matrix.ts';
import type { Evaluation } from '../../subject/realise.ts';
import { getOrCreate } from '../../support/lists.ts';
import { once } from '../../support/once.ts';
import { withinReach, type Audit } from '../audit.ts';
import { Discrepancy, insist } from '../claim.ts';
import { SplittingCheck } from '../maps/graded.ts';
import { faultAtOrigin } from '../maps/local.ts';
import type { ModuleProver } from '../prover.ts';
import { cohomologyTable, figuresOf, WIDEST_TABLE, type Figures } from './geometry.ts';

/** Field operations for each claim. A run makes a claim only if a tenth of this was enough. */
const IDENTITY_BUDGET = 5e9;

const wording: Record<keyof Figures, readonly [claim: string, fact: string]> = {
  locallyFree: ['is locally free or not, as stated', 'whether it is locally free is right'],
  maximalCohenMacaulay: [
    'is maximal Cohen-Macaulay or not, as stated',
    'whether it is maximal Cohen-Macaulay is right',
  ],
  ulrich: ['is Ulrich or not, as stated', 'whether it is Ulrich is right'],
  cohomology: ['has the stated cohomology', 'the cohomology table is right'],
  chernClasses: ['has the stated Chern classes', 'the Chern classes are right'],
};

/** The modules that names stand for, among these summands of a subject. */
export function standardModulesOf({ subject, named }: Evaluation, summands: readonly Presentation[]): StandardModules {
  return new StandardModules({
    ring: subject.blocks.ring,
    isSheaf: subject.setting === 'sheaf',
    atOrigin: subject.setting === 'local',
    named,
    summands,
  });
}

/** Whether the maps show that a summand is this twist of a module, or with no twist that it is the module at the origin. */
export function provesName(
  summand: Presentation,
  module: Presentation,
  twist: ProvedName['twist'],
  maps: CertificateOf<'names'>,
): boolean {
  const { ring, degrees } = summand;
  const sizes = [module.degrees.length, ...[maps.to, maps.from].flatMap(({ rows, columns }) => [rows, columns])];
  if (sizes.some((size) => size !== degrees.length)) return false;
  const [to, from] = [maps.to, maps.from].map((map) => readSparse(ring, map));
  const fault =
    twist.length === 0
      ? faultAtOrigin(summand, [module], to, from, parsePolynomial(ring, maps.denominator ?? '1'))
      : new SplittingCheck().fault(summand, [shifted(module, scaleDegree(twist, -1))], to, from);
  return fault === undefined;
}

/** Checks the names and the figures of what each summand is. A name is built from its definition. */
export function checkIdentities(
  audit: Audit,
  summands: readonly Summand[],
  modules: readonly Presentation[],
  evaluation: Evaluation,
  prover: ModuleProver,
): void {
  const { subject } = evaluation;
  const standards = standardModulesOf(evaluation, modules);
  const proved = new Map<PolyMatrix, Set<string>>();
  summands.forEach(({ identity }, index) => {
    if (!identity) return;
    const module = modules[index];
    const check = (statement: string, fact: string, test: () => void): void => {
      const holds = audit.claim([index], statement, () => {
        const done = new Allowance(IDENTITY_BUDGET).attempt(() => (test(), true));
        withinReach(done, 'it could not be computed again');
      });
      if (holds) audit.pass(fact, [index]);
    };
    for (const [position, name] of identity.names.entries()) {
      check(`has the stated name (${name.of.kind})`, 'the name is right', () => {
        insist(
          name.twist.length === (subject.setting === 'local' ? 0 : module.ring.heft.length),
          'its twist has the wrong length',
        );
        // Twists share their relations, and so their proof.
        const key = canonicalJson([name.of, module.degrees.map((degree) => addDegrees(name.twist, degree))]);
        const known = getOrCreate(proved, module.relations, () => new Set());
        if (!known.has(key))
          checkProvedName(module, name, standards, prover, (make) =>
            audit.certificate('names', [index, position], make),
          );
        known.add(key);
      });
    }
    const figures = figuresOf(module, subject);
    for (const key of Object.keys(wording) as (keyof Figures)[]) {
      if (identity[key] === undefined) continue;
      check(...wording[key], () => {
        const found = figures[key]();
        insist(found !== undefined, 'that has no meaning for it');
        const actual = key === 'cohomology' && isStandardGraded(module.ring) ? sameTwists(module, identity) : found;
        insist(canonicalJson(actual) === canonicalJson(identity[key]), 'that is not so');
      });
    }
  });
}

function sameTwists(module: Presentation, { cohomology }: Identity): Identity['cohomology'] {
  const [from, width] = [cohomology?.from ?? 0, cohomology?.rows[0]?.length ?? 0];
  insist(width > 0 && width <= WIDEST_TABLE && Math.abs(from) < 2 ** 31, 'its table has the wrong shape');
  return cohomologyTable(module, from, from + width - 1);
}

/** The generators of a named module are no part of the format, so maps that do not fit them are sought once more. */
function checkProvedName(
  summand: Presentation,
  name: ProvedName,
  standards: StandardModules,
  prover: ModuleProver,
  filed: (make: () => CertificateOf<'names'> | undefined) => CertificateOf<'names'>,
): void {
  let module: Presentation;
  try {
    module = standards.of(name.of);
  } catch (error) {
    throw error instanceof Meaningless ? new Discrepancy(error.message) : error;
  }
  insist(module.degrees.length === summand.degrees.length, 'it has another number of generators');
  const zero = { rows: 0, columns: 0, entries: [] };
  const sought = once(() => prover.name(summand, module) ?? { to: zero, from: zero });
  insist(
    [() => filed(sought), sought].some((maps) => provesName(summand, module, name.twist, maps())),
    'no isomorphism to it is given or found',
  );
}
