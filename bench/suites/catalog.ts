import assert from 'node:assert/strict';
import { sql } from '../../test/support/sandbox.js';
import { report } from '../report.js';
import { withServedCatalog, type ServedCatalog } from '../served-catalog.js';

const SIZES = [10_000, 100_000];
const REQUESTS = 41;

const PAGE = 'nodes { id name storedMinimumDistance } pageInfo { hasNextPage endCursor }';

/** Each has as many matches at both sizes, or else more than a page of them. */
const QUERIES = {
  'A search for a rare word': ['filter: { search: "batch 4242" }', PAGE],
  'A search for a common word': ['filter: { search: "cyclic" }', PAGE],
  'A search for [n,k,d]': ['filter: { search: "[203,13,9]" }', PAGE],
  'A search for a family': ['filter: { search: "RM(1,4)" }', PAGE],
  'A filter on d and n': ['filter: { minimumDistance: { min: 8 }, length: { max: 64 } }', PAGE],
  'A filter on a property': ['filter: { properties: [SELF_ORTHOGONAL] }', PAGE],
  'A search for a property': ['filter: { search: "self-orthogonal" }', PAGE],
  'A search for a label': ['filter: { label: "2.203.13.4fea667a1b46" }', PAGE],
  'A page by name': ['orderBy: { field: NAME }', PAGE],
  'A page by covering radius': ['orderBy: { field: COVERING_RADIUS, descending: true }', PAGE],
  'The count of a common word': ['filter: { search: "cyclic" }', 'totalCount'],
};

const GRID =
  '{ codes: bestCodes(by: LEAST_COVERING_RADIUS, length: { min: 41, max: 72 }) { value isOptimal code { id name } } }';

/** Finding codes in a catalog of 100,000, against the same in one of 10,000. */
export default function (): Promise<void> {
  return withServedCatalog(async (catalog) => {
    await catalog.api.register({ family: 'reed-muller(1,4)' });
    const times: number[][] = [];
    const gridTimes: number[] = [];
    for (const [step, size] of SIZES.entries()) {
      await addCodes(catalog, SIZES[step - 1] ?? 0, size);
      times[step] = [];
      for (const [args, fields] of Object.values(QUERIES)) {
        times[step].push(await medianTime(catalog, `{ codes(${args}) { ${fields} } }`));
      }
      gridTimes.push(await medianTime(catalog, GRID));
    }
    Object.keys(QUERIES).forEach((work, index) => {
      const [theirs, ours] = times.map((row) => row[index]);
      report({ work, ours, theirs, ratio: ours / theirs, target: { atMost: 2 } });
    });
    const [theirs, ours] = gridTimes;
    report({ work: 'The grid of 32 lengths', ours, theirs, ratio: ours / theirs });
  });
}

/** Rows of `codes` alone, which is all that these queries read. The triggers index them as usual. */
async function addCodes({ databaseUrl }: ServedCatalog, from: number, to: number): Promise<void> {
  await sql(
    databaseUrl,
    `INSERT INTO codes (name, tags, length, dimension, syndrome_length, ordering, fingerprint,
       minimum_distance, covering_radius, newton_radius, properties, is_examined)
     SELECT (ARRAY['Cyclic', 'Random', 'Shortened BCH', 'LDPC'])[1 + i % 4] || ' batch ' || i, ARRAY['lab'],
       n, k, n - k, 'DEGREVLEX', md5(i::text), 2 + i % 11, nullif(i % 13, 0), i % 7,
       CASE WHEN i % 50 = 0 THEN ARRAY['SELF_ORTHOGONAL'] ELSE '{}' END, true
     FROM generate_series($1::int + 1, $2::int) AS i, LATERAL (SELECT 41 + i % 199 AS n, 1 + i % 37 AS k) AS size`,
    [from, to],
  );
  await sql(databaseUrl, 'VACUUM ANALYZE');
}

async function medianTime({ api }: ServedCatalog, query: string): Promise<number> {
  const times: number[] = [];
  for (let request = 0; request < 2 * REQUESTS; request++) {
    const start = performance.now();
    assert.ok((await api.data(query)).codes);
    times.push(performance.now() - start);
  }
  return times.slice(REQUESTS).sort((left, right) => left - right)[REQUESTS >> 1];
}
