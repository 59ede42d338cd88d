import type { Analysis as AnalysisRow } from '../generated/client.js';
import type { AnalysisPlan } from '../../engine/analysis/index.js';
import type { Analysis } from '../../engine/results.js';

export type AnalysisMethod = AnalysisPlan['method'] | 'IMPORTED';

/** An analysis as it is stored, with how it was found. */
export interface FoundAnalysis extends Analysis {
  readonly method: AnalysisMethod;
}

/** An analysis without its weight distribution, which can run to a megabyte and is read apart. */
export interface AnalysisRecord extends Omit<Analysis, 'weightDistribution'> {
  /** Null if it was stored before methods were. */
  readonly method: AnalysisMethod | null;
}

function sum(counts: readonly bigint[]): bigint {
  return counts.reduce((total, count) => total + count, 0n);
}

/** How many cosets have this weight and this kind of leaders; either may be left open. */
export function countCosets(
  analysis: AnalysisRecord,
  weight: number | undefined,
  uniqueLeader: boolean | undefined,
): bigint {
  const [all, unique] = [analysis.cosetWeightDistribution, analysis.uniqueLeaderDistribution].map(
    (counts) => (weight === undefined ? sum(counts) : (counts[weight] ?? 0n)),
  );
  if (uniqueLeader === undefined) return all;
  return uniqueLeader ? unique : all - unique;
}

/** The first count that a column of BIGINT cannot hold. */
const FIRST_LARGE = 2n ** 63n;

interface LargeCounts {
  readonly leaders: string | null;
  readonly cosets: string[];
  readonly unique: string[];
}

/** The columns of `analyses` that hold counts. */
export function countColumnsOf(analysis: Analysis): Record<string, unknown> {
  const { leaderCount: leaders, cosetWeightDistribution: cosets } = analysis;
  const { uniqueLeaderDistribution: unique } = analysis;
  const isLarge = analysis.cosetCount >= FIRST_LARGE;
  return {
    leader_count: isLarge ? null : leaders,
    coset_weight_distribution: isLarge ? [] : cosets,
    unique_leader_distribution: isLarge ? [] : unique,
    large_counts: isLarge ? { leaders, cosets, unique } : null,
  };
}

export function analysisRecordOf({ largeCounts, ...row }: AnalysisRow): AnalysisRecord {
  const large = largeCounts as LargeCounts | null;
  const leaders = large?.leaders ?? row.leaderCount?.toFixed();
  const cosets = large?.cosets.map(BigInt) ?? row.cosetWeightDistribution;
  const unique = large?.unique.map(BigInt) ?? row.uniqueLeaderDistribution;
  return {
    ...row,
    method: row.method as AnalysisMethod | null,
    leaderCount: leaders === undefined ? null : BigInt(leaders),
    cosetWeightDistribution: cosets,
    uniqueLeaderDistribution: unique,
    cosetCount: sum(cosets),
    uniqueLeaderCosetCount: sum(unique),
  };
}
