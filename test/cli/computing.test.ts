import { expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { paperMatrix, paperTable } from '../support/paper-table.js';
import { useSharedServer } from '../support/shared-server.js';
import { LIBRARY_PARTS, loadedParts, matphi, matphiJson } from './run.js';

const server = useSharedServer();
const input = paperMatrix.join('\n');

test("cosets --leaders gives the paper's Table 1", async () => {
  const rows = await matphiJson(['cosets', '-', '--leaders'], { input });
  const table: number[][][] = [];
  for (const { isRepresentative, support } of rows) {
    if (isRepresentative) table.push([]);
    table.at(-1)!.push(support);
  }
  expect(table).toEqual(paperTable);
});

test('every field has the name and the value that the API gives it', async () => {
  const { api } = server;
  const id = await api.register({ parityCheckMatrix: paperMatrix, ordering: 'DEGLEX' });
  const print = (command: string, ...args: string[]) =>
    matphiJson([command, '-', '--ordering', 'deglex', ...args], { input });
  const fieldsOf = (row: object) => Object.keys(row).join(' ');

  const { length, dimension, redundancy, ordering, fieldSize, role, ...figures } = await print(
    'analyze',
    '--crossover=0.1,1e-3',
    '--max-errors=1',
  );
  const { wordErrorRates, boundedDecoding, assumptions, ...analysis } = figures;
  expect([fieldSize, role, Array.isArray(assumptions)]).toEqual([2, 'PARITY_CHECK', true]);
  const outcomes = `boundedDecoding(maxErrors: 1, crossoverProbability: 0.1) { ${fieldsOf(boundedDecoding[0])} }`;
  const rates = 'wordErrorRates(crossoverProbabilities: [0.1, 0.001])';
  expect(
    await api.code(
      id,
      `length dimension redundancy ordering analysis { ${fieldsOf(analysis)} ${rates} ${outcomes} }`,
    ),
  ).toEqual({
    length,
    dimension,
    redundancy,
    ordering,
    analysis: { ...analysis, wordErrorRates, boundedDecoding: boundedDecoding[0] },
  });

  for (const [command, flags, list, args] of [
    ['cosets', [], 'cosets', ''],
    ['cosets', ['--weight=3', '--no-unique-leader'], 'cosets', 'weight: 3, uniqueLeader: false,'],
    ['leader-codewords', [], 'leaderCodewords', ''],
    ['leader-codewords', ['--weight=4', '--in-l1'], 'leaderCodewords', 'weight: 4, inL1: true,'],
  ] as const) {
    const rows = await print(command, ...flags);
    expect(rows).toEqual(await api.allNodes(id, list, args, fieldsOf(rows[0])));
  }

  const words = ['0000000000', '1000100000', '1111111111', '0110100111'];
  for (const method of ['TABLE', 'MATPHI', 'GRADIENT_DESCENT', 'SEARCH']) {
    const rows = await print('decode', '--method', method, ...words);
    const call = `decode(codeId: "${id}", words: ${JSON.stringify(words)}, method: ${method})`;
    expect(rows).toEqual((await api.data(`mutation { ${call} { ${fieldsOf(rows[0])} } }`)).decode);
    expect('steps' in rows[0]).toBe(method === 'MATPHI' || method === 'GRADIENT_DESCENT');
  }

  for (const [command, list] of [
    ['codewords', 'codewords'],
    ['zero-neighbours', 'zeroNeighbours'],
    ['minimal-test-set', 'minimalTestSet'],
  ]) {
    const rows: { word: string }[] = await print(command);
    expect(rows.map(({ word }) => word)).toEqual(
      (await api.code(id, `${list} { nodes }`))[list].nodes,
    );
  }
  expect(await print('groebner-basis')).toEqual(
    await api.allNodes(id, 'groebnerBasis', '', 'leading trailing'),
  );

  const { order, generators, orbits, canonicalFingerprint } = await print('automorphisms');
  expect(
    await api.code(
      id,
      'canonicalFingerprint automorphismGroup { order orbits generators { positions scalars } }',
    ),
  ).toEqual({ canonicalFingerprint, automorphismGroup: { order, generators, orbits } });

  const families = await matphiJson(['families']);
  expect({ families }).toEqual(await api.data(`{ families { ${fieldsOf(families[0])} } }`));
});

test('the zero code has an empty minimum distance and an empty list of leader codewords', async () => {
  const zeroCode = ['-', '--role', 'generator'];
  const { stdout } = await matphi(['analyze', ...zeroCode, '--csv'], { input: '000' });
  expect(parse(stdout, { columns: true })).toMatchObject([
    { length: '3', dimension: '0', minimumDistance: '', cosetWeightDistribution: '1 3 3 1' },
  ]);
  expect(await matphiJson(['leader-codewords', ...zeroCode], { input: '000' })).toEqual([]);
});

test('a computing command loads no server or database code', async () => {
  // The modules that the bundle is made of, since Node does not see inside it.
  const program = `import { run } from './dist/cli/run.js';
    await run(['decode', 'hamming(3)', '1110001']);`;
  const parts = await loadedParts(['--input-type=module', '-e', program]);
  expect(parts).toContain('engine');
  expect([...LIBRARY_PARTS, 'cli', 'wording', 'commander', 'csv-stringify']).toEqual(
    expect.arrayContaining(parts),
  );
});

test('properties prints the label, what holds, and g(x)', async () => {
  expect(await matphiJson(['properties', 'golay'])).toMatchObject({
    label: '2.23.12.4fea667a1b46',
    properties: ['CYCLIC', 'PERFECT', 'COMPLETELY_REGULAR'],
    generatorPolynomial: 'x^11+x^10+x^6+x^5+x^4+x^2+1',
  });
  const { stdout } = await matphi(['properties', 'bch(15,7)', '--no-analysis', '--no-label']);
  expect(stdout).toMatch(/^Properties +cyclic\nGenerator polynomial +x\^8\+x\^7\+x\^6\+x\^4\+1$/m);
});
