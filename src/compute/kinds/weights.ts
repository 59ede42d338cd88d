import { PLAN_VERSION } from '../../engine/analysis/index.js';
import {
  checkCanListWords,
  distributionOfTally,
  weightDistributionSeconds,
  weightTallyJob,
} from '../../engine/weights/index.js';
import { runInParallel } from '../../threads/run-in-parallel.js';
import { checkSeconds, listingBits } from './limits.js';
import type { Plan, ResultKind, SplitWork } from './result-kind.js';

/** How long a part takes one core. */
const PART_SECONDS = 10;

/** A part counts its share of the words by weight, in decimal digits. */
const parts: SplitWork<bigint[], unknown, Plan, string[]> = {
  // An analysis in slices lists words in the same shares, so the version of its plans covers these.
  version: PLAN_VERSION,
  plan: ({ code }) => ({
    partCount: Math.max(1, Math.round(weightDistributionSeconds(code) / PART_SECONDS)),
  }),
  async run({ code, options }, { partCount: count }, index) {
    const job = weightTallyJob(code, { index, count });
    return (await runInParallel(job, options.threads, options)).map(String);
  },
  merge({ code }, _plan, tallies) {
    const sum = tallies[0].map((_, weight) =>
      tallies.reduce((total, tally) => total + BigInt(tally[weight]), 0n),
    );
    return { result: distributionOfTally(code, sum) };
  },
};

export const WEIGHTS: ResultKind<bigint[]> = {
  description: 'The number of codewords of each weight.',
  activity: 'Counting the codewords by weight',
  citation: {
    results: 'Weight distribution',
    method: 'by listing the code, or its dual with the MacWilliams identity',
  },
  offer: {
    name: 'count of codewords by weight',
    action: 'Count the codewords by weight',
    absence: 'The weights of the codewords come from listing the code or its dual.',
    isLight: (code) => listingBits(code) <= 26,
  },
  estimate({ code, settings }) {
    checkCanListWords(code);
    const estimate = { seconds: weightDistributionSeconds(code), isSplit: true };
    checkSeconds(code, 'WEIGHTS', estimate, settings);
    return estimate;
  },
  parts,
};
