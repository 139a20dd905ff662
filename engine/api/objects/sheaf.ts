import { assemble } from '../../module/blocks.ts';
import { prune } from '../../module/minimal/prune.ts';
import { freeModule } from '../../module/presentation.ts';
import { cotangentModule, tangentModule } from '../../module/sheaf/tangent.ts';
import type { Ring } from '../../ring/ring.ts';
import { requireCommutative } from '../../ring/skew.ts';
import { Refusal } from '../../support/errors.ts';
import { moduleValue } from '../module-value.ts';
import { Decomposable } from './decomposable.ts';
import { Module } from './module.ts';
import type { CommutativeRing } from './ring.ts';

/** A coherent sheaf on Proj of a graded ring. A multigraded ring is taken as a Cox ring. */
export class Sheaf extends Decomposable {
  /** Tells a sheaf from a module. */
  readonly kind = 'sheaf';

  /** The structure sheaf O_X, for X = Proj of the ring. */
  static structure(ring: CommutativeRing): Sheaf {
    const free = freeModule(projective(ring), [ring.inner.zeroDegree]);
    return new Sheaf(ring, moduleValue('sheaf', free, { kind: 'structure-sheaf' }));
  }

  /** The sheaf of a graded module. */
  static of(module: Module): Sheaf {
    projective(module.ring);
    return new Sheaf(module.ring, moduleValue('sheaf', module.inner.module()));
  }

  /** The tangent sheaf of Proj of the ring. */
  static tangent(ring: CommutativeRing): Sheaf {
    return new Sheaf(ring, moduleValue('sheaf', tangentModule(projective(ring)), { kind: 'tangent' }));
  }

  /** The cotangent sheaf of Proj of the ring. */
  static cotangent(ring: CommutativeRing): Sheaf {
    return new Sheaf(ring, moduleValue('sheaf', cotangentModule(projective(ring)), { kind: 'cotangent' }));
  }

  /** The module by which the sheaf is split: its twisted global sections, or a truncation where they are not finitely generated. */
  sections(): Module {
    const { blocks, standsForSheaf, notes } = this.inner.subject();
    if (standsForSheaf) throw new Refusal(`The sections of this sheaf are not known. ${notes.join(' ')}`);
    return new Module(this.ring, moduleValue('module', prune(assemble(blocks))));
  }
}

function projective({ inner }: CommutativeRing): Ring {
  requireCommutative(inner, 'A sheaf');
  if (inner.isGraded && inner.names.length > 0) return inner;
  throw new Refusal('A sheaf needs a ring with variables and homogeneous equations.');
}
