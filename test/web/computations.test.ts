import { afterAll, expect, test } from '@jest/globals';
import { eventually } from '../support/eventually.js';
import { Sandbox } from '../support/sandbox.js';
import { describeInBrowser } from './browser.js';

const TOKEN = 'a-token-for-the-pages';

describeInBrowser('computations, tokens and the explorer', (open) => {
  const sandbox = new Sandbox();
  afterAll(() => sandbox.close());

  test('a computation is cancelled, stays so, and is then seen to finish', async () => {
    // With no worker yet, the job waits for as long as the test needs.
    const settings = { DATABASE_URL: await sandbox.catalog(), MATPHI_MAX_SET_SIZE: '100' };
    const { api } = await sandbox.server({ ...settings, MATPHI_TAKE_JOBS: 'false' });
    const id = await api.register({ family: 'golay' });
    const visit = await open(api, '/');
    await visit.sees('[23, 12]');
    let frames = '';
    visit.page.on('websocket', (socket) =>
      socket.on('framereceived', ({ payload }) => (frames += payload)),
    );
    await visit.page.goto(`/codes/${id}`);
    await visit.sees('Waiting for a worker');
    await eventually(() => frames.includes('"status":"QUEUED"'));
    await visit.isAccessible();

    await visit.press('Cancel');
    await visit.sees('The analysis was cancelled.');
    await visit.follow('Cosets');
    await visit.page.reload();
    await visit.sees('The analysis was cancelled.');
    expect((await api.code(id, 'computations { status }')).computations).toEqual([
      { status: 'CANCELLED' },
    ]);

    await visit.press('Start again');
    await visit.sees('Waiting for a worker');
    await sandbox.worker(settings);
    await visit.sees('Perfect binary [23, 12, 7] code');
    await visit.sees('1–64 of 2,048 cosets');

    // The Golay code has 253 leader codewords.
    await visit.follow('Test sets');
    await visit.sees(/The search for leader codewords failed\..* 100/);
  });

  test('a token is asked for where it is needed, and checked', async () => {
    const { api } = await sandbox.server({ MATPHI_API_TOKENS: TOKEN, MATPHI_TAKE_JOBS: 'false' });
    const visit = await open(api, '/register');
    await visit.field('API token').fill('not-the-token');
    await visit.press('Use token');
    await visit.sees('The server does not know this token.');
    await visit.field('API token').fill(TOKEN);
    await visit.press('Use token');
    await visit.field('Paste a matrix, name a family, or drop a file').fill('random(40,12,1)');
    await visit.press('Register');
    await visit.sees('Waiting for a worker');

    await visit.press('Forget token');
    const id = await api
      .with({ authorization: `Bearer ${TOKEN}` })
      .register({ family: 'random(40,12,2)' });
    await visit.page.goto(`/codes/${id}`);
    await visit.sees('This code has not been analysed.');
    await visit.press('Analyse the code');
    await visit.sees('is costly, and needs a bearer token');
    await visit.isAccessible();
    await visit.field('API token').fill(TOKEN);
    await visit.press('Use token');
    await visit.sees('Waiting for a worker');
  });

  test('a private catalog opens with a token, which the explorer then uses', async () => {
    const { api } = await sandbox.server({ MATPHI_API_TOKENS: TOKEN, MATPHI_PUBLIC_READ: 'false' });
    await api
      .with({ authorization: `Bearer ${TOKEN}` })
      .register({ name: 'Secret', family: 'golay' });
    const visit = await open(api, '/');
    await visit.sees('This catalog is private');
    await visit.field('API token').fill(TOKEN);
    await visit.press('Use token');
    await visit.sees('Secret');
    // Chromium logs every refused request.
    expect(visit.problems.splice(0)).toEqual([expect.stringContaining('401')]);
    expect(visit.requests.filter((url) => url.includes('explorer'))).toEqual([]);

    await visit.follow('Explorer');
    await visit.sees('coveringRadius');
    await visit.page.getByRole('button', { name: /^Run/ }).first().click();
    await visit.sees('"Secret"');
    await visit.isAccessible();
  });
});
