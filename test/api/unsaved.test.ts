import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { readUnsavedId, unsavedIdOf } from '../../src/compute/unsaved/unsaved-id.js';
import { Code } from '../../src/index.js';
import type { ApiClient } from '../support/api-client.js';
import { seeded, smallCode, smallFieldCode } from '../support/arbitraries.js';
import { allExamined } from '../support/examined.js';
import { paperMatrix } from '../support/paper-table.js';
import { sql } from '../support/sandbox.js';
import { useServer } from '../support/server-fixture.js';

const TOKEN = 'a-token-for-saving';
const server = useServer({ MATPHI_API_TOKENS: TOKEN });
const member = () => server.api.with({ authorization: `Bearer ${TOKEN}` });

const PREVIEW = 'query ($input: RegisterCodeInput!) { previewCode(input: $input) { code { id } } }';
const unsavedId = async (input: object) =>
  (await server.api.data(PREVIEW, { input })).previewCode.code?.id;

/** The link of the code with G = 10110, 01011, as a lecturer has sent it. */
const SENT_ID = '~~eJxzcXUPcg3zcY1Q4HJXMFIw5TI0MDQ04DIAUQBcjwW5';

const EVERYTHING = `fingerprint ordering expression parityCheckMatrix generatorMatrix messagePositions
  export(format: GAP) label minimumDistance weightDistribution isCompletelyRegular canListCosets
  cyclicStructure { generatorPolynomial zeros } automorphismGroup { order orbits }
  analysis { coveringRadius newtonRadius leaderCount weightDistribution wordErrorRate(crossoverProbability: 0.1) }
  cosets(first: 20, weight: 1) { totalCount pageInfo { hasNextPage } nodes { syndrome
    leaders { nodes { word } } words(first: 3) { nodes } neighbours { coset { representative } } } }
  cosetClasses { nodes { size leader neighbours { count } } } codewords { nodes }
  errorProfile(corrects: ["1"], errors: ["2", "burst:3"]) { miscorrected detected }
  leaderCodewords(inL1: true) { totalCount nodes { word inL1 } } zeroNeighbours { totalCount nodes }
  minimalTestSet { nodes } groebnerBasis { totalCount nodes { leading trailing } }`;

async function everythingOf(api: ApiClient, id: string) {
  const code = await api.code(id, EVERYTHING);
  const words = [code.parityCheckMatrix[0], code.parityCheckMatrix[1], code.generatorMatrix[0]];
  const decodings = await api.data(
    `mutation ($id: ID!, $words: [Word!]!) { ${['TABLE', 'MATPHI', 'GRADIENT_DESCENT', 'SEARCH']
      .map(
        (it) =>
          `${it}: decode(codeId: $id, words: $words, method: ${it}) { error message unique steps }`,
      )
      .join(' ')} }`,
    { id, words },
  );
  const downloads = [];
  for (const name of ['leaders.csv', 'matphi.csv', 'leader-codewords.jsonl', 'codewords.csv']) {
    const response = await fetch(`${api.url}/downloads/codes/${id}/${name}`);
    downloads.push([response.status, await response.text()]);
  }
  expect(downloads.map(([status]) => status)).toEqual([200, 200, 200, 200]);
  const paged = await api.allNodes(id, 'leaderCodewords', '', 'word', 5);
  return { code, decodings, downloads, paged };
}

const rowCounts = () =>
  sql(
    server.databaseUrl,
    'SELECT (SELECT count(*) FROM codes) AS codes, (SELECT count(*) FROM computations) AS computations',
  );

describe('an unsaved code', () => {
  it.each([
    { parityCheckMatrix: paperMatrix, ordering: 'DEGLEX' },
    { family: 'bch(15,7)' },
    { family: 'RS(4,2, q=11)' },
    { generatorMatrix: ['10121', '01112'], fieldSize: 3, messagePositions: [2, 3] },
  ])('needs no token, stores nothing, and answers as its entry does: %j', async (input) => {
    const before = await rowCounts();
    const id = await unsavedId(input);
    const unsaved = await everythingOf(server.api, id);
    const { properties, isSaved } = await server.api.code(id, 'properties isSaved');
    expect([isSaved, await rowCounts()]).toEqual([false, before]);

    const entry = await member().register(input);
    expect(unsaved).toEqual(await everythingOf(member(), entry));
    await allExamined(server.databaseUrl);
    expect(await server.api.code(entry, 'properties isSaved')).toEqual({
      properties,
      isSaved: true,
    });
  });

  it('is saved once, with a token, and is compared with entries', async () => {
    const save = 'mutation { saveCode(id: "~hamming(3)") { created code { id name } } }';
    expect((await server.api.error(save))[0]).toBe('UNAUTHENTICATED');
    const { created, code } = (await member().data(save)).saveCode;
    expect([created, code.name]).toEqual([true, 'hamming(3)']);
    expect((await member().data(save)).saveCode).toEqual({ created: false, code });
    expect(
      await server.api.code(
        '~bch(7,4)',
        `equivalenceTo(id: ${code.id}) { equivalent } equivalentCodes { nodes { name } }
          cssCode(zChecksId: "~bch(7,4)") { dimension distance }`,
      ),
    ).toEqual({
      equivalenceTo: { equivalent: true },
      equivalentCodes: { nodes: [{ name: 'hamming(3)' }] },
      cssCode: { dimension: 1, distance: 3 },
    });
  });

  it.each(['compute(codeId: "~golay", kind: COSETS) { id }', 'deleteCode(id: "~golay")'])(
    'must be saved for %s',
    async (field) => {
      expect(await member().error(`mutation { ${field} }`)).toEqual([
        'BAD_USER_INPUT',
        expect.stringContaining('"saveCode" makes one'),
      ]);
    },
  );

  it('is refused what is large, and still decodes', async () => {
    const id = '~random(80,40,1)';
    expect(await server.api.error(`{ code(id: "${id}") { analysis { coveringRadius } } }`)).toEqual(
      ['LIMIT_EXCEEDED', expect.stringContaining('An unsaved code gets only what is found in 3 s')],
    );
    expect(await server.api.code(id, 'canListCosets')).toEqual({ canListCosets: false });
    const word = `11${'0'.repeat(78)}`;
    const decode = `mutation { decode(codeId: "${id}", words: ["${word}"]) { error } }`;
    expect(await server.api.data(decode)).toEqual({ decode: [{ error: word }] });
    const { generatorMatrix } = Code.fromFamily('random(600,300,1)');
    expect(await unsavedId({ generatorMatrix })).toBeUndefined();
  });
});

describe('its id', () => {
  it('keeps its meaning', async () => {
    expect(await server.api.code(SENT_ID, 'generatorMatrix')).toEqual({
      generatorMatrix: ['10110', '01011'],
    });
    expect(await unsavedId({ text: { content: ' hsiao(72,64)\n' } })).toBe('~hsiao(72,64)');
  });

  it('gives back both matrices and the ordering', () => {
    fc.assert(
      fc.property(fc.oneof(smallCode(), smallFieldCode(10 ** 6, [3, 4, 11, 16])), (code) => {
        expect(readUnsavedId(unsavedIdOf({ code })!).code.definition).toEqual(code.definition);
      }),
      seeded(200),
    );
  });

  it('never opens another code when it is cut short or mistyped', () => {
    const { definition } = readUnsavedId(SENT_ID).code;
    for (let at = 2; at < SENT_ID.length; at++) {
      const start = SENT_ID.slice(0, at);
      expect(() => readUnsavedId(start)).toThrow('damaged, or has been cut short');
      for (const typo of ['', 'A', 'z', '-']) {
        let read: unknown;
        try {
          read = readUnsavedId(start + typo + SENT_ID.slice(at + 1)).code.definition;
        } catch (error: any) {
          read = error.code;
        }
        expect([definition, 'BAD_USER_INPUT']).toContainEqual(read);
      }
    }
  });
});
