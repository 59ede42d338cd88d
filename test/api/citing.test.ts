import { readFileSync } from 'node:fs';
import { describe, expect, it } from '@jest/globals';
import { useSharedServer } from '../support/shared-server.js';

const server = useSharedServer();
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const GOLAY = '2.23.12.4fea667a1b46';

describe('a label', () => {
  it('finds the first entry of its class, once that is known', async () => {
    const { api } = server;
    const ids = [await api.register({ family: 'golay' }), await api.register({ family: 'QR(23)' })];
    const find = `{ code(label: "${GOLAY}") { id } codes(filter: { search: " ${GOLAY.toUpperCase()}" }) { totalCount } }`;
    expect(await api.data(find)).toEqual({ code: null, codes: { totalCount: '0' } });
    for (const id of ids) expect(await api.code(id, 'label')).toEqual({ label: GOLAY });
    expect(await api.data(find)).toEqual({ code: { id: ids[0] }, codes: { totalCount: '2' } });
    const otherSize = GOLAY.replace('.12.', '.11.');
    expect(await api.data(`{ code(label: "${otherSize}") { id } }`)).toEqual({ code: null });
  });

  it('is refused if it is cut short', async () => {
    expect(await server.api.error('{ code(label: "2.23.12.4fea") { id } }')).toEqual([
      'BAD_USER_INPUT',
      expect.stringContaining('twelve hexadecimal digits'),
    ]);
  });
});

describe('a citation', () => {
  const cite = async (id: string, url = 'https://codes.example.org/') =>
    (await server.api.code(id, `citation(catalogUrl: ${JSON.stringify(url)})`)).citation;

  it('has the version, the address by label, and a method for just the results that exist', async () => {
    const id = await server.api.register({ family: 'bch(15,7)' });
    expect(await cite(id)).toContain(`/codes/${id}}},\n  note = {Matphi ${version}.},`);
    await server.api.code(id, 'label analysis { id }');
    const citation = await cite(id);
    expect(citation).toMatch(/^@misc\{matphi:2\.15\.7\.1682c0993acb,\n/);
    expect(citation).toContain('the linear $[15,7,5]_{2}$ code');
    expect(citation).toContain('\\url{https://codes.example.org/codes/2.15.7.1682c0993acb}');
    expect(citation).toContain('by a table of all cosets.');
    expect(citation).not.toContain('Gröbner');
    await server.api.code(id, 'groebnerBasis { totalCount }');
    expect(await cite(id)).toContain('Gröbner');
  });

  it("keeps a user's text from being TeX", async () => {
    const id = await server.api.register({ family: 'parity(4)', name: '}, \\input{x} 5% a_b' });
    const citation = await cite(id, 'https://example.org/a}b');
    expect(citation).toContain(
      '{{\\textbraceright{}, \\textbackslash{}input\\textbraceleft{}x\\textbraceright{} 5\\% a\\_b:',
    );
    expect(citation).toContain('https://example.org/a%7Db/codes/');
    await expect(cite(id, 'javascript:alert(1)')).rejects.toThrow('expected one such as');
  });
});
