import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from '@jest/globals';
import { Logger, runMigrations } from 'graphile-worker';
import { migrate } from '../../src/catalog/database/migrate.js';
import { eventually } from '../support/eventually.js';
import { paperMatrix } from '../support/paper-table.js';
import { sql } from '../support/sandbox.js';
import { useSharedServer } from '../support/shared-server.js';

/** Computes anew what the released catalogs have stored. */
const fresh = useSharedServer();
const { sandbox } = fresh;

const RELEASES = new URL('released/', import.meta.url);

async function migratedDatabase(): Promise<string> {
  const url = await sandbox.database();
  await migrate(url);
  return url;
}

function drift(DATABASE_URL: string): string {
  const script = fileURLToPath(new URL('../../scripts/schema-diff.js', import.meta.url));
  return execFileSync(process.execPath, [script], { env: { DATABASE_URL }, encoding: 'utf8' });
}

it('builds exactly what the Prisma schema describes', async () => {
  const url = await migratedDatabase();
  expect(drift(url)).toBe('');
  await sql(url, 'DROP INDEX codes_fingerprint_idx');
  expect(drift(url)).toContain('CREATE INDEX "codes_fingerprint_idx"');
});

it('refuses a database from a later release, or with an edited migration', async () => {
  const url = await migratedDatabase();
  await sql(url, "UPDATE _prisma_migrations SET checksum = 'edited'");
  await expect(migrate(url)).rejects.toThrow('differs from the one that this database received');
  await sql(url, "UPDATE _prisma_migrations SET migration_name = 'future'");
  await expect(migrate(url)).rejects.toThrow(
    'The database has migration future, which this Matphi does not know.',
  );
});

const EVERYTHING = `fingerprint ordering parityCheckMatrix generatorMatrix
  analysis { minimumDistance newtonRadius leaderCount weightDistribution uniqueLeaderDistribution }
  cosets(first: 64) { nodes { syndrome leaders { nodes { word } } neighbours { coset { representative } } } }
  leaderCodewords { totalCount nodes { word inL1 } } zeroNeighbours { nodes } minimalTestSet { totalCount }
  groebnerBasis { nodes { leading trailing } }`;

it.each(readdirSync(RELEASES))(
  'opens the catalog %s whole, with nothing to compute again',
  async (dump) => {
    const DATABASE_URL = await sandbox.database();
    await sql(DATABASE_URL, readFileSync(new URL(dump, RELEASES), 'utf8'));
    const stored = await sandbox.server({ DATABASE_URL, MATPHI_TAKE_JOBS: 'false' });
    for (const ordering of ['DEGREVLEX', 'DEGLEX']) {
      const input = { parityCheckMatrix: paperMatrix, ordering };
      const { data, errors } = await stored.api.request(
        `{ code(id: ${await stored.api.register(input)}) { ${EVERYTHING} } }`,
      );
      expect(errors).toBeUndefined();
      expect(data.code).toEqual(await fresh.api.code(await fresh.api.register(input), EVERYTHING));
    }
    expect(await stored.api.metric('matphi_cache_bytes')).toBe(0);
  },
);

it('opens a ternary code of 1.1.0 whole, with its distance and its group', async () => {
  const DATABASE_URL = await sandbox.database();
  await sql(DATABASE_URL, readFileSync(new URL('1.1.0.sql', RELEASES), 'utf8'));
  const stored = await sandbox.server({ DATABASE_URL, MATPHI_TAKE_JOBS: 'false' });
  const fields = `${EVERYTHING} minimumWeightCodeword canonicalFingerprint automorphismGroup { order }`;
  const { data, errors } = await stored.api.request(`{ code(id: 3) { ${fields} } }`);
  expect(errors).toBeUndefined();
  const id = await fresh.api.register({ family: 'hamming(2,q=3)' });
  expect(data.code).toEqual(await fresh.api.code(id, fields));
});

it('opens the results that 1.2.0 stored as JSON', async () => {
  const DATABASE_URL = await sandbox.database();
  await sql(DATABASE_URL, readFileSync(new URL('1.2.0.sql', RELEASES), 'utf8'));
  const { api } = await sandbox.server({ DATABASE_URL, MATPHI_TAKE_JOBS: 'false' });
  const fields = `cosetClasses { nodes { size } }
    errorProfile(corrects: ["1"], errors: ["2"]) { miscorrected }`;
  expect(await api.code('3', fields)).toEqual({
    cosetClasses: { nodes: [{ size: '1' }, { size: '7' }] },
    errorProfile: [{ miscorrected: '21' }],
  });
});

it("keeps the properties, the methods and the atlas's record that 1.3.0 stored", async () => {
  const DATABASE_URL = await sandbox.database();
  await sql(DATABASE_URL, readFileSync(new URL('1.3.0.sql', RELEASES), 'utf8'));
  const { api } = await sandbox.server({ DATABASE_URL, MATPHI_TAKE_JOBS: 'false' });
  expect(
    await api.data(
      '{ atlas { maxCyclicLength } code(label: "2.7.4.84b68666c682") { properties citation } }',
    ),
  ).toEqual({
    atlas: { maxCyclicLength: 1 },
    code: {
      properties: ['PERFECT', 'COMPLETELY_REGULAR'],
      citation: expect.stringContaining('by a table of all cosets'),
    },
  });
});

it('finds the properties of the codes that 1.1.0 stored, and says that their method is not known', async () => {
  const DATABASE_URL = await sandbox.database();
  await sql(DATABASE_URL, readFileSync(new URL('1.1.0.sql', RELEASES), 'utf8'));
  const { api } = await sandbox.server({ DATABASE_URL });
  const query = '{ codes(filter: { search: "self-dual" }) { nodes { id properties citation } } }';
  expect(await eventually(async () => (await api.data(query)).codes.nodes[0])).toEqual({
    id: '3',
    properties: ['SELF_ORTHOGONAL', 'SELF_DUAL', 'MDS', 'PERFECT', 'COMPLETELY_REGULAR'],
    citation: expect.stringContaining('(Matphi before 1.3.0)'),
  });
});

/** As 1.0.0 leaves a catalog when it is killed during one analysis, with two sets waiting. */
const UNDER_WAY = `
  DELETE FROM analyses WHERE code_id = 2;
  DELETE FROM results WHERE computation_id IN (8, 9);
  UPDATE computations SET status = 'RUNNING', progress = 0.4 WHERE id = 7;
  UPDATE computations SET status = 'QUEUED', progress = 0, attempts = 0 WHERE id IN (8, 9);
  UPDATE computations SET lane = 'LONG' WHERE id = 9;
  SELECT graphile_worker.add_job(
    'compute_' || lower(lane::text), json_build_object('computationId', id), job_key => id::text)
  FROM computations WHERE status <> 'DONE';
  UPDATE graphile_worker._private_jobs
  SET attempts = 1, locked_by = 'pool-0', locked_at = now() - interval '1 minute' WHERE key = '7'`;

it('finishes the jobs that 1.0.0 left queued or running, and gives its codes their cheap facts', async () => {
  const DATABASE_URL = await sandbox.database();
  await sql(DATABASE_URL, readFileSync(new URL('1.0.0.sql', RELEASES), 'utf8'));
  await runMigrations({ connectionString: DATABASE_URL, logger: new Logger(() => () => {}) });
  await sql(DATABASE_URL, UNDER_WAY);
  await migrate(DATABASE_URL);
  const columns =
    'SELECT minimum_distance, covering_radius, newton_radius, is_perfect FROM codes ORDER BY id';
  const known = { minimum_distance: 4, covering_radius: 3, newton_radius: 3, is_perfect: false };
  expect(await sql(DATABASE_URL, `${columns} LIMIT 1`)).toEqual([known]);

  const { api } = await sandbox.server({ DATABASE_URL, MATPHI_BACKGROUND_SECONDS: '10' });
  expect(await api.ended('7')).toMatchObject({ status: 'DONE', attempts: 2 });
  for (const id of ['8', '9'])
    expect(await api.ended(id)).toMatchObject({ status: 'DONE', attempts: 1 });
  expect(await sql(DATABASE_URL, columns)).toEqual([known, known]);
  expect(
    await api.code('2', 'leaderCodewords { totalCount } zeroNeighbours { totalCount }'),
  ).toEqual({
    leaderCodewords: { totalCount: '14' },
    zeroNeighbours: { totalCount: '15' },
  });
  await eventually(async () => (await sql(DATABASE_URL, 'SELECT FROM backlog')).length === 0);
  expect(await sql(DATABASE_URL, 'SELECT DISTINCT canonical_fingerprint FROM codes')).toEqual([
    { canonical_fingerprint: expect.any(String) },
  ]);
});
