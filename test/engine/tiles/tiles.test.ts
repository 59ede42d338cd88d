import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { planAnalysis } from '../../../src/engine/analysis/planning/plan.js';
import type { LinearCode } from '../../../src/engine/linear-code.js';
import { seeded, smallCode } from '../../support/arbitraries.js';
import { searchExhaustively } from '../analysis/exhaustive-analysis.js';
import { byTable } from '../planning/by-table.js';
import { awkwardCode, codeNamed, systematicCode } from '../table/sample-codes.js';
import { analyze } from '../one-thread.js';

type Sizes = { runBits: number; tileBits: number; chunkBits: number };

function inTiles(code: LinearCode, sizes: Sizes, options = {}) {
  const plan = planAnalysis(code, { ...options, force: { method: 'TILES', ...sizes } });
  expect(plan.method).toBe('TILES');
  return analyze(code, { plan });
}

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

const withSizes = (code: LinearCode) =>
  between(Math.max(4, code.redundancy - 8), code.redundancy - 1).chain((runBits) =>
    fc.record({
      code: fc.constant(code),
      runBits: fc.constant(runBits),
      tileBits: between(runBits + 1, code.redundancy),
      chunkBits: between(runBits, code.redundancy),
    }),
  );

test('tiles agree with a search of all words', () => {
  const cases = smallCode(11)
    .filter((code) => code.redundancy >= 5)
    .chain(withSizes);
  fc.assert(
    fc.property(cases, ({ code, ...sizes }) => {
      expect(inTiles(code, sizes)).toMatchObject(searchExhaustively(code).analysis);
    }),
    seeded(40),
  );
});

test('tiles agree with the table, with zero and repeated columns, with and without the count', () => {
  fc.assert(
    fc.property(awkwardCode({ min: 5, max: 15 }, 40).chain(withSizes), ({ code, ...sizes }) => {
      const expected = byTable(code);
      expect(inTiles(code, sizes)).toEqual(expected);
      expect(inTiles(code, sizes, { countLeaders: false })).toEqual({
        ...expected,
        leaderCount: null,
      });
    }),
    seeded(80),
  );
});

test('the count is exact past 2^64', () => {
  const copies = Array.from({ length: 12 * 49 }, (_, at) => 1 << (at % 12));
  const { leaderCount } = inTiles(systematicCode(12, copies), {
    runBits: 5,
    tileBits: 8,
    chunkBits: 9,
  });
  expect(leaderCount).toBe(51n ** 12n);
});

test('the count takes a quarter of a byte more for each coset, and is null without it', () => {
  const code = codeNamed('bch-63-45');
  const sizes = { runBits: 6, tileBits: 12, chunkBits: 15 };
  const expected = byTable(code);
  expect(inTiles(code, sizes, { maxBytes: 1.25 * 2 ** 18 })).toEqual(expected);
  expect(inTiles(code, sizes, { maxBytes: 2 ** 18 })).toEqual({ ...expected, leaderCount: null });
  expect(() => inTiles(code, sizes, { maxBytes: 2 ** 18 - 1 })).toThrow('The coset table needs');
});
