import { readFileSync } from 'node:fs';
import { BICYCLES } from '../support/css-codes.js';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { ApiClient } from '../support/api-client.js';
import { Sandbox } from '../support/sandbox.js';
import { describeInBrowser, type Visit } from './browser.js';

const TOKEN = 'a-token-for-the-tests';
const MATRIX_FIELD = 'Paste a matrix, name a family, or drop a file';

async function downloaded(visit: Visit, link: string): Promise<string> {
  const [download] = await Promise.all([visit.page.waitForEvent('download'), visit.follow(link)]);
  return readFileSync(await download.path(), 'utf8');
}

describeInBrowser('using the results', (open) => {
  const sandbox = new Sandbox();
  let api: ApiClient;
  const pathOf = async (input: Record<string, unknown>) => `/codes/${await api.register(input)}`;
  beforeAll(async () => {
    api = (await sandbox.server({ MATPHI_API_TOKENS: TOKEN })).api.with({
      authorization: `Bearer ${TOKEN}`,
    });
  });
  afterAll(() => sandbox.close());

  test('a pasted matrix shows its role, analysis, table and equivalents, with no token', async () => {
    await api.code(await api.register({ family: 'hamming(3)' }), 'canonicalFingerprint');
    const visit = await open(api, '/register');
    await visit.field(MATRIX_FIELD).fill('Generator matrix:\n1000110\n0100101\n0010011\n0001111');
    await visit.sees('Taken as a generator matrix G.');
    await visit.sees('The catalog has an equivalent code: hamming(3).');
    expect((await visit.rows('cosets')).slice(0, 2)).toEqual([
      ['000', '0', '0000000'],
      [expect.stringMatching(/^[01]{3}$/), '1', '1000000'],
    ]);
    expect(await visit.facts()).toMatchObject({ 'Minimum distance d': '3', Cosets: '8' });
    await visit.field('Digits').check();
    await visit.sees('1 0 0 0 1 1 0');
    await visit.isAccessible();
  });

  test('a binary file is registered with its first k positions, then renamed and deleted', async () => {
    const visit = await open(api, '/register');
    const { page } = visit;
    await visit.field('API token').fill(TOKEN);
    await visit.press('Use token');
    await visit.field('Choose a file…').setInputFiles('test/input/samples/file-matlab.mat');
    await visit.sees('Binary [7, 4] code · MATLAB .mat');
    expect(await visit.field('Message positions').inputValue()).toBe('1..4');
    await visit.press('Register');
    await visit.follow('Edit');
    const id = /\d+/.exec(new URL(page.url()).pathname)![0];
    await visit.field('Name').fill('Mine');
    await visit.field('Tags').fill('lab, week 1');
    await visit.press('Save');
    await page.getByRole('heading', { name: 'Mine' }).waitFor();
    expect(await api.code(id, 'tags messagePositions')).toEqual({
      tags: ['lab', 'week 1'],
      messagePositions: [1, 2, 3, 4],
    });

    await visit.follow('Codewords');
    expect((await downloaded(visit, 'JSON lines')).trim().split('\n')).toHaveLength(16);
    await visit.follow('Edit');
    await visit.press('Delete this code…');
    await visit.press('Delete for good');
    await page.waitForURL('/');
    expect(await api.code(id, 'id')).toBeNull();
  });

  test("the standard array, the codewords and the paper's objects have pages", async () => {
    const visit = await open(api, `${await pathOf({ generatorMatrix: ['111'] })}/standard-array`);
    const withoutSyndromes = (await visit.rows('cosets')).map((row) => row.slice(1).join(' '));
    expect(withoutSyndromes).toEqual(['000 111', '100 011', '010 101', '001 110']);
    await visit.follow('Matphi table');
    await visit.sees('Gröbner representation');
    expect((await visit.rows('cosets'))[1]).toEqual(['100', '000', '001', '010']);
    expect((await downloaded(visit, 'CSV')).trim().split('\n').length).toBeGreaterThan(4);
    await visit.isAccessible();

    await visit.follow('Codewords');
    await visit.field('Message of 1 bit').fill('1');
    await visit.sees('Its codeword is 111');
    await visit.follow('Test sets');
    for (const [link, table, rows] of [
      ['Zero neighbours', 'zero neighbours', [['3', '111']]],
      ['Minimal test set', 'words', [['3', '111']]],
      ['Gröbner basis', 'binomials', expect.arrayContaining([['x1x2 − x3']])],
    ] as const) {
      await visit.follow(link);
      expect(await visit.rows(table)).toEqual(rows);
    }
  });

  test('an engineer limits the errors, gives costs and hexadecimal, and takes the source', async () => {
    const visit = await open(api, `${await pathOf({ family: 'repetition(5)' })}/decoder`);
    await visit.page.getByLabel(/^Received word/).fill('0x18');
    await visit.field('Correct at most').selectOption('1');
    await visit.sees('That is too many errors, so the decoder reports failure.');
    await visit.sees('Correcting up to 1 error');
    await visit.field('Cost of an error at each position').fill('2 2 0 1 0.5');
    await visit.sees('One error is cheapest, at a cost of 1.5.');
    await visit.field('Hex').check();
    expect(await visit.facts()).toMatchObject({ Error: '0x07', Codeword: '0x1F', Message: '0x1' });
    await visit.isAccessible();

    await visit.follow('Export');
    await visit.follow('Decoder source');
    await visit.field('Verilog').check();
    await visit.sees('module matphi_decoder');
    await visit.follow('Analysis as LaTeX');
    expect(await visit.field('LaTeX').inputValue()).toContain('Covering radius $\\rho$ & 2 \\\\');
  });

  test('erasures are filled, and a word that is a codeword backwards gets a warning', async () => {
    const visit = await open(api, `${await pathOf({ family: 'RS(7,3, q=8)' })}/decoder`);
    await visit.page.getByLabel(/^Received word/).fill('2733676');
    await visit.sees('the code may be reverse(RS(7,3, q=8))');
    await visit.page.getByLabel(/^Received word/).fill('0000372');
    await visit.field('Erased positions').fill('1..4');
    await visit.sees('One codeword fits, with 0 errors outside the erasures.');
    expect(await visit.facts()).toMatchObject({ Codeword: '6763372' });
    await visit.field('Erased positions').fill('1..5');
    await visit.sees('A tie: several codewords fit');
  });

  test('an engineer counts bursts, follows the decoder, and compares CRCs', async () => {
    const visit = await open(api, `${await pathOf({ family: 'crc(26,16,0x5B9)' })}/errors`);
    await visit.rows('Error profile');
    await visit.field('The decoder corrects').fill('burst:5');
    await visit.field('Errors to count').fill('1, 2, 3, burst:6');
    await visit.press('Count');
    await visit.page.getByRole('cell', { name: 'burst:6' }).waitFor();
    expect((await visit.rows('Error profile'))[3]).toEqual([
      'burst:6',
      '703',
      '367',
      '224',
      '112',
      '0',
    ]);
    await visit.field('Chance that a bit is wrong').fill('1e-15');
    // The lightest errors of each outcome: 26, 188, 43, 7 and C(26,4) patterns.
    expect((await visit.rows('Chances for a word')).map(([, chance]) => chance)).toEqual([
      '≈ 1.00',
      '≈ 2.60 × 10−14',
      '≈ 1.88 × 10−28',
      '≈ 4.30 × 10−29',
      '≈ 7.00 × 10−45',
      expect.stringMatching(/^≈ 1.(49|50) × 10−56$/),
    ]);
    await visit.sees('Share of each outcome');
    await visit.isAccessible();
    await visit.follow('Try this decoder');
    await visit.page.getByLabel(/^Received word/).fill('0x1F');
    await visit.sees('One error of these classes has this syndrome');
    await visit.page.goBack();
    await visit.follow('Take its source');
    await visit.sees('up to 5 errors in a word: burst:5.');

    await visit.page.goto('/crc?polynomials=0x107,0x1A7,normal(0x7)');
    await visit.sees('leaves the degree open');
    expect((await visit.rows('Most data bits')).slice(1, 3)).toEqual([
      ['4', '119', '119'],
      ['5', '0', '3'],
    ]);
    await visit.sees('Distance by length');
  });

  test('a code over GF(11) is decoded and browsed', async () => {
    const visit = await open(api, `${await pathOf({ family: 'repetition(3,q=11)' })}/decoder`);
    await visit.page.getByLabel(/^Received word/).fill('10 3 10');
    await visit.sees('One codeword is nearest, 1 symbol away.');
    expect(await visit.facts()).toMatchObject({ Error: '0 4 0', Codeword: '10 10 10' });
    await visit.follow('Open its coset');
    await visit.field('Value added').selectOption('7');
    await visit.page.getByRole('link', { name: 'Change position 2, to weight 0' }).waitFor();
  });

  test('a code with no table shows what is known, and is decoded by search', async () => {
    const visit = await open(api, await pathOf({ family: 'simplex(6)' }));
    await visit.sees('Binary [63, 6, 32] code');
    await visit.sees('Its automorphism group has order 20,158,709,760');
    await visit.sees('The codewords of each weight.');
    expect((await visit.facts())['Covering radius ρ']).toMatch(/^\d+( to \d+)?$/);
    await visit.follow('Decoder');
    await visit.press('Position 9');
    await visit.sees('One codeword is nearest, 1 bit away.');
  });

  test('the catalog sorts, and two codes are compared', async () => {
    const [short, long] = [
      await pathOf({ family: 'QR(7)', tags: ['pair'] }),
      await pathOf({ family: 'QR(17)', tags: ['pair'] }),
    ];
    for (const path of [short, long]) await api.code(path.split('/')[2], 'analysis { id }');
    const visit = await open(api, '/?tag=pair');
    await visit.press('Sort by length');
    await visit.page.locator('th[aria-sort=ascending]').getByLabel('Sort by length').click();
    await visit.page.locator('tbody tr').first().getByText('QR(17)').waitFor();
    await visit.page.goto(`${short}/compare`);
    await visit.follow('hamming(3)');
    await visit.sees('They are equivalent.');
    await visit.page.goto(`${short}/compare?with=${long.split('/')[2]}`);
    await visit.sees('They are not equivalent.');
    expect((await visit.rows('Comparison'))[0]).toEqual(['Length', '7', '17']);
    await visit.sees('The same in both: field size (2)');
    await visit.page.locator('.chart .recharts-rectangle').first().waitFor();
    await visit.page.goto(`${short}/compare?with=${short.split('/')[2]}`);
    await visit.sees('[[7, 1, 3]]');
    const { x, z } = BICYCLES['144,12,12'];
    const [xPath, zPath] = await Promise.all([x, z].map((it) => pathOf({ parityCheckMatrix: it })));
    await visit.page.goto(`${xPath}/compare?with=${xPath.split('/')[2]}`);
    await visit.sees('The checks do not commute');
    await visit.page.goto(`${xPath}/compare?with=${zPath.split('/')[2]}`);
    await visit.press('Find the distances');
    await visit.sees('[[144, 12, 12]]');
  });
});
