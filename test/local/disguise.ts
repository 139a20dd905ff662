import { range } from '../../engine/support/lists.ts';
import type { Random } from '../../engine/support/random.ts';

/** A graded module with a known decomposition: a ring, and the relations of indecomposables as functions of u and v. */
export interface Planted {
  readonly equation?: string;
  readonly parts: readonly string[];
}

export const planted: Record<string, Planted> = {
  'curves in the plane': { parts: ['{{u}}', '{{u^2-v^3}}', '{{u,v^2},{v,u}}'] },
  'a repeated part': { parts: ['{{u,v},{v^2,u}}', '{{u,v},{v^2,u}}'] },
  'mixed dimensions': { parts: ['{{u},{v}}', '{{u,v}}', '{{v}}'] },
  'finite length': { parts: ['{{u,v}}', '{{u^2,v}}', '{{u,v,0},{0,u,v}}'] },
  'a cusp': { equation: 'u^2-v^3', parts: ['{{0}}', '{{u,v},{v^2,u}}', '{{u,v}}'] },
};

const small = (random: Random): number => random.below(5) - 2;

/** Constant triangular factors with a diagonal of ones, and then linear terms that change the determinant elsewhere. */
function invertibleAtOrigin(size: number, random: Random): string {
  const square = (entry: (i: number, j: number) => string): string =>
    matrixText(range(0, size).map((i) => range(0, size).map((j) => entry(i, j))));
  const triangle = (sign: number): string =>
    square((i, j) => String(i === j ? 1 : sign * (i - j) > 0 ? small(random) : 0));
  const linear = square((i, j) =>
    i === j ? `${random.pick(['x', 'y'])}` : random.below(size) === 0 ? random.pick(['x', '-y']) : '0',
  );
  return `(${triangle(1)} * ${triangle(-1)} + ${linear})`;
}

function script(field: string, coordinates: string, { equation, parts }: Planted, subject: string): string {
  const ring = equation ? `${coordinates}; R = S/(${equation})` : 'R = S';
  const sum = parts.map((part) => `matrix(R, ${part})`).join(' ++ ');
  return `${field}; ${ring}; ${coordinates}; A = ${sum}; ${subject}`;
}

/** The module itself, under the weights that make it homogeneous. */
export function graded(field: string, module: Planted): string {
  return script(`S = ${field}[x,y,Degrees=>{3,2}]`, 'u = x; v = y', module, 'coker A');
}

/** The module after a non-linear change of coordinates, and a change of generators that is one only at the origin. */
export function disguised(field: string, module: Planted, generators: number, random: Random): string {
  const coordinates = `u = x + y^2 + (${small(random)})*x*y; v = y + (${small(random)})*x + x^2*${random.below(2)}`;
  return script(`S = ${field}[x,y]`, coordinates, module, `coker(${invertibleAtOrigin(generators, random)} * A)`);
}

export function matrixText(rows: readonly (readonly string[])[]): string {
  return `matrix(R, {${rows.map((row) => `{${row}}`)}})`;
}
