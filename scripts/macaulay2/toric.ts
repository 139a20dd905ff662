import { evaluateScript } from '../../engine/language/evaluate.ts';
import { FineGrading } from '../../engine/module/grading/fine-grading.ts';
import { facesOf } from '../../engine/module/toric/faces.ts';
import { addDegrees, type Degree } from '../../engine/ring/grading.ts';
import type { Ring } from '../../engine/ring/ring.ts';
import { formatMonomial } from '../../engine/ring/text.ts';
import { present } from '../../engine/support/errors.ts';
import { range } from '../../engine/support/lists.ts';
import type { Random } from '../../engine/support/random.ts';
import { list } from './inputs.ts';
import type { Question } from './question.ts';
import { sameValue } from './values.ts';

const PACKAGE = 'needsPackage "NormalToricVarieties";';

function coxRingOf(variety: string): Ring {
  return evaluateScript(`ring(${variety})`).subject.blocks.ring;
}

/** The same fan with its rays in another order and in another basis of the lattice. */
function scrambled(random: Random, variety: string, options: string): string {
  const { rays, cones } = present(coxRingOf(variety).fan, 'a fan');
  const order = rays.map((_, j) => ({ j, key: random.below(1000) })).sort((a, b) => a.key - b.key);
  const shear = random.below(5) - 2;
  const moved = order.map(({ j }) => rays[j].with(0, rays[j][0] + shear * rays[j][1]));
  const renamed = cones.map((cone) => cone.map((old) => order.findIndex(({ j }) => j === old)));
  return `normalToricVariety(${list(moved.map(list))}, ${list(renamed.map(list))}, ${options})`;
}

/** A toric surface or threefold, blown up at most so often. */
export function toricVariety(random: Random, blowups: number, isSmooth = true): string {
  const options = `CoefficientRing => ${random.pick(['ZZ/2', 'ZZ/3', 'ZZ/101', 'QQ'])}`;
  const space = (n: number): string => `toricProjectiveSpace(${n}, ${options})`;
  const weights = random.pick(['{1,1,2}', '{1,2,3}', '{1,1,1,2}', '{1,1,2,3}']);
  let variety = random.pick([
    space(2),
    space(3),
    `${space(1)} ** ${space(1)}`,
    `${space(1)} ** ${space(2)}`,
    `hirzebruchSurface(${1 + random.below(3)}, ${options})`,
    `kleinschmidt(3, ${random.pick(['{1}', '{2}', '{0,1}', '{1,2}'])}, ${options})`,
    ...(isSmooth ? [] : [`weightedProjectiveSpace(${weights}, ${options})`]),
  ]);
  for (let left = random.below(blowups + 1); left > 0; left--) {
    const centres = facesOf(present(coxRingOf(variety).fan, 'a fan')).flat();
    variety = `toricBlowup(${list(random.pick(centres.filter(({ length }) => length > 1)))}, ${variety})`;
  }
  return random.below(3) === 0 ? scrambled(random, variety, options) : variety;
}

/** Statements that define a variety Y, its Cox ring S, and a sheaf F on it. */
export function toricSheaf(random: Random, variety: string): string {
  const ring = coxRingOf(variety);
  const twist = (size: number): Degree => ring.heft.map(() => random.below(2 * size + 1) - size);
  const effective = (): Degree =>
    range(0, 1 + random.below(3))
      .map(() => random.pick(ring.degrees))
      .reduce(addDegrees);
  const form = (degree: Degree = effective()): string => {
    const { monomials } = new FineGrading(ring, []).basis(degree);
    const terms = new Set(range(0, 3).map(() => formatMonomial(ring, random.pick(monomials))));
    return [...terms].map((term) => `${random.pick([1, -1, 5])}*${term}`).join('+');
  };
  const ideal = (count: number): string => `ideal(${range(0, count).map(() => form())})`;
  const square = (degree: Degree): string => list(range(0, 2).map(() => list([form(degree), form(degree)])));
  const module = random.pick([
    () => `S^${list([twist(2), twist(2)].map(list))}`,
    () => `comodule ${ideal(1 + random.below(3))}`,
    () => `module ${ideal(2 + random.below(2))}`,
    () => `ker matrix {${list([form(), form(), form()])}}`,
    () => `coker transpose matrix {${list([form(), form(), form()])}}`,
    () => `coker matrix ${square(effective())}`,
    () => `module ${ideal(2)} ++ comodule ${ideal(2)}`,
    () => 'module cotangentSheaf Y',
  ])();
  return `Y = ${variety}; S = ring Y; F = sheaf(Y, (${module}) ** S^{${list(twist(2))}});`;
}

function question(script: (random: Random) => string): Question {
  return { answer: sameValue, script: ({ random }) => `${PACKAGE} ${script(random)}` };
}

const fanQuestions = `{rays Y, max Y, degrees ring Y, ideal Y, orbits(Y, 1), isSmooth Y, isProjective Y, isFano Y,
  rank picardGroup Y, degree D, isCartier D, isNef D, isAmple D}`.replace(/\s+/g, ' ');

export const toric: Record<string, Question> = {
  'toric varieties and divisors': question((random) => {
    const variety = toricVariety(random, 3, false);
    const divisor = coxRingOf(variety).names.map(() => random.below(4));
    return `Y = ${variety}; D = toricDivisor(${list(divisor)}, Y); X = ${fanQuestions}`;
  }),
  'toric cohomology': question(
    (random) => `${toricSheaf(random, toricVariety(random, 1, false))} X = apply(dim Y + 1, i -> rank HH^i(Y, F))`,
  ),
};
