import { Matrix } from '../linalg/matrix.ts';
import { range } from '../support/lists.ts';
import type { Random } from '../support/random.ts';
import { groupCopies } from './copies.ts';
import { splitOrProveLocal } from './locality.ts';
import { fieldVerdict, restrict, wholePiece, within, type Frame, type Piece } from './piece.ts';
import { splitByElement } from './primary.ts';
import type { MatrixSpan } from './span.ts';

/** Above this many matrices, restricting them all to a part costs more than a few more samples do. */
const longList = 32;
/** The samples in a row that must fail to split a part before its corner is computed. A miss only costs that corner. */
const patience = 4;
/** Over F_2 a random map between two copies is invertible about half the time, so this many seldom miss a match. */
const samplesForCopies = 6;

/** The primitive idempotents of an algebra over a finite field. */
export function splitOverFiniteField(algebra: MatrixSpan, random: Random): Piece[] {
  if (algebra.count === 1 || algebra.size === 1) return [scalarPiece(algebra, algebra.size)];
  const samples = algebra.samples(random);
  const finding = splitOrProveLocal(algebra, samples, random);
  if ('residueDegree' in finding) {
    const basis = (algebra.count === finding.residueDegree ? algebra : algebra.reduced()).elements();
    return [wholePiece(basis, fieldVerdict(basis.length, finding.residueDegree))];
  }
  const isLong = algebra.count > longList;
  const frames = isLong ? refine(finding.frames, samples, random) : finding.frames;
  const lines = frames.filter(isLine).map((frame) => ({ ...scalarPiece(algebra, 1), ...frame }));
  const larger = frames.filter((frame) => !isLine(frame));
  const groups =
    isLong && larger.length > 1
      ? groupCopies(
          larger,
          range(0, samplesForCopies).map(() => samples.next().value),
        )
      : larger.map((frame) => [frame]);
  return [...lines, ...splitGroups(algebra, groups, random)];
}

const isLine = (frame: Frame): boolean => frame.projection.rows === 1;

function scalarPiece({ field }: MatrixSpan, size: number): Piece {
  return wholePiece([Matrix.identity(field, size)], fieldVerdict(1, 1));
}

/** The corner of a random element is a random element of the corner, so parts split before their corners are known. */
function refine(frames: readonly Frame[], samples: Iterator<Matrix, never>, random: Random): Frame[] {
  let parts = frames.map((frame) => ({ frame, misses: 0 }));
  const isSettled = ({ frame, misses }: (typeof parts)[number]): boolean => misses === patience || isLine(frame);
  while (!parts.every(isSettled)) {
    const a = samples.next().value;
    parts = parts.flatMap((part) => {
      if (isSettled(part)) return [part];
      const finer = splitByElement(restrict(a, part.frame), random);
      if (finer.length === 1) return [{ frame: part.frame, misses: part.misses + 1 }];
      return finer.map((frame) => ({ frame: within(part.frame, frame), misses: 0 }));
    });
  }
  return parts.map((part) => part.frame);
}

/** The frames of a group have one corner, which is split once. */
function splitGroups(algebra: MatrixSpan, groups: readonly Frame[][], random: Random): Piece[] {
  return algebra.corners(groups.map((copies) => copies[0])).flatMap((corner, i) => {
    const pieces = splitOverFiniteField(corner.reduced(), random);
    return groups[i].flatMap((frame) => pieces.map((piece) => within(frame, piece)));
  });
}
