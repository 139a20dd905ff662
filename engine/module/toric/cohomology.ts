import type { Field, Scalar } from '../../field/field.ts';
import { SparseEchelon, type SparseVector } from '../../linalg/sparse.ts';
import { addDegrees, degreeKey, subtractDegrees, type Degree } from '../../ring/grading.ts';
import type { Fan, Ring } from '../../ring/ring.ts';
import { present, Refusal } from '../../support/errors.ts';
import { checkpoint } from '../../support/interrupt.ts';
import { getOrCreate, range, sumOf } from '../../support/lists.ts';
import { Resolution } from '../constructions/resolution.ts';
import { overPolynomialRing } from '../invariants/betti.ts';
import type { Presentation } from '../presentation.ts';
import { CechComplex, type Retraction } from './cech.ts';
import { exponentsIn, runsOfMonomials, type CharacterRun } from './characters.ts';
import { dimensionOfFan } from './faces.ts';
import { combinationOf, type LatticeVector } from './lattice.ts';

/** Each class is kept with its monomial, which takes some hundred bytes. */
const MOST_CLASSES = 1_000_000;

/** A Laurent monomial times a generator of a term of the resolution. */
interface Site {
  readonly step: number;
  readonly generator: number;
  readonly exponents: LatticeVector;
  readonly terms: readonly Retraction[];
  /** The position of its first class among those of each total degree. */
  readonly offsets: number[];
  image?: (readonly [Site, Scalar])[];
}

/** A Cech cochain of one term of the resolution. */
type Cochain = Map<Site, Map<number, Scalar>>;

/** The cohomology of the line bundles of one variety. */
class LineBundles {
  readonly cech: CechComplex;
  private readonly ring: Ring;
  private readonly fan: Fan;
  private readonly known = new Map<string, CharacterRun[][]>();

  constructor(ring: Ring, fan: Fan) {
    this.ring = ring;
    this.fan = fan;
    this.cech = new CechComplex(fan, ring.field);
  }

  /** The Laurent monomials of this degree that have an H^i. */
  runs(i: number, degree: Degree): CharacterRun[] {
    const all = getOrCreate(this.known, degreeKey(degree), () => {
      const found = range(0, dimensionOfFan(this.fan) + 1).map((): CharacterRun[] => []);
      const divisor = combinationOf(this.ring.degrees, degree);
      for (const run of divisor ? runsOfMonomials(this.fan, divisor) : [])
        this.cech.of(run.first).forEach(({ cocycles }, k) => cocycles.length > 0 && found[k].push(run));
      return found;
    });
    return all[i] ?? [];
  }

  dimension(i: number, degree: Degree): number {
    return sumOf(this.runs(i, degree), ({ first, length }) => length * this.cech.of(first)[i].cocycles.length);
  }
}

/**
 * A complex with the cohomology of a sheaf: in degree k, the sum of the H^(k+j) of term j of a free resolution.
 *
 * The Cech complexes of the terms form a double complex. The homological perturbation lemma carries its differential
 * over to their cohomology, as the sum of the zigzags p d (h d)^n i (Crainic, On the perturbation lemma, and deformations).
 */
class Hypercohomology {
  private readonly bundles: LineBundles;
  private readonly resolution: Resolution;
  private readonly twist: Degree;
  private readonly dimension: number;
  private readonly ring: Ring;
  private readonly sites = new Map<string, Site>();
  private readonly bases = new Map<number, Site[]>();
  private readonly ranks = new Map<number, number>();

  constructor(bundles: LineBundles, resolution: Resolution, twist: Degree, dimension: number) {
    this.bundles = bundles;
    this.resolution = resolution;
    this.twist = twist;
    this.dimension = dimension;
    this.ring = resolution.term(0).ring;
  }

  cohomology(k: number): number {
    return k < 0 || k > this.dimension ? 0 : this.size(k) - this.rank(k) - this.rank(k - 1);
  }

  /** The line bundles that have a part in degree k. */
  private summands(k: number): { step: number; generator: number; degree: Degree }[] {
    return range(Math.max(0, -k), this.dimension - k + 1).flatMap((step) =>
      this.resolution
        .term(step)
        .degrees.map((own, generator) => ({ step, generator, degree: subtractDegrees(this.twist, own) })),
    );
  }

  private size(k: number): number {
    return sumOf(this.summands(k), ({ step, degree }) => this.bundles.dimension(k + step, degree));
  }

  private rank(k: number): number {
    return getOrCreate(this.ranks, k, () => {
      const [rows, columns] = [this.size(k), this.size(k + 1)];
      if (rows === 0 || columns === 0) return 0;
      if (rows + columns > MOST_CLASSES)
        throw new Refusal(`This cohomology is too large: it needs a matrix of size ${rows} by ${columns}.`);
      this.basis(k + 1);
      const echelon = new SparseEchelon(this.ring.field, columns);
      echelon.insertAll(
        this.basis(k).flatMap((site) =>
          site.terms[k + site.step].cocycles.map((cocycle) => this.differential(k, site, cocycle)),
        ),
      );
      return echelon.rank;
    });
  }

  /** The sites with classes of degree k, which are numbered on the way. */
  private basis(k: number): Site[] {
    return getOrCreate(this.bases, k, () => {
      const sites: Site[] = [];
      let count = 0;
      for (const { step, generator, degree } of this.summands(k)) {
        for (const run of this.bundles.runs(k + step, degree)) {
          for (const exponents of exponentsIn(run)) {
            const site = this.site(step, generator, exponents);
            site.offsets[k + step] = count;
            count += site.terms[k + step].cocycles.length;
            sites.push(site);
          }
        }
      }
      return sites;
    });
  }

  private site(step: number, generator: number, exponents: LatticeVector): Site {
    return getOrCreate(this.sites, `${step} ${generator} ${exponents}`, () => ({
      step,
      generator,
      exponents,
      terms: this.bundles.cech.of(exponents),
      offsets: [],
    }));
  }

  private imageOf(site: Site): (readonly [Site, Scalar])[] {
    const { rows, entries } = this.resolution.differential(site.step).matrix.columns[site.generator];
    return (site.image ??= entries.flatMap(({ monomials, coefficients }, k) =>
      monomials.map((monomial, t) => {
        const exponents = addDegrees(site.exponents, this.ring.monomials.exponents(monomial));
        return [this.site(site.step - 1, rows[k], exponents), coefficients[t]] as const;
      }),
    ));
  }

  /** In the double complex the Cech differential of term j has the sign (-1)^j, and the lemma adds another to h. */
  private differential(k: number, start: Site, cocycle: SparseVector): SparseVector {
    checkpoint(0.1);
    const { field } = this.ring;
    const row = new Map<number, Scalar>();
    let cochain: Cochain = new Map([[start, addMultiple(field, new Map(), cocycle, field.one)]]);
    for (let step = start.step - 1; step >= 0 && k + step + 1 >= 0; step--) {
      const i = k + step + 1;
      const next: Cochain = new Map();
      for (const [site, values] of cochain) {
        for (const [target, coefficient] of this.imageOf(site)) {
          const { projection, homotopy } = target.terms[i];
          for (const [cone, value] of values) {
            const factor = field.mul(value, coefficient);
            if (field.isZero(factor)) continue;
            addMultiple(field, row, present(projection.get(cone), 'a chart'), factor, target.offsets[i]);
            const lifted = present(homotopy.get(cone), 'a chart');
            if (step === 0 || lifted.indices.length === 0) continue;
            const sum = getOrCreate(next, target, () => new Map());
            addMultiple(field, sum, lifted, step % 2 === 0 ? field.neg(factor) : factor);
          }
        }
      }
      cochain = next;
    }
    const entries = [...row].filter(([, value]) => !field.isZero(value)).sort(([a], [b]) => a - b);
    return { indices: entries.map(([index]) => index), values: entries.map(([, value]) => value) };
  }
}

function addMultiple(
  field: Field,
  sum: Map<number, Scalar>,
  { indices, values }: SparseVector,
  factor: Scalar,
  offset = 0,
): Map<number, Scalar> {
  for (let k = 0; k < indices.length; k++) {
    const index = offset + indices[k];
    sum.set(index, field.add(sum.get(index) ?? field.zero, field.mul(factor, values[k])));
  }
  return sum;
}

const lineBundles = new WeakMap<Fan, Map<Ring, LineBundles>>();

/** The dimension of H^i of the sheaf of M(twist), on the variety of a fan whose Cox ring is the ambient one of M. */
export function toricCohomology(module: Presentation, fan: Fan): (i: number, twist: Degree) => number {
  const { ambient } = module.ring;
  const bundles = getOrCreate(
    getOrCreate(lineBundles, fan, () => new Map()),
    ambient,
    () => new LineBundles(ambient, fan),
  );
  const resolution = new Resolution(overPolynomialRing(module));
  let last: { key: string; complex: Hypercohomology } | undefined;
  return (i, twist) => {
    const key = degreeKey(twist);
    if (last?.key !== key)
      last = { key, complex: new Hypercohomology(bundles, resolution, twist, dimensionOfFan(fan)) };
    return last.complex.cohomology(i);
  };
}
