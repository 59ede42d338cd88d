import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { wordErrorCurve } from '../../../src/engine/channel/error-rates.js';
import { seeded, smallCode } from '../../support/arbitraries.js';
import { analyze } from '../one-thread.js';

const wordErrorRate = (counts: bigint[], p: number, fieldSize = 2) =>
  wordErrorCurve(counts, fieldSize)(p);
const padded = (counts: bigint[], length: number) =>
  Array.from({ length: length + 1 }, (_, weight) => counts[weight] ?? 0n);
const hamming = padded([1n, 7n], 7);

/** 1 − P(success) in exact fractions, for p = 1 / denominator. */
function exactRate(distribution: bigint[], denominator: bigint) {
  const length = distribution.length - 1;
  const whole = denominator ** BigInt(length);
  const success = distribution.reduce(
    (sum, count, weight) =>
      count ? sum + count * (denominator - 1n) ** BigInt(length - weight) : sum,
    0n,
  );
  return Number(((whole - success) << 900n) / whole) / 2 ** 900;
}

function expectExact(distribution: bigint[], denominator: bigint) {
  const expected = exactRate(distribution, denominator);
  const error = Math.abs(wordErrorRate(distribution, 1 / Number(denominator)) - expected);
  expect(error).toBeLessThanOrEqual(1e-11 * expected);
}

test('agrees with exact fractions', () => {
  fc.assert(
    fc.property(smallCode(), fc.bigInt({ min: 2n, max: 10n ** 12n }), (code, denominator) => {
      expectExact(analyze(code).cosetWeightDistribution, denominator);
    }),
    seeded(100),
  );
});

test('over other fields, a wrong symbol takes each other value as often', () => {
  const ternaryGolay = padded([1n, 22n, 220n], 11);
  const success = 0.9 ** 11 + 22 * 0.05 * 0.9 ** 10 + 220 * 0.05 ** 2 * 0.9 ** 9;
  expect(wordErrorRate(ternaryGolay, 0.1, 3)).toBeCloseTo(1 - success, 14);
  expect(wordErrorRate(ternaryGolay, 1e-20, 3) / 165e-60).toBeCloseTo(1, 12);
  // When both symbols are wrong, three of the nine errors are representatives.
  expect(wordErrorRate([1n, 6n, 3n], 1, 4)).toBeCloseTo(2 / 3, 14);
});

test('is accurate for a tiny probability', () => {
  expect(wordErrorRate(hamming, 1e-30) / 21e-60).toBeCloseTo(1, 12);
});

test.each([2n, 1000n, 10n ** 5n, 10n ** 30n])(
  'is accurate at length 2048 for p = 1/%s',
  (denominator) => {
    expectExact(padded([1n, 2048n, 2047n], 2048), denominator);
  },
);

test('is exact at 0 and 1', () => {
  expect(wordErrorRate(hamming, 0)).toBe(0);
  expect(wordErrorRate(hamming, 1)).toBe(1);
  const zeroCode = [1n, 2n, 1n];
  expect([0, 0.3, 1].map((p) => wordErrorRate(zeroCode, p))).toEqual([0, 0, 0]);
});

test.each([-0.1, 1.5, NaN, Infinity])('refuses the probability %p', (p) => {
  expect(() => wordErrorRate(hamming, p)).toThrow(
    expect.objectContaining({
      code: 'BAD_USER_INPUT',
      message: `The crossover probability is ${p}; expected a number from 0 to 1.`,
    }),
  );
});
