import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, it } from '@jest/globals';
import { buildSchema, isScalarType, isSpecifiedScalarType } from 'graphql';
import { useServer } from '../support/server-fixture.js';

const ROOT = new URL('../..', import.meta.url);
const TOKEN = 'a-token-for-the-frontend';

const read = (path: string) => readFileSync(new URL(path, ROOT), 'utf8');
const block = (language: string) =>
  new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(read('docs/frontends.md'))![1];

// With no wait, every computation is pending at first.
const server = useServer({
  MATPHI_WAIT_SECONDS: '0',
  MATPHI_API_TOKENS: TOKEN,
  MATPHI_PUBLIC_READ: 'false',
  MATPHI_MAX_BODY_MIB: '1',
});

/** What `body` returns, when it runs after the manual's set-up. */
async function withClient(body: string): Promise<any> {
  const setUp = block('js')
    .replace('http://127.0.0.1:4000', server.api.url)
    .replace('headers = {}', `headers = { authorization: 'Bearer ${TOKEN}' }`);
  const program = `import { gql } from '@apollo/client';
    import { lastValueFrom } from 'rxjs';
    ${setUp}
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const run = promisify(execFile)(process.execPath, ['--input-type=module', '-e', program], {
    cwd: ROOT,
  });
  const { stdout, stderr } = await run;
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

const member = () => server.api.with({ authorization: `Bearer ${TOKEN}` });

it('awaits an analysis, merges two queries of it, and pages a list', async () => {
  const id = await member().register({ family: 'hamming(3)' });
  const { analysis, syndromes, pageInfo } = await withClient(`
    const ofAnalysis = (fields) => ({ query: gql\`{ code(id: ${id}) { id analysis { id \${fields} } } }\` });
    await client.query(ofAnalysis('minimumDistance'));
    await client.query(ofAnalysis('coveringRadius'));
    const { analysis } = client.readQuery(ofAnalysis('minimumDistance coveringRadius')).code;

    const query = gql\`query ($after: String) { code(id: ${id}) { id cosets(first: 3, after: $after) {
      edges { cursor node { id syndrome } } pageInfo { hasNextPage hasPreviousPage startCursor endCursor } } } }\`;
    const watched = client.watchQuery({ query });
    const cosets = () => client.readQuery({ query }).code.cosets;
    await client.query({ query });
    const watching = watched.subscribe(() => {});
    while (cosets().pageInfo.hasNextPage) await watched.fetchMore({ variables: { after: cosets().pageInfo.endCursor } });
    watching.unsubscribe();
    return { analysis, syndromes: cosets().edges.map(({ node }) => node.syndrome), pageInfo: cosets().pageInfo };`);
  expect(analysis).toMatchObject({ minimumDistance: 3, coveringRadius: 1 });
  expect(syndromes.toSorted()).toEqual(['000', '001', '010', '011', '100', '101', '110', '111']);
  expect(pageInfo).toMatchObject({ hasPreviousPage: false, hasNextPage: false });
});

it.each([
  ['nodes { id syndrome }', 'list.nodes'],
  ['edges { node { id syndrome } }', 'list.edges.map(({ node }) => node)'],
])('extends a list of %s, and gives a longer one when asked', async (selection, nodes) => {
  const id = await member().register({ family: 'hamming(3)' });
  const all = await member().allNodes(id, 'cosets', '', 'syndrome');
  const lists = await withClient(`
    const query = gql\`query ($first: Int, $after: String) { code(id: ${id}) { id
      cosets(first: $first, after: $after) { ${selection} pageInfo { hasNextPage endCursor } } } }\`;
    const syndromes = ({ code: { cosets: list } }) => ${nodes}.map(({ syndrome }) => ({ syndrome }));
    const ask = async (first) => syndromes((await client.query({ query, variables: { first } })).data);
    const lists = [await ask(2), await ask(5), await ask(1)];
    const watched = client.watchQuery({ query, variables: { first: 3 } });
    const watching = watched.subscribe(() => {});
    await ask(3);
    const shown = () => client.readQuery({ query, variables: { first: 3 } });
    for (const first of [3, 4]) {
      await watched.fetchMore({ variables: { first, after: shown().code.cosets.pageInfo.endCursor } });
      lists.push(syndromes(shown()));
    }
    watching.unsubscribe();
    return lists;`);
  expect(lists).toEqual([2, 5, 1, 6, 8].map((count) => all.slice(0, count)));
});

it('follows a computation, and shows the message of a refusal at the HTTP level', async () => {
  const id = await member().compute(await member().register({ family: 'golay' }), 'ANALYSIS');
  expect(
    await withClient(`
      const query = gql\`subscription { computation(id: ${id}) { id status } }\`;
      const { data } = await lastValueFrom(client.subscribe({ query }));
      const refusal = (options) => client
        .query({ query: gql\`query ($name: String) { code(name: $name) { id } }\`, ...options })
        .catch(({ name, message, errors }) => [name, message, errors[0].extensions.code]);
      return [
        data.computation.status,
        await refusal({ context: { headers: { authorization: '' } } }),
        await refusal({ variables: { name: 'x'.repeat(2 ** 20) } }),
      ];`),
  ).toEqual([
    'DONE',
    [
      'CombinedGraphQLErrors',
      'This catalog is private, and needs a valid bearer token.',
      'UNAUTHENTICATED',
    ],
    [
      'CombinedGraphQLErrors',
      'The request body is larger than the limit of 1 MiB.',
      'LIMIT_EXCEEDED',
    ],
  ]);
});

it('is given a type for every scalar', () => {
  const scalars = Object.values(buildSchema(read('schema.graphql')).getTypeMap()).filter(
    (type) => isScalarType(type) && !isSpecifiedScalarType(type),
  );
  expect(Object.keys(JSON.parse(block('json')).scalars).sort()).toEqual(
    scalars.map(({ name }) => name).sort(),
  );
});

it("runs the API manual's subscription as it is written", async () => {
  const id = await member().compute(await member().register({ family: 'parity(3)' }), 'ANALYSIS');
  const program = /```js\n(import \{ createClient.*?)```/s
    .exec(read('docs/api.md'))![1]
    .replace('ws://127.0.0.1:4000', server.api.url.replace('http', 'ws'))
    .replace('createClient({', `$& connectionParams: { authorization: 'Bearer ${TOKEN}' },`)
    .replace('id: 1', `id: ${id}`);
  const run = promisify(execFile)(process.execPath, ['--input-type=module', '-e', program], {
    cwd: ROOT,
  });
  expect((await run).stdout).toMatch(/DONE 1\n$/);
});
