import type { CertificateOf } from '../../result/certificates.ts';
import type { Proof, Summand } from '../../result/result.ts';
import { groupBy } from '../../support/lists.ts';
import { withinReach, type Audit } from '../audit.ts';
import type { Conditions } from '../bounds/bound.ts';
import { insist } from '../claim.ts';
import type { Prover } from '../prover.ts';
import { excludesIsomorphism } from './distinction.ts';
import { checkLocal, checkPlace } from './locality.ts';
import { checkProof, placesNamed, type Shown } from './proof.ts';

/** A listed summand, with its number in the result. It has a residue degree if it is said to be indecomposable. */
export interface Listed<Module> {
  readonly index: number;
  readonly module: Module;
  readonly residueDegree: number | undefined;
  readonly proof?: Proof;
}

/** Checks that summands are indecomposable, and that they are not isomorphic. The same code serves every setting. */
export class ClassCheck<Module> {
  /** For each summand that was shown to be indecomposable, how. */
  readonly shown = new Map<number, Shown>();
  private readonly vouched = new Set<number>();
  private readonly audit: Audit;
  private readonly conditions: Conditions<Module>;
  private readonly prover: Prover<Module>;

  constructor(audit: Audit, conditions: Conditions<Module>, prover: Prover<Module>) {
    this.audit = audit;
    this.conditions = conditions;
    this.prover = prover;
  }

  /** The summands have the same presentation up to a shift, and the same residue degree. */
  indecomposable(twists: readonly Listed<Module>[]): void {
    const [{ index, module, residueDegree: d }] = twists;
    const { audit, conditions } = this;
    const indices = twists.map((twist) => twist.index);
    if (d === undefined) return audit.pass('not said to be indecomposable', indices);
    audit.claim([index], `is indecomposable with residue degree ${d}`, () => {
      let shown: Shown = { kind: 'cyclic', algebraDimension: 1 };
      let certificate: CertificateOf<'indecomposable'> = { method: {} };
      if (conditions.generators(module) === 1) insist(d === 1, 'a module with one generator has residue degree 1');
      else {
        const most = twists[0].proof?.algebraDimension;
        certificate = audit.certificate('indecomposable', [index], () => this.prover.indecomposable(module, d, most));
        const { method, quaternions } = certificate;
        const bound = conditions.endomorphisms(module, method, d);
        const detail = checkLocal(conditions.field, bound, d, certificate);
        const modulo = method.grading || !conditions.atOrigin ? undefined : method.order;
        shown = {
          kind: quaternions || detail ? 'division-algebra' : 'field',
          algebraDimension: bound.dimension,
          ...(modulo && { modulo }),
          ...(detail && { detail }),
        };
      }
      const isGiven = shown.kind === 'cyclic' || audit.wasGiven('indecomposable', [index]);
      for (const twist of twists) {
        this.shown.set(twist.index, shown);
        this.stated(twist, certificate, isGiven);
      }
      audit.pass(`indecomposable, ${reasonOf(shown.kind, d)}`, indices);
    });
  }

  private stated(
    { index, module, proof }: Listed<Module>,
    certificate: CertificateOf<'indecomposable'>,
    isGiven: boolean,
  ): void {
    const { audit, conditions, shown } = this;
    if (!proof) return;
    audit.claim([index], 'has the stated proof', () => {
      checkProof(proof, shown.get(index) as Shown, isGiven);
      if (!isGiven && proof.modulo !== undefined) {
        const { dimension } = conditions.endomorphisms(module, { order: proof.modulo }, 0);
        insist(conditions.atOrigin && dimension === proof.algebraDimension, 'its truncation has another algebra');
      }
      if (proof.detail === undefined) return;
      if (certificate.division)
        return withinReach(proof.detail === shown.get(index)?.detail, 'its certificate names other places');
      for (const prime of placesNamed(proof.detail, certificate))
        checkPlace(conditions.field, certificate.quaternions?.squares ?? [], prime);
    });
  }

  /** Takes a summand as indecomposable, because the check of another list has shown that. */
  vouchFor(index: number): void {
    this.vouched.add(index);
  }

  /** That no two are isomorphic, not even up to a twist. Tells whether every pair was checked, apart from the first `known`. */
  allDistinct(listed: readonly Listed<Module>[], known = 0): boolean {
    let alike = [listed];
    for (const invariant of this.conditions.invariants) {
      alike = alike.flatMap((group) =>
        group.length > 1 ? [...groupBy(group, ({ module }) => invariant(module)).values()] : [],
      );
    }
    const before = this.audit.unchecked.length;
    for (const group of alike) {
      group.forEach((second, k) => {
        for (const first of second.index < known ? [] : group.slice(0, k)) this.distinct('distinct', first, second);
      });
    }
    return this.audit.unchecked.length === before;
  }

  distinct(kind: 'distinct' | 'notTwists', first: Listed<Module>, second: Listed<Module>): void {
    const { audit, conditions, shown } = this;
    const indices = [first.index, second.index];
    audit.claim(indices, kind === 'distinct' ? 'are not isomorphic' : 'are not twists of each other', () => {
      const areIndecomposable = indices.every((index) => shown.has(index) || this.vouched.has(index));
      const pair = { first: first.module, second: second.module, areIndecomposable };
      if (conditions.generators(pair.first) !== conditions.generators(pair.second)) return;
      const certificate = audit.certificate(kind, indices, () => this.prover.distinct(pair));
      insist(
        excludesIsomorphism(conditions.isomorphisms(pair, certificate)),
        'the maps between them may include an isomorphism',
      );
    });
  }
}

function reasonOf(kind: Shown['kind'], d: number): string {
  if (kind === 'cyclic') return 'with one generator';
  const residue =
    kind === 'field'
      ? d === 1
        ? 'the ground field'
        : `a field of degree ${d}`
      : `a division algebra of dimension ${d}`;
  return `with endomorphisms that modulo their radical are ${residue}`;
}

/** The residue degree that a summand claims, if it is said to be indecomposable. */
export function claimedDegree(
  { status, residueDegree, proof, reason }: Pick<Summand, 'status' | 'residueDegree' | 'proof' | 'reason'>,
  index: number,
): number | undefined {
  const isProved = status === 'indecomposable';
  insist(
    isProved ? residueDegree : residueDegree === undefined && !proof,
    `the status of summand ${index + 1} contradicts its residue degree`,
  );
  insist(!isProved || reason === undefined, `summand ${index + 1} is proved, and yet has a reason why it is not`);
  return residueDegree;
}
