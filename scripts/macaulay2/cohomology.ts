import { decompose } from '../../engine/run.ts';
import { range } from '../../engine/support/lists.ts';
import type { Answer } from './answers.ts';
import { list, type Inputs } from './inputs.ts';
import { construction, type Question } from './question.ts';
import { sameValue } from './values.ts';

const standard = { answer: sameValue, standard: true };
const table = (sheaf: string): string => `(F = ${sheaf}; for i to 3 list for k from -4 to 2 list rank HH^i(F(k)))`;

/** The table and the properties that a result gives for each summand, against those of its printed presentation. */
const sameIdentities: Answer = (script) => {
  const result = decompose(script, { identify: true });
  const tests = (result.setting === 'sheaf' ? result.summands : []).flatMap(
    ({ degrees = [], presentation, identity }) => {
      const { cohomology, maximalCohenMacaulay, locallyFree } = identity ?? {};
      if (!cohomology) return ['false'];
      const [{ from, rows }, free] = [cohomology, `R^${list(degrees.map(([degree]) => 0 - degree))}`];
      const module = presentation[0].length > 0 ? `coker map(${free}, , ${list(presentation.map(list))})` : free;
      const found = `for i to ${rows.length - 1} list for k from ${from} to ${from + rows[0].length - 1} list rank HH^i((sheaf N)(k))`;
      const depth = `numgens S - pdim prune pushForward(map(R, S), N)`;
      return [
        `(N = ${module}; (${found}) === ${list(rows.map(list))})`,
        ...(maximalCohenMacaulay === undefined ? [] : [`(${depth} == dim R) === ${maximalCohenMacaulay}`]),
        ...(locallyFree === undefined ? [] : [`(dim Ext^1(N, image presentation N) <= 0) === ${locallyFree}`]),
      ];
    },
  );
  return ['true', ...tests].join(' and ');
};

/** The kernel of a row of forms on a projective space or on a hypersurface, which is mostly a vector bundle. */
function syzygyBundle(inputs: Inputs): string {
  const ring = inputs.ring(1);
  const powers = inputs.grading.variables.map((x) => `${x}^${1 + inputs.random.below(2)}`);
  const forms = range(0, inputs.random.below(2)).map(() => inputs.form([2]));
  return `${ring} E = sheaf ker gens trim ideal ${list([...powers, ...forms])};`;
}

export const cohomology: Record<string, Question> = {
  'cohomology of a sheaf': construction(table('sheaf M'), standard),
  'cohomology of a dual and of a tensor product': construction(
    `{${table('sheaf dual M')}, ${table('sheaf(M ** N)')}}`,
    standard,
  ),
  'cohomology of a bundle': { ...standard, script: (inputs) => `${syzygyBundle(inputs)} X = ${table('E')}` },
  'cohomology of the differentials': construction(table('cotangentSheaf Proj R'), { ...standard, equations: 1 }),
  'cohomology as a module': construction(
    'for i from 1 to 2 list (H = HH^i((sheaf M)(>=-3)); for k from -3 to 2 list hilbertFunction(k, H))',
    standard,
  ),
  'global Ext of sheaves': construction('for i to 2 list rank Ext^i(sheaf M, (sheaf N)(-1))', {
    ...standard,
    equations: 1,
  }),
  'local cohomology': construction('for i to 2 list (H = HH^i M; for k to 3 list hilbertFunction(k, H))', standard),
  'cohomology and genera': construction('{euler sheaf M, eulers(M ++ R^1), genera sheaf(M ++ R^1)}', {
    ...standard,
    equations: 1,
  }),
  'cohomology and properties of summands': construction('sheaf M', {
    standard: true,
    primeField: true,
    answer: sameIdentities,
  }),
  'cohomology and properties of the summands of a bundle': {
    standard: true,
    primeField: true,
    answer: sameIdentities,
    script: (inputs) => `${syzygyBundle(inputs)} X = E ++ dual E`,
  },
};
