import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { EXAMPLES } from '../../src/web/explorer/examples.js';
import type { ApiClient } from '../support/api-client.js';
import { eventually } from '../support/eventually.js';
import { Sandbox } from '../support/sandbox.js';

const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';

const sandbox = new Sandbox();
let api: ApiClient;
beforeAll(async () => {
  api = (await sandbox.server({ MATPHI_SEED: 'true' })).api;
});
afterAll(() => sandbox.close());

async function get(path: string, accept = BROWSER, origin = api.url) {
  const response = await fetch(origin + path, { headers: { accept } });
  const body = await response.text();
  return {
    status: response.status,
    title: /<title>(.*)<\/title>/.exec(body)?.[1],
    script: /src="([^"]+)"/.exec(body)?.[1] ?? '',
    description: /name="description"\s+content="([^"]*)/.exec(body)?.[1],
    body,
    headers: Object.fromEntries(response.headers),
  };
}

test.each([
  ['/', '*/*', 200, 'Matphi'],
  ['/register', BROWSER, 200, 'Matphi'],
  ['/workbench', BROWSER, 200, 'Matphi'],
  ['/grid', BROWSER, 200, 'Matphi'],
  ['/manual/', BROWSER, 200, 'Matphi · Manual'],
  ['/codes/~golay/cosets/e1+e5', BROWSER, 200, 'golay · Matphi'],
  ['/codes/9999', '*/*', 404, 'Not found · Matphi'],
  ['/codes/x/cosets', BROWSER, 404, 'Not found · Matphi'],
  ['/codes/2.7.4.000000000000', BROWSER, 404, 'Not found · Matphi'],
  ['/codes/~~eJxzcXUP', BROWSER, 404, 'Not found · Matphi'],
  ['/elsewhere', BROWSER, 404, 'Matphi'],
  ['/elsewhere', '*/*', 404, undefined],
  ['/assets/missing.js', '*/*', 404, undefined],
  ['/codes/%zz', BROWSER, 400, undefined],
  ['/graphql', BROWSER, 200, 'Explorer · Matphi'],
  ['/graphql', '*/*', 400, undefined],
  ['/graphql', 'application/graphql-response+json, text/html;q=0.5', 400, undefined],
  ['/graphql?query={canWrite}', BROWSER, 400, undefined],
])('%s, accepting %s, is a %d with the page %s', async (path, accept, status, title) => {
  expect(await get(path, accept)).toMatchObject({ status, title });
});

test("a code's page has its name and description as text, by id and by label", async () => {
  const name = '</title><b>$&';
  const id = await api.register({ name, description: 'Say "no".', family: 'bch(21,12)' });
  const { label } = await api.code(id, 'label analysis { id }');
  await eventually(async () => (await api.code(id, 'properties')).properties.length === 3);
  for (const path of [id, `${label}/decoder`]) {
    expect(await get(`/codes/${path}`)).toMatchObject({
      title: '&#60;/title&#62;&#60;b&#62;$&#38; · Matphi',
      description: `Say &#34;no&#34;. A linear [21,12,5] code over GF(2), with covering radius 3, cyclic, quasi-perfect, completely regular. Label ${label}.`,
    });
  }
});

test("a private catalog's pages tell nothing of its codes", async () => {
  const settings = { MATPHI_API_TOKENS: 'a-token-for-the-pages', MATPHI_PUBLIC_READ: 'false' };
  const { url } = (await sandbox.server({ ...settings, MATPHI_SEED: 'true' })).api;
  for (const path of ['/codes/1', '/codes/9999']) {
    expect(await get(path, BROWSER, url)).toMatchObject({ status: 200, title: 'Matphi' });
  }
});

test.each(['br', 'gzip'])('assets are sent with %s to a client that takes it', async (encoding) => {
  const { script } = await get('/');
  const ask = (it: string) => fetch(api.url + script, { headers: { 'accept-encoding': it } });
  const [packed, plain] = [await ask(encoding), await ask('identity')];
  expect([packed, plain].map(({ headers }) => headers.get('content-encoding'))).toEqual([
    encoding,
    null,
  ]);
  expect(packed.headers.get('vary')).toContain('Accept-Encoding');
  expect(await packed.text()).toBe(await plain.text());
});

test('every link within the manual, and from the pages to it, leads somewhere', async () => {
  const sources = readdirSync('src/web', { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.tsx'))
    .map((path) => readFileSync(join('src/web', path), 'utf8'));
  const links = new Set(
    sources
      .join('')
      .match(/(?<=<ManualLink to="|manual: ')[^"']+/g)!
      .map((it) => it.replace(/#|$/, '.html$&')),
  );
  const pages = new Map<string, string>();
  const broken = [];
  for (const link of links) {
    const [page, anchor] = link.split('#');
    if (!pages.has(page)) {
      const { status, body } = await get(`/manual/${page}`);
      pages.set(page, body);
      if (status !== 200) broken.push(link);
      for (const it of body.match(/(?<=<a href=")(?!https?:|\/)[^"]+/g) ?? []) {
        links.add(it.startsWith('#') ? page + it : it);
      }
    }
    if (anchor && !pages.get(page)!.includes(`id="${decodeURI(anchor)}"`)) broken.push(link);
  }
  expect([broken, pages.size > 15]).toEqual([[], true]);
});

test('assets are cached for good, and pages never without asking', async () => {
  const { headers, script } = await get('/');
  expect(headers['cache-control']).toBe('no-cache');
  expect(headers['last-modified']).toBeUndefined();
  expect((await get(script)).headers['cache-control']).toBe('public, max-age=31536000, immutable');
  expect((await get('/graphql')).headers.vary).toBe('Accept');
});

test('only the explorer loosens the content security policy, and not for scripts', async () => {
  const sourcesOf = async (path: string, directive = '') =>
    new Set(
      (await get(path)).headers['content-security-policy']
        .split(';')
        .filter((rule) => rule.startsWith(directive))
        .flatMap((rule) => rule.split(' ').slice(1)),
    );
  expect(await sourcesOf('/codes/1')).toEqual(new Set(["'none'", "'self'"]));
  expect(await sourcesOf('/graphql', 'script-src')).toEqual(new Set(["'self'"]));
  expect(await sourcesOf('/livez')).toEqual(new Set(["'none'"]));
});

test('the pages are served from a checkout under a dot-folder', async () => {
  const checkout = join(sandbox.folder(), '.hidden');
  for (const name of ['dist', 'prisma', 'package.json']) {
    cpSync(name, join(checkout, name), { recursive: true });
  }
  symlinkSync(resolve('node_modules'), join(checkout, 'node_modules'), 'junction');
  const hidden = new Sandbox(join(checkout, 'dist/cli/main.js'));
  sandbox.onClose(() => hidden.close());
  const origin = (await hidden.server()).api.url;
  expect((await get('/manual/', BROWSER, origin)).status).toBe(200);
  const { title, script } = await get('/', BROWSER, origin);
  expect(title).toBe('Matphi');
  expect((await get(script, '*/*', origin)).status).toBe(200);
});

test.each(EXAMPLES.map((example) => [/^\w+ \w+/m.exec(example)![0], example]))(
  "the explorer's %s runs on a new catalog",
  async (name, query) => {
    const socket = api.socket();
    sandbox.onClose(() => socket.dispose());
    const data = name.startsWith('subscription')
      ? (await socket.iterate({ query }).next()).value.data
      : await api.data(query);
    expect(Object.values(data)).toEqual([expect.anything()]);
  },
);

test("the explorer's progress example watches work that is still to do", async () => {
  const socket = (
    await sandbox.server({ MATPHI_SEED: 'true', MATPHI_TAKE_JOBS: 'false' })
  ).api.socket();
  sandbox.onClose(() => socket.dispose());
  const { value } = await socket.iterate({ query: EXAMPLES.at(-1)! }).next();
  expect(value.data.compute).toMatchObject({ status: 'QUEUED', progress: 0 });
});
