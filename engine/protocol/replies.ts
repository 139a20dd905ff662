import { isComplete, type Summands } from '../api/splitting.ts';
import type { Presentation } from '../module/presentation.ts';
import { checksumOf } from '../result/checksum.ts';
import type { Setting } from '../result/result.ts';
import type { Degree } from '../ring/grading.ts';
import type { PolyMatrix } from '../ring/poly-matrix.ts';
import { printSparse, type SparseTextMatrix } from '../ring/text-matrix.ts';
import { getOrCreate } from '../support/lists.ts';

/** A module whose relations are the matrix with this index in the table of its reply. */
export interface TabledModule {
  readonly degrees: readonly Degree[];
  readonly relations: number;
}

/** A page ends with the item that takes it past this many entries and generators. */
const PAGE_SIZE = 50_000;

/** The distinct matrices of a reply. Twists, and many blocks of a pushforward, have the same relations. */
export class MatrixTable {
  readonly matrices: SparseTextMatrix[] = [];
  private readonly indices = new Map<string, number>();
  private readonly seen = new Map<PolyMatrix, number>();
  private size = 0;

  get isFull(): boolean {
    return this.size > PAGE_SIZE;
  }

  indexOf(matrix: PolyMatrix): number {
    this.size += 1 + matrix.rowCount;
    return getOrCreate(this.seen, matrix, () => {
      const text = printSparse(matrix);
      return getOrCreate(this.indices, JSON.stringify(text), () => {
        this.size += text.entries.length;
        return this.matrices.push(text) - 1;
      });
    });
  }

  module({ degrees, relations }: Presentation): TabledModule {
    return { degrees, relations: this.indexOf(relations) };
  }
}

export interface SummandsReply {
  readonly setting: Setting;
  readonly complete: boolean;
  readonly standsForSheaf: boolean;
  readonly onPresentation: boolean;
  readonly notes: readonly string[];
  readonly classes: readonly (TabledModule & { residueDegree?: number; reason?: string })[];
  readonly matrices: readonly SparseTextMatrix[];
  readonly copies: readonly number[];
  readonly checksum: string;
}

const replies = new WeakMap<Summands, SummandsReply>();

export function summandsReply(summands: Summands): SummandsReply {
  return getOrCreate(replies, summands, () => {
    const { subject, classes } = summands.decomposition;
    const table = new MatrixTable();
    const found = {
      classes: classes.map(({ module, verdict }) => ({
        ...table.module(module),
        ...(verdict.kind === 'undecided' ? { reason: verdict.reason } : { residueDegree: verdict.residueDegree }),
      })),
      matrices: table.matrices,
      copies: summands.copies.map(({ index }) => index),
    };
    return {
      setting: subject.setting,
      complete: isComplete(summands),
      standsForSheaf: subject.standsForSheaf ?? false,
      onPresentation: isOnPresentation(summands),
      notes: subject.notes,
      ...found,
      checksum: checksumOf(found),
    };
  });
}

/** A sheaf that is given by a presentation may have been replaced by its sections. A pushforward is its blocks. */
function isOnPresentation({ whole, decomposition: { subject } }: Summands): boolean {
  if (whole.kind === 'module' || whole.frobenius) return true;
  const [given, split] = [whole.presentation(), subject.blocks.block(0)];
  return String(given.degrees) === String(split.degrees) && given.relations.equals(split.relations);
}
