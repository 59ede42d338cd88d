import { beforeAll, describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { exhaustiveProperties } from '../oracles/properties.js';
import { seeded, smallCode, smallFieldCode } from '../support/arbitraries.js';
import { allExamined } from '../support/examined.js';
import { useSharedServer } from '../support/shared-server.js';

const server = useSharedServer();

async function analysed(input: Record<string, unknown>): Promise<string> {
  const id = await server.api.register(input);
  await server.api.code(id, 'analysis { id }');
  return id;
}

async function namesOf(filter: object): Promise<string[]> {
  const query = 'query ($filter: CodeFilter) { codes(filter: $filter) { nodes { name } } }';
  const { codes } = await server.api.data(query, { filter });
  return codes.nodes.map(({ name }: any) => name);
}

describe('finding by properties', () => {
  beforeAll(async () => {
    await analysed({ name: 'Tetracode', family: 'hamming(2,q=3)' });
    await analysed({ name: 'Two errors', family: 'bch(15,7)' });
    await analysed({ name: 'Untagged', family: 'cyclic(7,x^3+x+1)' });
    await analysed({ name: 'Mistagged', family: 'hamming(3)', tags: ['cyclic'] });
    await allExamined(server.databaseUrl);
  });

  it.each([
    [{ properties: ['CYCLIC'] }, ['Two errors', 'Untagged']],
    [{ properties: ['CYCLIC', 'PERFECT'] }, ['Untagged']],
    [{ properties: ['SELF_DUAL', 'MDS'] }, ['Tetracode']],
    [{ search: 'Self-dual' }, ['Tetracode']],
    [{ search: 'selfdual [4,2] GF(3)' }, ['Tetracode']],
    [{ search: 'quasi-perfect' }, ['Two errors']],
    [{ search: 'perfect' }, ['Tetracode', 'Untagged', 'Mistagged']],
    [{ search: 'cyclic 7' }, ['Two errors', 'Untagged', 'Mistagged']],
    [{ search: 'perfect untagged' }, ['Untagged']],
  ])('%j finds %j', async (filter, names) => {
    expect(await namesOf(filter)).toEqual(names);
  });
});

it('gives entries the properties of the definitions', async () => {
  const codes = fc
    .sample(fc.oneof(smallCode(8), smallFieldCode(300)), seeded(40))
    .filter(({ dimension }) => dimension > 0);
  const ids = [];
  for (const { generatorMatrix, fieldSize } of codes) {
    ids.push(await analysed({ generatorMatrix, fieldSize }));
  }
  await allExamined(server.databaseUrl);
  for (const [index, id] of ids.entries()) {
    const { properties } = exhaustiveProperties(codes[index]);
    expect(await server.api.code(id, 'properties')).toEqual({ properties });
  }
});

it('learns that a large code is completely regular from its classes', async () => {
  const id = await server.api.register({ family: 'repetition(24)' });
  await allExamined(server.databaseUrl);
  const properties = async () => (await server.api.code(id, 'properties')).properties;
  expect(await properties()).toEqual(['CYCLIC', 'EVEN', 'DOUBLY_EVEN', 'SELF_ORTHOGONAL']);
  await server.api.code(id, 'cosetClasses { totalCount }');
  expect(await properties()).toContain('COMPLETELY_REGULAR');
});
