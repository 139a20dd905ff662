import { expect, test } from 'vitest';
import { workedExamples } from '../../renderer/gallery/worked.ts';
import { withIndices } from '../../renderer/help/indices.ts';
import { pages } from '../../renderer/help/pages.ts';
import { docs } from '../manual/pages.ts';

test('Help has every page of the manual once, and begins with the tutorial', () => {
  expect(pages.map(({ file }) => `docs/${file}`).sort()).toEqual(docs.map(({ path }) => path).sort());
  expect(pages[0].file).toBe('tutorial.md');
});

test('the gallery opens every worked example with the input that its page begins with', () => {
  const written = docs.filter(({ path }) => path.startsWith('docs/example-'));
  expect(workedExamples.map(({ file }) => `docs/${file}`).sort()).toEqual(written.map(({ path }) => path).sort());
  for (const { file, title, script } of workedExamples) {
    const { headings, examples } = written.find(({ path }) => path === `docs/${file}`)!;
    const first = examples.find(({ language }) => language === 'm2' || language === 'session');
    expect(title).toBe(headings[0]);
    expect(script).toEqual(first?.code.trim() ?? expect.stringContaining('--datatype firep'));
  }
});

test.each([
  ['F^e_* O_X on P^3', 'F<sup>e</sup><sub>*</sub> O<sub>X</sub> on P<sup>3</sup>'],
  ['x^2y^3 and End_0(M)', 'x<sup>2</sup>y<sup>3</sup> and End<sub>0</sub>(M)'],
  ['F_(q^n), m q^(d-r), 2^31', 'F<sub>q<sup>n</sup></sub>, m q<sup>d-r</sup>, 2<sup>31</sup>'],
  ['user_version, a_file and a/b_c', 'user_version, a_file and a/b_c'],
])('%s has its indices set', (text, html) => expect(withIndices(text)).toBe(html));
