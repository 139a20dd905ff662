import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { decompose, version, type ModuleResult } from '../../engine/index.ts';
import { sumOf } from '../../engine/support/lists.ts';
import { isInstalled } from '../formats/tools.ts';
import { summands } from '../main/support/command.ts';
import { scratch } from '../main/support/scratch.ts';
import { examplesIn } from '../manual/pages.ts';
import { inMacaulay2 } from './support.ts';

beforeEach(({ skip }) => skip(!isInstalled('M2'), 'Macaulay2 is not installed.'));

test('check "Summands" passes', () => {
  const { lines } = inMacaulay2(scratch(), 'check "Summands"; print Summands.Options.Version; print(#tests Summands)');
  expect(lines.at(-2)).toBe(version);
  expect(Number(lines.at(-1))).toBeGreaterThan(0);
});

test.each(['rings', 'geometry'])('Macaulay2 confirms the planted answers of %s.m2', (name) => {
  const file = join(import.meta.dirname, `${name}.m2`);
  const trials = [...readFileSync(file, 'utf8').matchAll(/^trial\("(.*?)"/gm)].map(([, title]) => title);
  expect(inMacaulay2(scratch(), `load ${JSON.stringify(file)}`).lines).toEqual(trials);
});

test('the sessions in the manual print what is shown', () => {
  const sessions = examplesIn('macaulay2');
  const { lines } = inMacaulay2(scratch(), sessions.map(({ code }) => code).join('\n'));
  expect(lines).toEqual(sessions.flatMap(({ output }) => output));
  expect(lines.length).toBeGreaterThan(0);
});

test('one engine serves the session, survives an interrupt, comes back after it dies, and ends with Macaulay2', () => {
  const script = `needsPackage "Summands"
    engine = () -> value first lines get("!pgrep -P " | toString processID() | " -f 'cli[.]js engine$'")
    R = ZZ/101[x,y]
    count = i -> #summands coker matrix{{x, i^2*y}, {y, x}}
    count 1; before = engine()
    print all(1..30, i -> count i == 2)
    S = ZZ/2[a,b,c,d]/(a^3+b^3+c^3+d^3+a*b*c+b*c*d+a^2*d)
    print try (alarm 1; summands frobeniusPushforward(6, OO_(Proj S)); "finished") else "interrupted"
    print(count 31, engine() == before)
    run("kill -9 " | toString before); sleep 1
    print(count 32, engine() == before)
    print engine()`;
  const { lines } = inMacaulay2(scratch(), script);
  expect(lines.slice(0, 4)).toEqual(['true', 'interrupted', '(2, true)', '(2, false)']);
  return expect.poll(() => isRunning(Number(lines[4])), { timeout: 20_000 }).toBe(false);
});

function isRunning(pid: number) {
  try {
    return !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  } catch {
    return false;
  }
}

test('long lists and long polynomials cross in both directions', () => {
  const script = `needsPackage "Summands"
    R = ZZ/32003[x,y,z]
    f = random(50, R)
    L = summands coker matrix{{f}, {f}, {0}}
    print(#L, annihilator(directSum select(L, N -> rank N == 0)) == ideal f)
    F = frobeniusPushforward(4, OO_(Proj(ZZ/3[u,v,w])))
    print(#summands F, F^[6000] * F_[6000] == 1)`;
  expect(inMacaulay2(scratch(), script).lines).toEqual(['(3, true)', '(6561, true)']);
});

test('a ring that cannot be taken is refused with the cause, in the names of the user', () => {
  const causes = {
    'RR[x]': 'inexact',
    'ZZ[x]': 'coefficients are not a field',
    '(frac(QQ[t]))[x]': 'field of fractions',
    'QQ[x, SkewCommutative => true][y, SkewCommutative => true]': 'two levels',
    'QQ[x, dx, WeylAlgebra => {x => dx}]': 'not commutative',
    'QQ[x, Inverses => true, MonomialOrder => Lex]': 'inverses',
    '(toField(QQ[t]/(t^2-1)))[x]': 'reducible, with the factor t',
    '(QQ[i]/(i^2+1))[z]': 'write z+1 for z',
  };
  const attempts = Object.keys(causes).map(
    (ring) => `R = ${ring}; print replace("\\n", " ", last capture "summands coker matrix{{R_0, 0}, {0, R_0}}")`,
  );
  const { lines } = inMacaulay2(scratch(), ['needsPackage "Summands"', ...attempts].join('\n'));
  expect(lines).toEqual(Object.values(causes).map((cause) => expect.stringContaining(cause)));
});

test('a saved run has the names of the user, and a script that gives its result again', () => {
  const folder = scratch();
  const script = `needsPackage "Summands"
    K = GF(9, Variable => w); A = K[x_(1,2), e']; B = A[symbol M, symbol rank2]
    m = matrix(B, {{x_(1,2), w^2*e'}, {e', x_(1,2)}})
    N = image m ++ coker m
    saveToWorkbench(N, "my project.summands")
    R = ZZ/7[x,y,z]/(x^3+y^3+z^3)
    F = changeBaseField(2, frobeniusPushforward(1, OO_(Proj R)))
    print saveToWorkbench(F, "my project.summands", "F \\"é\\" $(ls)")
    P = frobeniusPushforward(1, coker matrix{{x+y^2, z}})
    saveToWorkbench(P, "my project.summands", "local")
    D = directSum apply(120, i -> coker matrix{{x^(i%2+1), y}}) ++ R^{2}
    saveToWorkbench(D, "my project.summands", "large")
    needsPackage "NormalToricVarieties"
    X = hirzebruchSurface(2, CoefficientRing => K, Variable => symbol t)
    G = sheaf(X, comodule ideal((ring X)_0^2 - w^2 * (ring X)_2^2))
    saveToWorkbench(G, "my project.summands")
    print apply({N, F, P, D, G}, M -> #summands M)`;
  const { lines } = inMacaulay2(folder, script);
  expect(lines[0]).toMatch(/^\/.*my project\.summands$/);
  const history = summands(folder, ['history', 'my project.summands', '--json']).stdout;
  const runs: { title: string; script: string; result: ModuleResult }[] = JSON.parse(history);
  expect(runs.map(({ title }) => title)).toEqual([
    'N, from Macaulay2',
    'F "é" $(ls)',
    'local',
    'large',
    'G, from Macaulay2',
  ]);
  expect(runs[0].result.ring).toMatchObject({
    field: { generators: ['w'] },
    variables: ['M', 'rank2', 'x_(1,2)', "e'"],
  });
  expect(runs[1].script).toContain('frobeniusPushforward(1, sheaf M)');
  expect(runs[4].result).toMatchObject({ setting: 'sheaf', ring: { variables: ['t_0', 't_1', 't_2', 't_3'] } });
  const counts = runs.map(({ result }) => sumOf(result.summands, ({ multiplicity }) => multiplicity));
  expect(`{${counts.join(', ')}}`).toBe(lines[1]);
  for (const { script, result } of runs) expect(decompose(script).summands).toEqual(result.summands);
});
