export const objects = {
  'line-bundle': 'Line bundle on Proj R',
  tangent: 'Tangent sheaf of Proj R',
  ring: 'The ring R',
  cokernel: 'Cokernel of a matrix',
  ideal: 'Ideal',
  syzygy: 'Syzygy of the residue field',
};

export interface ScriptForm {
  /** The order of a finite field, or 0 for the rationals. */
  order: number;
  variables: string;
  /** One degree for each variable, such as `1, 1, 2` or `(1,0), (0,1)`. Empty for the standard grading. */
  degrees: string;
  relations: string;
  object: keyof typeof objects;
  twist: string;
  /** One row on each line. */
  matrix: string;
  generators: string;
  syzygy: number;
  /** The e of the Frobenius pushforward; 0 for none. */
  iterate: number;
}

export const freshForm: ScriptForm = {
  order: 7,
  variables: 'x, y, z',
  degrees: '',
  relations: 'x^3+y^3+z^3',
  object: 'line-bundle',
  twist: '0',
  matrix: 'x, y\ny, x',
  generators: 'x, y',
  syzygy: 2,
  iterate: 1,
};

const linesOf = (text: string): string[] =>
  text
    .split('\n')
    .map((line) => line.trim().replace(/,$/, ''))
    .filter(Boolean);

function smallestFactor(n: number): number {
  for (let factor = 2; factor * factor <= n; factor++) if (n % factor === 0) return factor;
  return n;
}

/** The field in the input language, if there is one of that order. */
function fieldOf(order: number): string | undefined {
  if (order === 0) return 'QQ';
  if (!Number.isInteger(order) || order < 2 || order >= 2 ** 31) return undefined;
  const p = smallestFactor(order);
  if (p === order) return `ZZ/${p}`;
  return p ** Math.round(Math.log(order) / Math.log(p)) === order ? `GF(${order})` : undefined;
}

/** What keeps the form from giving a script. The polynomials are checked later, in the editor. */
export function formProblem(form: ScriptForm): string | undefined {
  if (!fieldOf(form.order)) return 'The order of the field must be a prime power below 2³¹, or 0 for the rationals.';
  if (!form.variables.trim()) return 'Name at least one variable.';
  if (!Number.isInteger(form.iterate) || form.iterate < 0) return 'The iterate must be a whole number.';
  if (form.order === 0 && form.iterate > 0) return 'Frobenius needs a finite field. Set the iterate to 0.';
  if (form.object === 'cokernel' && !form.matrix.trim()) return 'Give the matrix, one row on each line.';
  if (form.object === 'ideal' && !form.generators.trim()) return 'Give the generators of the ideal.';
  if (form.object === 'syzygy' && !(Number.isInteger(form.syzygy) && form.syzygy > 0)) return 'Syzygies count from 1.';
  return undefined;
}

function ringOf(form: ScriptForm): string {
  const degrees = form.degrees.trim().replaceAll('(', '{').replaceAll(')', '}');
  const relations = linesOf(form.relations).join(', ');
  const variables = form.variables.trim() + (degrees && `, Degrees => {${degrees}}`);
  return `${fieldOf(form.order)}[${variables}]${relations && `/(${relations})`}`;
}

/** The line that prepares the object, if it needs one, and the expression for it. */
function objectOf(form: ScriptForm): { setup?: string; expression: string } {
  const twist = form.twist.replace(/[\s(){}]/g, '');
  switch (form.object) {
    case 'line-bundle':
      return { setup: 'X = Proj R', expression: /^0?$/.test(twist) ? 'OO_X' : `OO_X(${twist})` };
    case 'tangent':
      return { setup: 'X = Proj R', expression: 'tangentSheaf X' };
    case 'ring':
      return { expression: 'R' };
    case 'cokernel':
      return { setup: `A = matrix(R, {{${linesOf(form.matrix).join('}, {')}}})`, expression: 'coker A' };
    case 'ideal':
      return { setup: `I = ideal(${linesOf(form.generators).join(', ')})`, expression: 'module I' };
    case 'syzygy':
      return { setup: `C = res(coker vars R, LengthLimit => ${form.syzygy})`, expression: `image C.dd_${form.syzygy}` };
  }
}

/** The script of a form that has no problem. */
export function scriptOf(form: ScriptForm): string {
  const { setup, expression } = objectOf(form);
  const subject = form.iterate > 0 ? `frobeniusPushforward(${form.iterate}, ${expression})` : expression;
  return [`R = ${ringOf(form)}`, setup, `summands ${subject}`].filter(Boolean).join('\n');
}
