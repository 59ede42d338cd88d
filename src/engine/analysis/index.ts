/**
 * The analysis: the radii of a code, and its cosets, leaders and codewords by weight.
 *
 * Invariant: every figure is exact, and the same by every method. A plan and the results of its
 * parts are plain JSON that catalogs and checkpoints store, so their meaning changes only with
 * `PLAN_VERSION`. Parts merge in any order, and must add up to q^(n−k) cosets.
 *
 * Method: an estimate chooses the table, slices or tiles. Unless that is quick, a plan first splits
 * a direct sum, and tries whether coset classes win. It checks its choice on a sample of the code's
 * cosets and cuts the work into parts. `analysisSeries` runs and merges them.
 *
 * Reference: the applications of Algorithm 1 in arXiv:1211.5568. The Newton radius is the largest
 * weight of any coset with one leader.
 */
export { analysisSeries, type ResumeOptions } from './analyze.js';
export type { AnalysisOptions } from './options.js';
export { mergeParts } from './parts.js';
export { MAX_SLICED_REDUNDANCY } from './planning/candidates.js';
export { estimateAnalysis } from './planning/estimate.js';
export {
  byStructureOr,
  checkPlan,
  PLAN_VERSION,
  planAnalysis,
  type AnalysisPlan,
} from './planning/plan.js';
export { partSeries, type PartResult } from './run-part.js';
export { summarize } from './summarize.js';
