import { badInput } from '../../engine/errors.js';
import { cssDimension, CssPair, type CssProof } from '../../engine/pairs/index.js';
import { estimateDistanceSeconds } from '../../engine/search/index.js';
import { SEARCH_STEPS_PER_SECOND } from '../../engine/timings.js';
import { findCssCodeInParallel } from '../../threads/parallel.js';
import type { ResultKind } from './result-kind.js';

/** The code holds the X checks, and the other the Z checks. Null if there is no logical qubit. */
export const CSS_DISTANCE: ResultKind<CssProof | null, { otherCodeId: number }> = {
  description:
    'The distances of the CSS code that has this H as its X checks. Its arguments name the code with the Z checks, as in {"otherCodeId": 2}.',
  activity: 'Finding the distances of a CSS code',
  citation: {
    results: 'CSS distances',
    method: 'by an exhaustive search up to the weight of a logical operator',
  },
  readArguments(given) {
    const { otherCodeId: id } = Object(given) as { otherCodeId?: unknown };
    const otherCodeId = typeof id === 'string' || typeof id === 'number' ? String(id) : '';
    if (/^\d+$/.test(otherCodeId) && Number(otherCodeId) < 2 ** 31) {
      return { otherCodeId: Number(otherCodeId) };
    }
    throw badInput(
      'CSS_DISTANCE needs the id of the code with the Z checks, as in {"otherCodeId": 2}.',
    );
  },
  estimate({ code, otherCode }) {
    if (cssDimension(code, otherCode!) <= 0) return { seconds: 0 };
    const seconds = estimateDistanceSeconds(code) + estimateDistanceSeconds(otherCode!);
    return { seconds: Math.min(seconds, Number.MAX_VALUE) };
  },
  // Sparse checks make the time far less than the shapes suggest.
  trialSeconds: ({ code, otherCode }) => new CssPair(code, otherCode!).estimateSeconds(),
  isSearch: true,
  describePartial: (proof) =>
    `It proved that ${proof?.boundsX.lower} ≤ dX ≤ ${proof?.boundsX.upper} and ${proof?.boundsZ.lower} ≤ dZ ≤ ${proof?.boundsZ.upper}.`,
  async compute(job) {
    const { code, otherCode, options, budgetSeconds, partial } = job;
    const { boundsX, boundsZ } = await findCssCodeInParallel(new CssPair(code, otherCode!), {
      ...options,
      maxSteps: budgetSeconds && budgetSeconds * SEARCH_STEPS_PER_SECOND,
      known: partial,
      onBounds: (proof) => job.onPartial(proof),
    });
    return boundsX && boundsZ && { boundsX, boundsZ };
  },
};
