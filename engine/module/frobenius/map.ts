import { addDegrees, type Degree } from '../../ring/grading.ts';
import type { PolyMatrix } from '../../ring/poly-matrix.ts';
import { range } from '../../support/lists.ts';
import { columnDegrees } from '../grading/degrees.ts';
import type { Homomorphism } from '../homomorphism.ts';
import type { Presentation } from '../presentation.ts';
import { Digits } from './digits.ts';
import type { Multiple } from './classes.ts';
import { checkedPower } from './pushforward.ts';
import { classRelations } from './relations.ts';

/**
 * F^e_* of a map. Its ends are presented on all the digits times their generators, with none left out as redundant.
 * With `classes` set to 'zero' the map must have degree 0, and only the degrees divisible by q are kept.
 */
export function frobeniusPushforwardOfMap(map: Homomorphism, e: number, classes: 'all' | 'zero'): Homomorphism {
  const { ring } = map.matrix;
  const q = checkedPower(ring, e);
  const digits = new Digits(ring, q);
  const multiples = (degrees: readonly Degree[]): Multiple[] =>
    degrees.flatMap((degree, index) => {
      const found: Multiple[] = [];
      digits.forEach(classes === 'zero' ? degree : [], (exponents) => {
        found.push({ index, digit: ring.monomials.fromExponents(exponents) });
      });
      return found;
    });
  // The image of a digit times a generator is found as a relation would be.
  const rewritten = (module: Presentation, columns: PolyMatrix, degrees: readonly Degree[]): PolyMatrix =>
    classRelations(
      { ...module, relations: columns },
      { generators: multiples(module.degrees), relations: multiples(degrees) },
      digits,
      e,
    );
  const pushed = (module: Presentation): Presentation => ({
    ring,
    degrees: multiples(module.degrees).map(({ index, digit }) =>
      addDegrees(module.degrees[index], ring.degreeOf(digit)).map((value) => Math.floor(value / q) + 0),
    ),
    relations: rewritten(
      module,
      module.relations,
      columnDegrees(module.relations, module.degrees),
    ).withoutZeroColumns(),
  });
  const [target, source] = [map.target, map.source].map(pushed);
  const images = rewritten(map.target, map.matrix, map.source.degrees);
  return {
    target,
    source,
    matrix: images.selectColumns(range(images.columnCount - source.degrees.length, images.columnCount)),
  };
}
