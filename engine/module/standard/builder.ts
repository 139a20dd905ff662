import { generatorRow } from '../../ring/ideal.ts';
import { isStandardGraded, type Ring } from '../../ring/ring.ts';
import { Refusal } from '../../support/errors.ts';
import { getOrCreate } from '../../support/lists.ts';
import { binomial } from '../../support/subsets.ts';
import { assemble } from '../blocks.ts';
import { dual } from '../constructions/hom.ts';
import { exteriorPower, symmetricPower } from '../constructions/powers.ts';
import { Resolution } from '../constructions/resolution.ts';
import { frobeniusPullback } from '../frobenius/pullback.ts';
import { extIntoCanonical } from '../invariants/local-cohomology-module.ts';
import { localCohomologyOfRing } from '../invariants/local-cohomology.ts';
import { minimiseAtOrigin } from '../local/minimise.ts';
import { prune } from '../minimal/prune.ts';
import { freeModule, type Presentation } from '../presentation.ts';
import { sheafSubject } from '../sheaf/subject.ts';
import { cotangentModule, tangentModule } from '../sheaf/tangent.ts';
import { presentationOf } from '../subquotient.ts';
import type { Standard } from './standard.ts';
import { dualOfSubbundle, grassmannianOf, quotientBundle } from './tautological.ts';

/** Of a power, before it is pruned. */
const MOST_GENERATORS = 2000;

/** Where names have their meaning. */
export interface Surroundings {
  readonly ring: Ring;
  readonly isSheaf: boolean;
  readonly atOrigin: boolean;
  /** The modules that the script has named. */
  readonly named: ReadonlyMap<string, () => Presentation>;
  readonly summands: readonly Presentation[];
}

/** Thrown for a name that means nothing in its surroundings. */
export class Meaningless extends Error {}

function meaningful(condition: unknown, failure: string): asserts condition {
  if (!condition) throw new Meaningless(failure);
}

/** Builds the module of each name from its definition, minimally presented. For a sheaf that is its module of sections. */
export class StandardModules {
  private readonly around: Surroundings;
  private readonly built = new Map<string, Presentation>();
  private resolution: Resolution | undefined;

  constructor(around: Surroundings) {
    this.around = around;
  }

  /** That of the residue field. */
  get residueResolution(): Resolution {
    const { ring } = this.around;
    const variables = generatorRow({ ring, generators: ring.names.map((_, v) => ring.variable(v)) });
    return (this.resolution ??= new Resolution({ ring, degrees: [ring.zeroDegree], relations: variables }));
  }

  of(name: Standard, isSheaf = this.around.isSheaf): Presentation {
    return getOrCreate(this.built, JSON.stringify([name, isSheaf]), () => {
      if (this.around.atOrigin) return minimiseAtOrigin(this.defined(name, isSheaf)).module;
      const module = prune(this.defined(name, isSheaf));
      return isSheaf && !this.isOwnSections(name) ? prune(assemble(sheafSubject(module).blocks)) : module;
    });
  }

  /** This only saves work: any module of a sheaf proves a name, once a summand is isomorphic to it. */
  private isOwnSections({ kind }: Standard): boolean {
    const { ring } = this.around;
    const isReflexive = ['dual', 'tangent', 'canonical', 'subbundle', 'quotient-bundle'].includes(kind);
    return isReflexive && (!isStandardGraded(ring) || grassmannianOf(ring) !== undefined);
  }

  private defined(name: Standard, isSheaf: boolean): Presentation {
    const { ring, named, summands } = this.around;
    const needsSheaf = (): void => meaningful(isSheaf, 'that is the name of a sheaf');
    meaningful(!ring.isSkew || ['syzygy', 'named', 'summand'].includes(name.kind), 'that needs a commutative ring');
    const isLocal =
      ['syzygy', 'named', 'summand', 'dual'].includes(name.kind) || (name.kind === 'canonical' && ring.isGraded);
    meaningful(isLocal || !this.around.atOrigin, 'that name is not given at the origin');
    switch (name.kind) {
      case 'structure':
        return freeModule(ring, [ring.zeroDegree]);
      case 'canonical':
        return extIntoCanonical(
          ring.names.length - localCohomologyOfRing(ring).dimension,
          freeModule(ring, [ring.zeroDegree]),
        );
      case 'tangent':
        needsSheaf();
        return tangentModule(ring);
      case 'forms':
        needsSheaf();
        return name.power === 1
          ? cotangentModule(ring)
          : this.power('exterior', name.power, { ...name, power: 1 }, true);
      case 'syzygy': {
        const { target, matrix } = this.residueResolution.differential(name.step + 1);
        return { ...target, relations: matrix };
      }
      case 'subbundle':
        needsSheaf();
        return presentationOf(dual(this.tautological(name)));
      case 'quotient-bundle':
        needsSheaf();
        return this.tautological(name);
      case 'named': {
        const module = named.get(name.name);
        meaningful(module && isSheaf === this.around.isSheaf, `the script gives ${name.name} no such value`);
        return module();
      }
      case 'summand':
        meaningful(name.index < summands.length && isSheaf === this.around.isSheaf, 'there is no such summand');
        return summands[name.index];
      case 'dual':
        if (name.of.kind === 'subbundle' && isSheaf) return this.tautological(name.of);
        return presentationOf(dual(this.of(name.of, isSheaf)));
      case 'pullback':
        meaningful(ring.field.characteristic > 0, 'there is no Frobenius map in characteristic 0');
        return frobeniusPullback(1, this.of(name.of, isSheaf));
      case 'sections': {
        meaningful(!isSheaf && isStandardGraded(ring), 'sections are taken of a sheaf under the standard grading');
        return this.of(name.of, true);
      }
      default:
        return this.power(name.kind, name.power, name.of, isSheaf);
    }
  }

  /** Q, or the dual of S. */
  private tautological({ kind, k, n }: Extract<Standard, { k: number }>): Presentation {
    const { ring } = this.around;
    const found = grassmannianOf(ring);
    meaningful(found?.k === k && found.n === n, `the ring is not the Pluecker ring of Gr(${k},${n})`);
    return (kind === 'subbundle' ? dualOfSubbundle : quotientBundle)(ring, found);
  }

  private power(kind: 'exterior' | 'symmetric', power: number, of: Standard, isSheaf: boolean): Presentation {
    const module = this.of(of, isSheaf);
    const count = module.degrees.length + (kind === 'symmetric' ? power - 1 : 0);
    if (Math.max(power, binomial(count, power), binomial(count, power - 1)) > MOST_GENERATORS)
      throw new Refusal('this power is too large');
    return (kind === 'symmetric' ? symmetricPower : exteriorPower)(power, module);
  }
}
