import { beforeAll, expect, it } from '@jest/globals';
import { paperMatrix } from '../support/paper-table.js';
import { useServer } from '../support/server-fixture.js';
import { rowCounts } from '../support/slow-work.js';

const server = useServer();

beforeAll(async () => {
  await server.api.code(
    await server.api.register({ parityCheckMatrix: paperMatrix }),
    'cosets { totalCount }',
  );
  await server.api.register({ family: 'random(60,11,1)' });
});

const register = (input: string) => `mutation { registerCode(input: { ${input} }) { created } }`;
const code = (fields: string, id = 1) => `{ code(id: ${id}) { ${fields} } }`;
const decode = (words: string, id = 1) =>
  `mutation { decode(codeId: ${id}, words: ${words}) { codeword } }`;

const SMALL_GROUP =
  "The code's automorphism group has order 2, so its cosets fall into at least 281,474,976,710,656 classes; the limit is 1,000,000.";
const tooRedundant = (limit: number) =>
  `The code has redundancy n − k = 49, so 2^49 cosets; the limit is n − k = ${limit}.`;
const INSTEAD =
  'Its minimum distance, its weight distribution and decoding by search can still be asked for.';

const CASES: Record<string, [query: string, message: string][]> = {
  BAD_USER_INPUT: [
    [
      register('parityCheckMatrix: ["101", "10"]'),
      'Row 2 of the parity-check matrix has 2 bits; expected 3.',
    ],
    [
      register('generatorMatrix: ["101", "1x0"]'),
      'Row 2 of the generator matrix has "x" at position 2; expected 0 or 1.',
    ],
    [
      register('generatorMatrix: [[1, 2]]'),
      'Row 1 of the generator matrix has the number 2 at position 2; expected 0 or 1.',
    ],
    [
      register('generatorMatrix: [101]'),
      'Row 1 of the generator matrix is the number 101; expected a string such as "0110" or a list such as [0, 1, 1, 0].',
    ],
    [
      register('name: "a"'),
      'The input has no code; expected exactly one of parityCheckMatrix, generatorMatrix, text, file, family.',
    ],
    [
      register('family: "golay", generatorMatrix: ["1"]'),
      'The input has generatorMatrix and family; expected exactly one of parityCheckMatrix, generatorMatrix, text, file, family.',
    ],
    [
      register('family: "golay", name: "a\\u0000b"'),
      'The name has a NUL at character 2; expected printable text.',
    ],
    [register('family: "golay", name: " "'), 'The name is blank; expected some text.'],
    [
      register('family: "golay", description: "\\u0000"'),
      'The description has a NUL at character 1; expected printable text.',
    ],
    [
      register('family: "golay", tags: ["a", "b\\n"]'),
      'Tag 2 has U+000A at character 2; expected printable text.',
    ],
    [
      '{ code(name: "\\u0000") { id } }',
      'The name has a NUL at character 1; expected printable text.',
    ],
    [
      '{ codes(filter: { search: "\\u0000" }) { totalCount } }',
      "The filter's search has a NUL at character 1; expected printable text.",
    ],
    [
      '{ codes(filter: { length: { min: 2, max: 1 } }) { totalCount } }',
      "The filter's length has min 2 and max 1; expected min ≤ max.",
    ],
    ['{ code { id } }', '"code" takes exactly one of "id", "name" and "label".'],
    [
      '{ code(id: "one") { id } }',
      'The id "one" is not an id; expected a whole number such as "1".',
    ],
    [
      '{ computation(id: "99999999999") { id } }',
      'The id "99999999999" is not an id; expected a whole number such as "1".',
    ],
    [
      code('cosets(after: "abc") { totalCount }'),
      'The cursor "abc" in "after" is not from this list; expected the endCursor of one of its pages.',
    ],
    [code('cosets(first: -1) { totalCount }'), '"first" is -1; expected 0 or more.'],
    [code('leaderCodewords(weight: -1) { totalCount }'), '"weight" is -1; expected 0 or more.'],
    [code('coset { id }'), '"coset" takes exactly one of "containing" and "syndrome".'],
    [code('coset(containing: "1") { id }'), 'The word in "containing" has 1 bits; expected 10.'],
    [code('coset(syndrome: "11") { id }'), 'The syndrome has 2 bits; expected 6.'],
    [
      code('coset(syndrome: "000000") { neighbours(positions: [1, 11]) { position } }'),
      'Entry 2 of "positions" is 11; expected a position from 1 to 10.',
    ],
    [
      code('coset(syndrome: "000000") { neighbours(positions: [0]) { position } }'),
      'Entry 1 of "positions" is 0; expected a position from 1 to 10.',
    ],
    [decode('["0000000000", "000"]'), 'Word 2 has 3 bits; expected 10.'],
    ['mutation { encode(codeId: 1, messages: ["00000"]) }', 'Message 1 has 5 bits; expected 4.'],
  ],
  NOT_FOUND: [
    [decode('["0"]', 99), 'No code has id 99.'],
    ['mutation { updateCode(id: 99, name: "a") { id } }', 'No code has id 99.'],
    ['mutation { deleteCode(id: 99) }', 'No code has id 99.'],
    ['mutation { compute(codeId: 99, kind: COSETS) { id } }', 'No code has id 99.'],
    ['mutation { cancelComputation(id: 99) { id } }', 'No computation has id 99.'],
  ],
  LIMIT_EXCEEDED: [
    [
      register(`generatorMatrix: ["${'1'.repeat(2049)}"]`),
      'The code has length 2,049; the limit is 2,048.',
    ],
    [
      register(`family: "golay", name: "${'a'.repeat(201)}"`),
      'The name has 201 characters; the limit is 200.',
    ],
    [
      code('cosets(first: 1001) { totalCount }'),
      '"first" is 1,001; the limit is 1,000 items a page.',
    ],
    [
      code('analysis { coveringRadius }', 2),
      `${tooRedundant(40)} ${INSTEAD} Coset classes do not help. ${SMALL_GROUP}`,
    ],
    [
      code('cosets { totalCount }', 2),
      `The cosets cannot be listed. ${tooRedundant(30)} One coset at a time can still be had, with "coset" or "decode".`,
    ],
    [
      'mutation { compute(codeId: 2, kind: GROEBNER_BASIS) { id } }',
      `${tooRedundant(30)} ${INSTEAD}`,
    ],
  ],
};

it.each(
  Object.entries(CASES).flatMap(([errorCode, cases]) =>
    cases.map(([query, message]) => [errorCode, message, query]),
  ),
)('answers %s, and stores nothing: %s', async (errorCode, message, query) => {
  const before = await rowCounts(server.databaseUrl);
  const { errors } = await server.api.request(query);
  expect(errors).toEqual([
    {
      message,
      extensions: { code: errorCode },
      path: expect.any(Array),
      locations: expect.any(Array),
    },
  ]);
  expect(await rowCounts(server.databaseUrl)).toEqual(before);
});

it('refuses a cursor of another list or another code', async () => {
  const other = await server.api.register({ family: 'hamming(3)' });
  const { cosets } = await server.api.code(other, 'cosets(first: 2) { pageInfo { endCursor } }');
  const after = `after: "${cosets.pageInfo.endCursor}"`;
  for (const query of [
    code(`cosets(${after}) { totalCount }`),
    code(`zeroNeighbours(${after}) { totalCount }`, Number(other)),
    `{ codes(${after}) { totalCount } }`,
  ]) {
    expect((await server.api.error(query))[0]).toBe('BAD_USER_INPUT');
  }
});

it('refuses half of a surrogate pair, which Postgres would store as another character', async () => {
  const query = 'mutation ($name: String) { updateCode(id: 1, name: $name) { id } }';
  expect(await server.api.error(query, { name: 'a\ud800' })).toEqual([
    'BAD_USER_INPUT',
    'The name has U+D800 at character 2; expected printable text.',
  ]);
});

it('names the line and column of a fault in a text', async () => {
  const { errors } = await server.api.request(register('text: { content: "1 0 1\\n0 2 1" }'));
  expect(errors?.[0].extensions).toEqual({ code: 'BAD_USER_INPUT', line: 2, column: 3 });
});

it('refuses variables of the wrong type and a body that is not JSON', async () => {
  expect(
    (await server.api.error('query ($n: Int) { codes(first: $n) { totalCount } }', { n: 'x' }))[0],
  ).toBe('BAD_USER_INPUT');
  const response = await fetch(`${server.api.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{',
  });
  expect(response.status).toBe(400);
  expect(await response.json()).toMatchObject({
    errors: [{ extensions: { code: 'BAD_USER_INPUT' } }],
  });
});
