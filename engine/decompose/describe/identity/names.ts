import { columnDegrees } from '../../../module/grading/degrees.ts';
import {
  localCohomology,
  localCohomologyOfRing,
  type LocalCohomology,
} from '../../../module/invariants/local-cohomology.ts';
import type { Presentation } from '../../../module/presentation.ts';
import type { StandardModules } from '../../../module/standard/builder.ts';
import type { Standard } from '../../../module/standard/standard.ts';
import type { CertificateOf, Certificates } from '../../../result/certificates.ts';
import type { ProvedName } from '../../../result/identity.ts';
import type { Summand } from '../../../result/result.ts';
import { compareDegrees, leastDegree, subtractDegrees, type Degree } from '../../../ring/grading.ts';
import type { Allowance } from '../../../ring/groebner/budget.ts';
import { isStandardGraded } from '../../../ring/ring.ts';
import type { Evaluation } from '../../../subject/realise.ts';
import { invariant } from '../../../support/errors.ts';
import { getOrCreate, groupBy } from '../../../support/lists.ts';
import { provesName, standardModulesOf } from '../../../verify/figures/identity.ts';
import type { SummandClass } from '../../decomposition.ts';
import type { LocalPart } from '../../local/part.ts';
import { moduleCandidates, sheafCandidates, syzygiesWith, type Candidate } from './candidates.ts';
import { certifyName } from './isomorphism.ts';

/** The summands with one matrix of relations, by the first of them. They are twists of each other. */
interface Family {
  readonly index: number;
  readonly module: Presentation;
  readonly local: LocalPart | undefined;
  readonly summand: Summand;
  readonly names: (ProvedName & { maps: CertificateOf<'names'> })[];
}

/** Tries names on summands. Each is built once, or given up once. */
export class Namer {
  private readonly evaluation: Evaluation;
  private readonly allowance: Allowance;
  private readonly standards: StandardModules;
  private readonly families: readonly Family[];
  private readonly built = new Map<string, Presentation | null>();

  constructor(
    evaluation: Evaluation,
    summands: readonly Summand[],
    classes: readonly SummandClass[],
    allowance: Allowance,
  ) {
    const modules = classes.map(({ module }) => module);
    this.evaluation = evaluation;
    this.allowance = allowance;
    this.standards = standardModulesOf(evaluation, modules);
    const alike = groupBy(modules.keys(), (index) => modules[index].relations);
    this.families = [...alike.values()]
      .map(([index]) => ({
        index,
        module: modules[index],
        local: classes[index].local,
        summand: summands[index],
        names: [],
      }))
      .filter(({ module }) => !module.relations.isZero());
  }

  /** The names that were proved of a summand. */
  namesOf(module: Presentation): ProvedName[] {
    const family = this.families.find((each) => each.module.relations === module.relations);
    if (!family) return [];
    const shift = subtractDegrees(module.degrees[0], family.module.degrees[0]);
    return family.names.map(({ of, twist }) => ({ of, twist: [...subtractDegrees(twist, shift)] }));
  }

  /** The maps of each name. Those of the first summand of a family serve its twists. */
  certificates(): Certificates['names'] {
    return Object.fromEntries(
      this.families.flatMap(({ index, names }) => names.map(({ maps }, position) => [`${index} ${position}`, maps])),
    );
  }

  /** Every name of the script. */
  tryNamesOfScript(): void {
    const names = [...this.evaluation.named.keys()].map((name): Standard => ({ kind: 'named', name }));
    for (const family of this.families) for (const name of names) this.tryName(family, name);
  }

  /** The first standard name that fits, and failing that the dual of a name of the script. */
  tryStandardNames(): void {
    const { subject, named } = this.evaluation;
    const { ring } = subject.blocks;
    const isSheaf = subject.setting === 'sheaf';
    if (this.families.length === 0) return;
    const candidates = this.allowance.attempt(() =>
      isSheaf ? sheafCandidates(ring, this.dimension()) : moduleCandidates(ring, subject.setting === 'local'),
    );
    const duals = [...named.keys()].map((name): Standard => ({ kind: 'dual', of: { kind: 'named', name } }));
    const syzygies = new Map<number, Standard[]>();
    for (const family of this.families) {
      const { rank, generators, recognised } = family.summand;
      const tryAll = (names: readonly Standard[]): boolean => names.some((name) => this.tryName(family, name));
      if (recognised?.kind === 'residue-field' || recognised?.kind === 'maximal-ideal') continue;
      const found = candidates?.find((each) => this.mayBe(family, each) && this.tryName(family, each.name));
      if (found?.name.kind === 'forms') this.tryTangent(family, found);
      if (found) continue;
      const ofResidueField = (): Standard[] =>
        this.allowance.attempt(() => syzygiesWith(generators, ring, this.standards)) ?? [];
      if (!isSheaf && tryAll(getOrCreate(syzygies, generators, ofResidueField))) continue;
      if (family.names.length === 0 && rank !== 0 && !ring.isSkew) tryAll(duals);
    }
  }

  /** The dual of each summand, on those of its rank that have no standard name. */
  tryDuals(): void {
    const isNews = ({ names }: Family): boolean => names.every(({ of }) => of.kind === 'named');
    for (const { index, module, summand, names } of this.families) {
      const name: Standard = { kind: 'dual', of: { kind: 'summand', index } };
      if (summand.rank === 0 || module.ring.isSkew || names.some(({ of }) => of.kind === 'dual')) continue;
      this.families.some((other) => other.summand.rank === summand.rank && isNews(other) && this.tryName(other, name));
    }
  }

  /** A twist changes the slope by an integer. */
  private mayBe({ module, summand }: Family, { rank, generators = summand.generators, slope }: Candidate): boolean {
    if (rank !== summand.rank || generators !== summand.generators) return false;
    if (!slope || !isStandardGraded(module.ring)) return true;
    const simpler = this.build(slope.of);
    const gap = simpler && this.allowance.attempt(() => slopeOf(module) - slope.factor * slopeOf(simpler));
    return typeof gap === 'number' && Math.abs(gap - Math.round(gap)) < 1e-6;
  }

  /** The tangent sheaf may be a twist of the forms. Then the name with the smaller twist leads. */
  private tryTangent(family: Family, forms: Candidate): void {
    const { names, module } = family;
    const isPossible = module.ring.heft.length === 1 && forms.rank === this.dimension();
    if (!isPossible || !this.tryName(family, { kind: 'tangent' })) return;
    names.push(...names.splice(-2).sort((a, b) => Math.abs(a.twist[0]) - Math.abs(b.twist[0])));
  }

  private dimension(): number {
    const { ring } = this.evaluation.subject.blocks;
    return localCohomologyOfRing(ring).dimension - ring.heft.length;
  }

  private build(name: Standard): Presentation | null {
    return getOrCreate(
      this.built,
      JSON.stringify(name),
      () => this.allowance.attempt(() => this.standards.of(name)) ?? null,
    );
  }

  private tryName({ module: summand, local, names }: Family, name: Standard): boolean {
    const module = this.build(name);
    const twist = module && (local ? [] : possibleTwist(summand, module));
    const maps = twist && this.allowance.attempt(() => certifyName(summand, module, local));
    if (!maps) return false;
    invariant(provesName(summand, module, twist, maps), 'a name failed its verification');
    names.push({ of: name, twist, maps });
    return true;
  }
}

/** The first Chern class over the rank, as a multiple of the hyperplane, for a module of full support. */
function slopeOf(module: Presentation): number {
  const { ring } = module;
  // The first two moments of the numerator that are not zero give the two leading terms of the Hilbert polynomial.
  const centre = ({ numerator, dimension }: LocalCohomology): number => {
    const moment = (k: number): number =>
      Number(
        numerator.reduce((sum, { degree, coefficient }) => sum + coefficient * BigInt(degree[0]) ** BigInt(k), 0n),
      );
    const codimension = ring.names.length - dimension;
    return moment(codimension + 1) / ((codimension + 1) * moment(codimension));
  };
  return centre(localCohomologyOfRing(ring)) - centre(localCohomology(module));
}

/** The only d for which the first module can be the second twisted by d, going by the degrees of minimal presentations. */
function possibleTwist(summand: Presentation, module: Presentation): number[] | undefined {
  const [a, b] = [summand.relations, module.relations];
  if (a.rowCount !== b.rowCount || a.columnCount !== b.columnCount) return undefined;
  const shape = ({ degrees, relations }: Presentation): string => {
    const least = leastDegree(degrees);
    const relative = (list: readonly Degree[]): Degree[] =>
      list.map((degree) => subtractDegrees(degree, least)).sort(compareDegrees);
    return JSON.stringify([relative(degrees), relative(columnDegrees(relations, degrees))]);
  };
  if (shape(summand) !== shape(module)) return undefined;
  return [...subtractDegrees(leastDegree(module.degrees), leastDegree(summand.degrees))];
}
