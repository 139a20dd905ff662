import { expect, test } from 'vitest';
import { projectExport } from '../../engine/formats/latex/project.ts';
import { proofSteps } from '../../engine/formats/proofs.ts';
import { decompose } from '../../engine/index.ts';
import { samples } from '../verify/samples.ts';
import { compileLatex, isInstalled } from './tools.ts';

const results = Object.fromEntries(
  Object.entries(samples).map(([name, [script]]) => [name, decompose(script, { witness: true })]),
);
const told = (result) =>
  result.summands
    .flatMap((_, index) => proofSteps(result, index, result.witness.certificates).flat())
    .map((cell) => cell.text ?? cell)
    .join('');

test.each([
  ['sheaf', /6 generators.*dimension 2.*power of the irreducible T\^2.*field of degree 2/],
  ['graded', /subspace of codimension 1 is strictly triangular/],
  ['rational', /i\^2 = -?\d+, j\^2 = -?\d+ and ij = -ji.*[23]-adic/],
  ['local', /lift to the completion/],
  ['persistence, with a larger residue field', /at its own grade.*field of degree 2/],
])('the proof follows the certificate: %s', (name, words) => {
  expect(told(results[name])).toMatch(words);
});

test('each proved summand has steps, also a twist of another, and none without its certificate', () => {
  for (const result of Object.values(results)) {
    result.summands.forEach(({ generators }, index) => {
      expect(proofSteps(result, index, result.witness!.certificates)).not.toEqual([]);
      expect(proofSteps(result, index).length).toBe(Number(generators === 1));
    });
  }
});

test('the appendix compiles, whatever text a stored certificate holds', ({ skip }) => {
  skip(!isInstalled('pdflatex'), 'LaTeX is not installed.');
  const awkward = structuredClone(results.rational);
  for (const { quaternions } of Object.values(awkward.witness!.certificates!.indecomposable!))
    Object.assign(quaternions ?? {}, { prime: '\\input{x} %', squares: ['\\input{x}', '}$'] });
  const experiments = [...Object.values(results), awkward].map((outcome) => ({ title: 'A', entries: [{ outcome }] }));
  const { text } = projectExport({ title: 'Proofs', experiments }, { proofs: true });
  expect(text).toContain('Each of $M_{');
  expect(text).not.toContain('\\input');
  expect(compileLatex(text)).toMatchObject({ status: 0 });
});
