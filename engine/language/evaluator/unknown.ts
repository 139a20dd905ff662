import { vocabulary } from '../vocabulary.ts';

export const inexactFields = ['RR', 'CC', 'RRi'];

const inexact = 'is not exact. Use QQ, or a number field such as toField(QQ[i]/(i^2+1))';
const outside = 'is not supported: a script cannot reach files or programs, so paste in what it needs';
const root = 'has no value. Adjoin a root to the field first, as in K = toField(QQ[i]/(i^2+1))';

const explanations = new Map(
  [
    [inexactFields.join(' '), inexact],
    ['run load needs input get value capture openIn openOut openInOut getenv', outside],
    ['ii sqrt', root],
    ['frac', 'is not supported: the field must be finite, QQ or a number field'],
    ['Spec', 'is not needed: a module that is not homogeneous is taken at the origin'],
    ['std groebner gb', 'is not needed. Write a quotient ring as S/I'],
    ['affineSpace', 'is not complete, and only complete toric varieties are supported'],
    ['smoothFanoToricVariety', 'reads a database that is not here. Give its rays and cones to normalToricVariety'],
    ['variety', 'is spelt Proj R here'],
    ['tensor', 'is spelt M ** N here'],
    ['indecomposables decompose Decomposition DirectSumDecomposition', 'is spelt summands here'],
  ].flatMap(([names, text]) => names.split(' ').map((name) => [name, text] as const)),
);

/** Why a name has no value, with a way forward. `variables` are those of the current ring. */
export function unknownName(name: string, assigned: Iterable<string>, variables: readonly string[]): string {
  const explanation = explanations.get(name);
  if (explanation) return `${name} ${explanation}.`;
  const unknown = `Unknown name ${name.length > 40 ? `${name.slice(0, 40)}...` : name}.`;
  if (/^([QZ]|G?F_?\d+|Z_\d+|ZZ_\d+)$/.test(name) && variables.length === 0)
    return `${unknown} A field is written QQ, ZZ/7 or GF 49.`;
  const spelling = name.length > 40 ? undefined : (asMonomial(name, variables) ?? nearest(name, assigned));
  if (spelling) return `${unknown} Did you mean ${spelling}?`;
  if (variables.length === 0)
    return `${unknown} Declare a ring first, as in R = QQ[x,y], or assign a value to the name.`;
  const listed = variables.length > 12 ? `${variables[0]}, ..., ${variables.at(-1)}` : variables.join(', ');
  return `${unknown} The variables of the ring are ${listed}. Add it to them, or assign a value to it. A function must be one of those in the manual.`;
}

/** `x1` for `x_1`, `x_1` for `x1`, or `x2y` for `x^2*y`. */
function asMonomial(name: string, variables: readonly string[]): string | undefined {
  const indexed = variables.find((variable) => variable.replace('_', '') === name.replace('_', ''));
  if (indexed) return indexed;
  const factors = name.match(/\D\d*/g) ?? [];
  if (!factors.every((factor) => variables.includes(factor[0]))) return undefined;
  return factors.map((factor) => factor.replace(/\d+/, '^$&')).join('*');
}

function nearest(name: string, assigned: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bound = Math.floor(name.length / 3) + 1;
  for (const candidate of [...vocabulary().map((word) => word.name), ...assigned]) {
    if (Math.abs(candidate.length - name.length) >= bound || candidate.includes('_')) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < bound) [best, bound] = [candidate, distance];
  }
  return best;
}

/** An exchange of neighbours counts as one edit. */
function editDistance(a: string, b: string): number {
  const table = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const exchanged = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      table[i][j] = Math.min(
        replaced,
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        exchanged ? table[i - 2][j - 2] + 1 : i + j,
      );
    }
  }
  return table[a.length][b.length];
}
