import type { Symmetry } from '../../catalog/results/own-tables.js';
import { symmetryOf, symmetrySeconds } from '../../engine/equivalence/index.js';
import { SYMMETRY_STEPS_PER_SECOND } from '../../engine/timings.js';
import { canonicalFingerprint } from '../../input/canonical-fingerprint.js';
import { listingBits } from './limits.js';
import type { ResultKind } from './result-kind.js';

export const AUTOMORPHISMS: ResultKind<Symmetry> = {
  description: 'The automorphism group and the canonical form.',
  activity: 'Finding the automorphisms',
  citation: {
    results: 'Automorphism group and label',
    method: 'by refinement and individualisation on the light codewords',
  },
  offer: {
    name: 'search for automorphisms',
    action: 'Find the automorphisms',
    absence: 'The automorphism group has not been computed. It also tells the equivalent codes.',
    isLight: (code) => code.length <= 64 && listingBits(code) <= 26,
  },
  estimate: ({ code }) => ({ seconds: symmetrySeconds(code) }),
  isSearch: true,
  isWantedInBackground: () => true,
  compute({ code, options, budgetSeconds }) {
    const maxSteps = budgetSeconds && budgetSeconds * SYMMETRY_STEPS_PER_SECOND;
    const { canonicalText, toCanonical, group } = symmetryOf(code, { ...options, maxSteps });
    const labelling = { canonicalText, toCanonical };
    return { fingerprint: canonicalFingerprint(labelling), labelling, group };
  },
};
