import type { FoundAnalysis } from '../../catalog/results/analysis-record.js';
import {
  byStructureOr,
  estimateAnalysis,
  MAX_SLICED_REDUNDANCY,
  mergeParts,
  PLAN_VERSION,
  planAnalysis,
  type AnalysisOptions,
  type AnalysisPlan,
  type PartResult,
} from '../../engine/analysis/index.js';
import { runPartInParallel } from '../../threads/parallel.js';
import type { ComputeSettings } from '../compute-settings.js';
import { checkCosetCount, checkSeconds, cosetBits, estimateOnCosets } from './limits.js';
import type { Estimate, ResultKind, SplitWork, Subject } from './result-kind.js';

/** As much as the largest table of the quick lane takes, with its counts. */
const MAX_QUICK_BYTES = 2 ** 25;

function optionsOf({ maxJobBytes, slices }: ComputeSettings): AnalysisOptions {
  return { maxBytes: maxJobBytes, force: slices && { method: 'SLICES', ...slices } };
}

const parts: SplitWork<FoundAnalysis, unknown, AnalysisPlan, PartResult> = {
  version: PLAN_VERSION,
  plan: ({ code, settings }) => planAnalysis(code, optionsOf(settings)),
  // With less than a job's memory, an analysis in the background might leave out the leader count.
  run: ({ code, options, settings }, plan, index) =>
    runPartInParallel(code, plan, index, { ...options, maxBytes: settings.maxJobBytes }),
  merge: ({ code }, plan, results) => ({
    result: { ...mergeParts(code, plan, results), method: plan.method },
  }),
};

function estimateByShape({ code, settings }: Subject): Estimate {
  // Only a binary analysis reaches further than a table.
  checkCosetCount(code, settings, code.fieldSize === 2 ? Infinity : undefined);
  const { seconds, bytes, method } = estimateAnalysis(code, optionsOf(settings));
  const estimate = estimateOnCosets(code, { seconds, bytes, isSplit: method === 'SLICES' });
  if (!estimate.isAlwaysOnDemand) checkSeconds(code, 'ANALYSIS', estimate, settings);
  return estimate;
}

export const ANALYSIS: ResultKind<FoundAnalysis> = {
  description: 'The radii, counts and distributions.',
  activity: 'Analysing the code',
  citation: {
    results: 'Radii, distance and weight distributions',
    method: 'by an exact method that was not recorded',
  },
  offer: {
    name: 'analysis',
    action: 'Analyse the code',
    absence: 'This code has not been analysed. That goes through all its cosets.',
    isLight: (code) => cosetBits(code) <= 26,
  },
  estimate: estimateByShape,
  estimateFromCode(job) {
    const { code, settings } = job;
    // A limit that has been lowered holds for every method.
    if (settings.maxRedundancy < MAX_SLICED_REDUNDANCY) checkCosetCount(code, settings, Infinity);
    const plan = byStructureOr(code, optionsOf(settings), () => estimateByShape(job));
    if (!('method' in plan)) return plan;
    const { seconds, bytes, partCount } = plan;
    const estimate = {
      ...estimateOnCosets(code, { seconds, bytes, isSplit: partCount > 1 }),
      needsMuchMemory: bytes > MAX_QUICK_BYTES,
    };
    if (!estimate.isAlwaysOnDemand) checkSeconds(code, 'ANALYSIS', estimate, settings);
    return estimate;
  },
  isWantedInBackground: () => true,
  parts,
};
