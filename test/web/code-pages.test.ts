import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { ApiClient } from '../support/api-client.js';
import { paperTable } from '../support/paper-table.js';
import { Sandbox } from '../support/sandbox.js';
import { describeInBrowser } from './browser.js';

const PAPER_EXAMPLE = '1000100000 1011010000 1101001000 1110000100 1111000010 1111000001'.split(
  ' ',
);

describeInBrowser("a code's pages", (open) => {
  const sandbox = new Sandbox();
  let api: ApiClient;
  let example: string;
  const pathOf = async (input: Record<string, unknown>) => `/codes/${await api.register(input)}`;
  beforeAll(async () => {
    api = (await sandbox.server()).api;
    example = await pathOf({ parityCheckMatrix: PAPER_EXAMPLE });
  });
  afterAll(() => sandbox.close());

  test('the overview has the parameters, the charts, the matrix and its export', async () => {
    const visit = await open(api, example);
    const { page } = visit;
    await visit.sees('crossover probability');
    expect(await visit.facts()).toMatchObject({
      'Minimum distance d': '4',
      'Covering radius ρ': '3',
      'Newton radius ν': '3',
      Cosets: '64',
      'Cosets with one leader': '30',
      'Coset leaders': '118',
    });
    await page.getByText('Values').nth(1).click();
    expect((await visit.rows('Codeword weights')).join(' ')).toBe('0,1 4,6 5,4 7,4 8,1');
    expect(await page.locator('.chart').nth(1).locator('.recharts-rectangle').count()).toBe(5);
    const pixels = await page.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      return [...data].filter((_, index) => index % 4 === 3).map((alpha) => alpha / 255);
    });
    expect(pixels.join('')).toBe(PAPER_EXAMPLE.join(''));
    await visit.isAccessible();

    await visit.follow('Export');
    await visit.field('Format').selectOption('JSON');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: /^Download .*_H\.json$/ }).click(),
    ]);
    const rows: number[][] = JSON.parse(readFileSync(await download.path(), 'utf8'));
    expect(rows.map((row) => row.join(''))).toEqual(PAPER_EXAMPLE);
  });

  test('cosets are paged, filtered and found, Table 1 is one page, and Matphi is followed by keyboard', async () => {
    const visit = await open(api, `${await pathOf({ family: 'bch(15,7)' })}/cosets`);
    const { page } = visit;
    await visit.press('Next');
    await visit.sees('65–128 of 256 cosets');
    await visit.press('Previous');
    await visit.sees('1–64 of 256 cosets');

    await page.goto(`${example}/cosets`);
    const supportOf = (word: string) => [...word].flatMap((bit, index) => (+bit ? index + 1 : []));
    const leaders = (await visit.rows('cosets')).map((row) => row[2].split(/\s+/).map(supportOf));
    expect(leaders).toEqual(paperTable);
    await visit.field('Several').check();
    await visit.sees(/^34 cosets$/);
    await visit.field('Weight').selectOption('1');
    await visit.sees('No coset matches.');
    await visit.field('One').check();
    await visit.sees(/^10 cosets$/);
    await visit.isAccessible();

    await visit.field('Bits or a sum').fill('e5 + e6');
    await visit.press('Open');
    await page.waitForURL(`${example}/cosets/e5+e6`);
    await visit.sees('Given word');
    expect(await visit.rows('leaders')).toEqual([['1100000000 representative'], ['0000110000']]);
    await visit.isAccessible();

    await page.getByRole('link', { name: 'Flip position 4,' }).focus();
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
    await visit.sees('The coset of e6');
    await visit.field('e1 + e5').check();
    expect(await visit.facts()).toEqual({
      Representative: 'e6',
      Syndrome: '010000',
      Weight: '1',
      Leaders: '1',
    });
    // The focus has stayed, so the same key flips the bit back.
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await page.waitForURL(`${example}/cosets/e1+e2`);
  });

  test('leader codewords are listed with L¹ marked', async () => {
    const visit = await open(api, `${await pathOf({ family: 'bch(21,12)' })}/leader-codewords`);
    await visit.sees('1–50 of 549 leader codewords');
    for (const [choice, mark] of [
      ['Outside L¹', 'no'],
      ['In L¹', 'L¹'],
    ]) {
      await visit.field(choice).check();
      const marks = (await visit.rows('leader codewords')).map((row) => row[1]);
      expect(new Set(marks)).toEqual(new Set([mark]));
    }
  });

  test('a word is decoded as its bits are clicked', async () => {
    const visit = await open(api, `${example}/decoder`);
    await visit.sees('This word is a codeword.');
    await visit.press('Position 5');
    await visit.sees('One codeword is nearest, 1 bit away.');
    await visit.press('Position 6');
    await visit.sees('A tie: 2 codewords are 2 bits away.');
    expect(await visit.facts()).toMatchObject({
      Syndrome: '110000',
      Error: '1100000000',
      Codeword: '1100110000',
    });
    expect(await visit.rows('nearest codewords')).toEqual([
      ['1100110000', '1100000000'],
      ['0000000000', '0000110000'],
    ]);

    await visit.press('Position 1');
    await visit.sees('One codeword is nearest, 1 bit away.');
    expect(await visit.rows('Steps')).toEqual([['001111', '1', '0100000000']]);
    await visit.field('Gradient descent').check();
    await visit.sees('Each step adds a leader codeword');
    expect(await visit.rows('Steps')).toEqual([
      ['0', 'start', '1000110000', '3'],
      ['1', '1100110000', '0100000000', '1'],
    ]);
    await visit.isAccessible();
    await visit.field('Matphi').check();
    expect((await visit.rows('Steps')).at(-1)).toEqual(['3', 'e6', '0100000000', '1']);
  });

  test('a long code keeps its counts exact, and starts no test set unasked', async () => {
    const id = await api.register({ family: 'hamming(8)' });
    const visit = await open(api, `/codes/${id}`);
    await visit.page.getByText('Values').nth(1).click();
    const counts = (await visit.rows('Codeword weights')).map(([, count]) => count);
    const total = counts.reduce((sum, count) => sum + BigInt(count.replaceAll(',', '')), 0n);
    expect(total).toBe(2n ** 247n);

    await visit.follow('Decoder');
    await visit.press('Position 255');
    await visit.sees('1 bit away');
    expect(await visit.facts()).toMatchObject({ Error: 'e255', Codeword: '0' });
    await visit.follow('Test sets');
    await visit.sees('have not been computed');
    expect((await api.code(id, 'computations { kind }')).computations).toEqual([
      { kind: 'ANALYSIS' },
    ]);
  });

  test('Matphi is drawn on classes and on cosets, for the keyboard and as a file', async () => {
    const visit = await open(api, `${example}/graph`);
    const { page } = visit;
    await page.getByRole('link', { name: /^Class 1,/ }).press('ArrowRight');
    await page.keyboard.press('Enter');
    await visit.sees('Leaders of each');
    expect(await visit.facts()).toMatchObject({ Weight: '1', 'Leaders of each': '1' });
    await visit.isAccessible();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      visit.press('Download as SVG'),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/^<svg xmlns.*Weight 3.*Class 1</s);

    await page.goto(`${example}/graph?view=cosets&word=1100000000`);
    await visit.sees('The path is 0 → e1 → e1+e2.');
    await page.locator('.drawing').waitFor();
    const counts = ['.drawing a', '.drawing .lit'].map((it) => page.locator(it).count());
    expect(await Promise.all(counts)).toEqual([64, 2]);
  });

  test('the extreme codes and wrong addresses are explained', async () => {
    const zero = await pathOf({ generatorMatrix: ['000'] });
    const whole = await pathOf({ generatorMatrix: ['10', '01'] });
    const visit = await open(api, zero);
    await visit.sees('decoding never fails');
    for (const [path, text] of [
      [`${zero}/leader-codewords`, 'The zero code has no leader codewords.'],
      [whole, 'H has no rows.'],
      [`${whole}/cosets/0`, /^empty$/],
      [`${whole}/cosets/e3`, 'expected e1 to e2'],
      [`${await pathOf({ family: 'repetition(50)' })}/matphi`, 'cosets, which are too many.'],
      ['/codes/9999', 'The catalog has no such code.'],
    ] as const) {
      await visit.page.goto(path);
      await visit.sees(text);
    }
    expect(visit.problems.splice(0)).toEqual([expect.stringContaining('404')]);
  });
});
