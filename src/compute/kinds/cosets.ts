import { figure, limitExceeded } from '../../engine/errors.js';
import { listOfCosets, tableCosets, type List } from '../../engine/lists/index.js';
import { stage } from '../../engine/work.js';
import {
  analyzeInParallel,
  buildCosetTableInParallel,
  listPiecesInParallel,
} from '../../threads/parallel.js';
import { estimateOnTable } from './limits.js';
import type { ResultKind, Subject } from './result-kind.js';

/** What COPY writes, with the indexes of the two tables. */
const ROWS_PER_SECOND = 300_000;

/** Postgres is far slower than one thread's list. */
const ONE_THREAD = { threads: 1 };

type Counts = NonNullable<Subject['analysis']>;

/** Coset and leader rows. Every coset has a leader, so an unknown count still gives a lower bound. */
export function rowCount({ cosetCount, leaderCount }: Counts): bigint {
  return cosetCount + (leaderCount ?? cosetCount);
}

function checkRowCount(counts: Counts, limit: number): void {
  if (rowCount(counts) <= limit) return;
  const rows = `${counts.leaderCount === null ? 'at least ' : ''}${figure(rowCount(counts))}`;
  throw limitExceeded(
    `The cosets and leaders would take ${rows} rows; the limit is ${figure(limit)}. They can be browsed without being stored.`,
  );
}

export const COSETS: ResultKind<List> = {
  description: 'Every coset and every leader, as rows.',
  activity: 'Storing the cosets',
  citation: { results: 'Cosets and their leaders', method: 'by a table of all cosets' },
  estimate: (subject) =>
    estimateOnTable(subject, (cosets, leaders) => {
      const counts = subject.analysis ?? { cosetCount: BigInt(cosets), leaderCount: null };
      checkRowCount(counts, subject.settings.maxStoredRows);
      return (cosets + leaders) / ROWS_PER_SECOND;
    }),
  async compute({ code, options, settings }) {
    const counts = await analyzeInParallel(code, stage(options, 0, 0.5));
    if (counts.leaderCount === null) {
      throw limitExceeded("Counting the leaders to store would pass a job's memory limit.");
    }
    checkRowCount(counts, settings.maxStoredRows);
    const building = { ...stage(options, 0.5, 1), countLeaders: true };
    return tableCosets(await buildCosetTableInParallel(code, building));
  },
  bulkRows: {
    computingShare: 0.05,
    write: (cosets, writer) =>
      writer.writeCosets(
        listPiecesInParallel(cosets, { detail: 'COUNTS' }, ONE_THREAD),
        listPiecesInParallel(listOfCosets('leaders', cosets), {}, ONE_THREAD),
      ),
  },
};
