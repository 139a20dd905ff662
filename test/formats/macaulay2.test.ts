import { beforeEach, describe, expect, test } from 'vitest';
import { macaulay2Script } from '../../engine/recorded.ts';
import { decompose, type ModuleResult } from '../../engine/index.ts';
import { example, isInstalled, runMacaulay2 } from './tools.ts';

const withMaps = (script: string) => decompose(script, { witness: true }) as ModuleResult;
const confirmed = /Part 1: the maps are inverse.*\nPart 2: the module that Macaulay2 builds/;

describe('Macaulay2', { timeout: 120_000 }, () => {
  beforeEach(({ skip }) => skip(!isInstalled('M2'), 'Macaulay2 is not installed.'));

  test.each([
    ...['elliptic-f7', 'elliptic-f49', 'circulant-qq', 'syzygy4'].map((name) => [name, example(name)]),
    ['a pushforward over GF 4', 'R = GF(4)[x,y]/(x*(x+a*y))\nfrobeniusPushforward(1, R)'],
    ['a syzygy over an exterior algebra', example('exterior')],
    ['a module at the origin', 'R = ZZ/7[x,y]\ncoker matrix{{x+x*y,y+y^2},{y,x}}'],
  ])('checks %s, and confirms it against a module of its own', (name, script) => {
    const { status, output } = runMacaulay2(macaulay2Script(withMaps(script)));
    expect(output).toMatch(confirmed);
    const isExterior = name.includes('exterior');
    expect(output).toMatch(isExterior ? /Part 3: LEFT/ : /Part 3: (\d+) of the \1 classes.*\nPart 3: no two classes/);
    expect(status).toBe(0);
  });

  test('takes variables whose names it reserves', () => {
    const script = macaulay2Script(
      withMaps('R = QQ[pi,classes,x_0]\ncoker matrix{{pi,classes},{classes,pi}} ++ coker matrix{{x_0}}'),
    );
    expect(runMacaulay2(script)).toMatchObject({ status: 0, output: expect.stringMatching(confirmed) });
  });

  test('fails on a map that was altered', () => {
    const result = withMaps(example('elliptic-f7'));
    const [entry] = result.witness!.blocks.find(({ to }) => to.entries.length > 0)!.to.entries;
    entry[2] = `2*(${entry[2]})`;
    const { status, output } = runMacaulay2(macaulay2Script(result));
    expect(output).toContain('assertion failed');
    expect(status).toBe(1);
  });

  test.each([
    ['a module that splits', 'coker matrix{{x,-y},{y,x}}', 'ZZ/7', 'ZZ/5', /summand 1 is not as indecomposable/],
    ['a matrix algebra', 'coker matrix{{x,7*y},{0,x}}', 'ZZ/101', 'ZZ/7', /summand 1 is not as indecomposable/],
    ['isomorphic classes', 'coker matrix{{x+y,0},{0,x+8*y}}', 'ZZ/101', 'ZZ/7', /1 and 2 are isomorphic/],
  ])('sees by itself %s', (_, module, own, other, words) => {
    const script = macaulay2Script(withMaps(`R = ${own}[x,y]; ${module}`));
    const moved = script.replaceAll(own, other).replace(/^fieldOrder = \d+/m, `fieldOrder = ${other.slice(3)}`);
    expect(runMacaulay2(moved)).toMatchObject({ status: 1, output: expect.stringMatching(words) });
  });

  test('says which summands it has left', () => {
    const script = macaulay2Script(withMaps(example('elliptic-f7'))).replace(/<= \d+;/, '<= 1;');
    expect(runMacaulay2(script).output).toMatch(/LEFT.*summands \{2, 3, 4\}.*\n.*LEFT.*\{\{2, 3\}, /);
  });

  test('does not confirm the blocks against another input', () => {
    const script = macaulay2Script(withMaps(example('circulant-qq')));
    expect(runMacaulay2(script.replaceAll('{d, a, b, c}', '{d, a, c, b}')).output).toContain('Part 2: NOT confirmed');
  });
});

test('what the evaluator passes over reaches the script only as a comment', () => {
  const input =
    'needsPackage "Other"\nR = QQ[x] -- note\nsummands(R^2, Verbose => run "date", Degree => run "pwd")\nend\nrun "date"';
  const statements = macaulay2Script(withMaps(input)).replace(/^--.*/gm, '');
  expect(statements).not.toMatch(/\b(Other|note|date|run)\b/);
});

test('a result whose entries are not polynomials is refused', () => {
  const result = withMaps(example('circulant-qq'));
  result.summands[0].presentation[0][0] = 'run "date"';
  expect(() => macaulay2Script(result)).toThrow();
});
