import { scramble } from '../../bench/planted-modules.ts';
import { isIrreducible } from '../../engine/field/factor/factor.ts';
import { directSum, shifted } from '../../engine/module/presentation.ts';
import { PolyMatrix } from '../../engine/ring/poly-matrix.ts';
import { ZERO } from '../../engine/ring/polynomial.ts';

export * from '../../bench/planted-modules.ts';

/** Indecomposables over a ring in x, y and z, no two isomorphic up to a twist, each with its residue degree. */
export function indecomposables(ring, random) {
  const [x, y, z] = [0, 1, 2].map((v) => ring.variable(v));
  const of = (degrees, rows, residueDegree = 1) => ({
    module: { ring, degrees: degrees.map((degree) => [degree]), relations: PolyMatrix.fromRows(ring, rows) },
    residueDegree,
  });
  const square = (size, entry) =>
    Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => entry(i, j)));
  const jordan = (size) =>
    of(
      Array(size).fill(0),
      square(size, (i, j) => (i === j ? x : j === i + 1 ? y : ZERO)),
    );
  const companion = (size) => {
    const modulus = irreducible(ring.field, size, random);
    const entry = (i, j) => (j === size - 1 ? ring.scale(y, ring.field.neg(modulus[i])) : i === j + 1 ? y : ZERO);
    return of(
      Array(size).fill(0),
      square(size, (i, j) => ring.sub(i === j ? z : ZERO, entry(i, j))),
      size,
    );
  };
  return [
    of([0], [[]]),
    of([0], [[x, y, z]]),
    of([0], [[ring.add(x, y)]]),
    of([0], [[ring.add(x, z)]]),
    of([0], [[ring.mul(x, y)]]),
    jordan(2),
    jordan(3),
    companion(2),
    companion(3),
    of([0, 1], [[ring.mul(y, y)], [ring.neg(x)]]),
    of(
      [0, 1],
      [
        [ring.mul(x, x), ring.mul(y, z)],
        [ZERO, x],
      ],
    ),
  ];
}

function irreducible(field, degree, random) {
  for (;;) {
    const candidate = [...Array.from({ length: degree }, () => field.random(random)), field.one];
    if (isIrreducible(field, candidate)) return candidate;
  }
}

/** A hidden sum of `count` summands, with repeats and twists, and the classes that a decomposition must give. */
export function plant(ring, count, random, choices = indecomposables) {
  const library = choices(ring, random);
  const chosen = Array.from({ length: 3 }, () => random.below(library.length));
  const classes = new Map();
  const parts = Array.from({ length: count }, () => {
    const [family, twist] = [random.pick(chosen), random.pick([0, 0, 1])];
    const module = shifted(library[family].module, [twist]);
    const { multiplicity = 0 } = classes.get(`${family} ${twist}`) ?? {};
    const { residueDegree } = library[family];
    classes.set(`${family} ${twist}`, {
      family,
      degrees: module.degrees,
      residueDegree,
      multiplicity: multiplicity + 1,
    });
    return module;
  });
  return { module: scramble(directSum(ring, parts), random), classes: [...classes.values()] };
}

/** What does not depend on the order of the classes or on the numbers of the families. */
export function shapeOf(classes) {
  const families = Map.groupBy(classes, (each) => each.family);
  const line = ({ degrees, residueDegree, multiplicity }) => JSON.stringify({ degrees, residueDegree, multiplicity });
  return [...families.values()].map((members) => members.map(line).sort().join()).sort();
}
