import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { planAnalysis } from '../../../src/engine/analysis/planning/plan.js';
import type { LinearCode } from '../../../src/engine/linear-code.js';
import { seeded, smallCode } from '../../support/arbitraries.js';
import { referenceCode } from '../../support/reference-codes.js';
import { searchExhaustively } from '../analysis/exhaustive-analysis.js';
import { byTable } from '../planning/by-table.js';
import { awkwardCode, codeNamed, systematicCode } from '../table/sample-codes.js';
import { analyze } from '../one-thread.js';

function inSlices(code: LinearCode, force: object, countLeaders = true) {
  const plan = planAnalysis(code, {
    countLeaders,
    force: { method: 'SLICES', sliceBits: 4, ...force },
  });
  expect(plan.method).toBe('SLICES');
  return analyze(code, { plan });
}

/** A cap of 0 must nearly always be raised. */
const slicingsOf = (code: LinearCode, maxSliceCountBits: number) =>
  fc.record({
    sliceBits: fc.noBias(
      fc.integer({ min: Math.max(4, code.redundancy - maxSliceCountBits), max: code.redundancy }),
    ),
    slicesPerPart: fc.constantFrom(3, 16, undefined),
    cap: fc.constantFrom(0, 1, 3, undefined),
  });

test('slices agree with a search of all words', () => {
  const cases = smallCode(11)
    .filter((code) => code.redundancy >= 4)
    .chain((code) => fc.tuple(fc.constant(code), slicingsOf(code, 5)));
  fc.assert(
    fc.property(cases, ([code, force]) => {
      expect(inSlices(code, force)).toMatchObject(searchExhaustively(code).analysis);
    }),
    seeded(60),
  );
});

test('slices agree with the table, with zero and repeated columns, with and without the count', () => {
  const cases = awkwardCode({ min: 5, max: 17 }, 16).chain((code) =>
    fc.tuple(fc.constant(code), slicingsOf(code, 8)),
  );
  fc.assert(
    fc.property(cases, ([code, force]) => {
      const expected = byTable(code);
      expect(inSlices(code, force)).toEqual(expected);
      expect(inSlices(code, force, false)).toEqual({ ...expected, leaderCount: null });
    }),
    seeded(100),
  );
});

test.each(['golay-24-12', 'bch-31-16', 'rm-2-5', 'bch-63-45'])('%s in slices', (name) => {
  const code = codeNamed(name);
  const { leaderCount, coveringRadius, newtonRadius } = referenceCode(name);
  expect(inSlices(code, { sliceBits: code.redundancy - 5, cap: 0 })).toMatchObject({
    leaderCount: BigInt(leaderCount),
    coveringRadius,
    newtonRadius,
  });
});

/** With c copies of each of r unit columns, a coset of weight w has c^w leaders: (1 + c)^r in all. */
test.each([
  { redundancy: 8, copies: 2, sliceBits: 4 },
  { redundancy: 9, copies: 2, sliceBits: 6 },
  { redundancy: 4, copies: 4, sliceBits: 4 },
  { redundancy: 6, copies: 5, sliceBits: 4 },
  { redundancy: 16, copies: 16, sliceBits: 15 },
])('counts past a byte stay exact: $copies copies of $redundancy columns', (shape) => {
  const { redundancy, copies, sliceBits } = shape;
  const extra = Array.from(
    { length: redundancy * (copies - 1) },
    (_, at) => 1 << (at % redundancy),
  );
  expect(inSlices(systematicCode(redundancy, extra), { sliceBits })).toMatchObject({
    leaderCount: BigInt(1 + copies) ** BigInt(redundancy),
    uniqueLeaderCosetCount: 1n,
    coveringRadius: redundancy,
  });
});

test('counts that overflow in some cosets agree with the table', () => {
  const cases = awkwardCode({ min: 6, max: 7 }, 3).map((code) => {
    const keys = Array.from({ length: code.length }, (_, column) =>
      code.parityCheckMatrix.reduce((key, row, bit) => key | (Number(row[column]) << bit), 0),
    );
    return systematicCode(code.redundancy, [...keys, ...keys]);
  });
  fc.assert(
    fc.property(cases, fc.nat(2), (code, outsideBits) => {
      expect(inSlices(code, { sliceBits: code.redundancy - outsideBits })).toEqual(byTable(code));
    }),
    seeded(30),
  );
});
