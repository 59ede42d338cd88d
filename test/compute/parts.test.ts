import { expect, it } from '@jest/globals';
import pg from 'pg';
import { readCode } from '../../src/input/read-code.js';
import { eventually } from '../support/eventually.js';
import { useLocalCatalogs } from './local-catalog.js';
import { analyze } from '../engine/one-thread.js';

const openCatalog = useLocalCatalogs();

/** The 2^12 cosets of the extended Golay code fall into 32 parts. */
const SMALL_SLICES = { MATPHI_SLICE_BITS: '5', MATPHI_SLICES_PER_PART: '4' };

/** Stops the queue once the tenth part is finished. */
const PAUSE = `
  CREATE FUNCTION pause() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    UPDATE graphile_worker._private_jobs SET run_at = 'infinity'; RETURN NULL;
  END $$;
  CREATE TRIGGER pause AFTER UPDATE OF result ON parts FOR EACH ROW WHEN (NEW.number = 9)
    EXECUTE FUNCTION pause()`;

const partsEnded = (logs: any[]) =>
  logs
    .filter(({ msg, outcome }) => msg === 'Part ended' && outcome === 'done')
    .map(({ part }) => part);

it('runs each part once, through kill -9, a cancel and two new workers', async () => {
  const local = await openCatalog();
  const { sandbox, url, catalog, register, start, computation, ended, runner, sql } = local;
  await sql(PAUSE);
  const codeId = await register('extend(golay)');
  const id = await start(codeId, 'ANALYSIS', 'LONG');
  const first = await sandbox.worker({ DATABASE_URL: url, ...SMALL_SLICES });
  await eventually(() => partsEnded(first.logs).length === 10);
  expect(await computation(id)).toMatchObject({ status: 'RUNNING', parts: 32, partsDone: 10 });

  // A run reads this table first, so the worker dies holding the next part.
  const holder = new pg.Client(url);
  await holder.connect();
  await holder.query('BEGIN; LOCK TABLE distances');
  await sql('UPDATE graphile_worker._private_jobs SET run_at = now()');
  await eventually(async () => (await sql('SELECT FROM runs WHERE part = 10')).length > 0);
  await first.stop('SIGKILL');
  await holder.end();

  await catalog.computations.cancel({ id });
  await start(codeId, 'ANALYSIS', 'LONG');
  const resumed = await computation(id);
  expect(resumed).toMatchObject({ status: 'QUEUED', parts: 32, partsDone: 10 });
  expect(resumed.progress).toBeCloseTo(10 / 32, 1);

  // These would not split it, but they follow the stored plan.
  runner();
  runner();
  expect(await ended(id)).toMatchObject({ status: 'DONE', parts: 32, partsDone: 32 });
  await eventually(() => local.logs.some(({ msg }) => msg === 'Computation ended'));
  const all = [...partsEnded(first.logs), ...partsEnded(local.logs)];
  expect(all.sort((left, right) => left - right)).toEqual([...Array(32).keys()]);
  const { weightDistribution, ...rest } = analyze(readCode({ family: 'extend(golay)' }).code);
  expect(await local.stored(codeId, 'ANALYSIS')).toEqual({ codeId, method: 'SLICES', ...rest });
  expect(rest).toMatchObject({ coveringRadius: 4, leaderCount: 12_951n });
  expect(await local.stored(codeId, 'WEIGHTS')).toEqual(weightDistribution);
});

it('lets a later job of the same lane in between the parts of a large one', async () => {
  const { register, start, ended, runner, logs } = await openCatalog();
  const large = await start(await register('extend(golay)'), 'ANALYSIS', 'LONG');
  const small = await start(await register('hamming(3)'), 'ANALYSIS', 'LONG');
  runner(SMALL_SLICES);
  await ended(large);
  const started = logs.filter(({ msg }) => msg.endsWith('started'));
  expect(started.slice(0, 3).map((line) => line.computationId)).toEqual([large, small, large]);
});

it('tells a subscriber the parts that are done and the time that is left', async () => {
  const { sandbox, url, sql } = await openCatalog();
  await sql(PAUSE);
  const { api } = await sandbox.server({ DATABASE_URL: url, MATPHI_THREADS: '1', ...SMALL_SLICES });
  const id = await api.compute(await api.register({ family: 'repetition(13)' }), 'ANALYSIS');
  const socket = api.socket();
  const query = `subscription { computation(id: ${id}) { status parts partsDone secondsLeft } }`;
  const states: any[] = [];
  for await (const { data } of socket.iterate<any>({ query })) {
    states.push(data.computation);
    if (data.computation.partsDone >= 10)
      await sql('UPDATE graphile_worker._private_jobs SET run_at = now()');
  }
  await socket.dispose();
  expect(states).toContainEqual({
    status: 'RUNNING',
    parts: 32,
    partsDone: expect.any(Number),
    secondsLeft: expect.any(Number),
  });
  expect(states.at(-1)).toEqual({ status: 'DONE', parts: 32, partsDone: 32, secondsLeft: null });
});

it('fails when its parts together pass the limit, and goes on from there when started again', async () => {
  const { register, start, ended, runner, sql, computation } = await openCatalog();
  await sql(PAUSE);
  const codeId = await register('extend(golay)');
  const id = await start(codeId, 'ANALYSIS', 'LONG');
  runner({ ...SMALL_SLICES, MATPHI_MAX_JOB_SECONDS: '500' });
  await eventually(async () => (await computation(id)).partsDone === 10);
  await sql('UPDATE computations SET worked_seconds = 500');
  await sql('UPDATE graphile_worker._private_jobs SET run_at = now()');
  expect(await ended(id)).toMatchObject({
    status: 'FAILED',
    partsDone: 10,
    hitLimit: true,
    error: 'The computation ran for 500 s, which is the limit.',
  });
  await start(codeId, 'ANALYSIS', 'LONG');
  expect(await ended(id)).toMatchObject({ status: 'DONE', partsDone: 32 });
});
