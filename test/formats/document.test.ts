import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bettiCells } from '../../engine/formats/invariants-text.ts';
import { notesLatex } from '../../engine/formats/latex/notes.ts';
import { projectExport } from '../../engine/formats/latex/project.ts';
import { safeMath } from '../../engine/formats/latex/safe-math.ts';
import { decompose } from '../../engine/index.ts';
import { compareFields, followIterates } from '../../engine/studies.ts';
import { Random } from '../../engine/support/random.ts';
import { compileLatex, example, isInstalled } from './tools.ts';

const tex = String.raw;

describe('notes', () => {
  test.each([
    [
      tex`So $F_* \mathcal O_X \cong x^2$, **always**.`,
      tex`So \(F_{*}\mathcal{O}_{X}\cong x^{2}\), {\bfseries always}.`,
    ],
    [
      'x*y*z, (a+b)*c, F_* O and F_* R, *not* p_0_1',
      tex`x{*}y{*}z, (a+b){*}c, F\_{*} O and F\_{*} R, {\em not} p\_0\_1`,
    ],
    ['`$x$` costs $5 and $6', tex`\texttt{\$x\$} costs \$5 and \$6`],
    ['$$\na\n+ b\n$$', tex`\[ a+b \]`],
    ['[a](b) <i>', tex`{[}a{]}(b) \textless{}i\textgreater{}`],
    [
      tex`\(\Hom(M, \mathscr F)\) \[a \\Ext\] ${'`\\(b\\)`'}`,
      tex`\(\operatorname{Hom}(M,\mathcal{F})\) \$\$a \textbackslash{}\textbackslash{}Ext\$\$ \texttt{\textbackslash{}(b\textbackslash{})}`,
    ],
    [tex`\[x^2\]`, tex`\[ x^{2} \]`],
  ])('%s', (notes, latex) => expect(notesLatex(notes)).toBe(latex));

  test.each([
    ...[
      'input{a}',
      'def\\a{}',
      'csname x\\endcsname',
      'end{document}',
      'text{\\input{a}}',
      'frac{1}',
      'left(',
      'begin{verbatim}',
    ].map((rest) => `\\${rest}`),
    ...['^^5cinput', 'a % b', '#1', 'a & b', 'a \\\\ b', '{', '}', 'x^', '{'.repeat(500) + '}'.repeat(500)],
  ])('%s is not let through as mathematics', (formula) => expect(safeMath(formula)).toBeUndefined());

  test('a word keeps the space after it, whatever its length', () => {
    expect(notesLatex(`${'a'.repeat(40)} b`)).toMatch(/[^\n] b$/);
  });

  test('tables, long words and every listed command compile, and stay on the page', ({ skip }) => {
    const table = '| p | $|G|$ |\n|---|---|\n| [7] | **2** |\n| * |';
    expect(notesLatex(table)).toContain(tex`p & \(|G|\) \tabularnewline`);
    skip(!isInstalled('pdflatex'), 'pdflatex is not installed.');
    const source = readFileSync(new URL('../../engine/formats/latex/safe-math.ts', import.meta.url), 'utf8');
    const commands = [...new Set(source.match(/[A-Za-z]+/g))].map((word) => `\\${word}{A}{B}`).filter(safeMath);
    expect(commands.length).toBeGreaterThan(250);
    const wide = `${'| some words '.repeat(15)}|\n${'|-'.repeat(15)}|\n| ${'more words '.repeat(20)}|`;
    const nested = ['> | a |\n> |-|\n> | b |', '- | a |\n  |-|', 'a_word_'.repeat(40)];
    const notes = [table, wide, ...nested, ...commands.map((formula) => `$${formula}$`)].join('\n\n');
    const { text } = projectExport({ title: 'Notes', experiments: [{ title: 'A', notes, entries: [] }] });
    expect(compileLatex(text)).toEqual({ status: 0, errors: [], overflow: 0 });
  });

  test('whatever is let through compiles', ({ skip }) => {
    skip(!isInstalled('pdflatex'), 'pdflatex is not installed.');
    const tokens =
      tex`x 1 ' ^ _ { } { } [ ] * & \\ % \% \frac \sqrt \hat \mathbb \operatorname \pmod \xrightarrow \overset \sum \not \displaystyle \big( \left( \right. \text{a_b} \begin{cases} \end{cases} \begin{aligned} \end{aligned} \alpha \, \quad ~ α \{ \underbrace \bmod \colon \dots \lim`.split(
        ' ',
      );
    const random = new Random(5);
    const formulas = Array.from({ length: 8000 }, () =>
      Array.from({ length: 1 + random.below(7) }, () => random.pick(tokens)).join(' '),
    ).filter((formula) => safeMath(formula));
    expect(formulas.length).toBeGreaterThan(1000);
    const deep = Array.from({ length: 9 }, (_, level) => `${'  '.repeat(level)}- [x] > a`).join('\n');
    const notes = [deep, '> > > > > > > a', '-\n-', ...formulas.map((formula) => `$${formula}$`)].join('\n\n');
    const { text } = projectExport({ title: 'Notes', experiments: [{ title: 'A', notes, entries: [] }] });
    expect(compileLatex(text)).toMatchObject({ status: 0, errors: [] });
  });
});

test('a document heads its studies, leaves out what is empty or repeated, and draws persistence modules', ({
  skip,
}) => {
  const script = example('elliptic-f7');
  const shapes = readFileSync(new URL('../../examples/persistence/mixed-shapes.scc', import.meta.url), 'utf8');
  const outcomes = [decompose(script), compareFields(script, []), followIterates(script, 1)];
  const { text } = projectExport({
    title: 'Paper',
    experiments: [
      { title: 'Curve', entries: outcomes.map((outcome) => ({ outcome })) },
      { title: 'Cancelled', tags: ['curves'], entries: [] },
      { title: 'Shapes', entries: [{ outcome: decompose(shapes) }] },
    ],
  });
  const headings = [...text.matchAll(/section\*\{(.*)\}/g)].map(([, title]) => title);
  expect(headings).toEqual(['Curve', 'The decomposition', 'Over other fields', 'Frobenius iterates', 'Shapes']);
  expect(text.match(/M_\{1\} = \\operatorname\{coker\} \\left/g)).toHaveLength(1);
  expect(text.match(/from the same input/g)).toHaveLength(2);
  expect(text.match(/\\begin\{picture\}/g)).toHaveLength(3);
  skip(!isInstalled('pdflatex'), 'pdflatex is not installed.');
  expect(compileLatex(text)).toEqual({ status: 0, errors: [], overflow: 0 });
});

test('the pushforwards of a graded module are said to hold up to twist', () => {
  const outcome = followIterates('R = ZZ/3[x,y,z]/(x*y-z^2)', 2);
  const { text } = projectExport({ title: '', experiments: [{ title: 'Cone', entries: [{ outcome }] }] });
  expect(text).toMatch(/up to twist:\s+\\begin\{center\}\s+\$F_\* R \\cong/);
});

test('a Betti table keeps its empty rows, unless they are many', () => {
  const betti = { steps: [[[0]], [[3], [30]]], complete: true };
  const labels = bettiCells(betti, { total: 'total', none: '.', more: '...' }).map(([label]) => label);
  expect(labels).toEqual(['', 'total', '0', '1', '2', '29']);
});
