import { describe, expect, test } from 'vitest';
import { decompose, verify } from '../../engine/index.ts';
import { checksumOf } from '../../engine/result/checksum.ts';
import { getOrCreate } from '../../engine/support/lists.ts';
import { Random } from '../../engine/support/random.ts';
import { quaternionModule, samples } from './samples.ts';

/** The failure of a changed result whose checksum was mended, with its certificates or as if it had never had any. */
function failureOf(forged, isCertified) {
  const { certificates, ...witness } = forged.witness;
  const mended = { ...witness, checksum: checksumOf(forged.summands), ...(isCertified && { certificates }) };
  const complete = forged.summands.every(({ status }) => status === 'indecomposable');
  const { ok, failure, unchecked } = verify({ ...forged, complete, witness: mended });
  expect(ok).toBe(false);
  return [failure, ...unchecked].join(' ');
}

const bump = (list) => list.map((value, k) => value + Number(k === 0));
const isProved = ({ status }) => status === 'indecomposable';

/** Each changes one figure of a summand, if it has that, and gives the words that must name the claim. */
const figures = [
  (s) => s.rank !== null && (s.rank++, /rank/),
  (s) => isProved(s) && (s.residueDegree++, /residue degree/),
  (s) => s.residueDegree > 1 && ((s.residueDegree = 1), /residue degree 1/),
  (s) =>
    s.formal && (Object.assign(s, { status: 'indecomposable', residueDegree: 1, formal: undefined }), /indecomposable/),
  (s) => s.formal && (s.formal[0].residueDegree++, /formal parts/),
  (s) => s.formal && ((s.formal[0].presentation[0][0] += '+x^3'), /formal parts/),
  (s) => s.formal && ((s.formal = [{ ...s.formal[0], multiplicity: 2 }]), /formal parts/),
  (s) => s.recognised?.twist.length && ((s.recognised.twist = bump(s.recognised.twist)), /name/),
  (s) => s.recognised?.ideal && (s.recognised.ideal.push('y'), /name/),
  (s) => s.presentation && s.recognised?.kind !== 'free' && ((s.recognised = { twist: [0], kind: 'free' }), /name/),
  (s) =>
    s.recognised?.kind === 'quotient' &&
    ((s.recognised = { ...s.recognised, kind: 'residue-field', ideal: undefined }), /name/),
  (s) => s.twist && ((s.twist = bump(s.twist)), /twisted/),
  (s) => s.twist && (Object.assign(s, { twist: undefined, family: 99 }), /not twists|different families/),
  (s) => s.proof && ((s.proof.kind = s.proof.kind === 'field' ? 'division-algebra' : 'field'), /proof/),
  (s) => s.invariants?.hilbertSeries && (s.invariants.hilbertSeries.numerator[0][1]++, /Hilbert series/),
  (s) => s.invariants?.betti && (s.invariants.betti.steps[0].push([0]), /Betti table/),
  (s) => s.invariants?.betti?.steps.length > 1 && (s.invariants.betti.steps.pop(), /Betti table/),
  (s) => s.invariants?.annihilator && (s.invariants.annihilator.push('1'), /annihilator/),
  (s) => s.invariants?.endomorphismDimension && (s.invariants.endomorphismDimension++, /End_0/),
  (s) => s.invariants?.endomorphismDimension && (s.invariants.radicalDimension++, /radical/),
  (s) => s.invariants?.splitsOver && ((s.invariants.splitsOver = null), /splitting field/),
  (s) =>
    s.invariants?.splitsOver?.includes('QQ') &&
    ((s.invariants.splitsOver = 'toField(QQ[t]/(t^2-73))'), /splitting field/),
];

/** Puts a new entry in place of `count` copies that follow each other in a block. */
function replaceCopies(result, block, position, count, entry) {
  for (const index of block.copies.splice(position, count, result.summands.length))
    result.summands[index].multiplicity--;
  result.summands.push({ ...entry, multiplicity: 1, family: 99 });
  const kept = [...result.summands.keys()].filter((index) => result.summands[index].multiplicity > 0);
  for (const each of result.witness.blocks) each.copies = each.copies.map((index) => kept.indexOf(index));
  result.summands = kept.map((index) => result.summands[index]);
  const renumber = (key) => key.replace(/\d+/g, (index) => kept.indexOf(Number(index)));
  for (const [kind, filed] of Object.entries(result.witness.certificates)) {
    result.witness.certificates[kind] = Object.fromEntries(
      Object.entries(filed).map(([key, each]) => [renumber(key), each]),
    );
  }
  delete result.frobenius;
}

function sumOfEntries(a, b) {
  const common = {
    generators: a.generators + b.generators,
    status: 'indecomposable',
    residueDegree: 1,
    degrees: a.degrees && [...a.degrees, ...b.degrees],
  };
  if (a.presentation) {
    const zeros = ({ presentation }) => presentation[0].map(() => '0');
    const presentation = [
      ...a.presentation.map((row) => [...row, ...zeros(b)]),
      ...b.presentation.map((row) => [...zeros(a), ...row]),
    ];
    return { ...common, rank: null, presentation };
  }
  const moved = b.relations.map(({ degree, entries }) => ({
    degree,
    entries: entries.map(([k, value]) => [k + a.generators, value]),
  }));
  const stairs = (s) => s.staircases ?? [s.relations.map(({ degree }) => degree)];
  return {
    ...common,
    rank: a.rank + b.rank,
    interval: false,
    relations: [...a.relations, ...moved],
    staircases: [...stairs(a), ...stairs(b)],
  };
}

describe.each(Object.entries(samples))('%s', (_, [script, options]) => {
  const result = decompose(script, { ...options, witness: true });
  const places = result.witness!.blocks.flatMap(({ copies }, block) =>
    copies.map((index, position) => ({ block, position, index })),
  );

  test('the true result verifies with nothing unchecked, also without its certificates', () => {
    expect(verify(JSON.parse(JSON.stringify(result)))).toMatchObject({ ok: true, unchecked: [] });
    expect(verify({ ...result, witness: { ...result.witness, certificates: undefined } })).toMatchObject({
      ok: true,
      unchecked: [],
    });
  });

  test('a changed figure is named', () => {
    const random = new Random(1);
    let tried = 0;
    for (const change of figures) {
      const fitting = [...result.summands.keys()].filter((index) => change(structuredClone(result.summands[index])));
      if (fitting.length === 0) continue;
      const forged = JSON.parse(JSON.stringify(result));
      const index = random.pick(fitting);
      const words = change(forged.summands[index]);
      const failure = failureOf(JSON.parse(JSON.stringify(forged)), tried++ % 2 === 0);
      expect(failure).toMatch(words);
      expect(failure).toMatch(new RegExp(`summands? (\\d+ and )?${index + 1}\\b`, 'i'));
    }
    expect(tried).toBeGreaterThan(2);
  });

  const neighbours = places.filter(({ block }, k) => places[k + 1]?.block === block);
  test.runIf(neighbours.length > 0).each([true, false])(
    'two summands that are merged are named (certified: %s)',
    (isCertified) => {
      const forged = structuredClone(result);
      const { block, position } = new Random(Number(isCertified)).pick(neighbours);
      const [a, b] = forged.witness!.blocks[block].copies.slice(position).map((index) => forged.summands[index]);
      replaceCopies(forged, forged.witness!.blocks[block], position, 2, sumOfEntries(a, b));
      expect(failureOf(forged, isCertified)).toMatch(`summand ${forged.summands.length} is indecomposable`);
    },
  );

  const repeated = places.filter(({ index }) => result.summands[index].multiplicity > 1);
  test.runIf(repeated.length > 0).each([0, 1, 2])('a class that is listed twice is named (seed %i)', (seed) => {
    const forged = structuredClone(result);
    const { block, position, index } = new Random(seed).pick(repeated);
    const entry = structuredClone(forged.summands[index]);
    // A relation that is repeated disguises the presentation.
    entry.presentation?.forEach((row) => row.push(row[0] ?? '0'));
    replaceCopies(forged, forged.witness!.blocks[block], position, 1, entry);
    expect(failureOf(forged, false)).toMatch(`and ${forged.summands.length} are not isomorphic fails`);
  });
});

test.each([
  ['a module that splits', (p) => `R = ${p}[x,y]; coker matrix{{x,-y},{y,x}}`, 'ZZ/7', 'ZZ/5', /is indecomposable/],
  [
    'two that become isomorphic',
    (p) => `R = ${p}[x,y]; coker matrix{{x+y,0},{0,x+8*y}}`,
    'ZZ/101',
    'ZZ/7',
    /not isomorphic/,
  ],
  ['a Jordan block', (p) => `R = ${p}[x,y]; coker matrix{{x,7*y},{0,x}}`, 'ZZ/101', 'ZZ/7', /is indecomposable/],
  ['quaternions', (p) => quaternionModule(-1, -1, p), 'QQ', 'ZZ/7', /is indecomposable/],
  ['a node', (p) => `R = ${p}[x,y]; coker matrix{{x,-y-y^2},{y,x}}`, 'ZZ/7', 'ZZ/5', /is indecomposable/],
])('a result that is moved to another field is named: %s', (_, over, own, other, words) => {
  const { script, field, ring } = decompose(over(other));
  const forged = { ...decompose(over(own), { witness: true }), script, field, ring };
  for (const isCertified of [true, false]) expect(failureOf(forged, isCertified)).toMatch(words);
});

describe('a certificate that is weakened proves nothing', () => {
  const first = (filed) => Object.values(filed)[0];
  const having = ({ indecomposable }, has) => Object.values(indecomposable).find(has);
  const spin = (all) => having(all, ({ method }) => method.spin).method.spin;
  const results = new Map();
  const large = [samples.dense[0].replace('ZZ/13', 'ZZ/31')];
  test.each([
    ['a spin that is cut short', large, (all) => spin(all).steps.pop()],
    ['a seed outside its subspace', large, (all) => spin(all).steps[0].seeds[0].reverse()],
    ['an equation less', large, (all) => spin(all).pencils.forEach(({ forms }) => forms.splice(1))],
    ['no flag', samples.graded, (all) => delete having(all, ({ flag }) => flag).flag],
    ['no generator', samples.sheaf, (all) => delete first(all.indecomposable).generator],
    ['a generator that is no map', samples.sheaf, (all) => first(all.indecomposable).generator.map.entries.pop()],
    ['another polynomial', samples.sheaf, (all) => first(all.indecomposable).generator.polynomial.fill('1')],
    ['another prime', samples.rational, (all) => (having(all, (each) => each.quaternions).quaternions.prime = '5')],
    ['the real place', samples.rational, (all) => delete having(all, (each) => each.quaternions).quaternions.prime],
    ['a lower order', samples.local, (all) => (having(all, ({ method }) => method.order).method.order = 1)],
    ['no maps for the formal parts', samples.local, (all) => (first(all.formal).maps = [])],
    ['another embedding', samples.graded, (all) => first(all.embedding).reverse()],
    [
      'a point of lower rank',
      samples.graded,
      (all) => Object.values(all.rank).forEach(({ point }) => point?.coordinates.fill('0')),
    ],
  ])('%s', (_, [script], weaken) => {
    const result = structuredClone(getOrCreate(results, script, () => decompose(script, { witness: true })));
    weaken(result.witness!.certificates);
    expect(verify(result)).toMatchObject({
      ok: false,
      failure: expect.stringMatching(/^the claim that summand \d+ .* fails/),
    });
  });
});

test.each(['splittingNumber', 'hilbertKunz', 'iterate'])('a false %s is rejected', (key) => {
  const result = decompose(samples.frobenius[0], { witness: true });
  result.frobenius[key]++;
  expect(verify(result).failure).toMatch(/splitting number|Hilbert-Kunz|pushforward/);
});

test('a result without a script is checked against the subject in its witness', () => {
  const result = { ...decompose('R = ZZ/7[x,y]; coker matrix{{x,-y},{y,x}}', { witness: true }), script: '' };
  expect(verify(result)).toMatchObject({
    ok: true,
    checked: expect.arrayContaining([expect.stringMatching(/no script/)]),
  });
  const other = structuredClone(result);
  other.witness.subject.recipe.relations.entries.pop();
  expect(verify(other).failure).toMatch(/block 1/);
});

test('a claim that is too large is listed as unchecked, and the others as checked', () => {
  const result = decompose(samples.local[0], { witness: true });
  for (const { method } of Object.values(result.witness!.certificates!.indecomposable!)) method.order = 10_000;
  expect(verify(result)).toMatchObject({
    ok: false,
    checked: expect.arrayContaining([expect.stringMatching(/inverse to each other/)]),
    unchecked: [expect.stringMatching(/is indecomposable.*too large/)],
  });
});
