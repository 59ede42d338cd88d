import { beforeAll, expect, it } from '@jest/globals';
import { useSharedServer } from '../support/shared-server.js';

const server = useSharedServer();
const ids: Record<string, string> = {};

beforeAll(async () => {
  for (const [name, input] of Object.entries({
    poor: { generatorMatrix: ['1100000', '0110000', '0011000', '0001100'] },
    hamming: { family: 'hamming(3)' },
    cyclic: { family: 'bch(7,4)' },
    homework: { generatorMatrix: ['10110', '01011'], tags: ['atlas'] },
    bch: { family: 'bch(15,7)' },
    tetracode: { family: 'hamming(2,q=3)' },
  })) {
    ids[name] = await server.api.register({ name, ...input });
    await server.api.code(ids[name], 'analysis { id }');
  }
  await server.api.register({ family: 'parity(9)' });
});

async function cells(args: string): Promise<string[]> {
  const { bestCodes } = await server.api.data(
    `{ bestCodes(${args}) { length dimension value bound isOptimal code { name } } }`,
  );
  return bestCodes.map(({ code, ...cell }: any) => [...Object.values(cell), code.name].join(' '));
}

it.each([
  [
    'by: LEAST_COVERING_RADIUS, length: {}',
    ['5 2 2 2 true homework', '7 4 1 1 true hamming', '15 7 3 3 true bch'],
  ],
  [
    'by: GREATEST_MINIMUM_DISTANCE, length: { min: 6 }',
    ['7 4 3 3 true hamming', '15 7 5 6 false bch'],
  ],
  [
    'by: LEAST_COVERING_RADIUS, length: { max: 7 }, filter: { properties: [EVEN] }',
    ['7 4 3 1 false poor'],
  ],
  [
    'by: LEAST_COVERING_RADIUS, length: { max: 7 }, filter: { properties: [CYCLIC] }',
    ['7 4 1 1 true cyclic'],
  ],
  ['by: LEAST_COVERING_RADIUS, length: {}, fieldSize: 3', ['4 2 1 1 true tetracode']],
])('gives the first of the best analysed codes for %s', async (args, expected) => {
  expect(await cells(args)).toEqual(expected);
});

it('calls a cell the best of all by the atlas only while the atlas is whole', async () => {
  const { api } = server;
  const atlas = async () => (await api.data('{ atlas { allCodes } }')).atlas;
  const longest = async () => (await cells('by: GREATEST_MINIMUM_DISTANCE, length: {}')).at(-1);
  const record =
    'mutation { recordAtlas(maxRedundancy: 0, maxCyclicLength: 0, allCodes: 15) { allCodes } }';
  for (const change of [
    `updateCode(id: ${ids.homework}, tags: []) { id }`,
    `updateCode(id: ${ids.homework}, tags: ["atlas"]) { id } deleteCode(id: ${ids.homework})`,
  ]) {
    await api.data(record);
    expect([await atlas(), await longest()]).toEqual([{ allCodes: 15 }, '15 7 5 6 true bch']);
    expect(
      await cells('by: LEAST_COVERING_RADIUS, length: {}, filter: { search: "poor" }'),
    ).toEqual(['7 4 3 1 false poor']);
    await api.data(`mutation { ${change} }`);
    expect([await atlas(), await longest()]).toEqual([null, '15 7 5 6 false bch']);
  }
});
