import { decompose, verify } from '../../engine/index.ts';
import { evaluateScript } from '../../engine/language/evaluate.ts';
import { FineGrading } from '../../engine/module/grading/fine-grading.ts';
import { GradedModule } from '../../engine/module/pieces/pieces.ts';
import type { Presentation } from '../../engine/module/presentation.ts';
import { assemble } from '../../engine/module/blocks.ts';
import type { DecomposeOptions } from '../../engine/options.ts';
import type { ModuleResult } from '../../engine/result/result.ts';

export function subjectModule(script: string): Presentation {
  return assemble(evaluateScript(script).subject.blocks);
}

/** The Hilbert function by linear algebra, which needs no Groebner basis of the module. */
export function dimensionIn(module: Presentation, degree: number): number {
  return new GradedModule(module, new FineGrading(module.ring, []), module.degrees).piece([degree]).dimension;
}

/** The result of a script, once the verifier has accepted it. */
export function verified(script: string, options: DecomposeOptions = {}): ModuleResult {
  const result = decompose(script, { ...options, witness: true }) as ModuleResult;
  const report = verify(result);
  if (!report.ok) throw new Error(JSON.stringify(report));
  return result;
}
