import { describe, expect, it, jest } from '@jest/globals';
import fc from 'fast-check';
import { FairShare } from '../../src/compute/sharing/fair-share.js';
import { InputThreads } from '../../src/compute/input/input-threads.js';
import { ThreadPool } from '../../src/compute/pool/thread-pool.js';
import { nextTurn } from '../../src/compute/sharing/turns.js';
import { Delivery } from '../../src/server/capacity/delivery.js';
import { CLIENT_LEFT, RequestScope } from '../../src/server/capacity/request-scope.js';
import { networkOf } from '../../src/server/access/client-address.js';
import { JsonText, piecesOf, toJson } from '../../src/server/json/write-json.js';

describe('a fair share', () => {
  it('serves clients in rotation, however much each asks for', async () => {
    const order: string[] = [];
    await Promise.all(
      [...'aaaaabc'].map((client) => nextTurn(client).then(() => order.push(client))),
    );
    expect(order.join('')).toBe('aabcaaa');
  });

  it('keeps within both limits, and serves everyone', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.record({ client: fc.constantFrom('a', 'b', 'c'), amount: fc.nat(6) })),
        async (requests) => {
          const share = new FairShare({ total: 9, perClient: 6 });
          const held = { a: 0, b: 0, c: 0 };
          const work = async ({ client, amount }: (typeof requests)[number]) => {
            held[client] += amount;
            expect(held[client]).toBeLessThanOrEqual(6);
            expect(held.a + held.b + held.c).toBeLessThanOrEqual(9);
            await new Promise(setImmediate);
            held[client] -= amount;
          };
          await Promise.all(
            requests.map((quotaRequest) => share.use(quotaRequest, () => work(quotaRequest))),
          );
        },
      ),
      { seed: 1 },
    ));

  it('lets those behind a waiter go when it leaves', async () => {
    const share = new FairShare({ total: 3, perClient: 2 });
    const leaving = new AbortController();
    await share.take({ client: 'a', amount: 2 });
    const large = share.take({ client: 'b', amount: 2, signal: leaving.signal });
    const small = share.take({ client: 'c' });
    leaving.abort(new Error('Left'));
    await expect(large).rejects.toThrow('Left');
    await small;
    expect(share.takeNow({ client: 'd' })).toBeUndefined();
  });
});

it('writes JSON in turns as JSON.stringify writes it whole', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.jsonValue(),
      async (value) => (await toJson(value, 'a')) === JSON.stringify(value),
    ),
    { seed: 1 },
  );
  const large = {
    none: undefined,
    rows: Array(20_000).fill({ at: new Date(0), list: [undefined] }),
  };
  let hasGivenWay = false;
  setImmediate(() => (hasGivenWay = true));
  expect(await toJson(large, 'a')).toBe(JSON.stringify(large));
  expect(hasGivenWay).toBe(true);
});

it('writes a part that was turned into text as it would have written the part', async () => {
  const rows = Array(30_000).fill({ word: '0110', name: 'Gröbner 𝔽' });
  const text = new JsonText(await toJson([new JsonText(await toJson(rows, 'a')), null], 'a'));
  expect(await toJson({ text, after: 1 }, 'a')).toBe(
    JSON.stringify({ text: [rows, null], after: 1 }),
  );
});

it('refuses an answer that is longer than a string can be', async () => {
  const parts = Array(600).fill(new JsonText('0'.repeat(2 ** 20)));
  await expect(toJson(parts, 'a')).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
});

it.each(['', 'a'])('splits no character between two pieces, after %j', (start) => {
  const text = start + '𝔽'.repeat(300_000);
  const pieces = [];
  for (let generator = piecesOf(text), isLast = false; !isLast;) {
    const { value, done = false } = generator.next();
    pieces.push(Buffer.from(value));
    isLast = done;
  }
  expect(pieces.length).toBeGreaterThan(2);
  expect(Buffer.concat(pieces).toString() === text).toBe(true);
});

it('stops a reading that takes too long, and reads on', async () => {
  const pool = new ThreadPool('input');
  const threads = new InputThreads(pool, 30);
  const read = async (seconds: number) => {
    const reading = threads.use({ client: 'a' }, 'input', (it) =>
      it.call('read', { family: 'golay' }),
    );
    await new Promise(process.nextTick);
    jest.advanceTimersByTime(1000 * seconds);
    return reading;
  };
  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] });
  try {
    await expect(read(30)).rejects.toThrow('The work ran for 30 s, which is the limit.');
    expect((await read(29)).code.length).toBe(23);
  } finally {
    jest.useRealTimers();
    await pool.close(new Error('Closed'));
  }
});

it('gives up on a client that does not read', async () => {
  jest.useFakeTimers();
  const { quotaRequest } = new RequestScope({ key: 'a', isTrusted: false });
  const sending = new Delivery(quotaRequest, () => {}).send('text', true);
  jest.advanceTimersByTime(31_000);
  jest.useRealTimers();
  await expect(sending).rejects.toBe(CLIENT_LEFT);
});

it.each([
  ['192.0.2.7', '192.0.2.7'],
  ['::ffff:192.0.2.7', '192.0.2.7'],
  ['192.0.2.7:50123', '192.0.2.7'],
  ['2001:db8:1:2:aaaa::1', '2001:db8:1:2::/64'],
  ['2001:0DB8:1:2::ffff', '2001:db8:1:2::/64'],
  ['[2001:db8:1:2::9]:443', '2001:db8:1:2::/64'],
  ['2001:db8:1:3::1', '2001:db8:1:3::/64'],
  ['made-up', 'unknown address'],
])('counts %s as %s', (address, network) => {
  expect(networkOf(address)).toBe(network);
});
