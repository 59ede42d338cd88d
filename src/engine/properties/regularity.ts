import type { LinearCode } from '../linear-code.js';
import type { Analysis } from '../results.js';
import { buildCosetTable } from '../table/index.js';

/** Within these, the table and the pass over it take a fraction of a second. */
const SMALL = { cosets: 2 ** 20, neighbours: 2 ** 25 };

/**
 * Whether a coset's weight alone fixes how many of its neighbours have each weight. Undefined for a
 * larger code, whose coset classes may still tell.
 */
export function regularityBySmallTable(code: LinearCode): boolean | undefined {
  const cosetCount = code.fieldSize ** code.redundancy;
  const { letterCount } = code.words;
  if (cosetCount > SMALL.cosets || cosetCount * letterCount > SMALL.neighbours) return undefined;
  const table = buildCosetTable(code);
  const countsByWeight: number[] = [];
  for (let key = 0; key < cosetCount; key++) {
    const weight = table.weightOf(key);
    // The lighter and the heavier neighbours, as two digits of one number.
    let counts = 0;
    for (let letter = 0; letter < letterCount; letter++) {
      const other = table.entryWith(key, letter) >>> 1;
      if (other !== weight) counts += other < weight ? 1 : letterCount + 1;
    }
    if ((countsByWeight[weight] ??= counts) !== counts) return false;
  }
  return true;
}

/** The same where an analysis tells: in such a code, the cosets of one weight have equally many leaders. */
export function regularityByAnalysis(analysis: Analysis): boolean | undefined {
  const isMixed = (unique: bigint, weight: number): boolean =>
    unique > 0n && unique < analysis.cosetWeightDistribution[weight];
  return analysis.uniqueLeaderDistribution.some(isMixed) ? false : analysis.isPerfect || undefined;
}
