import type { Lane } from '../generated/client.js';
import { VERSION } from '../version.js';
import { offer } from './jobs.js';
import type { Sql } from './session.js';

/*
 * The steps that move a computation on. Each belongs in a transaction. Rows are locked in the order
 * that deleting a code takes: the code, the computation, and then its runs and parts.
 */

/** A worker's hold on one part of a computation or, with no part, on its own work. */
export interface Run {
  readonly id: string;
  readonly computationId: number;
  readonly part: number | null;
}

/** Only a stored result shows as 1. */
export const NEARLY_DONE = 0.99;

/** The SQL for the progress that outlasts runs. */
export const KEPT_PROGRESS = `${NEARLY_DONE} * computations.parts_done / computations.parts`;

/** How the name starts of the connection on which a run writes its rows. */
export function connectionNameOf(run: Pick<Run, 'id'>): string {
  return `matphi-run-${run.id}`;
}

/** Ends the transactions of runs that no longer count, so that their locks hold nobody up. */
export async function disconnect(sql: Sql, runs: readonly Pick<Run, 'id'>[]): Promise<void> {
  if (runs.length === 0) return;
  await sql(
    `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
     WHERE datname = current_database() AND usename = current_user
       AND application_name ^@ ANY($1::text[])`,
    runs.map(connectionNameOf),
  );
}

/** Ends a run. False if it was cancelled, given up on or ended before, and so may store nothing. */
export async function endRun(sql: Sql, { id, computationId }: Run): Promise<boolean> {
  await sql('SELECT id FROM computations WHERE id = $1 FOR NO KEY UPDATE', computationId);
  return (await sql('DELETE FROM runs WHERE id = $1 RETURNING id', id)).length > 0;
}

/** Ends every run of some computations. Their workers notice at the next heartbeat. */
export async function dropRuns(sql: Sql, computationIds: readonly number[]): Promise<void> {
  const statement = 'DELETE FROM runs WHERE computation_id = ANY($1::int[]) RETURNING id::text';
  await disconnect(sql, await sql<Pick<Run, 'id'>>(statement, computationIds));
}

export async function markDone(sql: Sql, computationIds: readonly number[]): Promise<void> {
  await sql(
    `WITH merged AS (DELETE FROM plans WHERE computation_id = ANY($1::int[]))
     UPDATE computations SET status = 'DONE', progress = 1, parts_done = parts, seconds_left = NULL,
       error = NULL, hit_limit = false,
       version = CASE WHEN status = 'DONE' THEN version ELSE $2 END
     WHERE id = ANY($1::int[])`,
    computationIds,
    VERSION,
  );
}

/** Its finished parts stay, for the next start. */
export async function markFailed(
  sql: Sql,
  computationId: number,
  error: string,
  hitLimit: boolean,
): Promise<void> {
  await sql(
    `UPDATE computations SET status = 'FAILED', error = $2, hit_limit = $3, seconds_left = NULL
     WHERE id = $1`,
    computationId,
    error,
    hitLimit,
  );
  await dropRuns(sql, [computationId]);
}

/** Offers the work of an ended run to any worker. */
export async function requeue(sql: Sql, id: number, delaySeconds = 0): Promise<void> {
  const [{ lane }] = await sql<{ lane: Lane }>(
    `UPDATE computations SET progress = ${KEPT_PROGRESS},
       status = CASE WHEN EXISTS (SELECT FROM runs WHERE computation_id = $1) THEN status ELSE 'QUEUED' END
     WHERE id = $1 RETURNING lane::text`,
    id,
  );
  await offer(sql, { id, lane }, delaySeconds);
}
