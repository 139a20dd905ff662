import { truncate } from '../../module/constructions/truncate.ts';
import { inducedMatrix } from '../../module/subquotient-maps.ts';
import { idealOf } from '../../module/subquotient.ts';
import type { Degree } from '../../ring/grading.ts';
import { sumOf } from '../../support/lists.ts';
import { binomial } from '../../support/subsets.ts';
import { asDegree } from '../evaluator/expect.ts';
import { asSubquotientMap, mapValue, sourceOf, targetOf } from '../evaluator/maps.ts';
import { asModule, checkGenerators, isFree, moduleValue, presented } from '../evaluator/modules.ts';
import type { Session } from '../evaluator/session.ts';
import { idealValue, type ModuleValue, type Value } from '../evaluator/values.ts';

function checkTruncation(session: Session, bound: Degree, base: ModuleValue): void {
  const { ring } = base;
  const lightest = Math.min(...ring.monomials.weights);
  const steps = presented(base).degrees.map((own) =>
    Math.max(0, Math.ceil((ring.weightOf(bound) - ring.weightOf(own)) / lightest)),
  );
  session.check(
    'exponent',
    steps.reduce((a, b) => Math.max(a, b), 0),
    'The degree of this truncation',
  );
  if (ring.ideal.length === 0 && ring.heft.length === 1 && isFree(presented(base))) {
    checkGenerators(
      session,
      sumOf(steps, (step) => binomial(ring.names.length + step - 1, step)),
      'this truncation',
    );
  }
}

/** `truncate(d, M)`, where d may be a list of degrees. Of a map, it is the map between the truncations of its ends. */
export function truncated(degree: Value, value: Value, session: Session): Value {
  if (value.kind === 'matrix') {
    const [target, source] = [targetOf(value), sourceOf(value)].map((end) => asModule(truncated(degree, end, session)));
    return mapValue(target, source, inducedMatrix(target.module(), source.module(), asSubquotientMap(value)));
  }
  const base = asModule(value);
  const listed = degree.kind === 'list' && degree.items[0]?.kind === 'list' ? degree.items : [degree];
  const [bound, ...others] = listed.map((item) => asDegree(session.limits, item, base.ring));
  for (const each of [bound, ...others]) checkTruncation(session, each, base);
  const module = truncate(bound, base.module(), others);
  return value.kind === 'ideal' ? idealValue(idealOf(module)) : moduleValue(base.kind, module);
}
