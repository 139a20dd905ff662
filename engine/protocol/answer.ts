import { classesUpToTwist, isIsomorphic, splitInclusion, splitOffKnown } from '../api/comparison.ts';
import { generalEndomorphism, splittingExtension } from '../api/endomorphisms.ts';
import type { ModuleValue } from '../api/module-value.ts';
import { summandsOf } from '../api/splitting.ts';
import type { RunSettings } from '../decompose/context.ts';
import { embedding } from '../field/embedding.ts';
import { printSparse } from '../ring/text-matrix.ts';
import { formatPolynomial } from '../ring/text.ts';
import { fieldData } from '../subject/rings.ts';
import { Refusal } from '../support/errors.ts';
import { withDefaultLimits, type Limits } from '../support/limits.ts';
import { Random } from '../support/random.ts';
import { definedEverywhere, exactMaps } from './maps.ts';
import { pushedMap } from './pushed-map.ts';
import { readQuestion, type Operation, type Question } from './questions.ts';
import { MatrixTable, summandsReply } from './replies.ts';
import { scriptOfModule } from './script.ts';
import { checkedField, overOneRing, valueOf } from './values.ts';

interface Conditions extends Pick<RunSettings, 'monitor'> {
  readonly limits: Limits;
}

/** What `save` needs of the engine. Running the script and storing the run is left to the application. */
export interface SaveOrder {
  readonly script: string;
  readonly project: string;
  readonly title: string;
}

/** The answer to a request of the protocol, as plain data. It depends on nothing that was asked before. */
export function answer(
  request: unknown,
  options: { limits?: Partial<Limits>; monitor?: Conditions['monitor'] },
): object {
  const { op, question } = readQuestion(request);
  return answers[op](question as never, { monitor: options.monitor, limits: withDefaultLimits(options.limits) });
}

const answers: { [Op in Operation]: (question: Question<Op>, conditions: Conditions) => object } = {
  summands: ({ module, atOrigin }, conditions) =>
    summandsReply(summandsOf(valueOf(module, conditions.limits, atOrigin), conditions)),

  maps({ module, atOrigin, from }, conditions) {
    const summands = summandsOf(valueOf(module, conditions.limits, atOrigin), conditions);
    const { unit, at } = exactMaps(summands);
    const table = new MatrixTable();
    const maps = [];
    for (let position = from; position < summands.copies.length && !table.isFull; position++) {
      const { inclusion, projection } = at(position);
      maps.push({ inclusion: table.indexOf(inclusion), projection: table.indexOf(projection) });
    }
    const { checksum } = summandsReply(summands);
    return { checksum, unit: formatPolynomial(summands.whole.ring, unit), maps, matrices: table.matrices };
  },

  blocks({ module, from }, { limits }) {
    const value = valueOf(module, limits);
    const { setting, blocks: sum } = value.subject();
    const table = new MatrixTable();
    const blocks = [];
    for (let index = from; index < sum.count && !table.isFull; index++) blocks.push(table.module(sum.block(index)));
    return { setting: value.atOrigin ? 'local' : setting, count: sum.count, blocks, matrices: table.matrices };
  },

  pushMap: (question, { limits }) => pushedMap(question, limits),

  classify({ modules, strict, atOrigin }, conditions) {
    const values = overOneRing(modules.map((module) => valueOf(module, conditions.limits, atOrigin)));
    const twisted = classesUpToTwist(values, conditions);
    const { groups, isProved } = strict ? withoutTwists(twisted, values, conditions) : twisted;
    return { groups: groups.map((group) => group.sort((a, b) => a - b)).sort((a, b) => a[0] - b[0]), proved: isProved };
  },

  splitOff({ module, known }, conditions) {
    const [whole, ...others] = overOneRing([module, ...known].map((each) => valueOf(each, conditions.limits)));
    const { summands, groups } = splitOffKnown(others, whole, conditions);
    const positions = new Map(summands.copies.map((copy, position) => [copy, position]));
    return { ...summandsReply(summands), groups: groups.map((group) => group.map((copy) => positions.get(copy))) };
  },

  splitInclusion({ part, module }, conditions) {
    const [whole, source] = overOneRing([module, part].map((each) => valueOf(each, conditions.limits)));
    if (whole.kind === 'sheaf') throw new Refusal('Expected modules for splitInclusion, got a sheaf.');
    const found = splitInclusion(source, whole, conditions);
    if (!found) return { found };
    const isLocal = found.target.decomposition.subject.setting === 'local';
    const matrix = isLocal
      ? definedEverywhere(found.matrix, source.presentation(), whole.presentation())
      : found.matrix;
    return { found: true, matrix: printSparse(matrix) };
  },

  endomorphism: ({ module, seed }, conditions) => ({
    matrix: printSparse(
      generalEndomorphism(valueOf(module, conditions.limits).presentation(), new Random(seed), conditions),
    ),
  }),

  splittingField({ module }, conditions) {
    const found = splittingExtension(summandsOf(valueOf(module, conditions.limits), conditions));
    return { field: found === undefined ? null : fieldData(found) };
  },

  embedding({ source, target }, { limits }) {
    const [small, large] = [source, target].map((data) => checkedField(data, limits));
    const { apply } = embedding(small, large);
    return { images: small.generators.map(({ value }) => large.format(apply(value))) };
  },

  save: ({ module, project, title, names = {} }, { limits }): SaveOrder => ({
    script: scriptOfModule(valueOf(module, limits), names),
    project,
    title,
  }),
};

type Classes = ReturnType<typeof classesUpToTwist>;

/** Cuts each class of twists into classes of modules that are isomorphic as they stand. */
function withoutTwists(twisted: Classes, values: readonly ModuleValue[], settings: RunSettings): Classes {
  let { isProved } = twisted;
  const groups = twisted.groups.flatMap((family) => {
    const found: number[][] = [];
    for (const position of family) {
      const group = found.find(([first]) => {
        const same = isIsomorphic(values[first], values[position], false, settings);
        isProved &&= same !== null;
        return same;
      });
      if (group) group.push(position);
      else found.push([position]);
    }
    return found;
  });
  return { groups, isProved };
}
