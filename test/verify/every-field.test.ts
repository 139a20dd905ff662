import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { decompose, isomorphic, verify } from '../../engine/index.ts';
import { compareFields, followIterates } from '../../engine/studies.ts';
import { Random } from '../../engine/support/random.ts';
import { withRowAt } from '../../engine/verify/studies/multiplicities.ts';
import { quaternionModule, samples } from './samples.ts';

const asked = vi.hoisted(() => []);

vi.mock('../../engine/decompose/certify/modules.ts', async (original) => {
  const real = await original();
  const watched = (prover) => new Proxy(prover, { get: (_, kind) => (asked.push(kind), prover[kind]) });
  const lentToVerifier = (...all) => {
    const lent = real.lentToVerifier(...all);
    return { ...lent, prover: (conditions) => watched(lent.prover(conditions)) };
  };
  return { ...real, lentToVerifier };
});

const witness = true;
const plane = 'R = ZZ/7[x,y]; J = coker matrix{{x+y,y},{0,x+y}}; C = coker matrix{{x,-y},{y,x}};';
const node = 'R = ZZ/7[x,y]/(y^2-x^2-x^3); I = module ideal(x,y);';
const embedded = 'R = ZZ/7[x,y,z]; F = sheaf(R^1/ideal(x^2,x*y)); G = sheaf(R^1/ideal(y^2,x*y));';
const compared = (ring, a, b) => () => isomorphic(`${ring} ${a}`, `${ring} ${b}`, { witness });
const fields =
  (script, ...list) =>
  () =>
    compareFields(script, list, { witness });
const iterates = (script, depth) => () => withRowAt(followIterates(script, depth, { witness }), 9);

const claims = {
  ...Object.fromEntries(
    Object.entries(samples).map(([name, [script, options]]) => [
      name,
      () => decompose(script, { ...options, witness }),
    ]),
  ),
  'named bundles': () =>
    decompose('X = Proj(ZZ/3[x,y,z]); E = cotangentSheaf X; E(1) ++ E ++ symmetricPower(2, E) ++ OO_X', {
      witness,
      identify: true,
    }),
  'named modules': () =>
    decompose('R = quotient Grassmannian(1, 3, CoefficientRing => ZZ/2); frobeniusPushforward(1, R)', {
      witness,
      identify: true,
    }),
  diagonalised: () => decompose('R = QQ[x,y]; matrix{{x,y},{y,x}}', { witness, diagonalise: true }),
  isomorphic: compared(plane, 'J ++ C', 'C ++ J'),
  'isomorphic up to a twist': compared(plane, 'J ++ C', 'R^{2} ** (C ++ J)'),
  'not isomorphic': compared(plane, 'J ++ C ++ R^1', 'J ++ J ++ R^1'),
  'not isomorphic, with the degrees of a twist': compared(plane, 'J ++ C', 'R^{2} ** (J ++ J)'),
  'isomorphic at the origin': compared(node, 'I ++ R^1', 'R^1 ++ dual I'),
  'not isomorphic at the origin': compared(node, 'I ++ R^1', 'R^3'),
  'twisted truncated sheaves': compared(embedded, 'F ++ G', 'G(2) ++ F(2)'),
  'different truncated sheaves': compared(embedded, 'F ++ F(1)', 'G(2) ++ F(3)'),
  'finite fields': fields(`${plane} C ++ C ++ J ++ R^{1} ** C`, 'GF(7,2)', 'ZZ/5', 'GF(7,4)'),
  'a suggested finite field': fields(`${plane} C`),
  'number fields': fields(`${quaternionModule(-1, -1)} ++ coker matrix{{x,-y},{y,x}}`, 'toField(QQ[i]/(i^2+1))'),
  'a suggested number field': fields('R = QQ[x,y]; coker matrix{{x,2*y},{y,x}}'),
  'fields at the origin': fields('R = ZZ/7[x,y]; coker matrix{{x+y^3,-y},{y,x+y^3}}', 'GF(7,2)'),
  'fields of a persistence module': fields(
    readFileSync('examples/persistence/four-subspaces.scc', 'utf8'),
    'GF(4)',
    'ZZ/3',
  ),
  'iterates of a ring': iterates('R = ZZ/3[x,y,z]/(x*y-z^2); R', 3),
  'iterates of a sheaf': iterates('R = ZZ/2[x,y,z]; X = Proj R; tangentSheaf X', 4),
  'iterates at the origin': iterates('R = ZZ/2[x,y,z]/(z^2+x^2*y+x*y^2+x*y*z); R', 3),
  'iterates that do not close': iterates('R = ZZ/5[x,y,z]/(x^3+y^3+z^3); X = Proj R; OO_X', 1),
};

/** Prose, provenance and illustration. A field that is added to a schema is either checked or argued into this list. */
const NO_CLAIM = /^(witness|version|seed|verified|notes|skipped|stopped|script|picture\.after)\b|\breason$/;
/** Changes that leave a claim true: a family has no number of its own, and a resolution need not be said to end. */
const STILL_TRUE = /\.(family|betti\.complete)$/;
const tried = new Set();

function* leaves(value, path = []) {
  if (typeof value !== 'object' || value === null) return yield path;
  for (const key of Object.keys(value)) yield* leaves(value[key], [...path, key]);
}

function changed(value) {
  if (typeof value === 'number') return value + 1;
  if (typeof value === 'string') return /^-?\d+$/.test(value) ? String(BigInt(value) + 1n) : `${value}+1`;
  return value === null ? 1 : !value;
}

describe.each(Object.entries(claims))('%s', (_, make) => {
  test('it verifies with its own certificates, and not after a change to any field', () => {
    const claim = JSON.parse(JSON.stringify(make()));
    delete claim.witness.checksum;
    asked.length = 0;
    expect(verify(claim)).toEqual({ ok: true, checked: expect.any(Array), unchecked: [] });
    expect(asked).toEqual([]);
    const random = new Random(0);
    const byField = Map.groupBy(leaves(claim), (path) => path.filter((key) => !/^\d/.test(key)).join('.'));
    const unnoticed = [...byField].flatMap(([field, paths]) => {
      if (NO_CLAIM.test(field) || STILL_TRUE.test(field) || field === 'format') return [];
      const kind = [claim.kind, claim.answer, claim.setting ?? claim.columns[0].setting, field].join();
      if (tried.has(kind)) return [];
      tried.add(kind);
      const forged = structuredClone(claim);
      const path = random.pick(paths);
      const parent = path.slice(0, -1).reduce((inner, key) => inner[key], forged);
      parent[path.at(-1)] = changed(parent[path.at(-1)]);
      return verify(forged).ok ? [path.join('.')] : [];
    });
    expect(unnoticed).toEqual([]);
  });
});

test.each([
  [
    'a no for a yes',
    'isomorphic',
    (c) => Object.assign(c, { answer: 'not-isomorphic', isomorphism: undefined, differences: [] }),
    /nothing shows/,
  ],
  [
    'a twist that is left out',
    'isomorphic up to a twist',
    (c) => Object.assign(c, { answer: 'isomorphic', twist: undefined }),
    /degree 0/,
  ],
  [
    'a no that overlooks the twist',
    'not isomorphic, with the degrees of a twist',
    (c) => c.witness.mismatches.pop(),
    /shift -2/,
  ],
  ['a difference that is left out', 'not isomorphic', (c) => (c.witness.scripts[1] = c.witness.scripts[0]), /block 1/],
  [
    'another matching',
    'finite fields',
    (c) => c.columns.find((each) => each.extension).extension.parts.reverse(),
    /splits into other/,
  ],
  [
    'no conjugates',
    'finite fields',
    (c) => c.columns.find((each) => each.extension).extension.conjugates.pop(),
    /conjugate/,
  ],
  [
    'a field with a side effect',
    'finite fields',
    (c) => (c.witness.columns[1].readOver = '(p = 2; ZZ/5)'),
    /more than an expression/,
  ],
  [
    'a field that splits nothing',
    'a suggested number field',
    (c) => (c.suggestions = ['toField(QQ[t]/(t^2-3))']),
    /more splits over/,
  ],
  ['a graph that is said to close', 'iterates that do not close', (c) => (c.closed = true), /not closed/],
  [
    'an arrow that is made up',
    'iterates that do not close',
    (c) => (c.classes.at(-1).pushforward = c.classes[0].pushforward),
    /pushforward of summand/,
  ],
  [
    'a row beyond the graph',
    'iterates that do not close',
    (c) => c.rows.push({ ...c.rows[1], iterate: 2 }),
    /needs the pushforward/,
  ],
  ['a sheaf that is twisted', 'iterates of a sheaf', (c) => (c.witness.start[0].shifts = [[0]]), /is twisted/],
  ['a field that is not known', 'graded', (c) => (c.summands[0].stable = true), /summands.0.stable/],
  [
    'a name with an ideal',
    'graded',
    (c) => c.summands.forEach((s) => s.recognised?.kind === 'quotient' && (s.recognised.kind = 'free')),
    /name/,
  ],
  [
    'another subject in the witness',
    'graded',
    (c) => c.witness.subject.recipe.relations.entries.pop(),
    /another subject/,
  ],
  ['a twist that is not stated', 'truncated', (c) => c.summands.forEach((s) => delete s.twist), /state its twist/],
  [
    'formal parts of a persistence module',
    'persistence',
    (c) => {
      Object.assign(c.summands[0], { status: 'splits-formally', residueDegree: undefined, proof: undefined });
      c.complete = false;
    },
    /no completion/,
  ],
  [
    'another place',
    'rational',
    (c) => c.summands.forEach(({ proof }) => proof.detail && (proof.detail += ' and at a place above 5')),
    /symbol at 5/,
  ],
])('%s is named', (_, name, forge, words) => {
  const claim = JSON.parse(JSON.stringify(claims[name]()));
  delete claim.witness.checksum;
  forge(claim);
  const { ok, failure, unchecked } = verify(claim);
  expect([ok, [failure, ...unchecked].join(' ')]).toEqual([false, expect.stringMatching(words)]);
});
