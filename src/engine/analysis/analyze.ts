import { awaited, type Executor, type Series } from '../kernels/executor.js';
import type { LinearCode } from '../linear-code.js';
import { stage } from '../work.js';
import type { AnalysisOptions } from './options.js';
import { mergeParts, missingParts } from './parts.js';
import { checkPlan, planAnalysis, type AnalysisPlan } from './planning/plan.js';
import { partSeries, type PartResult } from './run-part.js';
import type { Analysis } from '../results.js';

/** What lets a long analysis go on after a stop. */
export interface ResumeOptions {
  /** A stored plan to go on with, in place of a new one. */
  readonly plan?: AnalysisPlan;
  /** Results of that plan, which are not run again. */
  readonly finishedParts?: readonly PartResult[];
  /** Called with each new result. On threads, the next part waits for a promise that it returns. */
  readonly onPart?: (result: PartResult, plan: AnalysisPlan) => unknown;
}

/** Plans, runs the parts that are not finished one after another, and merges them. */
export function* analysisSeries(
  code: LinearCode,
  options: AnalysisOptions & ResumeOptions,
  executor: Executor,
): Series<Analysis> {
  const { plan = planAnalysis(code, options), finishedParts = [] } = options;
  checkPlan(code, plan);
  const results = [...finishedParts];
  for (const index of missingParts(plan, finishedParts)) {
    const [start, end] = [results.length, results.length + 1].map((done) => done / plan.partCount);
    const result = yield* partSeries(code, plan, index, stage(options, start, end), executor);
    results.push(result);
    yield* awaited(options.onPart?.(result, plan));
  }
  return mergeParts(code, plan, results);
}
