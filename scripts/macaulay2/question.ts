import type { Answer } from './answers.ts';
import { list, type Inputs, type RingKind } from './inputs.ts';

export interface Question extends RingKind {
  /** Statements that end with an assignment to X. */
  script(inputs: Inputs): string;
  /** By default the Hilbert series and the Betti numbers are compared. */
  readonly answer?: Answer;
}

/** An expression in random modules M, N, a module L with generators of one degree, maps A, B with one target, ideals I, J, polynomials f, g and degrees d, e. */
export function construction(expression: string, kind: Omit<Question, 'script'> = {}): Question {
  const script = (inputs: Inputs): string => {
    const ring = inputs.ring(kind.equations);
    const [M, N, rows] = [inputs.module(), inputs.module(), inputs.rowDegrees()];
    const [A, I, J, B] = [inputs.map(rows), inputs.ideal(), inputs.ideal(), inputs.map(rows)];
    const [f, g] = [0, 1].map(() => `(${inputs.entry(inputs.degree(1, 2))})*1_R`);
    const values = { M, N, A, B, I, J, f, g, d: list(inputs.degree(1, 2)), e: list(inputs.degree(2, 3)) };
    if (/(\b|_)L\b/.test(expression)) Object.assign(values, { L: `coker ${inputs.map([rows[0], rows[0]])}` });
    const used = Object.entries(values).filter(([name]) => new RegExp(`(\\b|_)${name}(\\b|_)`).test(expression));
    return `${ring} ${used.map(([name, value]) => `${name} = ${value};`).join(' ')} X = ${expression}`;
  };
  return { ...kind, script };
}
