import { storeExaminations, unexaminedIds } from '../../catalog/codes/examination.js';
import { readJobInputs } from '../../catalog/computations/job-input.js';
import { repeat } from './retrying.js';
import { Interruption, type WorkerContext } from './worker-context.js';

const POLL_MILLISECONDS = 1000;

/** Finds the properties of new codes, and of those that an earlier release stored. */
export function keepExamining(worker: WorkerContext): Promise<void> {
  const examine = (): Promise<void> =>
    examineAll(worker).catch((error: unknown) => {
      if (!(error instanceof Interruption)) throw error;
    });
  return repeat('Finding properties', examine, POLL_MILLISECONDS, worker.signal);
}

async function examineAll({ session: { sql }, threads, signal }: WorkerContext): Promise<void> {
  for (let ids; !signal.aborted && (ids = await unexaminedIds(sql)).length > 0;) {
    const codes = [...(await readJobInputs(sql, ids))].map(([id, { code }]) => ({ id, code }));
    const found = await threads.use('job', { priority: 'low' }, (thread) =>
      thread.call('examine', codes),
    );
    // An id with no matrices is marked too, or it would be taken again at once.
    const properties = new Map(found.map((it) => [it.id, it.properties]));
    await storeExaminations(
      sql,
      ids.map((id) => ({ id, properties: properties.get(id) ?? [] })),
    );
  }
}
