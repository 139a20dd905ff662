import { describe, expect, test } from 'vitest';
import { iterateNames } from '../../engine/formats/study/iterates.ts';
import { studyText } from '../../engine/formats/study/text.ts';
import { decompose, evaluate, type ModuleResult, type Summand } from '../../engine/index.ts';
import { readMatrix } from '../../engine/ring/text-matrix.ts';
import { followIterates } from '../../engine/studies.ts';
import { Register } from '../../engine/study/register.ts';
import { rowAt } from '../../engine/verify/studies/multiplicities.ts';
import { cubic } from './scripts.ts';

const plane = 'R = ZZ/2[x,y,z]\nX = Proj R';
const cone = 'R = ZZ/5[x,y,z, Degrees => {3,3,2}]/(x*y-z^3)';

describe('iterates by classes equal the direct pushforward', () => {
  test.each([
    ['the plane', plane, 'OO_X'],
    ['a twist on the plane', plane, 'OO_X(3) ++ cotangentSheaf X'],
    ['a quadric surface', 'R = ZZ/2[x,y,z,w]/(x*y-z*w)\nX = Proj R', 'OO_X'],
    ['a Hirzebruch surface', 'R = ZZ/2[a,b,c,d, Degrees => {{1,0},{-2,1},{1,0},{0,1}}]\nX = Proj R', 'OO_X(1,1)'],
    ['an ordinary cubic', 'R = ZZ/2[x,y,z]/(y^2*z+x*y*z+x^3+z^3)\nX = Proj R', 'OO_X'],
    ['a cubic over GF 4', 'R = GF(4)[x,y,z]/(y^2*z+x*y*z+x^3+a*z^3)\nX = Proj R', 'OO_X'],
    ['a cone', 'R = ZZ/3[x,y,z, Degrees => {2,2,1}]/(x*y-z^4)', 'R'],
    ['lines over GF 8', 'R = GF(8)[x,y]/(x*(x+a*y)*(x+y))', 'R'],
    ['a module', 'R = ZZ/2[x,y,z]/(x*y-z^2)', 'coker matrix{{x,z},{z,y}} ++ coker vars R'],
  ])('%s', (_, setup, subject) => {
    const study = followIterates(`${setup}\n${subject}`, 3);
    const { ring } = evaluate(`${setup}\n${subject}`).subject.blocks;
    const register = new Register(study.setting, study.setting === 'sheaf' ? 'with twist' : 'up to twist');
    const indexOf = ({ degrees, presentation }: Pick<Summand, 'degrees' | 'presentation'>) =>
      register.enter({ ring, degrees: degrees!, relations: readMatrix(ring, presentation) }).index;
    expect(study.classes.map(indexOf)).toEqual(study.classes.map((_, i) => i));
    for (const e of [1, 2, 3]) {
      const direct = decompose(`${setup}\nfrobeniusPushforward(${e}, ${subject})`) as ModuleResult;
      const counts = study.classes.map(() => 0);
      for (const summand of direct.summands) counts[indexOf(summand)] += summand.multiplicity;
      expect(study.rows[e].multiplicities).toEqual(counts.map(String));
      expect(study.rows[e].hilbertKunz).toBe(direct.frobenius?.hilbertKunz.toString());
      expect(study.rows[e].splittingNumber).toBe(direct.frobenius?.splittingNumber.toString());
    }
  });
});

describe('the graph', () => {
  test('closes for the plane at p = 2, and gives every iterate exactly', () => {
    const study = followIterates(`${plane}\nOO_X`, 3);
    expect(iterateNames(study).map(({ text }) => text)).toEqual(['O_X', 'O_X(-1)', 'O_X(-2)']);
    expect(study.classes.map(({ firstSeen }) => firstSeen)).toEqual([0, 1, 2]);
    expect(study).toMatchObject({ closed: true, limits: { exponent: 2, byResidue: [['0', '1/2', '1/2']] } });
    const q = 2n ** 40n;
    expect(rowAt(study, 40).multiplicities).toEqual(
      [1n, ((q - 1n) * (q + 4n)) / 2n, ((q - 1n) * (q - 2n)) / 2n].map(String),
    );
  });

  test('closes for Gr(2,4) at p = 3', () => {
    const study = followIterates('R = quotient Grassmannian(1, 3, CoefficientRing => ZZ/3)\nX = Proj R\nOO_X', 4);
    expect(study).toMatchObject({ closed: true, limits: { exponent: 4 } });
    expect(study.rows[1].multiplicities.filter((count) => count !== '0')).toEqual(['1', '44', '20', '4', '4']);
    const ranks = rowAt(study, 10).multiplicities.map((count, i) => Number(count) * study.classes[i].rank!);
    expect(ranks.reduce((a, b) => a + b) / 81 ** 10).toBeCloseTo(1, 12);
  });

  test('closes for xy = z^3 at p = 5, with F-signature 1/3 and Hilbert-Kunz multiplicity 5/3', () => {
    const study = followIterates(`${cone}\nR`, 3);
    expect(study).toMatchObject({ closed: true, limits: { fSignature: '1/3', hilbertKunzMultiplicity: '5/3' } });
    expect(study.classes).toHaveLength(3);
    expect(studyText(study)).toContain('finite F-representation type');
  });

  test('says only how far it was followed when it does not close', () => {
    const study = followIterates(cubic('ZZ/2'), 3);
    expect(study).toMatchObject({ closed: false, limits: undefined });
    expect(studyText(study)).toContain('followed to e = 3');
    expect(studyText(study)).not.toContain('finite');
    expect(() => rowAt(study, 4)).toThrow('has not closed');
  });

  test('is not called closed before its last class was pushed forward', () => {
    expect(followIterates(`${plane}\nOO_X`, 2).closed).toBe(false);
  });

  test('starts from X when the subject is a pushforward of X', () => {
    const { rows } = followIterates(`${plane}\nsummands frobeniusPushforward(2, OO_X)`, 2);
    expect(rows).toEqual(followIterates(`${plane}\nOO_X`, 2).rows);
  });

  test('keeps what it has when the next pushforward is past a limit', () => {
    const study = followIterates(cubic('ZZ/5', 'OO_X'), 3, { limits: { frobenius: 30 } });
    expect(study.rows).toHaveLength(2);
    expect(study.stopped).toContain('--limit frobenius');
  });

  test.each([
    ['R = QQ[x,y]\nR', 'positive characteristic'],
    [`${plane}\nsheaf coker matrix{{x,y}}`, 'cannot be followed'],
  ])('refuses %j', (script, message) => expect(() => followIterates(script, 2)).toThrow(message));
});
