import { extensionField } from '../../engine/field/extension.ts';
import { galoisField } from '../../engine/field/galois.ts';
import { primeField } from '../../engine/field/prime.ts';
import { rationals } from '../../engine/field/rationals.ts';
import { adjoin, finiteFields, gaussian, named, numberFields } from '../field/table.ts';

const four = galoisField(2, 2);
const towerOfSixteen = extensionField(four, [four.generators[0].value, four.one, four.one], 'b');

export const allFields = named([
  ...finiteFields,
  galoisField(2, 16),
  galoisField(101, 12),
  galoisField(2147483647, 2),
  towerOfSixteen,
  adjoin(primeField(7), [-2, 1], 't'),
  ...numberFields,
  adjoin(gaussian, [-2, 0, 1], 's'),
  adjoin(rationals, [-2, 1], 't'),
]);
