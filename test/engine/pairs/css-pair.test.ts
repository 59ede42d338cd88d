import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { runSeriesSync, THIS_THREAD } from '../one-thread.js';
import { LinearCode } from '../../../src/engine/linear-code.js';
import { CssPair, orbitFinder, type CssOptions } from '../../../src/engine/pairs/index.js';
import { constructFamily } from '../../../src/families/index.js';
import { findCssCodeInParallel } from '../../../src/threads/parallel.js';
import { seeded } from '../../support/arbitraries.js';
import {
  BICYCLES,
  shuffled,
  toricCode,
  UNEVEN_SHOR,
  type Checks,
} from '../../support/css-codes.js';
import { cyclicCode, failureOf, listableCode, METHODS } from '../search/helpers.js';

const codesOf = ({ x, z }: Checks) => [x, z].map((rows) => LinearCode.fromParityCheckMatrix(rows));
const pairOf = (checks: Checks) => new CssPair(...(codesOf(checks) as [LinearCode, LinearCode]));
const search = (pair: CssPair, options: CssOptions = {}) =>
  runSeriesSync(pair.search(options, THIS_THREAD));
const both = (family: string): Checks => {
  const rows = [...constructFamily(family).parityCheckMatrix];
  return { x: rows, z: rows };
};

/** By the definition, on words as numbers. */
function logicalOperators(own: readonly string[], others: readonly string[]) {
  const ones = (word: number) => word.toString(2).replaceAll('0', '').length;
  const sums = new Set([0]);
  for (const row of own) for (const word of [...sums]) sums.add(word ^ parseInt(row, 2));
  const checks = others.map((row) => parseInt(row, 2));
  const words = [...Array(2 ** own[0].length).keys()].filter(
    (word) => !sums.has(word) && checks.every((check) => ones(check & word) % 2 === 0),
  );
  const distance = words.reduce((least, word) => Math.min(least, ones(word)), Infinity);
  return { distance, lightest: words.filter((word) => ones(word) === distance) };
}

test.each([
  ['random', listableCode(11, 256, [2])],
  ['cyclic', cyclicCode().filter(({ fieldSize, length }) => fieldSize === 2 && length <= 12)],
])('each method agrees with the definition, where the Z checks are %s', (_name, codes) => {
  fc.assert(
    fc.property(codes, fc.array(fc.nat(), { maxLength: 5 }), (code, messages) => {
      const zero = '0'.repeat(code.length);
      const bitsOf = (message: number) => code.generatorMatrix.map((_, at) => (message >> at) & 1);
      const x = [zero, ...messages.map((message) => code.encode(bitsOf(message)))];
      const z = [zero, ...code.parityCheckMatrix];
      const sides = { X: logicalOperators(x, z), Z: logicalOperators(z, x) };
      for (const method of [...METHODS, 'EVEN_COVER', 'CLUSTERS'] as const) {
        const found = search(pairOf({ x, z }), { method });
        for (const side of ['X', 'Z'] as const) {
          expect(found[`distance${side}`] ?? Infinity).toBe(sides[side].distance);
          const word = found[`logical${side}`];
          if (word) expect(sides[side].lightest).toContain(parseInt(word, 2));
        }
      }
    }),
    seeded(30),
  );
});

test.each([
  ['Steane', both('hamming(3)'), [7, 1, 3, 3]],
  ['Golay', both('golay'), [23, 1, 7, 7]],
  ['quadratic residue', both('quadratic-residue(47)'), [47, 1, 11, 11]],
  ['Shor', UNEVEN_SHOR, [15, 1, 5, 3]],
  ['toric', toricCode(9), [162, 2, 9, 9]],
  ['small bicycle', BICYCLES['72,12,6'], [72, 12, 6, 6]],
  ['bicycle', BICYCLES['90,8,10'], [90, 8, 10, 10]],
  ['gross', shuffled(BICYCLES['144,12,12']), [144, 12, 12, 12]],
])('the %s code has its known parameters', (_name, checks, parameters) => {
  const { length, dimension, distanceX, distanceZ } = search(pairOf(checks), { maxSteps: 1e9 });
  expect([length, dimension, distanceX, distanceZ]).toEqual(parameters);
});

test('the threads do not change the operators', async () => {
  const pair = pairOf(toricCode(11));
  expect(await findCssCodeInParallel(pair, { threads: 3 })).toEqual(search(pair));
});

test('symmetries are found in any order of the positions, and only if they keep both codes', () => {
  const sizes = (codes: LinearCode[]) => orbitFinder(codes)(1e9)!.map((orbit) => orbit.length);
  expect(sizes(codesOf(shuffled(toricCode(5))))).toEqual([50]);
  expect(sizes(codesOf({ x: ['111111'], z: ['110000'] }))[0]).toBeLessThanOrEqual(4);
  // The checks of a cycle leave a code of low rate.
  const cycle = [...Array(9).keys()].map((at) => '110000000'.repeat(2).slice(at, at + 9));
  expect(sizes(codesOf(shuffled({ x: cycle, z: cycle })).slice(1))).toEqual([9]);
});

test('at its limit it gives bounds on both sides, from which another run goes on', () => {
  const pair = pairOf(BICYCLES['144,12,12']);
  const { boundsX, boundsZ, distance, logicalX } = search(pair, { maxSteps: 2e7, bounds: true });
  expect([distance, logicalX]).toEqual([null, null]);
  expect(Math.min(boundsX!.lower, boundsZ!.lower)).toBeGreaterThan(4);
  expect(failureOf(() => search(pair, { maxSteps: 2e7 }))).toMatchObject({
    code: 'LIMIT_EXCEEDED',
    details: { lowerX: boundsX!.lower, upperZ: boundsZ!.upper, witnessZ: boundsZ!.witness },
  });
  expect(search(pair, { known: { boundsX: boundsX!, boundsZ: boundsZ! } }).distance).toBe(12);
});

test('with no logical qubit there is no distance', () => {
  expect(search(pairOf(both('extend(golay)')))).toMatchObject({
    dimension: 0,
    distance: null,
    distanceBounds: null,
  });
});

test('matrices that make no pair are refused', () => {
  expect(() => pairOf({ x: ['1111', '0110'], z: ['1111', '1001', '1100'] })).toThrow(
    'row 2 of the X checks and row 3 of the Z checks',
  );
  expect(() => pairOf({ x: ['11'], z: ['110'] })).toThrow('length 2 and the Z checks 3');
  const hexacode = constructFamily('hamming(2, q=4)');
  expect(() => new CssPair(hexacode, hexacode)).toThrow('general stabiliser codes');
});
