import * as checks from './macaulay2/checks.ts';
import type { Presentation } from '../module/presentation.ts';
import type { BlockWitness, ModuleResult, SparseTextMatrix, Summand } from '../result/result.ts';
import type { Witness } from '../result/witness.ts';
import { parsePolynomial } from '../ring/polynomial-reader.ts';
import type { Ring } from '../ring/ring.ts';
import { formatPolynomial } from '../ring/text.ts';
import { realise } from '../subject/realise.ts';
import type { Subject } from '../subject/subject.ts';
import { Refusal } from '../support/errors.ts';
import { range, sumOf } from '../support/lists.ts';
import { decompositionFormula } from './latex/formula.ts';
import { secondOpinion } from './macaulay2/second-opinion.ts';
import { MacaulayWriter } from './macaulay2/writer.ts';
import { wrapSum } from './text.ts';

/** Beyond this many generators Macaulay2 would take too long over Hom to compare the module with the input. */
const mostGeneratorsCompared = 150;

function comment(text: string): string {
  return text
    .split(/\r\n|[\r\n]/)
    .map((line) => `-- ${line.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')}`.trimEnd())
    .join('\n');
}

function header(result: ModuleResult, compared: boolean): string {
  const trust = compared
    ? 'Part 2 has Macaulay2 build the module from the input by itself, and prints whether that confirms the\n' +
      'decomposition. If it does not, it is taken on trust that the blocks present the subject of the input.'
    : 'Taken on trust: that the blocks present the subject of the input. They are as Summands evaluated it.';
  return comment(`Written by Summands ${result.version} with seed ${result.seed}. To check it: M2 --script FILE

${wrapSum(decompositionFormula(result).text)}

The input:
${result.script.trimEnd().replace(/^/gm, '    ')}

Part 1 gives the module as a direct sum of blocks, and asserts that the maps between each block and its summands are
well defined and inverse to each other${result.setting === 'local' ? ' after localising at the origin' : ''}.
${trust}
Part 3 has Macaulay2 decide from its own Hom, with no certificate, that the summands are indecomposable and that
different classes are not isomorphic. It prints which summands it has left.`);
}

function classText(writer: MacaulayWriter, { presentation, degrees = [], generators }: Summand): string {
  const entries = presentation.flatMap((row, i) =>
    row.flatMap((entry, j): SparseTextMatrix['entries'] => (entry === '0' ? [] : [[i, j, entry]])),
  );
  return writer.module(degrees, { rows: generators, columns: presentation[0]?.length ?? 0, entries });
}

function blockText(writer: MacaulayWriter, block: Presentation, witness: BlockWitness, local: boolean): string {
  const entries: SparseTextMatrix['entries'] = [];
  block.relations.forEachEntry((i, j, entry) => entries.push([i, j, formatPolynomial(block.ring, entry)]));
  const relations = { rows: block.degrees.length, columns: block.relations.columnCount, entries };
  const { copies, to, from, denominators = { to: '1', from: '1' } } = witness;
  const parts = [
    writer.module(local ? [] : block.degrees, relations),
    writer.integers(copies),
    writer.matrix(to),
    writer.matrix(from),
    ...(local ? [writer.element(denominators.to), writer.element(denominators.from)] : []),
  ];
  return `checkBlock(\n  ${parts.join(',\n  ')});`;
}

/** Whether Macaulay2 can be expected to rebuild the subject from the input. */
function isWithinReach(result: ModuleResult, ring: Ring): boolean {
  const generators = sumOf(result.summands, (summand) => summand.multiplicity * summand.generators);
  const coxRing = result.setting === 'sheaf' && ring.heft.length > 1;
  const constructed = result.setting === 'local' && result.subject.kind === 'pushforward';
  return generators <= mostGeneratorsCompared && !coxRing && !constructed;
}

function comparison(statements: readonly string[], local: boolean): string[] {
  return [
    '-- Part 2',
    checks.missingFunctions,
    local ? checks.localComparison : checks.gradedComparison,
    `confirmed = try agrees value ///\n${statements.join(';\n')}\n/// else false;`,
    `print(if confirmed then "Part 2: the module that Macaulay2 builds from the input is isomorphic to that sum."
    else "Part 2: NOT confirmed. It is taken on trust that the blocks present the subject of the input.");`,
  ];
}

/** A script in which core Macaulay2 checks a result. `input` has the statements with which it can build the subject. */
export function macaulay2Check(
  result: ModuleResult & { witness: Witness },
  subject: Subject,
  input?: readonly string[],
): string {
  const { witness } = result;
  const { blocks } = realise(subject).subject;
  if (blocks.count !== witness.blocks.length) throw new Refusal('The maps of the result do not fit its script.');
  const { ring } = blocks;
  const writer = new MacaulayWriter(ring, (text) => formatPolynomial(ring, parsePolynomial(ring, text)));
  const local = result.setting === 'local';
  const statements = isWithinReach(result, ring) ? input : undefined;
  const multiplicities = writer.integers(result.summands.map(({ multiplicity }) => multiplicity));
  const parts = [
    header(result, statements !== undefined),
    '-- Part 1',
    writer.ring(),
    checks.sparseMatrix,
    local ? checks.localCheck : checks.gradedCheck,
    `classes = {\n  ${result.summands.map((summand) => classText(writer, summand)).join(',\n  ')}};`,
    'theBlocks = {};\nfound = tally {};',
    '-- Each block, its summands as positions in classes, the map to their sum, and the map back.',
    ...range(0, blocks.count).map((i) => blockText(writer, blocks.block(i), witness.blocks[i], local)),
    `assert(apply(#classes, i -> found_i) == ${multiplicities});`,
    'print "Part 1: the maps are inverse isomorphisms between the blocks and the sum of the summands.";',
    ...(statements ? comparison(statements, local) : []),
    ...(result.summands.length > 0 ? secondOpinion(result) : []),
  ];
  return `${parts.join('\n\n')}\n`;
}
