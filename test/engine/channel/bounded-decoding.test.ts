import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { boundedDecodingCurve } from '../../../src/engine/channel/error-rates.js';
import { constructFamily } from '../../../src/families/index.js';
import { digitsOf, range } from '../../../src/families/numbers.js';
import { seeded, smallFieldCode } from '../../support/arbitraries.js';
import { analyze } from '../one-thread.js';

const curveOf = (family: string, maxErrors: number) => {
  const code = constructFamily(family);
  return boundedDecodingCurve(analyze(code).weightDistribution, code.fieldSize, maxErrors);
};

it('sums the probability of every error by its fate', () => {
  const named = fc
    .constantFrom('repetition(7)', 'repetition(5,q=3)', 'hamming(2,q=4)')
    .map((it) => constructFamily(it));
  const codes = fc.oneof(named, smallFieldCode(300, [2, 3, 4]));
  fc.assert(
    fc.property(codes, fc.nat(), fc.constantFrom(0, 0.01, 0.3, 1), (code, pick, p) => {
      const { fieldSize: q, length: n } = code;
      const { weightDistribution, errorCorrectingCapacity } = analyze(code);
      const maxErrors = pick % (errorCorrectingCapacity + 1);
      const all = (length: number) => range(q ** length).map((it) => digitsOf(it, q, length));
      const codewords = all(code.dimension).map((message) => code.encode(message));
      const expected = { corrected: 0, detected: 0, miscorrected: 0 };
      for (const error of all(n)) {
        const near = codewords.findIndex(
          (codeword) => error.filter((symbol, at) => symbol !== +codeword[at]).length <= maxErrors,
        );
        const weight = error.filter(Boolean).length;
        expected[near < 0 ? 'detected' : near === 0 ? 'corrected' : 'miscorrected'] +=
          (p / (q - 1)) ** weight * (1 - p) ** (n - weight);
      }
      expect(boundedDecodingCurve(weightDistribution, q, maxErrors)(p)).toEqual({
        corrected: expect.closeTo(expected.corrected, 12),
        detected: expect.closeTo(expected.detected, 12),
        miscorrected: expect.closeTo(expected.miscorrected, 12),
      });
    }),
    seeded(60),
  );
});

it('detects nothing with a perfect code, and keeps tiny probabilities accurate', () => {
  expect(curveOf('golay', 3)(0.1).detected).toBe(0);
  const { detected, miscorrected } = curveOf('extend(hamming(3))', 1)(1e-12);
  expect(detected / 1e-24).toBeCloseTo(28, 6);
  expect(miscorrected / 1e-36).toBeCloseTo(56, 6);
});

it('refuses more errors than t', () => {
  expect(() => curveOf('golay', 4)).toThrow('is 4; expected at most t = 3.');
  expect(() => curveOf('golay', -1)).toThrow('expected a whole number from 0 up');
});
