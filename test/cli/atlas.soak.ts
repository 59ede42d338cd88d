import { expect, test } from '@jest/globals';
import { atlasEntries } from '../../src/atlas/atlas.js';
import { useServer } from '../support/server-fixture.js';
import { matphi } from './run.js';

const server = useServer();

test('the atlas adds what the catalog lacks, has it analysed, and adds nothing the second time', async () => {
  await server.api.register({ name: 'Mine', family: 'cyclic(7,x^3+x^2+1)' });
  const count = atlasEntries({ maxRedundancy: 3 }).length;
  const run = async () =>
    (await matphi(['atlas', '--max-redundancy', '3', '--url', server.api.url])).stdout;
  const summary = await run();
  const [, added, present] = summary.match(/\d+/g)!.map(Number);
  expect([added + present, summary.endsWith(` ${count} analysed.\n`)]).toEqual([count, true]);
  const { codes } = await server.api.data(
    '{ codes(filter: { search: "[7,4,3]" }) { nodes { name storedAnalysis { coveringRadius } } } }',
  );
  expect(codes.nodes).toEqual([{ name: 'Mine', storedAnalysis: { coveringRadius: 1 } }]);
  expect(await run()).toBe(
    `${count} classes: 0 added, ${count} already there, ${count} analysed.\n`,
  );
});

test('the classes that were there join it, each cyclic class is found, and the run is on record', async () => {
  const { api } = await server.sandbox.server();
  await api.register({ name: 'Seeded', family: 'hamming(3)', tags: ['mine'] });
  await matphi(['atlas', '--max-redundancy', '3', '--all-codes', '6', '--url', api.url]);
  const { atlas, joined, cyclic, short, bestCodes } = await api.data(`{
    atlas { maxRedundancy maxCyclicLength allCodes }
    joined: codes(filter: { search: "[7,4,3]", tag: "atlas" }) { nodes { name tags } }
    cyclic: codes(filter: { search: "[7,4,3]", properties: [CYCLIC] }) { nodes { tags } }
    short: codes(filter: { tag: "atlas", fieldSize: 2, length: { min: 6, max: 6 } }) { totalCount }
    bestCodes(by: LEAST_COVERING_RADIUS, length: { min: 6, max: 6 }) { value isOptimal } }`);
  expect(atlas).toEqual({ maxRedundancy: 3, maxCyclicLength: 63, allCodes: 6 });
  expect(joined.nodes).toEqual([{ name: 'Seeded', tags: expect.arrayContaining(['mine']) }]);
  expect(cyclic.nodes).toEqual([{ tags: ['cyclic-form'] }]);
  // There are 68 binary matroids on six elements, and these are t[6,k] from k = 0.
  expect(short.totalCount).toBe('68');
  expect(bestCodes).toEqual([6, 3, 2, 2, 1, 1, 0].map((value) => ({ value, isOptimal: true })));
});
