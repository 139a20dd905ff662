import { describeRing } from '../result/describe-ring.ts';
import type { IterateStudy } from '../result/study.ts';
import type { SplitOptions } from '../schedule/result.ts';
import { iteratedSubject } from '../subject/iterated.ts';
import type { Subject } from '../subject/subject.ts';
import { Refusal } from '../support/errors.ts';
import { range } from '../support/lists.ts';
import { version } from '../support/version.ts';
import { iterateLimits } from '../verify/studies/limits.ts';
import { graphOf, isOfRing, iterateRow, nextMultiplicities } from '../verify/studies/multiplicities.ts';
import { attempt } from './attempt.ts';
import { ClassGraph } from './class-graph.ts';

export interface IterateOptions {
  /** Is shown the table before each iterate that needs a decomposition. With `false` the study ends there. */
  goOn?(soFar: IterateStudy): boolean;
}

/** The summands of F^e_* of a subject for e up to `depth`. Each class is pushed forward once. */
export function iterateStudy(data: Subject, depth: number, options: SplitOptions & IterateOptions): IterateStudy {
  const { subject, label } = iteratedSubject(data);
  const {
    setting,
    blocks: { ring },
  } = subject;
  const graph = new ClassGraph(setting, options);
  const { classes } = graph;
  const { terms: start, blocks } = graph.begin(subject);
  const ofRing = isOfRing({ setting, classes }, start);

  let reached = 0;
  const soFar = (stopped?: string): IterateStudy => {
    const counts = [classes.map((_, i) => BigInt(start[i]?.multiplicity ?? 0))];
    for (const e of range(0, reached)) counts.push(nextMultiplicities(graphOf(classes), counts[e]));
    const closed = graph.open.length === 0;
    return {
      kind: 'iterates',
      format: 1,
      version,
      seed: options.seed ?? 0,
      script: options.script ?? '',
      verified: true,
      setting,
      field: ring.field.name,
      ring: describeRing(ring),
      subject: label,
      classes,
      rows: counts.map((row, e) => iterateRow(classes, e, row, ofRing)),
      closed,
      stopped,
      limits: closed ? iterateLimits(classes, counts[0], ring.field.characteristic, ofRing) : undefined,
      notes: [...subject.notes, ...graph.notes],
    };
  };

  const finished = (stopped?: string): IterateStudy => {
    const { pushforwards, certificates } = graph;
    return {
      ...soFar(stopped),
      ...(options.witness && { witness: { subject: data, start: blocks, pushforwards, certificates } }),
    };
  };

  for (; reached < depth; reached++) {
    if (graph.open.length > 0 && options.goOn?.(soFar()) === false) break;
    const refusal = attempt(() => graph.advance(reached + 1));
    if (refusal instanceof Refusal) return finished(refusal.message);
  }
  return finished();
}
