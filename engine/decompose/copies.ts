import type { Presentation } from '../module/presentation.ts';
import { PolyMatrix } from '../ring/poly-matrix.ts';
import { multiply } from '../ring/poly-product.ts';
import type { Polynomial } from '../ring/polynomial.ts';
import { present } from '../support/errors.ts';
import { range, sumOf } from '../support/lists.ts';
import type { Decomposition } from './decomposition.ts';

/** One summand of a subject. Its maps are to and from `assemble(subject.blocks)`, and are built when they are asked for. */
export interface Copy {
  /** Its class, as an index into the classes of the decomposition and the summands of the result. */
  readonly index: number;
  readonly module: Presentation;
  inclusion(): PolyMatrix;
  projection(): PolyMatrix;
  /** In the local setting: the unit by which the projection is divided. */
  readonly denominator?: Polynomial;
}

/** Every summand, block by block. The decomposition must have kept its maps. */
export function copiesOf({ classes, blocks: kept }: Decomposition): Copy[] {
  const blocks = present(kept, 'the maps of a decomposition');
  const size = sumOf(blocks, ({ from }) => from.rowCount);
  let offset = 0;
  return blocks.flatMap(({ copies, to, from, denominator }) => {
    const [first, last] = [offset, (offset += from.rowCount)];
    const ofBlock = (): PolyMatrix => PolyMatrix.inclusion(from.ring, size, range(first, last));
    let end = 0;
    return copies.map((index): Copy => {
      const { module } = classes[index];
      const generators = range(end, (end += module.degrees.length));
      return {
        index,
        module,
        inclusion: () => multiply(ofBlock(), from.selectColumns(generators)),
        projection: () => multiply(to.selectRows(generators), ofBlock().transpose()),
        denominator,
      };
    });
  });
}
