import { SET_TABLES, type SetKind } from '../../catalog/results/set-rows.js';
import type { List } from '../../engine/lists/index.js';
import { listPiecesInParallel } from '../../threads/parallel.js';
import { findList } from '../../library/lists/find-list.js';
import { cosetBits, estimateOnTable } from './limits.js';
import type { ResultKind } from './result-kind.js';

/** Finding a set pairs each leader with the leaders of each neighbouring coset. */
const PAIRS_PER_SECOND = 6_000_000;

const LARGE = 'A large code can have millions of words here, and finding them can take minutes.';

interface Wording {
  readonly description: string;
  /** As in "Find …". */
  readonly noun: string;
  /** As in "the search for …". */
  readonly sought?: string;
  readonly absence: string;
}

function setKind(kind: SetKind, wording: Wording): ResultKind<List> {
  const { description, noun, sought = noun, absence } = wording;
  return {
    description,
    activity: `Finding ${noun}`,
    citation: {
      results: noun[0].toUpperCase() + noun.slice(1),
      method: 'from a table of all cosets',
    },
    offer: {
      name: `search for ${sought}`,
      action: `Find ${noun}`,
      absence: `${absence} ${LARGE}`,
      isLight: (code) => cosetBits(code) <= 12 && code.length <= 32,
    },
    needsAnalysis: true,
    estimate: (subject) =>
      estimateOnTable(subject, (cosets, leaders) => {
        const { length, fieldSize } = subject.code;
        return (leaders * length * (fieldSize - 1) * (leaders / cosets)) / PAIRS_PER_SECOND;
      }),
    compute: ({ code, options, settings }) =>
      findList(code, SET_TABLES[kind].list, { ...options, maxSize: settings.maxSetSize }),
    bulkRows: {
      computingShare: 0.5,
      // Postgres is far slower than one thread's list.
      write: (set, writer) => writer.writeSet(kind, listPiecesInParallel(set, {}, { threads: 1 })),
    },
  };
}

/** The sets of words and binomials that are read off the coset table. */
export const SETS: Readonly<Record<SetKind, ResultKind<List>>> = {
  LEADER_CODEWORDS: setKind('LEADER_CODEWORDS', {
    description: 'L(C), with membership of L¹(C).',
    noun: 'the leader codewords',
    sought: 'leader codewords',
    absence: 'The leader codewords have not been computed.',
  }),
  ZERO_NEIGHBOURS: setKind('ZERO_NEIGHBOURS', {
    description: 'Z(C).',
    noun: 'the zero neighbours',
    sought: 'zero neighbours',
    absence: 'The zero neighbours have not been computed.',
  }),
  MINIMAL_TEST_SET: setKind('MINIMAL_TEST_SET', {
    description: 'An irredundant test set within L(C).',
    noun: 'a minimal test set',
    absence: 'No minimal test set has been computed.',
  }),
  GROEBNER_BASIS: setKind('GROEBNER_BASIS', {
    description: 'The reduced Gröbner basis of I(C).',
    noun: 'the Gröbner basis',
    absence: 'The Gröbner basis has not been computed.',
  }),
};
