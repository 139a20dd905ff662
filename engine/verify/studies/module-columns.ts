import { automorphisms, embedding } from '../../field/embedding.ts';
import { gcd } from '../../field/integers.ts';
import { singleBlock, type ModuleSubject } from '../../module/blocks.ts';
import { extendBlocks } from '../../module/change-of-rings/base-change.ts';
import type { Presentation } from '../../module/presentation.ts';
import type { ColumnWitness, FieldColumn } from '../../result/study.ts';
import { mapCoefficients } from '../../ring/polynomial.ts';
import { range } from '../../support/lists.ts';
import { withinReach, type Audit } from '../audit.ts';
import { insist } from '../claim.ts';
import { conditionsOf } from '../classes/families.ts';
import { readClasses } from '../classes/listed.ts';
import { checkSplits } from '../figures/extras.ts';
import { checkBlocks, classTermsOf } from '../maps/blocks.ts';
import { checkHeading } from '../maps/module.ts';
import { checkClasses, type Lent } from '../module.ts';
import type { CheckedColumn } from './columns.ts';

/** Checks a column against what it splits, apart from its multiplicities. */
export function checkModuleColumn(
  audit: Audit,
  column: FieldColumn,
  witness: ColumnWitness,
  subject: ModuleSubject,
  lent: Lent,
): CheckedColumn & { modules: Presentation[] } {
  const { ring } = subject.blocks;
  const { field } = ring;
  const atOrigin = subject.setting === 'local';
  insist(column.setting !== 'persistence', `the script gives the setting ${subject.setting}`);
  checkHeading(column, subject.setting, ring);
  const { summands } = column;
  const modules = readClasses(ring, summands, atOrigin);
  checkBlocks(subject.blocks, witness.blocks, modules, atOrigin);
  checkClasses(audit, summands, modules, subject, lent);
  return {
    field,
    modules,
    extend(inner, larger, given, inclusion) {
      const blocks = extendBlocks({ ring, count: modules.length, block: (k) => modules[k] }, inclusion);
      const above = checkModuleColumn(inner, larger, given, { ...subject, blocks }, lent);
      const permutations = (list: readonly number[]): number[][] =>
        automorphisms(inclusion).map(({ apply }, k) =>
          list.map((index, position) => {
            const maps = given.conjugates?.at(k)?.blocks.at(position);
            // Only a summand that is not split to the end can hide a conjugate.
            if (maps === null && larger.summands.some(({ status }) => status !== 'indecomposable')) return list.length;
            insist(maps?.copies.length === 1, `nothing shows a conjugate of summand ${index + 1}`);
            const module = above.modules[index];
            const relations = module.relations.map((f) => mapCoefficients(f, apply));
            checkBlocks(singleBlock({ ...module, relations }), [maps], above.modules, atOrigin);
            insist(list.includes(maps.copies[0]), `the conjugate of summand ${index + 1} is not split off`);
            return list.indexOf(maps.copies[0]);
          }),
        );
      return {
        column: above,
        parts: given.blocks.map((block) => classTermsOf([block], above.modules.length)),
        permutations,
      };
    },
    splitsOver(larger, position) {
      const extension = embedding(field, larger);
      const degrees = summands.map(({ residueDegree = 1 }) => residueDegree);
      if (field.order) {
        const m = BigInt(larger.degree / field.degree);
        return insist(
          degrees.some((d) => gcd(BigInt(d), m) > 1n),
          'its degree is coprime to every residue degree',
        );
      }
      const prover = lent.prover(conditionsOf(field, subject.setting));
      const candidates = range(0, modules.length).filter((k) => degrees[k] > 1);
      const index =
        candidates.find((k) => audit.wasGiven('splitting', [k, position])) ??
        candidates.find((k) => prover.splitting(modules[k], extension));
      withinReach(index !== undefined, 'no certificate could be made');
      const map = audit.certificate('splitting', [index, position], () => prover.splitting(modules[index], extension));
      checkSplits(modules[index], map, extension, atOrigin);
    },
  };
}
