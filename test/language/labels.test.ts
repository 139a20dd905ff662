import { expect, test } from 'vitest';
import { subjectName } from '../../engine/formats/latex/rings.ts';
import { decompose, verify } from '../../engine/index.ts';
import { LiveSession } from '../../engine/language/script/live.ts';

const start = 'R = ZZ/2[x,y]; A = vars R; M = coker A\n';

test.each([
  ['summands M', 'coker A', '\\operatorname{coker} A'],
  ['summands(M**M)', 'M ** M', 'M\\otimes M'],
  ['M  ++ dual M -- two', 'M ++ dual M', 'M\\oplus {M}^{\\vee}'],
  ['summands frobeniusPushforward(1, M ** M)', 'F_* (M ** M)', 'F_* (M\\otimes M)'],
  ['summands coker(A ++ A)', 'coker(A ++ A)', '\\mathrm{coker}(A\\oplus A)'],
])('%s is not called by a letter that the script uses for something else', (statement, text, latex) => {
  const result = decompose(start + statement, { witness: true });
  expect(subjectName(result)).toEqual({ text, latex });
  expect(verify(result).ok).toBe(true);
});

test('a session calls each subject by its expression', () => {
  const script = 'R = ZZ/2[x,y]; k = coker vars R; for N in {k ++ k} do summands N; summands image presentation k';
  const results = [...new LiveSession({ keepsResults: true }).run(script)].flatMap((outcome) => outcome.results);
  expect(results.map(({ result }) => subjectName(result).text)).toEqual(['N', 'image presentation k']);
});
