import type { Scalar } from '../../field/field.ts';
import { fractionsOver, rationals } from '../../field/rationals.ts';
import { range } from '../../support/lists.ts';
import type { Table } from '../entries.ts';
import { modularProduct } from '../modular.ts';
import { plainProduct } from '../plain.ts';
import { IntegerTable } from './integer-table.ts';
import { ChineseRemainders, primeBits, workingPrime } from './remainders.ts';

/** A B over QQ, on integers. The plain product would take `work` multiplications; the matrices have `size` entries. */
export function rationalProduct(A: Table, B: Table, work: number, size: number): Scalar[] {
  const left = new IntegerTable(A, 'rows');
  const right = new IntegerTable(B, 'columns');
  const bits = Math.ceil(left.bits + right.bits + Math.log2(A.columns)) + 1;
  // One prime costs about one multiplication of integers for each entry, and the kernels do 400 in that time.
  const modularWork = Math.ceil(bits / primeBits) * (50 + size + (A.entries.length * B.columns) / 400);
  const integers = modularWork < work ? liftedProduct(left, right, bits) : plainProduct(rationals, left, right);
  if (left.entries === A.entries && right.entries === B.entries) return integers as Scalar[];
  const [rows, columns] = [range(0, A.rows), B.columns];
  const entries = rows.flatMap((i) =>
    fractionsOver((integers as Scalar[]).slice(i * columns, (i + 1) * columns), left.scales[i]),
  );
  right.scales.forEach((scale, j) => {
    if (scale === 1n) return;
    const column = rows.map((i) => entries[i * columns + j]);
    fractionsOver(column, scale).forEach((a, i) => (entries[i * columns + j] = a));
  });
  return entries;
}

/** The entries of the product are below 2^bits / 2 in size, so their least remainders modulo 2^bits or more are exact. */
function liftedProduct(left: IntegerTable, right: IntegerTable, bits: number): bigint[] {
  const product = new ChineseRemainders(left.rows * right.columns);
  const bound = 1n << BigInt(bits);
  for (let index = 0; product.modulus <= bound; index++) {
    const p = workingPrime(index);
    product.absorb(modularProduct(p, left.modulo(p), right.modulo(p)), p);
  }
  return Array.from({ length: product.length }, (_, k) => product.value(k));
}
