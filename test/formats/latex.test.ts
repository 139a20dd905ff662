import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { resultExport, studyExport, summandExport } from '../../engine/formats/latex/export.ts';
import { projectExport } from '../../engine/formats/latex/project.ts';
import { classNames, decompositionFormula, fieldLatex, polynomialLatex } from '../../engine/formats/latex/index.ts';
import { resultText } from '../../engine/formats/text.ts';
import { decompose, type ModuleResult } from '../../engine/index.ts';
import { compareFields, followIterates, tabulateSweep } from '../../engine/studies.ts';
import { parseRange } from '../../engine/language/sweep-plan.ts';
import { cubic } from '../study/scripts.ts';
import { awkwardTexts, compileLatex, example, isInstalled } from './tools.ts';

describe('the formatter', () => {
  test.each([
    ["3*x_0^2*y-(a+1)*p_(0,1)+1/2*z'", "3x_{0}^{2}y-(a+1)p_{0,1}+\\tfrac{1}{2}z'"],
    ["alpha^10*x12*foo*z'^2", "{\\alpha}^{10}x_{12}\\mathit{foo}{z'}^{2}"],
    ['\\input{x}', '{\\backslash}\\mathit{input}{\\{}x{\\}}'],
  ])('sets the polynomial %s', (text, latex) => expect(polynomialLatex(text)).toBe(latex));

  test.each([
    ['GF(7,2)', '\\mathbb{F}_{49}'],
    ['GF(2,40)', '\\mathbb{F}_{2^{40}}'],
    ['ZZ/32003', '\\mathbb{F}_{32003}'],
    ['toField(QQ[i]/(i^2+1))', '\\mathbb{Q}(i)'],
  ])('sets the field %s', (text, latex) => expect(fieldLatex(text)).toBe(latex));

  test('writes line bundles with their multiplicities', () => {
    const result = decompose(example('plane-p3'));
    expect(decompositionFormula(result).latex).toBe(
      'F_* \\mathcal{O}_X \\cong \\mathcal{O}_X \\oplus \\mathcal{O}_X(-1)^{7} \\oplus \\mathcal{O}_X(-2)',
    );
    expect(resultText(result)).toContain('F_* O_X = O_X + O_X(-1)^7 + O_X(-2)');
  });

  test('names the later members of a family as twists of the first, also under a given name', () => {
    const result = decompose('R = QQ[x,y]\nM = coker matrix{{x,y},{0,x}}\nM ++ M ** R^{-2}');
    expect(classNames(result).map(({ text }) => text)).toEqual(['M_1', 'M_1(-2)']);
    expect(classNames(result, { 0: 'E' }).map(({ latex }) => latex)).toEqual(['E', 'E(-2)']);
  });

  test('puts a matrix that cannot fit the page into a file that it names', () => {
    const result = decompose(example('cubic-surface-p3')) as ModuleResult;
    const { text, files } = resultExport(result, { stem: '../a b' });
    expect(files.map(({ name }) => name)).toEqual(['a-b-matrix-1.m2']);
    expect(text).toContain('a-b-matrix-1.m2');
    expect(files[0].text).toContain(result.summands[1].presentation[0].join(', '));
  });
});

describe('pdflatex', { timeout: 120_000 }, () => {
  function expectToCompile(text: string, skip: (condition: boolean, note: string) => void) {
    skip(!isInstalled('pdflatex'), 'pdflatex is not installed.');
    expect(text).toMatch(/^[\n -~]*$/);
    const { status, errors, overflow } = compileLatex(text);
    expect({ status, errors }).toEqual({ status: 0, errors: [] });
    expect(overflow).toBeLessThan(20);
  }

  test('compiles a project of all the examples of the paper', ({ skip }) => {
    const files = readdirSync(new URL('../../examples', import.meta.url)).filter((name) => name.endsWith('.m2'));
    const experiments = files.map((file) => ({
      title: file,
      entries: [{ outcome: decompose(example(file.slice(0, -3))) }],
    }));
    expectToCompile(projectExport({ title: '50% of F_7 & co #1', experiments }).text, skip);
  });

  test('compiles any text in titles, notes, tags, names and scripts', ({ skip }) => {
    const result = decompose(example('elliptic-f7'));
    const experiments = awkwardTexts.map((text) => ({
      title: text,
      notes: `${text}\n\n${text}`,
      tags: [text],
      entries: [
        { outcome: { ...result, script: `-- ${text}\n${text}`, notes: [text] }, names: [{ 0: text, 1: text }] },
      ],
    }));
    expectToCompile(projectExport({ title: awkwardTexts.join(), experiments }).text, skip);
  });

  test('compiles the fragments inside a plain article', ({ skip }) => {
    const result = decompose(example('syzygy4'), { invariants: true });
    const plan = { script: 'n = 1', seed: 0, ranges: [parseRange('n=0..120')] };
    const endings = plan.ranges[0].values.map((n) =>
      n % 2
        ? { result: result as ModuleResult }
        : { state: 'failed' as const, error: awkwardTexts[n % awkwardTexts.length] },
    );
    const fragments = [
      resultExport(decompose(example('blowup4-e2')), { title: awkwardTexts[1] }),
      summandExport(result, result.summands.length - 1),
      studyExport(compareFields(cubic('ZZ/7'), ['GF 49', 'GF 343', 'ZZ/5', 'QQ'])),
      studyExport(followIterates('R = ZZ/5[x,y,z, Degrees => {3,3,2}]/(x*y-z^3)', 60)),
      studyExport(tabulateSweep(plan, endings)),
    ].map(({ text }) => text);
    const packages = /\\usepackage.*/.exec(fragments[0])![0];
    expectToCompile(
      `\\documentclass{article}${packages}\\begin{document}\n${fragments.join('\n')}\\end{document}`,
      skip,
    );
  });
});
