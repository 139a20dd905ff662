import type { ModuleSubject } from '../../module/blocks.ts';
import { canonicalJson } from '../../result/checksum.ts';
import type { ClassTerm, IterateStudy } from '../../result/study.ts';
import type { TwistedBlockWitness } from '../../result/witness.ts';
import { nextIterate } from '../../subject/iterated.ts';
import { fitsLabel, type Label } from '../../subject/label.ts';
import type { Audit } from '../audit.ts';
import { faultOf, insist } from '../claim.ts';
import { readClasses } from '../classes/listed.ts';
import { freeRank } from '../figures/frobenius.ts';
import { checkBlocks, classTermsOf } from '../maps/blocks.ts';
import { checkHeading } from '../maps/module.ts';
import { checkClasses, type Lent } from '../module.ts';
import type { Claim } from '../read.ts';
import { iterateLimits } from './limits.ts';
import { graphOf, isOfRing, iterateRow, lastIterate, nextMultiplicities } from './multiplicities.ts';

/** Checks a graph of iterates: its classes, each of its arrows, and the figures that follow from those. */
export function checkIterates(
  audit: Audit,
  study: Claim<IterateStudy>,
  { subject, label }: { subject: ModuleSubject; label: Label },
  lent: Lent,
): void {
  const { classes, witness, setting } = study;
  const { ring } = subject.blocks;
  const atOrigin = setting === 'local';
  checkHeading(study, subject.setting, ring);
  insist(fitsLabel(study.subject, label), 'the subject has another name');
  const modules = readClasses(ring, classes, atOrigin);
  const split = (name: string, blocks: ModuleSubject['blocks'], given: readonly TwistedBlockWitness[]): ClassTerm[] => {
    // The pushforward of a sheaf depends on its twist. That of a module is only twisted along with it.
    insist(setting === 'graded' || given.every(({ shifts }) => !shifts), `${name}: a summand is twisted`);
    const fault = faultOf(() => checkBlocks(blocks, given, modules, atOrigin));
    insist(fault === undefined, `${name}: ${fault}`);
    return classTermsOf(given, classes.length);
  };
  const start = split('the subject', subject.blocks, witness.start);
  classes.forEach(({ pushforward }, index) => {
    if (!pushforward) return;
    const name = `the pushforward of summand ${index + 1}`;
    const found = split(name, nextIterate(modules[index], setting), witness.pushforwards.at(index) ?? []);
    insist(canonicalJson(found) === canonicalJson(pushforward), `${name} has other summands`);
    audit.pass('the pushforward is the stated sum', [index]);
  });
  checkClasses(audit, classes, modules, subject, lent);
  const families = new Set(classes.map(({ family }) => family));
  insist(setting === 'sheaf' || families.size === classes.length, 'two classes are twists of each other');
  if (isOfRing(study, start)) {
    classes.forEach((each, index) => {
      const stated = Number(each.recognised?.kind === 'free');
      const free = each.status === 'undecided' ? stated : freeRank(audit, index, each, modules[index], atOrigin);
      insist((free ?? stated) === stated, `summand ${index + 1} is free, and is not named so`);
    });
  }
  checkTable(audit, study, start);
}

/** Pushforward commutes with sums, so all else is arithmetic with the multiplicities. */
function checkTable(audit: Audit, study: IterateStudy, start: readonly ClassTerm[]): void {
  const { classes, rows, closed, limits } = study;
  const [graph, ofRing] = [graphOf(classes), isOfRing(study, start)];
  const first = classes.map(() => 0n);
  for (const { index, multiplicity } of start) first[index] = BigInt(multiplicity);
  const seen = new Map<number, number>();
  let [counts, e] = [first, 0];
  const advance = (): void => {
    const open = counts.findIndex((count, index) => count > 0n && !graph[index]);
    insist(open < 0, `iterate ${e + 1} needs the pushforward of summand ${open + 1}`);
    [counts, e] = [nextMultiplicities(graph, counts), e + 1];
  };
  insist(rows[0].iterate === 0, 'the table does not begin with the subject');
  for (const row of rows) {
    insist(row.iterate >= e && row.iterate <= lastIterate, `the row of iterate ${row.iterate} is out of place`);
    while (e < row.iterate) advance();
    insist(
      canonicalJson(row) === canonicalJson(iterateRow(classes, e, counts, ofRing)),
      `iterate ${e} has other figures`,
    );
  }
  for (const { index } of start) seen.set(index, 0);
  for (const [source, iterate] of seen) {
    for (const { index } of graph[source] ?? []) if (!seen.has(index)) seen.set(index, iterate + 1);
  }
  classes.forEach(({ firstSeen }, index) =>
    insist(seen.get(index) === firstSeen, `summand ${index + 1} does not first occur in iterate ${firstSeen}`),
  );
  audit.pass('The multiplicities of each iterate follow from those sums.');
  insist(closed === graph.every(Boolean), `the graph is ${closed ? 'not closed' : 'closed'}`);
  if (closed) audit.pass('The graph is closed: no other summand occurs in any iterate.');
  if (!limits) return;
  const isKnown = closed && classes.every(({ status }) => status !== 'undecided');
  const found = isKnown && iterateLimits(classes, first, study.ring.field.characteristic, ofRing);
  insist(canonicalJson(found) === canonicalJson(limits), 'the multiplicities have other limits');
  audit.pass('The limits are right.');
}
