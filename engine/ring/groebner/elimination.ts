import { Refusal } from '../../support/errors.ts';
import { getOrCreate, range } from '../../support/lists.ts';
import { addDegrees, type Degree } from '../grading.ts';
import { ONE, type Monomial } from '../monomials.ts';
import { columnOf, PolyMatrix, type Column } from '../poly-matrix.ts';
import { type Polynomial, type TermSum } from '../polynomial.ts';
import { polynomialRing, type Ring } from '../ring.ts';
import { requireCommutative } from '../skew.ts';
import { Completion } from './completion.ts';
import { inputsOf, rowWeights } from './inputs.ts';
import { imageWeight, kernelThroughPrimes } from './modular-elimination.ts';
import { TermOrder, type Term, type TermVector } from './terms.ts';

const LARGEST_GENERATOR_COUNT = 10 ** 6;
const ELIMINATION = 'A kernel, a preimage or a pushforward along a map of rings';

/** Terms x^a y^b e of a free module over k[x, y], ordered first by x^a e and then by y^b. */
class BlockOrder extends TermOrder {
  readonly firstCount: number;
  private readonly known = new Map<Term, readonly [Term, Monomial]>();

  constructor(ring: Ring, weights: readonly number[], firstCount: number) {
    super(ring, weights, weights.length);
    this.firstCount = firstCount;
  }

  /** The parts x^a e and y^b. */
  split(term: Term): readonly [Term, Monomial] {
    return getOrCreate(this.known, term, () => {
      const table = this.ring.monomials;
      const monomial = this.monomial(term);
      const first = table.fromExponents(table.exponents(monomial).fill(0, this.firstCount));
      return [this.term(this.component(term), first), table.divide(monomial, first)] as const;
    });
  }

  override compare(a: Term, b: Term): number {
    const [first, second] = [this.split(a), this.split(b)];
    return super.compare(first[0], second[0]) || this.ring.monomials.compare(first[1], second[1]);
  }
}

/**
 * The cokernel of a matrix over k[x]/I as a module over a quotient of k[y], where y acts by the images, unless it is not
 * finitely generated. The degrees of its generators are those that they have over k[x].
 *
 * Take a Groebner basis over the graph of the map. The terms x^a e that are standard generate the module, and rewriting
 * each least multiple y^b x^a e that is not standard gives all relations between them.
 */
export function restrictScalars(
  source: Ring,
  images: readonly Polynomial[],
  matrix: PolyMatrix,
  degrees: readonly Degree[],
): { degrees: Degree[]; relations: PolyMatrix; generators: PolyMatrix } | undefined {
  const { ring } = matrix;
  requireCommutative(source, ELIMINATION);
  const count = ring.names.length;
  const graph = graphRelations(images, matrix);
  const weights = rowWeights(matrix, { degrees });
  const order = new BlockOrder(graph.ring, weights, count);
  const completion = new Completion(order, inputsOf(order, weights, graph)).run();
  const generators = standardTerms(order, completion, count);
  if (!generators) return undefined;

  const table = graph.ring.monomials;
  const multiples = generators.flatMap((term) =>
    completion.elementsAt(order.component(term)).flatMap((element) => {
      const [first, second] = order.split(element.terms[0]);
      if (!table.divides(order.monomial(first), order.monomial(term))) return [];
      return order.term(order.component(term), table.multiply(order.monomial(term), second));
    }),
  );
  const { field } = ring;
  const forms = completion.normalForms(multiples.map((term) => ({ terms: [term], coefficients: [field.one] })));
  const rows = new Map(generators.map((term, row) => [term, row]));
  const overSource = ({ terms, coefficients }: TermVector): Column => {
    const sums = new Map<number, TermSum>();
    terms.forEach((term, t) => {
      const [first, second] = order.split(term);
      const sum = getOrCreate(sums, rows.get(first) as number, () => source.newSum());
      source.addTerm(sum, source.monomials.fromExponents(table.exponents(second).slice(count)), coefficients[t]);
    });
    return columnOf(Array.from(sums, ([row, sum]) => [row, sum.finish()]));
  };
  const relations = forms.map(({ terms, coefficients }, k) =>
    overSource({
      terms: [multiples[k], ...terms],
      coefficients: [field.one, ...coefficients.map((a) => field.neg(a))],
    }),
  );
  const inRing = (term: Term): Monomial => ring.monomials.fromExponents(table.exponents(order.monomial(term)));
  const elements = generators.map((term) => columnOf([[order.component(term), ring.term(inRing(term), field.one)]]));
  return {
    degrees: generators.map((term) => addDegrees(degrees[order.component(term)], ring.degreeOf(inRing(term)))),
    relations: new PolyMatrix(source, generators.length, relations),
    generators: new PolyMatrix(ring, degrees.length, elements),
  };
}

/**
 * Generators of the kernel of the map to k[x]/J that sends the variables y of the source to the images, where J is
 * given as a row. They are the elements free of x in a Groebner basis over the graph of the map.
 */
export function kernelOfSubstitution(source: Ring, images: readonly Polynomial[], ideal: PolyMatrix): Polynomial[] {
  requireCommutative(source, ELIMINATION);
  const graph = graphRelations(images, ideal);
  const completion = eliminating(graph, ideal.ring.names.length);
  const lifted = !completion.runWhileShort() && kernelThroughPrimes(source, images, ideal, kernelUpTo);
  return lifted || eliminated(source, completion.run());
}

function kernelUpTo(source: Ring, images: readonly Polynomial[], ideal: PolyMatrix, limit: number): Polynomial[] {
  return eliminated(source, eliminating(graphRelations(images, ideal), ideal.ring.names.length).run(limit));
}

/** The completion of an ideal, given as a row, in the order that puts the first `count` variables first. */
function eliminating(ideal: PolyMatrix, count: number): Completion<BlockOrder> {
  const order = new BlockOrder(ideal.ring, [0], count);
  return new Completion(order, inputsOf(order, [0], ideal));
}

/** The elements that are free of the first variables, in a ring on the others. */
function eliminated(source: Ring, completion: Completion<BlockOrder>): Polynomial[] {
  const { order } = completion;
  const inSource = ({ terms, coefficients }: TermVector): Polynomial => {
    const sum = source.newSum();
    terms.forEach((term, t) => {
      const exponents = order.ring.monomials.exponents(order.monomial(term)).slice(order.firstCount);
      source.addTerm(sum, source.monomials.fromExponents(exponents), coefficients[t]);
    });
    return sum.finish();
  };
  return completion
    .elementsAt(0)
    .filter(({ terms }) => order.monomial(order.split(terms[0])[0]) === ONE)
    .map(inSource);
}

/**
 * For each element of a Groebner basis of an ideal of k[x, y] in which x comes first: its largest monomial in x, and the
 * polynomial in y that multiplies it. The first `count` variables are x.
 */
export function blockLeads(ideal: PolyMatrix, count: number): { monomial: Monomial; coefficient: Polynomial }[] {
  const completion = eliminating(ideal, count).run();
  const { order } = completion;
  return completion.elementsAt(0).map(({ terms, coefficients }) => {
    const [lead] = order.split(terms[0]);
    const monomials = terms.flatMap((term) => (order.split(term)[0] === lead ? order.split(term)[1] : []));
    return {
      monomial: order.monomial(lead),
      coefficient: { monomials, coefficients: coefficients.slice(0, monomials.length) },
    };
  });
}

/** The relations of the same module over k[x, y]. Each y weighs as much as its image. */
function graphRelations(images: readonly Polynomial[], matrix: PolyMatrix): PolyMatrix {
  const { ring, rowCount } = matrix;
  requireCommutative(ring, ELIMINATION);
  const imageWeights = images.map((f) => imageWeight(ring, f));
  const weights = [...ring.monomials.weights, ...imageWeights].map((weight) => [weight]);
  const graph = polynomialRing(
    ring.field,
    weights.map((_, v) => `x_${v}`),
    weights,
  );
  const padding = images.map(() => 0);
  const include = ({ monomials, coefficients }: Polynomial): Polynomial => ({
    monomials: monomials.map((monomial) =>
      graph.monomials.fromExponents([...ring.monomials.exponents(monomial), ...padding]),
    ),
    coefficients,
  });
  const equations = images.map((f, v) => graph.sub(graph.variable(ring.names.length + v), include(f)));
  const identity = PolyMatrix.identity(graph, rowCount);
  const scalars = [...ring.ideal.map(include), ...equations].map((f) => identity.scale(f));
  return PolyMatrix.beside([matrix.map(include, graph), ...scalars]);
}

/** The standard terms in the first variables alone, if they are finitely many. */
function standardTerms(order: BlockOrder, completion: Completion, count: number): Term[] | undefined {
  const table = order.ring.monomials;
  const variables = range(0, count);
  const terms: Term[] = [];
  for (const component of range(0, order.rank)) {
    const leads = completion.elementsAt(component).map((element) => element.lead);
    if (!variables.every((v) => leads.some((lead) => table.exponent(lead, v) === table.order(lead)))) return undefined;
    const candidates = new Set([ONE]);
    for (const monomial of candidates) {
      if (leads.some((lead) => table.divides(lead, monomial))) continue;
      terms.push(order.term(component, monomial));
      if (terms.length > LARGEST_GENERATOR_COUNT) throw new Refusal('this pushforward is too large for the memory');
      for (const v of variables) candidates.add(table.multiply(monomial, table.variable(v)));
    }
  }
  return terms;
}
