import { afterEach, expect, test, vi } from 'vitest';
import { helpWithBatches, setBatchHelpers } from '../../engine/schedule/sharing.ts';
import { decompose, verify } from '../../engine/index.ts';

function memoryCache() {
  const entries = new Map();
  return {
    entries,
    get: (kind, key) => entries.get(`${kind} ${key}`),
    set: (kind, key, value) => entries.set(`${kind} ${key}`, value),
  };
}

const curve = (field) => `R = ${field}[x,y,z]/(x^3+y^3+z^3)\nX = Proj R\nF = frobeniusPushforward(1, OO_X)\n`;
const grassmannian = 'X = Proj quotient Grassmannian(1, 3, CoefficientRing => ZZ/3)\nfrobeniusPushforward(1, OO_X)';
const plain = (result) => ({ ...result, cache: undefined });

afterEach(() => {
  setBatchHelpers(undefined);
  vi.restoreAllMocks();
});

test.each([
  ['changeBaseField', `${curve('ZZ/7')}changeBaseField(2, F)`],
  ['a script over GF 49', `${curve('(GF 49)')}F`],
])('F_49 after F_7 solves for no End_0 again, through %s', (_, script) => {
  const cache = memoryCache();
  expect(decompose(`${curve('ZZ/7')}F`, { cache }).cache!.endomorphismsSolved).toBeGreaterThan(0);
  const extended = decompose(script, { cache });
  expect(extended.cache).toMatchObject({ result: false, endomorphismsSolved: 0 });
  expect(extended.summands).toHaveLength(7);
  expect(plain(extended)).toEqual(plain(decompose(script)));
});

test('a new seed reuses End_0, and other spacing reuses the result', () => {
  const cache = memoryCache();
  decompose(grassmannian, { cache });
  expect(decompose(grassmannian, { cache, seed: 5 }).cache).toMatchObject({ result: false, endomorphismsSolved: 0 });
  const respaced = `-- again\n${grassmannian.replaceAll(', ', ',')}`;
  expect(decompose(respaced, { cache })).toMatchObject({ script: respaced, cache: { result: true } });
});

test('a run that was interrupted skips its blocks and gives the same result', () => {
  const cache = memoryCache();
  const script = `${curve('ZZ/7')}F`;
  const first = decompose(script, { cache, witness: true });
  for (const key of cache.entries.keys()) if (key.startsWith('result')) cache.entries.delete(key);
  const resumed = decompose(script, { cache, witness: true });
  expect(resumed.cache!.blocks).toBeGreaterThan(0);
  expect(plain(resumed)).toEqual(plain(first));
});

test.each([
  ['replies', 'pushforward', grassmannian],
  ['dies', 'pushforward', grassmannian],
  ['replies', 'pushforward', 'R = GF(4)[x,y,z]/(x*y-a*z^2); frobeniusPushforward(2, coker matrix{{x,z},{a*z,y}})'],
  ['replies', 'pushforward', 'R = ZZ/3[x,y,z]; frobeniusPushforward(1, sheaf module ideal(x,y))'],
  ['replies', 'subject', 'R = ZZ/3[x,y,z]/(x*y-z^2); changeBaseField(2, frobeniusPushforward(1, R))'],
])('the result is the same with a helper that %s, and is sent a %s: %s', (fate, kind, script) => {
  const alone = decompose(script, { witness: true });
  let [clock, helped] = [0, 0];
  vi.spyOn(performance, 'now').mockImplementation(() => (clock += 1000));
  setBatchHelpers((request) => {
    const replies = [];
    expect(request.prepared).toHaveProperty(kind);
    helpWithBatches({ ...request, prepared: structuredClone(request.prepared) }, (reply) =>
      replies.push(structuredClone(reply)),
    );
    helped = replies.length;
    return { receive: () => (fate === 'replies' ? replies.pop() : undefined) };
  });
  const shared = decompose(script, { witness: true });
  expect(helped).toBeGreaterThan(1);
  expect(shared).toEqual(alone);
  expect(verify(shared).ok).toBe(true);
});
