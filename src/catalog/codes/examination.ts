import type { CodeProperty } from '../../engine/results.js';
import { json, type Sql } from '../computations/session.js';

/** A batch has at most this many codes and, unless it is one code, this many matrix entries. */
const BATCH = { codes: 200, entries: 2 ** 18 };

/** What a look at a code's matrices and small table has proved. */
export interface Examination {
  readonly id: number;
  readonly properties: readonly CodeProperty[];
}

/** The newest codes whose properties nobody has looked for. Two workers may take the same, to no harm. */
export async function unexaminedIds(sql: Sql): Promise<number[]> {
  const rows = await sql<{ id: number }>(
    `SELECT id FROM (
       SELECT id, sum(size) OVER newer AS total, count(*) OVER newer AS place FROM (
         SELECT id, length * length AS size FROM codes WHERE NOT is_examined
         ORDER BY id DESC LIMIT ${BATCH.codes}
       ) AS newest WINDOW newer AS (ORDER BY id DESC)
     ) AS sized WHERE place = 1 OR total <= ${BATCH.entries}`,
  );
  return rows.map(({ id }) => id);
}

export async function storeExaminations(sql: Sql, found: readonly Examination[]): Promise<void> {
  // The codes are locked in order of their ids, as everywhere, so that two writers cannot deadlock.
  await sql(
    `UPDATE codes SET properties = codes.properties || found.properties, is_examined = true
     FROM jsonb_to_recordset($1::text::jsonb) AS found (id int, properties text[])
     WHERE codes.id = found.id AND codes.id = ANY(ARRAY(
       SELECT id FROM codes WHERE id = ANY($2::int[]) ORDER BY id FOR NO KEY UPDATE))`,
    json(found),
    found.map(({ id }) => id),
  );
}
