import { analysisSeries } from '../../src/engine/analysis/analyze.js';
import type { AnalysisPlan } from '../../src/engine/analysis/planning/plan.js';
import { partSeries } from '../../src/engine/analysis/run-part.js';
import type { Executor, Series } from '../../src/engine/kernels/executor.js';
import { runJob } from '../../src/engine/kernels/job.js';
import type { LinearCode } from '../../src/engine/linear-code.js';
import { weightDistributionJob } from '../../src/engine/weights/weight-distribution.js';
import type { WorkOptions } from '../../src/engine/work.js';

export const THIS_THREAD: Executor = {
  threads: 1,
  allocate: (bytes) => new ArrayBuffer(bytes),
  run: runJob,
};

/** For a series on `THIS_THREAD`. It waits for no promise. */
export function runSeriesSync<Result>(series: Series<Result>): Result {
  let next = series.next();
  while (!next.done) next = series.next(next.value);
  return next.value;
}

export const runPart = (
  code: LinearCode,
  plan: AnalysisPlan,
  index: number,
  options: WorkOptions = {},
) => runSeriesSync(partSeries(code, plan, index, options, THIS_THREAD));

export const weightDistribution = (code: LinearCode, options: WorkOptions = {}) =>
  runJob(weightDistributionJob(code), options);

export const analyze = (code: LinearCode, options: Parameters<typeof analysisSeries>[1] = {}) =>
  runSeriesSync(analysisSeries(code, options, THIS_THREAD));
