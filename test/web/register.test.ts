import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { ApiClient } from '../support/api-client.js';
import { Sandbox } from '../support/sandbox.js';
import { describeInBrowser } from './browser.js';

const MATRIX_FIELD = 'Paste a matrix, name a family, or drop a file';

describeInBrowser('the catalog and registering', (open) => {
  const sandbox = new Sandbox();
  let api: ApiClient;
  beforeAll(async () => {
    api = (await sandbox.server()).api;
  });
  afterAll(() => sandbox.close());

  test('a pasted matrix shows its error and its warning in place, and is registered', async () => {
    const visit = await open(api, '/');
    const { page } = visit;
    await visit.follow('Workbench');
    await visit.field(MATRIX_FIELD).fill('1 0 1 0 1 0 1\n0 1 2 0 0 1 1\n0 0 0 1 1 1 1');
    expect(await page.getByRole('alert').innerText()).toMatch(/^Line 2, column 5: .*"2"/);
    expect(await page.locator('mark').innerText()).toBe('2');

    await visit.field(MATRIX_FIELD).fill('# Hamming\n1010101\n0110011\n0001111');
    await visit.sees('Binary [7, 4] code');
    expect(await visit.field('Warnings').innerText()).toBe('Skipped a comment on line 1.');
    await visit.isAccessible();

    await visit.field('Name').fill('Pasted');
    await visit.field('Tags').fill('one, two words,');
    await visit.press('Register');
    await visit.sees('Perfect binary [7, 4, 3] code');
    const id = /^\/codes\/(\d+)$/.exec(new URL(page.url()).pathname)![1];
    expect(await api.code(id, 'name tags parityCheckMatrix')).toEqual({
      name: 'Pasted',
      tags: ['one', 'two words'],
      parityCheckMatrix: ['1010101', '0110011', '0001111'],
    });
  });

  test('asks G or H, lists the matrices of a script, and names its own controls', async () => {
    const visit = await open(api, '/register');
    const { page } = visit;
    await visit.field(MATRIX_FIELD).fill('10110\n01011');
    await visit.sees('G or H?');
    await visit.sees('Binary [5, 2] code, d = 3');
    await visit.sees('Binary [5, 3] code, d = 2');
    expect(await page.getByRole('button', { name: 'Register' }).isDisabled()).toBe(true);
    await visit.isAccessible();
    await visit.press('It is G');
    await visit.sees('Taken as a generator matrix G');

    await visit.field(MATRIX_FIELD).fill('A = [1 1 0; 0 1 1]\nB = [1 1 1 1]');
    await visit.sees('by its lines under “Lines”');
    await visit.sees('Read B');
    await visit.press('Read B');
    await visit.sees('Binary [4, 1] code');
  });

  test('a chosen file in UTF-16 and a dropped one in a code page are read', async () => {
    const visit = await open(api, '/register');
    await visit.field('Choose a file…').setInputFiles({
      name: 'g.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from('\ufeff1;1;1;0\r\n', 'utf16le'),
    });
    await visit.sees('"g.csv" suggests a generator matrix');
    await visit.field('Generator G').check();
    await visit.sees('Binary [4, 1] code · CSV');

    const dataTransfer = await visit.page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], 'g.txt'));
        return transfer;
      },
      [...Buffer.from('# Répétition\n11111\n', 'latin1')],
    );
    await visit.field(MATRIX_FIELD).dispatchEvent('drop', { dataTransfer });
    await visit.sees('Binary [5, 1] code');
    expect(await visit.field(MATRIX_FIELD).inputValue()).toBe('# Répétition\n11111\n');
    await visit.press('Register');
    await visit.sees('Perfect binary [5, 1, 5] code');
  });

  test('a family is registered once, and a taken name is refused', async () => {
    await api.register({ name: 'Taken', family: 'parity(3)' });
    const visit = await open(api, '/register');
    await visit.page.getByText('The families, with examples').click();
    await visit.press('extend(code)');
    await visit.sees('Binary [24, 12] code');
    await visit.field('Name').fill('Taken');
    await visit.press('Register');
    expect(await visit.page.getByRole('alert').innerText()).toContain('"Taken"');

    await visit.field('Name').fill('');
    await visit.press('Register');
    await visit.sees('Binary [24, 12, 8] code');
    expect(await visit.page.title()).toBe('extend(golay) · Matphi');

    await visit.follow('Workbench');
    await visit.field(MATRIX_FIELD).fill('extend(golay)');
    await visit.press('Register');
    await visit.sees('already in the catalog');
  });

  test('filters live in the address', async () => {
    for (const family of ['bch(15,7)', 'bch(15,5)', 'bch(31,21)']) {
      const id = await api.register({ name: family, family, tags: ['bch'] });
      await api.code(id, 'analysis { coveringRadius }');
    }
    const visit = await open(api, '/?tag=bch');
    await visit.sees('3 codes');
    await visit.isAccessible();
    await visit.field('Covering radius to').fill('3');
    await visit.field('Search').pressSequentially('(15');
    await visit.sees(/^1 code$/);
    expect(new URL(visit.page.url()).search).toBe('?tag=bch&coveringRadius.max=3&search=%2815');

    await visit.page.reload();
    expect(await visit.rows('codes')).toEqual([
      [
        'bch(15,7)',
        '[15, 7, 5]',
        '3',
        '3',
        expect.stringMatching(/^cyclic\s+quasi-perfect\s+bch$/),
      ],
    ]);
    await visit.field('Length from').fill('16');
    await visit.sees('No code matches.');
    await visit.field('Length from').fill('1e9');
    await visit.sees('Length: “1e9” is not a whole number');
  });

  test('hostile names and tags are shown as text', async () => {
    const name = '<img src=x onerror=alert(1)>';
    const description = '</p><script>alert(2)</script>';
    const tag = '"><a href=x>&search=y';
    await api.register({ name, description, tags: [tag], family: 'repetition(3)' });
    const visit = await open(api, '/');
    await visit.follow(name);
    await visit.sees(description);
    expect(await visit.page.locator('h1').textContent()).toBe(name);
    expect(await visit.page.locator('main img, main script').count()).toBe(0);
    await visit.follow(tag);
    await visit.sees(/^1 code$/);
    expect(await visit.field('Tag').inputValue()).toBe(tag);
  });
});
