import type { Proof, Summand } from '../../result/result.ts';
import { groupBy } from '../../support/lists.ts';
import type { Audit } from '../audit.ts';
import type { Conditions } from '../bounds/bound.ts';
import { insist } from '../claim.ts';
import type { Prover } from '../prover.ts';
import { excludesIsomorphism } from './distinction.ts';
import { checkLocal } from './locality.ts';

/** A listed summand, with its number in the result. It has a residue degree if it is said to be indecomposable. */
export interface Listed<Module> {
  readonly index: number;
  readonly module: Module;
  readonly residueDegree: number | undefined;
}

/** What a certificate showed, in the words of a result. */
export type Shown = Omit<Proof, 'detail'>;

/** Checks that summands are indecomposable, and that they are not isomorphic. The same code serves every setting. */
export class ClassCheck<Module> {
  /** For each summand that was shown to be indecomposable, how. */
  readonly shown = new Map<number, Shown>();
  private readonly audit: Audit;
  private readonly conditions: Conditions<Module>;
  private readonly prover: Prover<Module>;

  constructor(audit: Audit, conditions: Conditions<Module>, prover: Prover<Module>) {
    this.audit = audit;
    this.conditions = conditions;
    this.prover = prover;
  }

  /** `twists` are summands with the same presentation up to a shift, and the same claim. */
  indecomposable({ index, module, residueDegree: d }: Listed<Module>, twists: readonly number[] = [index]): void {
    if (d === undefined) return;
    const { audit, conditions } = this;
    audit.claim([index], `is indecomposable with residue degree ${d}`, () => {
      let shown: Shown = { kind: 'cyclic', algebraDimension: 1 };
      if (conditions.generators(module) === 1) insist(d === 1, 'a module with one generator has residue degree 1');
      else {
        const certificate = audit.certificate('indecomposable', [index], () => this.prover.indecomposable(module, d));
        const { method, quaternions } = certificate;
        const bound = conditions.endomorphisms(module, method, d);
        checkLocal(conditions.field, bound, d, certificate);
        const modulo = method.grading ? undefined : method.order;
        shown = {
          kind: quaternions ? 'division-algebra' : 'field',
          algebraDimension: bound.dimension,
          ...(modulo && { modulo }),
        };
      }
      for (const twist of twists) this.shown.set(twist, shown);
      audit.pass(`indecomposable, ${reasonOf(shown.kind, d)}`, twists);
    });
  }

  /** That no two are isomorphic, not even up to a twist. Tells whether every pair was checked. */
  allDistinct(listed: readonly Listed<Module>[]): boolean {
    let alike = [listed];
    for (const invariant of this.conditions.invariants) {
      alike = alike.flatMap((group) =>
        group.length > 1 ? [...groupBy(group, ({ module }) => invariant(module)).values()] : [],
      );
    }
    const before = this.audit.unchecked.length;
    for (const group of alike) {
      group.forEach((second, k) => group.slice(0, k).forEach((first) => this.distinct('distinct', first, second)));
    }
    return this.audit.unchecked.length === before;
  }

  distinct(kind: 'distinct' | 'notTwists', first: Listed<Module>, second: Listed<Module>): void {
    const { audit, conditions, shown } = this;
    const indices = [first.index, second.index];
    audit.claim(indices, kind === 'distinct' ? 'are not isomorphic' : 'are not twists of each other', () => {
      const areIndecomposable = indices.every((index) => shown.has(index));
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
    kind === 'field' ? (d === 1 ? 'the ground field' : `a field of degree ${d}`) : 'a division algebra of quaternions';
  return `with endomorphisms that modulo their radical are ${residue}`;
}

/** That the `proof` of a summand describes what its certificate showed. An older result describes another search. */
export function checkProof(audit: Audit, index: number, proof: Proof | undefined, shown: Shown | undefined): void {
  if (!proof || !shown) return;
  audit.claim([index], 'has the stated proof', () => {
    insist(proof.kind === shown.kind, `its proof is of the kind "${shown.kind}"`);
    if (!audit.wasCertified) return;
    insist(proof.algebraDimension === shown.algebraDimension, `its algebra has dimension ${shown.algebraDimension}`);
    insist(proof.modulo === shown.modulo, 'its algebra belongs to another truncation');
  });
}

/** The residue degree that a summand claims, if it is said to be indecomposable. */
export function claimedDegree(
  { status, residueDegree, proof }: Pick<Summand, 'status' | 'residueDegree' | 'proof'>,
  index: number,
): number | undefined {
  const isProved = status === 'indecomposable';
  insist(
    isProved ? residueDegree : residueDegree === undefined && !proof,
    `the status of summand ${index + 1} contradicts its residue degree`,
  );
  return residueDegree;
}
