import { expect, it } from '@jest/globals';
import { useSandbox } from '../support/server-fixture.js';
import { holdCopy } from '../support/slow-work.js';

const sandbox = useSandbox();

it('answers with a pending computation and the rest of the response, until a worker has done it', async () => {
  const DATABASE_URL = await sandbox.catalog();
  const { api } = await sandbox.server({
    DATABASE_URL,
    MATPHI_TAKE_JOBS: 'false',
    MATPHI_WAIT_SECONDS: '0.1',
  });
  const id = await api.register({ family: 'golay' });
  expect(await api.code(id, 'storedAnalysis { isPerfect } computations { id }')).toEqual({
    storedAnalysis: null,
    computations: [],
  });

  const { data, errors } = await api.request(
    `{ code(id: ${id}) { length analysis { isPerfect } } }`,
  );
  expect(data).toEqual({ code: { length: 23, analysis: null } });
  expect(errors).toMatchObject([
    { path: ['code', 'analysis'], extensions: { code: 'COMPUTATION_PENDING' } },
  ]);
  const { computationId } = errors![0].extensions;
  expect(await api.computation(computationId)).toMatchObject({ status: 'QUEUED', progress: 0 });

  await sandbox.worker({ DATABASE_URL });
  expect(await api.ended(computationId)).toEqual({
    status: 'DONE',
    progress: 1,
    error: null,
    attempts: 1,
  });
  expect(await api.code(id, 'storedAnalysis { isPerfect }')).toEqual({
    storedAnalysis: { isPerfect: true },
  });
});

it('runs each computation once for twenty clients of two servers', async () => {
  const DATABASE_URL = await sandbox.catalog();
  const servers = await Promise.all(
    [1, 2].map(() => sandbox.server({ DATABASE_URL, MATPHI_LOG_LEVEL: 'debug' })),
  );
  const { api } = servers[0];
  const id = await api.register({ family: 'extend(golay)' });
  const answers = await Promise.all(
    Array.from({ length: 20 }, (_, client) =>
      servers[client % 2].api.code(
        id,
        'cosets(weight: 4, first: 1) { totalCount nodes { leaderCount } }',
      ),
    ),
  );
  expect(answers).toEqual(
    Array(20).fill({ cosets: { totalCount: '1771', nodes: [{ leaderCount: '6' }] } }),
  );
  expect((await api.code(id, 'computations { kind attempts }')).computations).toEqual([
    { kind: 'ANALYSIS', attempts: 1 },
    { kind: 'COSETS', attempts: 1 },
  ]);
  expect(
    servers.flatMap(({ logs }) => logs).filter(({ msg }) => msg === 'Computation started'),
  ).toHaveLength(2);
});

it('answers from the table while the rows of a small code are still being stored', async () => {
  const DATABASE_URL = await sandbox.catalog();
  const { api } = await sandbox.server({ DATABASE_URL, MATPHI_WAIT_SECONDS: '600' });
  const copy = await holdCopy(DATABASE_URL);
  const id = await api.register({ family: 'hamming(3)' });
  const first = api.code(id, 'cosets { nodes { syndrome } }');
  await copy.reached();
  const second = await api.code(id, 'cosets { nodes { syndrome } }');
  await copy.release();
  expect(second.cosets.nodes).toHaveLength(8);
  expect(await first).toEqual(second);
});
