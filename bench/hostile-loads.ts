import { request } from 'node:http';
import type { ApiClient } from '../test/support/api-client.js';
import {
  aliases,
  DOUBLING_FRAGMENTS,
  getAfterEmptyParameters,
  rawSocket,
  times,
} from '../test/support/hostile-requests.js';

export const STRANGER = { 'x-forwarded-for': '192.0.2.1' };

/** `id` names bch(127,106). A load goes on until its process ends. */
type Load = (api: ApiClient, id: string) => Promise<unknown>;

/** Keeps `count` of something in flight. */
function repeatedly(count: number, send: (turn: number) => Promise<unknown>): Promise<unknown> {
  let turn = 0;
  const sender = async () => {
    for (;;) await send(turn++);
  };
  return Promise.all(Array.from({ length: count }, sender));
}

/** Throws the answer away as it comes or, for a client that does not read, never ends. */
function post(api: ApiClient, body: string | Buffer, reads = true): Promise<unknown> {
  const headers = { ...STRANGER, 'content-type': 'application/json' };
  return new Promise((resolve) => {
    request(`${api.url}/graphql`, { method: 'POST', headers }, (response) => {
      if (reads) response.resume().once('end', resolve);
    })
      .on('error', resolve)
      .end(body);
  });
}

function posting(
  count: number,
  query: (id: string) => string,
  variables?: () => object,
  reads = true,
): Load {
  return (api, id) => {
    const body = Buffer.from(JSON.stringify({ query: query(id), variables: variables?.() }));
    return repeatedly(count, () => post(api, body, reads));
  };
}

const cosets = (id: string, args: string, fields: string) =>
  `{ code(id: ${id}) { cosets(${args}) { nodes { ${fields} } } } }`;

const NEIGHBOURS = 'neighbours { position coset { syndrome representative } }';

/** It costs 3,570,000, and returns 110 MB. */
const largeAnswer = (id: string) =>
  `{ code(id: ${id}) { ${aliases(4, `cosets(first: 1000) { nodes { ${NEIGHBOURS} } }`)} } }`;

const sockets = (api: ApiClient, count: number) =>
  Promise.all(Array.from({ length: count }, () => rawSocket(api, STRANGER)));

export const HOSTILE_LOADS: Record<string, Load> = {
  'Doubling fragments by GET': (api) =>
    repeatedly(20, async () =>
      (await getAfterEmptyParameters(api, DOUBLING_FRAGMENTS, STRANGER)).text(),
    ),
  'Distinct queries with 15 MB comments': (api) =>
    repeatedly(8, (turn) => post(api, `{"query":"{ canWrite } #${turn}${'x'.repeat(15e6)}"}`)),
  'Pings of 15 MB, unread': async (api) => {
    const ping = Buffer.from(`{"type":"ping","payload":{"a":"${'x'.repeat(15e6)}"}}`);
    for (const socket of await sockets(api, 5)) {
      socket.pause();
      for (let count = 0; count < 10; count++) socket.send(ping, { binary: false });
    }
  },
  'A 2 MB search under 200 aliases': posting(
    8,
    () => `query ($s: String) { ${aliases(200, 'codes(filter: { search: $s }) { totalCount }')} }`,
    () => ({ s: 'x'.repeat(2e6) }),
  ),
  'Forty previews of bch(2047,1024)': posting(
    4,
    () => `{ ${aliases(40, 'previewCode(input: { family: "bch(2047,1024)" }) { length }')} }`,
  ),
  'Ever new unsaved codes': (api) =>
    repeatedly(20, (turn) => {
      const fields =
        'properties label cosets { nodes { leaderCount } } leaderCodewords { totalCount }';
      const query = `{ code(id: "~random(${36 + (turn % 9)},24,${turn + 1})") { ${fields} } }`;
      return post(api, JSON.stringify({ query }));
    }),
  'The largest answers': posting(4, largeAnswer),
  'The largest answers, unread': posting(20, largeAnswer, undefined, false),
  'The most objects in an answer': posting(
    2,
    (id) =>
      `{ code(id: ${id}) { ${aliases(15, 'cosets(first: 1000) { nodes { neighbours { position } } }')} } }`,
  ),
  '500 queries of 45,000 values at once': posting(500, (id) => cosets(id, 'first: 50', NEIGHBOURS)),
  '1,500 small queries at once': posting(1500, () => '{ codes(first: 1) { totalCount } }'),
  'Queries that are slow to validate': (api) =>
    repeatedly(20, (turn) => {
      const fragments = times(990, (index) => `fragment f${index} on Query { ...g${turn} }`);
      return post(
        api,
        JSON.stringify({ query: `{ ${times(990, (index) => `...f${index}`)} } ${fragments}` }),
      );
    }),
  'Bodies of five million objects': posting(
    8,
    () => '{ canWrite }',
    () => ({ padding: Array(5e6).fill({}) }),
  ),
  'Bodies of eight million numbers': posting(
    8,
    () => '{ canWrite }',
    () => ({ padding: Array(4000).fill(Array(2000).fill(0)) }),
  ),
  'Fifty downloads': (api, id) =>
    repeatedly(50, async () => {
      const { body } = await fetch(`${api.url}/downloads/codes/${id}/cosets.csv`, {
        headers: STRANGER,
      });
      await body?.pipeTo(new WritableStream());
    }),
};
