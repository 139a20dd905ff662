import { fieldVerdict, type Verdict } from '../../algebra/piece.ts';
import type { SparsePresentation } from '../../module/persistence/presentation.ts';
import type { Category, Endomorphisms, Sum } from '../category.ts';
import type { Context } from '../context.ts';
import { krullSchmidt } from '../krull-schmidt.ts';
import { Blocks, type Block } from './blocks.ts';
import { PersistenceCatalogue, type PersistenceClass, type PersistencePart } from './classify.ts';
import { GeneratorAlgebra } from './endomorphisms.ts';
import { splitAlong } from './idempotents.ts';
import { sweepRelations } from './sweep.ts';

/** Every change of generators is made in place, in one `Basis`, so a sum carries no maps of its own. */
type InPlace = object;

/** The whole module, or one of its blocks. */
type Module = SparsePresentation | Block;

/** The summands of one persistence module. `check` is step 7, for the maps that `blocks` holds by then. */
export class PersistenceCategory implements Category<Module, PersistencePart, PersistenceClass, InPlace> {
  readonly context: Context;
  readonly blocks: Blocks;
  readonly catalogue: PersistenceCatalogue;
  readonly fault: () => string | undefined;

  constructor({ field, generators }: SparsePresentation, context: Context, check: () => string | undefined) {
    this.context = context;
    this.blocks = new Blocks(field, generators);
    this.catalogue = new PersistenceCatalogue(this.blocks);
    this.fault = check;
  }

  cutUp(module: Module): Sum<Block, InPlace> {
    if (!('field' in module)) return { parts: [module] };
    const { split } = krullSchmidt(this);
    this.context.monitor.during('minimise', () => sweepRelations(this.blocks, module.relations, split));
    return { parts: this.blocks.list() };
  }

  /** The sweep has left each free summand as a block with one generator. */
  takeOffEvidentSummands(block: Block): Sum<PersistencePart, InPlace> | undefined {
    return block.generators.length === 1 ? this.identity({ block, verdict: CYCLIC }) : undefined;
  }

  endomorphisms(block: Block): Endomorphisms<Module, PersistencePart, InPlace> {
    const { blocks } = this;
    const algebra = this.context.monitor.during(
      'endomorphisms',
      () => new GeneratorAlgebra(blocks.module, block.generators),
    );
    return {
      basis: algebra.matrices(),
      whole: ({ verdict }) => this.identity({ block, verdict }),
      cutAlong: (pieces) => {
        const lifts = pieces.map(({ inclusion, projection }) => algebra.lift(inclusion.mul(projection)));
        return {
          parts: splitAlong(blocks, block, lifts).map((part, k) => ({ block: part, verdict: pieces[k].verdict })),
        };
      },
    };
  }

  classify(part: PersistencePart): Sum<PersistenceClass, InPlace> {
    return { parts: [this.catalogue.classify(part)] };
  }

  identity(part: PersistencePart): Sum<PersistencePart, InPlace> {
    return { parts: [part] };
  }

  refine<Coarse, Fine>(sum: Sum<Coarse, InPlace>, split: (part: Coarse) => Sum<Fine, InPlace>): Sum<Fine, InPlace> {
    return { parts: sum.parts.flatMap((part) => split(part).parts) };
  }
}

const CYCLIC: Verdict = fieldVerdict(1, 1);
