import type { Fan } from '../ring/ring.ts';

const listsText = (lists: Fan['rays']): string => `{${lists.map((list) => `{${list.join(', ')}}`).join(', ')}}`;

/** The variety of a fan in the input language, with these options. */
export function fanText({ rays, cones }: Fan, ...options: string[]): string {
  return `normalToricVariety(${[listsText(rays), listsText(cones), ...options].join(', ')})`;
}

/** The same with the field, the grading and the stem of the variables of its Cox ring. */
export function toricVarietyText(fan: Fan, degrees: Fan['rays'], field: string, stem: string): string {
  const classes = listsText(degrees[0].map((_, k) => degrees.map((degree) => degree[k])));
  return fanText(fan, `CoefficientRing => ${field}`, `Variable => ${stem}`, `WeilToClass => matrix ${classes}`);
}

/** A divisor by its coefficients, as in `X_0 + 2*X_1 - X_3`. */
export function divisorText(coefficients: readonly number[], variety: string): string {
  const terms = coefficients.flatMap((c, j) =>
    c === 0 ? [] : `${c < 0 ? '-' : '+'} ${Math.abs(c) === 1 ? '' : `${Math.abs(c)}*`}${variety}_${j}`,
  );
  return terms.join(' ').replace(/^\+ /, '') || '0';
}
