import { errorProfile, planProfile, readProfileRequest } from '../../engine/error-classes/index.js';
import { SEARCH_STEPS_PER_SECOND } from '../../engine/timings.js';
import { checkSeconds } from './limits.js';
import type { ResultKind } from './result-kind.js';
import type { ErrorOutcomes } from '../../engine/results.js';

/** Anyone may start a quick job, and three run at once. */
const MAX_QUICK_BYTES = 64 * 2 ** 20;

type ClassNames = {
  readonly corrects: readonly string[];
  readonly errors: readonly string[];
};

export const ERROR_PROFILE: ResultKind<ErrorOutcomes[], ClassNames> = {
  description:
    'What a decoder does with classes of errors. Its arguments are as in {"corrects": ["1"], "errors": ["2", "burst:4"]}.',
  activity: 'Counting errors by their outcomes',
  citation: {
    results: 'Error profiles',
    method: 'by exact counts of the patterns on each syndrome',
  },
  readArguments(given, code) {
    const { corrects, errors } = readProfileRequest(Object(given) as object, code);
    return { corrects: corrects.map(({ name }) => name), errors: errors.map(({ name }) => name) };
  },
  estimate({ code, args, settings }) {
    const request = readProfileRequest(args, code);
    const { steps, bytes } = planProfile(code, request, { maxBytes: settings.maxJobBytes });
    const seconds = steps / SEARCH_STEPS_PER_SECOND;
    checkSeconds(code, 'ERROR_PROFILE', { seconds }, { ...settings, threads: 1 });
    return { seconds, bytes, needsMuchMemory: bytes > MAX_QUICK_BYTES };
  },
  compute: ({ code, args, options }) => errorProfile(code, readProfileRequest(args, code), options),
};
