import { expect, it } from '@jest/globals';
import { readCode } from '../../src/input/read-code.js';
import { eventually } from '../support/eventually.js';
import { useLocalCatalogs } from './local-catalog.js';
import { analyze } from '../engine/one-thread.js';

const openCatalog = useLocalCatalogs();

const statesOf = async (catalog: any, codeId: number) =>
  (await catalog.computations.byCodeIds([codeId]))
    .map((it: any) => `${it.kind} ${it.status}`)
    .sort();

it('finds the cheap facts of new codes, and leaves what is costly, failed or cancelled', async () => {
  const { catalog, register, start, runner, ended, sql, logs } = await openCatalog();
  const families = ['golay', 'hamming(3, q=3)', 'simplex(6)', 'random(300,150,1)', 'bch(15,7)'];
  const ids = [];
  for (const family of families) ids.push(await register(family));
  const [golay, ternary, simplex, hard, abandoned] = ids;
  await catalog.computations.cancel({ id: await start(abandoned, 'ANALYSIS') });
  await sql("UPDATE computations SET status = 'FAILED' WHERE id = $1", [
    await start(abandoned, 'AUTOMORPHISMS'),
  ]);

  runner({ MATPHI_BACKGROUND_SECONDS: '1' });
  await eventually(async () => (await catalog.backlog.countWaiting()) === 0);
  const fingerprint = expect.stringMatching(/^v\d+:/);
  expect((await catalog.codes.byIds(ids)).sort((left, right) => left.id - right.id)).toMatchObject([
    { minimumDistance: 7, coveringRadius: 3, isPerfect: true, canonicalFingerprint: fingerprint },
    { minimumDistance: 3, newtonRadius: 1, canonicalFingerprint: fingerprint },
    { minimumDistance: 32, coveringRadius: null, canonicalFingerprint: fingerprint },
    { minimumDistance: null, coveringRadius: null, canonicalFingerprint: null },
    { minimumDistance: 5, coveringRadius: null, canonicalFingerprint: null },
  ]);
  const orders = async (id: number) => (await catalog.results.automorphismGroups([id]))[0].order;
  expect([await orders(golay), await orders(ternary)]).toEqual([10_200_960n, 11_232n]);
  expect(await statesOf(catalog, simplex)).toEqual(['AUTOMORPHISMS DONE', 'DISTANCE DONE']);
  expect(await statesOf(catalog, abandoned)).toEqual([
    'ANALYSIS CANCELLED',
    'AUTOMORPHISMS FAILED',
    'DISTANCE DONE',
  ]);
  expect(logs).toEqual([]);

  // Running out of budget leaves no failure for a client to meet.
  expect(await statesOf(catalog, hard)).toEqual([]);
  expect(await ended(await start(golay, 'COSETS'))).toMatchObject({ status: 'DONE' });
});

it('with no budget of its own, serves only the codes that are requested', async () => {
  const { catalog, register, runner } = await openCatalog();
  const [requested, left] = [await register('hamming(3)'), await register('hamming(4)')];
  await catalog.backlog.request([requested, 999], 1);
  runner({ MATPHI_BACKGROUND_SECONDS: '0' });
  await eventually(async () => (await catalog.backlog.countWaiting([requested])) === 0);
  expect(await statesOf(catalog, requested)).toEqual(['ANALYSIS DONE', 'AUTOMORPHISMS DONE']);
  expect(await statesOf(catalog, left)).toEqual([]);
  expect(await catalog.backlog.countWaiting()).toBe(1);
});

it("neither fills the queue nor meddles with a client's computation, and an import overtakes both", async () => {
  const { catalog, register, computation, stored } = await openCatalog();
  const { backlog } = catalog;
  const [asked, unasked] = [await register('golay', 'one'), await register('golay', 'other')];
  const turns = await backlog.take('all');
  expect(turns.map((turn) => turn.codeId)).toEqual([unasked, asked]);
  expect(await backlog.take('all')).toEqual([]);

  const forecast = { lane: 'QUICK', seconds: 1 } as const;
  const key = { codeId: asked, kind: 'ANALYSIS', arguments: '' };
  const { id } = await catalog.computations.start(key, forecast, 1);
  await catalog.computations.cancel({ id });
  const analysis = analyze(readCode({ family: 'golay' }).code);
  const found = [asked, unasked].map((codeId) => ({ ...key, codeId, value: analysis }));
  await backlog.finish(turns, turns, found);
  expect(await computation(id)).toMatchObject({ status: 'CANCELLED' });
  expect(await stored(asked, 'ANALYSIS')).toBeUndefined();
  expect(await stored(unasked, 'ANALYSIS')).toMatchObject({ codeId: unasked });

  await catalog.results.import([...found, { ...found[0], codeId: 999 }]);
  expect(await computation(id)).toMatchObject({ status: 'DONE', progress: 1 });
  const { weightDistribution, ...rest } = analysis;
  expect(await stored(asked, 'ANALYSIS')).toEqual({ codeId: asked, method: null, ...rest });
  expect(await stored(asked, 'WEIGHTS')).toEqual(weightDistribution);
});

it('takes over the codes of a worker that died, but not for ever', async () => {
  const { catalog, register, sql } = await openCatalog();
  await register('golay');
  await sql("SELECT pg_sleep_until(pg_postmaster_start_time() + interval '7.1 seconds')");
  const isGivenUp = [];
  for (let worker = 0; worker < 4; worker++) {
    const [turn] = await catalog.backlog.take('all');
    isGivenUp.push(turn.isGivenUp);
    await sql("UPDATE backlog SET heartbeat_at = now() - interval '1 minute'");
  }
  expect(isGivenUp).toEqual([false, false, false, true]);
});
