import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, it } from '@jest/globals';
import { auditServer } from 'graphql-http';
import { eventually } from '../support/eventually.js';
import { sql } from '../support/sandbox.js';
import { useServer } from '../support/server-fixture.js';
import { proxyDatabase } from '../support/tcp-proxy.js';

const server = useServer({ MATPHI_TAKE_JOBS: 'false', MATPHI_WAIT_SECONDS: '600' });

const statusOf = async (url: string) => (await fetch(url)).status;

it('passes every MUST of the GraphQL over HTTP audit', async () => {
  const musts = (await auditServer({ url: `${server.api.url}/graphql` })).filter(({ name }) =>
    name.startsWith('MUST'),
  );
  expect(musts.length).toBeGreaterThanOrEqual(13);
  expect(musts.filter(({ status }) => status !== 'ok')).toEqual([]);
});

it('answers a request that offers an upgrade to HTTP/2', async () => {
  const headers = { 'content-type': 'application/json', connection: 'Upgrade', upgrade: 'h2c' };
  const sent = request(`${server.api.url}/graphql`, { method: 'POST', headers });
  const [response] = await once(sent.end('{ "query": "{ canWrite }" }'), 'response');
  expect(await json(response)).toEqual({ data: { canWrite: true } });
});

it('logs JSON and counts requests and errors', async () => {
  await server.api.request('mutation { deleteCode(id: 1) }');
  expect(await server.api.metric('matphi_errors_total{code="NOT_FOUND"}')).toBe(1);
  expect(
    await server.api.metric(
      'matphi_http_request_duration_seconds_count{route="/graphql",status="200"}',
    ),
  ).toBeGreaterThan(0);
  expect(server.process.logs).toContainEqual(
    expect.objectContaining({ level: 'info', msg: 'Request', route: '/graphql', status: 200 }),
  );
});

it('is unready and answers UNAVAILABLE while the database is away, and recovers by itself', async () => {
  const proxy = await proxyDatabase(await server.sandbox.database());
  server.sandbox.onClose(proxy.cut);
  const { api } = await server.sandbox.server({ DATABASE_URL: proxy.url });
  const id = await api.register({ family: 'golay' });
  expect(await statusOf(`${api.url}/healthz`)).toBe(200);

  proxy.cut();
  for (const query of [
    `{ code(id: ${id}) { name } }`,
    '{ codes { totalCount } }',
    '{ codes { nodes { cosets { nodes { neighbours { position } } } } } }',
    `mutation { deleteCode(id: ${id}) }`,
    'mutation { cancelComputation(id: 1) { id } }',
  ]) {
    expect(await api.error(query)).toEqual([
      'UNAVAILABLE',
      'The database is unavailable. Try again shortly.',
    ]);
  }
  expect([await statusOf(`${api.url}/healthz`), await statusOf(`${api.url}/livez`)]).toEqual([
    503, 200,
  ]);
  expect(await api.metric('matphi_database_up')).toBe(0);

  await proxy.mend();
  expect(await statusOf(`${api.url}/healthz`)).toBe(200);
  expect(await api.code(id, 'analysis { isPerfect }')).toEqual({ analysis: { isPerfect: true } });
});

it('logs an unexpected failure, and shows the client nothing of it', async () => {
  await sql(server.databaseUrl, 'ALTER TABLE codes RENAME TO misplaced');
  const { errors } = await server.api.request('{ code(id: 1) { name } }');
  await sql(server.databaseUrl, 'ALTER TABLE misplaced RENAME TO codes');
  expect(errors?.map(({ message, extensions }) => [message, extensions])).toEqual([
    [
      "An internal error occurred. The server's log has the details.",
      { code: 'INTERNAL_SERVER_ERROR' },
    ],
  ]);
  await eventually(() => server.process.logs.some(({ level }) => level === 'error'));
});

it('leaves its address in view while it analyses the starter codes, and stops with no warning', async () => {
  const DATABASE_URL = await server.sandbox.catalog();
  const settings = { DATABASE_URL, MATPHI_SEED: 'true', MATPHI_BACKGROUND_SECONDS: '1' };
  const started = await server.sandbox.server(settings);
  await eventually(async () => (await sql(DATABASE_URL, 'SELECT FROM backlog')).length === 0);
  expect(started.logs.length).toBeLessThan(5);
  expect(await started.stop('SIGINT')).toBe(0);
  expect(started.stderr).not.toMatch(/warn/i);
});

it('answers open requests before it stops', async () => {
  const id = await server.api.register({ family: 'golay' });
  const waiting = server.api.request(`{ code(id: ${id}) { length analysis { isPerfect } } }`);
  await eventually(async () => (await server.api.metric('matphi_computations_queued')) === 1);
  expect(await server.process.stop('SIGINT')).toBe(0);
  expect(await waiting).toMatchObject({
    data: { code: { length: 23 } },
    errors: [{ extensions: { code: 'COMPUTATION_PENDING' } }],
  });
});
