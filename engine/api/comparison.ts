import type { RunSettings } from '../decompose/context.ts';
import { mayHideTwist, withCommonSections } from '../module/toric/subject.ts';
import { degreeKey, leastDegree, subtractDegrees, type Degree } from '../ring/grading.ts';
import { requireSameRing } from '../ring/ideal.ts';
import { PolyMatrix } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import { compareSubjects } from '../schedule/isomorphy.ts';
import { compareAtOrigin } from '../schedule/local-isomorphy.ts';
import { decomposeSubject } from '../schedule/subject.ts';
import { Register } from '../study/register.ts';
import { Refusal } from '../support/errors.ts';
import { getOrCreate, groupBy } from '../support/lists.ts';
import type { ModuleValue } from './module-value.ts';
import { isComplete, summandsFrom, summandsOf, type Copy, type Summands } from './splitting.ts';
import { retractOf } from './summand-maps.ts';

/** A copy with its isomorphism to the representative of its family, which is twisted by `shift`. */
type Placed = { readonly copy: Copy } & ReturnType<Register['identify']>;

/** Some modules over one ring, split in one setting, with the summands of all of them in common families. */
class Company {
  readonly members: readonly Summands[];
  readonly isLocal: boolean;
  /** The summands of a truncated sheaf are truncations, which twists do not respect. */
  readonly isTruncated: boolean;
  /** On a toric variety the members are brought to sections of the same degrees, which only twists do not respect. */
  readonly lacksSections: boolean;
  private readonly register: Register;
  private readonly placed = new Map<Summands, Placed[]>();

  constructor(values: readonly ModuleValue[], settings: RunSettings) {
    for (const { ring, kind } of values) {
      requireSameRing(values[0].ring, ring, 'these modules');
      if (kind !== values[0].kind) throw new Refusal('A module and a sheaf cannot be compared. Write sheaf M.');
    }
    const isLocal = (value: ModuleValue): boolean =>
      value.kind === 'module' && (value.atOrigin || value.subject().setting === 'local');
    this.isLocal = values.some(isLocal);
    const own = values.map((value) =>
      summandsOf(this.isLocal && !isLocal(value) ? { ...value, atOrigin: true } : value, settings),
    );
    const subjects = own.map(({ decomposition }) => decomposition.subject);
    this.lacksSections = subjects.some(({ lacksSections }) => lacksSections);
    this.members = (this.lacksSections ? withCommonSections(subjects) : subjects).map((subject, k) =>
      subject === subjects[k]
        ? own[k]
        : summandsFrom(own[k].whole, decomposeSubject(subject, { ...settings, witness: true })),
    );
    this.isTruncated = this.members.some(({ decomposition }) => decomposition.subject.truncatedAt !== undefined);
    this.register = new Register(this.isLocal ? 'local' : 'graded', 'with twist');
  }

  /** Whether the Krull-Schmidt theorem applies to the summands as they were found and compared. */
  get isProved(): boolean {
    if (!this.members.every(isComplete) || !this.register.isProved) return false;
    if (this.members.length > 1) this.register.checkApart(() => true);
    return true;
  }

  copiesOf(member: Summands): Placed[] {
    return getOrCreate(this.placed, member, () => {
      const matches = member.decomposition.classes.map(({ module }) => this.register.identify(module));
      return member.copies.map((copy) => ({ ...matches[copy.index], copy }));
    });
  }

  /** Equal only for isomorphic members, or for members that are twists of each other. */
  signature(member: Summands, upToTwist: boolean): string {
    const copies = this.copiesOf(member);
    const origin = upToTwist && copies.length > 0 ? leastDegree(copies.map(({ shift }) => shift)) : undefined;
    return copies
      .map((each) => classKey(each, origin))
      .sort()
      .join(' ');
  }
}

function classKey({ family, shift }: Placed, origin?: Degree): string {
  return `${family};${degreeKey(origin ? subtractDegrees(shift, origin) : shift)}`;
}

/** `true` and `false` are proved. If either module is taken at the origin, both are. */
export function isIsomorphic(
  first: ModuleValue,
  second: ModuleValue,
  upToTwist: boolean,
  settings: RunSettings = {},
): boolean | null {
  const company = new Company([first, second], settings);
  const [a, b] = company.members;
  const subjects = [a.decomposition.subject, b.decomposition.subject] as const;
  if (company.isTruncated) {
    const { identification, mismatches } = compareSubjects(...subjects, settings);
    if (identification && (upToTwist || mismatches.length === 0)) return true;
  } else if (company.signature(a, upToTwist) === company.signature(b, upToTwist)) return true;
  if (company.lacksSections && upToTwist) {
    if (compareSubjects(first.subject(), second.subject(), settings).identification) return true;
    if (a.copies.length === b.copies.length && mayHideTwist(...subjects)) return null;
  }
  if (company.isProved) return false;
  if (!company.isLocal) return null;
  const { identification, mismatches } = compareAtOrigin(...subjects, settings);
  return identification !== undefined || (mismatches[0].isProved ? false : null);
}

/** The positions of the modules, grouped by isomorphism up to a twist, and whether the groups are proved to differ. */
export function classesUpToTwist(
  values: readonly ModuleValue[],
  settings: RunSettings = {},
): { groups: number[][]; isProved: boolean } {
  if (values.length === 0) return { groups: [], isProved: true };
  const company = new Company(values, settings);
  const alike = groupBy(values.keys(), (k) => company.signature(company.members[k], true)).values();
  if (company.isProved && !company.isTruncated && !company.lacksSections) return { groups: [...alike], isProved: true };
  const groups: number[][] = [];
  let isProved = true;
  for (const group of alike) {
    const earlier = groups.find(([k]) => {
      const answer = isIsomorphic(values[k], values[group[0]], true, settings);
      isProved &&= answer !== null;
      return answer;
    });
    if (earlier) earlier.push(...group);
    else groups.push(group);
  }
  return { groups, isProved };
}

/**
 * A split inclusion of one module in another, of degree 0, on the generators of their carriers. It is `false` if there
 * is none, and `null` if none was found and that proves nothing.
 */
export function splitInclusion(
  part: ModuleValue,
  whole: ModuleValue,
  settings: RunSettings = {},
): { source: Summands; target: Summands; matrix: PolyMatrix } | false | null {
  const company = new Company([part, whole], settings);
  const [source, target] = company.members;
  const wanted = company.copiesOf(source);
  const found = take(stockOf(company.copiesOf(target)), wanted, undefined);
  if (!found) return company.isProved && !company.isTruncated ? false : null;
  const across = wanted.map(({ to }, k) => multiply(found[k].from, to));
  const { projection } = retractOf(source, source.copies);
  const { inclusion } = retractOf(
    target,
    found.map(({ copy }) => copy),
  );
  return { source, target, matrix: multiply(inclusion, multiply(PolyMatrix.diagonal(whole.ring, across), projection)) };
}

/** The copies of the whole in groups: one for each twist of a known module that splits off, and then the rest. */
export function splitOffKnown(
  known: readonly ModuleValue[],
  whole: ModuleValue,
  settings: RunSettings = {},
): { summands: Summands; groups: Copy[][] } {
  const company = new Company([whole, ...known], settings);
  const [summands, ...others] = company.members;
  const all = company.copiesOf(summands);
  const stock = stockOf(all);
  const groups = others.flatMap((other) => {
    const wanted = company.copiesOf(other);
    return all.flatMap(({ family, shift }) => {
      const found = family === wanted[0]?.family && take(stock, wanted, subtractDegrees(wanted[0].shift, shift));
      return found ? [found.map(({ copy }) => copy)] : [];
    });
  });
  const taken = new Set(groups.flat());
  const rest = summands.copies.filter((copy) => !taken.has(copy));
  return { summands, groups: rest.length > 0 ? [...groups, rest] : groups };
}

function stockOf(copies: readonly Placed[]): Map<string, Placed[]> {
  return groupBy(copies.toReversed(), (each) => classKey(each));
}

/** Removes from the stock a copy of each wanted one, with its degrees moved down by `origin`, if all are there. */
function take(stock: Map<string, Placed[]>, wanted: readonly Placed[], origin?: Degree): Placed[] | undefined {
  const keys = wanted.map((each) => classKey(each, origin));
  for (const [key, { length }] of groupBy(keys, (key) => key)) {
    if ((stock.get(key)?.length ?? 0) < length) return undefined;
  }
  return keys.map((key) => stock.get(key)?.pop() as Placed);
}
