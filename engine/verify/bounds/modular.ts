import { isPrime } from '../../field/integers.ts';
import { placesAbove } from '../../field/places.ts';
import { rank } from '../../linalg/echelon.ts';
import { Matrix } from '../../linalg/matrix.ts';
import { boundsMaps, gradedAt } from '../../module/change-of-rings/modulo-prime.ts';
import { GradedModule } from '../../module/pieces/pieces.ts';
import { directSum } from '../../module/presentation.ts';
import type { ReductionCertificate, SpinCertificate } from '../../result/certificates.ts';
import { PolyMatrix } from '../../ring/poly-matrix.ts';
import type { SparseTextMatrix } from '../../ring/text-matrix.ts';
import { insist } from '../claim.ts';
import { boundByRelations } from './relations.ts';
import { boundBySpin } from './spin.ts';

// Modulo a prime only dimensions count. An indecomposable reduction would prove nothing: the matrix (0 1; 0 p) has two
// eigenvalues, and reduces to a Jordan block.

type Reader = (module: GradedModule, text: SparseTextMatrix) => PolyMatrix;

/** A basis of End_0: independent endomorphisms, as many as the reduction allows. */
export function basisByReduction(
  module: GradedModule,
  reduction: ReductionCertificate,
  spin: SpinCertificate | undefined,
  read: Reader,
): PolyMatrix[] {
  const maps = independentMaps(module, reduction, read);
  const most = dimensionAtPlace([module], reduction, spin, maps.length);
  insist(most <= maps.length, `modulo ${reduction.prime} its endomorphisms may have dimension ${most}`);
  return maps;
}

/** Checks that two modules differ. If they were isomorphic, each corner of End_0(M + N) would be as large as End_0(M). */
export function checkApartByReduction(
  pair: readonly GradedModule[],
  reduction: ReductionCertificate,
  spin: SpinCertificate | undefined,
  read: Reader,
): void {
  const { length } = independentMaps(pair[0], reduction, read);
  const least = spin ? 4 * length : length;
  const most = dimensionAtPlace(spin ? [sumOfPair(pair)] : pair, reduction, spin, least - 1);
  insist(most < least, `modulo ${reduction.prime} the maps between them may include an isomorphism`);
}

/** A spin bounds only isomorphisms between two modules, and these need not reduce to any. So it is made on their sum. */
export function sumOfPair([first, second]: readonly GradedModule[]): GradedModule {
  const sum = directSum(first.ring, [first.presentation, second.presentation]);
  return new GradedModule(sum, first.grading, [...first.degrees, ...second.degrees]);
}

/** A bound on the dimension of the maps from the first module to the last. */
function dimensionAtPlace(
  modules: readonly GradedModule[],
  { prime, place: index }: ReductionCertificate,
  spin: SpinCertificate | undefined,
  enough: number,
): number {
  const { field } = modules[0].ring;
  insist(field.characteristic === 0 && prime < 2 ** 31 && isPrime(prime), `there is no reduction modulo ${prime}`);
  const place = placesAbove(field, prime).at(index);
  const reduced = place && gradedAt(modules, place);
  insist(reduced, `there is no reduction modulo ${prime}`);
  const [source, target = source] = reduced;
  insist(boundsMaps(modules[0], modules[modules.length - 1], target), `its relations lose rank modulo ${prime}`);
  return spin
    ? boundBySpin(source, source, spin, enough).dimension
    : boundByRelations(source, target, enough).solutions;
}

function independentMaps(module: GradedModule, { maps: texts }: ReductionCertificate, read: Reader): PolyMatrix[] {
  if (!texts?.length) return [PolyMatrix.identity(module.ring, module.degrees.length)];
  const maps = texts.map((text) => read(module, text));
  const images = module.generators.map(({ degree, members }) =>
    Matrix.flattened(maps.map((map) => module.piece(degree).coordinates(map.selectColumns(members).columns))),
  );
  insist(rank(Matrix.beside(images)) === maps.length, 'its endomorphisms are dependent');
  return maps;
}
