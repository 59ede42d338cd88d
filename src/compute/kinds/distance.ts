import type { DistanceBounds } from '../../catalog/results/own-tables.js';
import { estimateDistanceSeconds } from '../../engine/search/index.js';
import { SEARCH_STEPS_PER_SECOND } from '../../engine/timings.js';
import { findMinimumDistanceInParallel } from '../../threads/parallel.js';
import { listingBits } from './limits.js';
import type { ResultKind } from './result-kind.js';

/** Null for the zero code. */
export const DISTANCE: ResultKind<DistanceBounds | null> = {
  description: 'The minimum distance and a lightest codeword, by a search that needs no table.',
  activity: 'Finding the minimum distance',
  citation: {
    results: 'Minimum distance',
    method: 'by an exhaustive search up to the weight of a lightest codeword',
  },
  offer: {
    name: 'search for the minimum distance',
    action: 'Find the minimum distance',
    absence: 'A search can find the minimum distance with no table of cosets.',
    isLight: (code) => listingBits(code) <= 32 && code.length <= 256,
  },
  estimate: ({ code }) => ({ seconds: estimateDistanceSeconds(code) }),
  // A light codeword or some structure can make the time far less than the shape suggests.
  trialSeconds: ({ code }) => estimateDistanceSeconds(code),
  isSearch: true,
  describePartial: (bounds) => `It proved that ${bounds?.lower} ≤ d ≤ ${bounds?.upper}.`,
  isWantedInBackground: ({ minimumDistance, kinds }) =>
    minimumDistance === null && !kinds.includes('ANALYSIS'),
  async compute(job) {
    const { code, options, budgetSeconds, minimumDistance, partial } = job;
    const found = await findMinimumDistanceInParallel(code, {
      ...options,
      maxSteps: budgetSeconds && budgetSeconds * SEARCH_STEPS_PER_SECOND,
      known: { lower: minimumDistance ?? partial?.lower ?? 1, witness: partial?.codeword },
      onBounds: ({ witness, ...bounds }) => job.onPartial({ ...bounds, codeword: witness }),
    });
    return found && { lower: found.distance, upper: found.distance, codeword: found.codeword };
  },
};
