import { expect, test } from '@jest/globals';
import { useServer } from '../support/server-fixture.js';
import { describeInBrowser } from './browser.js';

const TOKEN = 'a-token-for-the-workbench';
const BOX = 'Paste a matrix, name a family, or drop a file';

describeInBrowser('the workbench, the grid and citing', (open) => {
  const server = useServer({ MATPHI_API_TOKENS: TOKEN });
  const member = () => server.api.with({ authorization: `Bearer ${TOKEN}` });
  const codeCount = async () =>
    (await server.api.data('{ codes { totalCount } }')).codes.totalCount;

  test('homework has every tab with no token, outlives a reload, and is saved in one click', async () => {
    const visit = await open(server.api, '/workbench');
    const { page } = visit;
    await visit.field(BOX).fill('G = [1 0 1 1 0; 0 1 0 1 1]');
    await page.waitForURL(/code=/);
    await page.reload();
    await visit.follow('Cosets');
    await visit.follow('Standard array');
    await page.reload();
    expect((await visit.rows('cosets'))[0]).toEqual(['000', '00000', '01011', '10110', '11101']);
    for (const [tab, text] of [
      ['Overview', 'Covering radius'],
      ['Codewords', '11101'],
      ['Test sets', /\d leader codewords/],
      ['Decoder', 'This word is a codeword.'],
      ['Errors', 'Share of each outcome'],
      ['Export', /^Download /],
      ['Cite', 'Its label is 2.5.2.'],
    ] as const) {
      await visit.follow(tab);
      await visit.sees(text);
    }
    await visit.isAccessible();
    expect(await codeCount()).toBe('0');

    await visit.press('Save to the catalog');
    await visit.field('API token').fill(TOKEN);
    await visit.press('Use token');
    await page.waitForURL(/\/codes\/1\/cite$/);
    expect(await server.api.code('1', 'generatorMatrix computations { kind }')).toEqual({
      generatorMatrix: ['10110', '01011'],
      computations: expect.arrayContaining([{ kind: 'ANALYSIS' }]),
    });
    await visit.page.getByRole('link', { name: /^2\.5\.2\./ }).click();
    await visit.sees('Binary [5, 2, 3] code');
  });

  test('a decoding is worked out, explains a tie, and goes when the word is invalid', async () => {
    const visit = await open(server.api, '/codes/~repetition(4)/decoder');
    const word = visit.page.getByLabel(/^Received word/);
    await word.fill('(1,1,0,1)');
    await visit.sees('H·yT = h1 + h2 + h4 =');
    expect(await visit.facts()).toMatchObject({ Error: '0010', Codeword: '1111' });
    expect(await visit.rows('Steps')).toEqual([[expect.any(String), '1', '0010']]);
    await word.fill('0011');
    await visit.field('Gradient descent').check();
    await visit.sees('The descent stops at the leader 0011');
    await word.fill('00112');
    await visit.page.getByText('The syndrome, worked out').waitFor({ state: 'detached' });
    expect(await visit.facts()).toEqual({});
  });

  test('a family that the catalog lacks is opened from the search, and shows g(x)', async () => {
    const visit = await open(server.api, '/?search=bch(15,7)');
    await visit.follow('Open bch(15,7)');
    await visit.sees('x8 + x7 + x6 + x4 + 1');
    await visit.sees('α1, α2, α3, α4, α6, α8, α9, α12');
    await visit.follow('quasi-perfect');
    await visit.page.waitForURL('/?properties=QUASI_PERFECT');
  });

  test('a table that a phone cuts off says so', async () => {
    const visit = await open(server.api, '/codes/~simplex(3)/standard-array');
    await visit.rows('cosets');
    expect(await visit.page.getByText('Scroll sideways').count()).toBe(0);
    await visit.page.setViewportSize({ width: 360, height: 740 });
    await visit.sees(/^\d of 9 columns\. Scroll sideways for the rest\.$/);
  });

  test('a cell of the grid says how good it is, and opens its code', async () => {
    await member().code(await member().register({ family: 'bch(15,7)' }), 'analysis { id }');
    const visit = await open(server.api, '/');
    await visit.follow('Grid');
    await visit.page.getByRole('link', { name: '[15, 7]: ρ = 3, the best of all.' }).waitFor();
    await visit.sees('No finished run of the atlas is on record');
    await visit.isAccessible();
    await visit.field('Greatest d').check();
    await visit.follow('[15, 7]: d = 5, the best in this catalog. The bound is 6. bch(15,7)');
    await visit.sees('Binary [15, 7, 5] code');
    await visit.follow('Help');
    await visit.page.getByRole('heading', { name: 'Cosets and leaders' }).waitFor();
    await visit.isAccessible();
  });
});
