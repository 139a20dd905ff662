import { embedding } from '../../field/embedding.ts';
import type { Embedding } from '../../field/field.ts';
import { gcd } from '../../field/integers.ts';
import { descendModule, descendRing, extendMatrix, extendModule } from '../../module/change-of-rings/base-change.ts';
import type { Presentation } from '../../module/presentation.ts';
import type { Ring } from '../../ring/ring.ts';
import type { Context } from '../context.ts';
import { krullSchmidt } from '../krull-schmidt.ts';
import { refine, whole, type Splitting } from '../splitting.ts';
import { GradedCategory, gradedSplitter } from './category.ts';
import { GradedPart, type GradedSummand } from './part.ts';
import { extendAlgebra } from './top-algebra.ts';

interface Subring {
  readonly embedding: Embedding;
  readonly ring: Ring;
  readonly split: (module: Presentation) => Splitting<GradedSummand>;
}

/**
 * Splits a module over the smallest known field that holds its coefficients, and then extends the summands. That is
 * quicker, and a run over the larger field finds in the cache the End_0 bases of a run over the smaller.
 */
export class DescendingSplitter {
  private readonly context: Context;
  private readonly direct: (part: GradedPart) => Splitting<GradedSummand>;
  private readonly subrings: Subring[];

  constructor(ring: Ring, extendedFrom: Embedding | undefined, context: Context) {
    const { field } = ring;
    const candidates =
      field.degree === 1 ? [] : [embedding(field.primeField, field), ...(extendedFrom ? [extendedFrom] : [])];
    this.context = context;
    this.direct = krullSchmidt(new GradedCategory(context)).split;
    this.subrings = candidates.flatMap((candidate) => {
      const subring = descendRing(ring, candidate);
      return subring ? [{ embedding: candidate, ring: subring, split: gradedSplitter(context) }] : [];
    });
  }

  split(module: Presentation): Splitting<GradedSummand> {
    const { ring } = module;
    for (const subring of this.subrings) {
      const descended = descendModule(module, subring.ring, subring.embedding);
      if (!descended) continue;
      const { parts, to, from } = subring.split(descended);
      const extended = {
        parts,
        to: extendMatrix(to, ring, subring.embedding),
        from: extendMatrix(from, ring, subring.embedding),
      };
      return this.context.monitor.during('split', () =>
        refine(extended, (part) => this.extend(part, ring, subring.embedding)),
      );
    }
    return this.direct(new GradedPart(module));
  }

  /** The fields are perfect, so the radical of E extends to the radical, and only the residue algebra can split. */
  private extend({ module, verdict, algebra }: GradedSummand, ring: Ring, along: Embedding): Splitting<GradedSummand> {
    const extended = extendModule(module, ring, along);
    const relativeDegree = BigInt(along.target.degree / along.source.degree);
    const staysField = verdict.kind === 'field' && gcd(BigInt(verdict.residueDegree), relativeDegree) === 1n;
    if (!algebra || staysField) return whole(extended, { module: extended, verdict });
    return this.direct(new GradedPart(extended, 'remainder', extendAlgebra(algebra(), ring, along)));
  }
}
