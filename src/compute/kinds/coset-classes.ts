import {
  CLASS_COLUMNS,
  CLASSES_PLAN_VERSION,
  classesPartJob,
  classRows,
  estimateClasses,
  isCompletelyRegular,
  mergeClassParts,
  planClasses,
  secondsWithoutSymmetry,
  type ClassesPart,
  type ClassesPlan,
  type ClassRow,
} from '../../engine/classes/index.js';
import { knownGroupOf, symmetryOf, symmetrySeconds } from '../../engine/equivalence/index.js';
import type { AutomorphismGroup } from '../../engine/equivalence/index.js';
import { isLimit } from '../../engine/errors.js';
import { partOf } from '../../engine/kernels/index.js';
import type { LinearCode } from '../../engine/linear-code.js';
import { SYMMETRY_STEPS_PER_SECOND } from '../../engine/timings.js';
import { stage } from '../../engine/work.js';
import { runInParallel } from '../../threads/run-in-parallel.js';
import { checkSeconds, cosetBits } from './limits.js';
import type { ResultKind, SplitWork } from './result-kind.js';

/** Each round's plan holds all the edges so far, at about 100 bytes a class. */
const MAX_CLASSES = 500_000;

/** The time that an estimate gives to the search for the group. */
const TRIAL_SECONDS = 2;

/** The estimate if that is not enough: the whole search for the group, and as long again. */
const UNTRIED_SECONDS = 120;

export interface CosetClasses {
  readonly classesByWeight: readonly number[];
  readonly isCompletelyRegular: boolean;
  readonly rows: readonly ClassRow[];
}

const parts: SplitWork<CosetClasses, unknown, ClassesPlan, ClassesPart> = {
  version: CLASSES_PLAN_VERSION,
  plan: ({ code, options }) =>
    planClasses(code, { maxBytes: options.maxBytes, maxSize: MAX_CLASSES }),
  run({ code, options }, plan, index) {
    const work = stage(options, ...partOf(plan.span, index, plan.partCount));
    return runInParallel(classesPartJob(code, plan, index), options.threads, work);
  },
  merge({ code }, plan, results) {
    const merged = mergeClassParts(code, plan, results);
    if ('nextPlan' in merged) return merged;
    const graph = merged.result;
    const rowOf = classRows(code, graph);
    return {
      result: {
        classesByWeight: graph.classesByWeight,
        isCompletelyRegular: isCompletelyRegular(graph),
        rows: graph.weights.map((_, index) => rowOf(index)),
      },
    };
  },
};

function groupInTrial(code: LinearCode, maxBytes: number): AutomorphismGroup | undefined {
  const maxSteps = TRIAL_SECONDS * SYMMETRY_STEPS_PER_SECOND;
  try {
    return knownGroupOf(code) ?? symmetryOf(code, { maxBytes, maxSteps }).group;
  } catch (error) {
    if (isLimit(error)) return undefined;
    throw error;
  }
}

export const COSET_CLASSES: ResultKind<CosetClasses> = {
  description: 'The orbits of the cosets under the automorphism group, and Matphi between them.',
  activity: 'Finding the coset classes',
  citation: {
    results: 'Coset classes',
    method: 'by a breadth-first search on the orbits of the automorphism group',
  },
  offer: {
    name: 'search for coset classes',
    action: 'Find the coset classes',
    absence: 'The cosets have not been sorted into classes. A large group makes that quick.',
    isLight: (code) => code.length * (code.fieldSize - 1) <= 32 && cosetBits(code) <= 12,
  },
  estimate: ({ code }) => ({ seconds: symmetrySeconds(code) + secondsWithoutSymmetry(code) }),
  estimateFromCode({ code, options: { maxBytes }, settings }) {
    const group = groupInTrial(code, maxBytes);
    if (!group) return { seconds: UNTRIED_SECONDS, isSplit: true };
    const limits = { maxBytes, maxSize: MAX_CLASSES, trialSeconds: TRIAL_SECONDS };
    const estimate = {
      ...estimateClasses(code, planClasses(code, { ...limits, group })),
      isSplit: true,
    };
    checkSeconds(code, 'COSET_CLASSES', estimate, settings);
    return estimate;
  },
  list: { name: 'coset-classes', columns: CLASS_COLUMNS },
  parts,
};
