import { describe, expect, test } from 'vitest';
import {
  BaseField,
  CommutativeRing,
  decompose,
  decomposeAsync,
  Module,
  Refusal,
  RingMatrix,
  Sheaf,
  verify,
} from '../../main/library.ts';
import { Random } from '../../engine/support/random.ts';

const pattern = ({ summands }) => summands.map(({ multiplicity, rank, value }) => [multiplicity, rank, value.degrees]);

/** A product of a lower and an upper unitriangular matrix of scalars. */
function randomUnit(ring, size, random) {
  const lower = () =>
    Array.from({ length: size }, (_, i) =>
      Array.from({ length: size }, (_, j) => (j < i ? random.below(5) : Number(i === j))),
    );
  return RingMatrix.fromRows(ring, lower()).times(RingMatrix.fromRows(ring, lower()).transpose());
}

describe.each([
  BaseField.finite(2),
  BaseField.finite(3, 2),
  BaseField.rationals,
  BaseField.rationals.adjoin('i', [1, 0, 1]),
])('over %s', (field) => {
  const ring = CommutativeRing.polynomial(field, ['x', 'y']);
  const wide = Module.cokernel(
    RingMatrix.fromRows(ring, [
      ['x', 'y', 0],
      [0, 'x', 'y'],
    ]),
  );
  const line = Module.cokernel(
    RingMatrix.fromCoefficients(ring, [
      [
        [
          [1, [1, 0]],
          [1, [0, 1]],
        ],
        [[1]],
      ],
    ]),
  );

  test.each(['split', 'splitAsync'])('%s finds a planted sum, with maps that add up to 1', async (method) => {
    const random = new Random(7);
    const planted = wide.directSum(line, wide).presentation;
    const hidden = Module.cokernel(
      randomUnit(ring, 5, random)
        .times(planted)
        .times(randomUnit(ring, 7, random)),
    );
    const found = await hidden[method]({ seed: 3 });
    expect(pattern(found)).toEqual([
      [1, 0, [[0]]],
      [2, 0, [[0], [0]]],
    ]);
    expect(found.summands.map(({ value }) => [value.isIsomorphicTo(line), value.isIsomorphicTo(wide)])).toEqual([
      [true, false],
      [false, true],
    ]);
    const maps = found.summands.flatMap((each) =>
      Array.from({ length: each.multiplicity }, (_, copy) => each.maps(copy)),
    );
    const total = maps
      .map(({ inclusion, projection }) => inclusion.matrix.times(projection.matrix))
      .reduce((a, b) => a.plus(b));
    expect(total.equals(RingMatrix.identity(ring, 5))).toBe(true);
    expect(maps[0].inclusion.target).toBe(hidden);
    expect(verify(JSON.parse(JSON.stringify(found.result))).ok).toBe(true);
  });
});

describe('objects agree with scripts', () => {
  const S = CommutativeRing.polynomial(BaseField.finite(3), ['x', 'y', 'z']);
  const R = S.quotient(['x*y - z^2']);
  const k = Module.cokernel(RingMatrix.fromRows(R, [R.variables]));
  const start = 'S = ZZ/3[x,y,z]; R = S/(x*y-z^2); k = coker vars R;';
  const figures = ({ summands }) => summands.map(({ multiplicity, rank, degrees }) => [multiplicity, rank, degrees]);

  test.each([
    ['frobeniusPushforward(1, R)', Module.free(R).frobeniusPushforward()],
    ['image (res k).dd_3', k.syzygy(3)],
    ['ker vars R', Module.kernel(k.presentation)],
    ['Hom(module ideal(x,z), R^{1})', Module.ideal(R, ['x', 'z']).hom(Module.free(R, [-1]))],
    ['frobeniusPullback(1, k) ** R^{2}', k.frobeniusPullback().twist(2).prune()],
    ['tangentSheaf Proj S ** cotangentSheaf Proj S', Sheaf.tangent(S).tensor(Sheaf.cotangent(S))],
    ['dual sheaf image vars R', Sheaf.of(Module.image(k.presentation)).dual()],
  ])('%s', (script, value) => expect(figures(value.split().result)).toEqual(figures(decompose(start + script))));
});

test('a summand at the origin stays there, also when it comes from another thread', async () => {
  const ring = CommutativeRing.polynomial(BaseField.rationals, ['x', 'y']);
  const module = Module.cokernel(
    RingMatrix.fromRows(ring, [
      ['x+x^2', '-y', 0],
      ['y+x*y', 'x', 0],
      [0, 0, 'y'],
    ]),
  );
  const { summands, result } = await module.splitAsync();
  expect([module.isGraded, result.setting, summands.length]).toEqual([false, 'local', 2]);
  const { value } = summands[1];
  expect(value.twist(1).split().result.setting).toBe('local');
  expect(value.extendScalars(value.splittingField()!).isIndecomposable()).toBe(false);
});

describe('on other threads', () => {
  test('a computation is cancelled, and the next one is not disturbed', async () => {
    const surface = CommutativeRing.polynomial(BaseField.finite(23), ['x', 'y', 'z', 'w']).quotient([
      'x^3+y^3+z^3+w^3+x*y*z+y*z*w',
    ]);
    const controller = new AbortController();
    const pushed = Sheaf.structure(surface).frobeniusPushforward();
    const running = pushed.splitAsync({ signal: controller.signal, onProgress: () => controller.abort('enough') });
    await expect(running).rejects.toBe('enough');
    await expect(pushed.splitAsync({ signal: controller.signal })).rejects.toBe('enough');
    expect((await decomposeAsync('QQ[x,y]; matrix{{x,y},{y,x}}')).summands).toHaveLength(2);
  });

  test('a refusal keeps its class and its place', async () => {
    const error = await decomposeAsync('QQ[x]\ncokr x').catch((thrown) => thrown);
    expect(error).toBeInstanceOf(Refusal);
    expect(error.place).toMatchObject({ line: 2, column: 1 });
  });
});

describe('bad input is refused with its cause', () => {
  const ring = CommutativeRing.polynomial(BaseField.finite(7), ['x', 'y']);
  const other = CommutativeRing.polynomial(BaseField.finite(7), ['x', 'y']);
  const [x] = ring.variables;
  test.each([
    [() => BaseField.finite(6), /not a prime/],
    [() => BaseField.rationals.adjoin('t', [-4, 0, 1]), /reducible/],
    [() => CommutativeRing.polynomial(ring.field, ['x', 'x']), /used twice/],
    [() => CommutativeRing.polynomial(ring.field, ['x y']), /Expected a name/],
    [() => CommutativeRing.polynomial(ring.field, ['x'], [0]), /positive/],
    [() => ring.quotient([1]), /zero ring/],
    [() => ring.element(0.5), /got 0.5/],
    [() => ring.element([[1, [1]]]), /2 exponents/],
    [() => ring.element(ring.quotient([x]).variables[1]), /different rings/],
    [() => x.plus(other.variables[0]), /different rings/],
    [() => RingMatrix.fromRows(ring, [[1, 2], [3]]), /row 1 has 1/],
    [() => RingMatrix.fromRows(ring, [[1, 'z']]), /row 0, column 1.*"z"/],
    [() => RingMatrix.linear(ring, [[[1]]]), /each of the 2 variables/],
    [() => RingMatrix.identity(ring, 2).times(RingMatrix.identity(ring, 3)), /shapes do not fit/],
    [() => Module.cokernel(RingMatrix.fromRows(ring, [[x], [1]]), [0, 0]), /not homogeneous with these degrees/],
    [() => Module.free(ring).directSum(Module.free(other)), /different rings/],
    [() => Module.free(ring).tensor(Sheaf.structure(ring) as never), /Expected a module/],
    [() => Module.free(ring).frobeniusPushforward(9), /too large/],
    [() => Module.free(ring).extendScalars(BaseField.finite(5)), /characteristics differ/],
    [() => Module.free(ring).split().summands[0].maps(1), /from 0 to 0 as the copy/],
    [() => Module.free(ring).split({ seed: NaN }), /seed/],
    [() => Sheaf.structure(ring.quotient(['x-y^2'])), /homogeneous equations/],
  ])('%#', (act, message) => {
    expect(act).toThrow(Refusal);
    expect(act).toThrow(message);
  });
});
