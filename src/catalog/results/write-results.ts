import { keyOf, nameOf, type ComputationKey } from '../computations/computation-key.js';
import { dropRuns, markDone } from '../computations/run.js';
import { json, type Session, type Sql } from '../computations/session.js';
import { VERSION } from '../version.js';
import { OWN_TABLES, type Columns } from './own-tables.js';

/** A result to be stored. */
export interface Found extends ComputationKey {
  readonly value: unknown;
  /** Whether it is only what a search has proved so far. */
  readonly isPartial?: boolean;
}

/** Bounds only ever tighten, so it does not matter which search reports first. */
const TIGHTEN_BOUNDS = `(code_id) DO UPDATE SET
  lower = greatest(distances.lower, excluded.lower),
  upper = least(distances.upper, excluded.upper),
  codeword = CASE WHEN excluded.upper <= distances.upper THEN excluded.codeword ELSE distances.codeword END`;

/** Ends any computations of results that came from elsewhere. Results that are already stored stay. */
export function storeImported(session: Session, found: readonly Found[]): Promise<void> {
  return session.transaction(async (sql) => {
    const living = await lockCodes(sql, found);
    const ids = (await recordAsDone(sql, living, 'DO UPDATE SET lane = computations.lane')).map(
      (computation) => computation.id,
    );
    await dropRuns(sql, ids);
    await markDone(sql, ids);
    await writeResults(sql, living);
  });
}

/** Stores only what nobody has asked for, so that a client's computation is left to run its own course. */
export async function storeUnasked(sql: Sql, found: readonly Found[]): Promise<void> {
  const living = await lockCodes(sql, found);
  const added = new Set((await recordAsDone(sql, living, 'DO NOTHING')).map(nameOf));
  await writeResults(
    sql,
    living.filter((result) => result.isPartial || added.has(nameOf(result))),
  );
}

/** What a search has proved holds whatever becomes of the search. */
export function storePartial(session: Session, found: Found): Promise<void> {
  return session.transaction(async (sql) =>
    writeResults(sql, await lockCodes(sql, [{ ...found, isPartial: true }])),
  );
}

/** Keeps the results' codes from being deleted. Drops repeats, and results whose code is gone. */
export async function lockCodes(sql: Sql, found: readonly Found[]): Promise<Found[]> {
  const rows = await sql<{ id: number }>(
    'SELECT id FROM codes WHERE id = ANY($1::int[]) ORDER BY id FOR NO KEY UPDATE',
    found.map((result) => result.codeId),
  );
  const living = new Set(rows.map((row) => row.id));
  const seen = new Set<string>();
  return found.filter(
    (it) => living.has(it.codeId) && !seen.has(nameOf(it)) && seen.add(nameOf(it)),
  );
}

/** The codes must be locked. A final result that is already stored is never replaced. */
export async function writeResults(sql: Sql, found: readonly Found[]): Promise<void> {
  const tables = new Map<string, Map<number, Columns>>();
  for (const { codeId, kind, value } of found) {
    for (const [table, columns] of Object.entries(OWN_TABLES[kind]?.rowsOf(value) ?? {})) {
      const rows = tables.get(table) ?? new Map<number, Columns>();
      tables.set(table, rows.set(codeId, { ...rows.get(codeId), ...columns }));
    }
  }
  for (const [table, rows] of tables) {
    await (table === 'codes' ? fillCodeColumns(sql, rows) : insertRows(sql, table, rows));
  }
  const others = found.filter(({ kind }) => !OWN_TABLES[kind]);
  if (others.length > 0) await writeJsonValues(sql, others);
}

/** Each result needs its computation to exist. */
export async function writeJsonValues(sql: Sql, found: readonly Found[]): Promise<void> {
  await sql(
    `INSERT INTO json_results (computation_id, number, content, is_final)
     SELECT id, 0, coalesce(value, 'null'), "isPartial" IS NOT true
     FROM jsonb_to_recordset($1::text::jsonb)
       AS found ("codeId" int, kind text, arguments text, value jsonb, "isPartial" boolean)
     JOIN computations USING (kind, arguments) WHERE code_id = "codeId"
     ON CONFLICT (computation_id, number) DO UPDATE
       SET content = excluded.content, is_final = excluded.is_final WHERE NOT json_results.is_final`,
    json(found),
  );
}

async function insertRows(sql: Sql, table: string, rows: Map<number, Columns>): Promise<void> {
  await sql(
    `INSERT INTO ${table} SELECT * FROM jsonb_populate_recordset(NULL::${table}, $1::text::jsonb)
     ON CONFLICT ${table === 'distances' ? TIGHTEN_BOUNDS : 'DO NOTHING'}`,
    json([...rows].map(([codeId, columns]) => ({ code_id: codeId, ...columns }))),
  );
}

async function fillCodeColumns(sql: Sql, rows: Map<number, Columns>): Promise<void> {
  const names = new Set([...rows.values()].flatMap(Object.keys));
  const changes = [...names].map((name) => `${name} = coalesce(codes.${name}, found.${name})`);
  await sql(
    `UPDATE codes SET ${changes.join(', ')}
     FROM jsonb_populate_recordset(NULL::codes, $1::text::jsonb) AS found
     WHERE codes.id = found.id AND codes.id = ANY($2::int[])`,
    json([...rows].map(([id, columns]) => ({ id, ...columns }))),
    [...rows.keys()],
  );
}

/** Gives each final result a computation that is DONE. */
function recordAsDone(
  sql: Sql,
  found: readonly Found[],
  onConflict: string,
): Promise<(ComputationKey & { id: number })[]> {
  const keys = found.filter((result) => !result.isPartial).map(keyOf);
  return sql(
    `INSERT INTO computations (code_id, kind, arguments, status, lane, progress, parts_done, attempts, version)
     SELECT *, 'DONE', 'QUICK', 1, 1, 1, $2::text
     FROM jsonb_to_recordset($1::text::jsonb) AS found ("codeId" int, kind text, arguments text)
     ON CONFLICT (code_id, kind, arguments) ${onConflict}
     RETURNING id, code_id AS "codeId", kind, arguments`,
    json(keys),
    VERSION,
  );
}
