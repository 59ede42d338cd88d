import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { CODE_PROPERTIES } from '../../src/engine/properties/index.js';
import { Code } from '../../src/index.js';
import { oracleField } from '../oracles/field.js';
import { exhaustiveProperties } from '../oracles/properties.js';
import { seeded, smallCode, smallFieldCode, symbolsOfLength } from '../support/arbitraries.js';

/** The span of all shifts of one word. */
const cyclicCode = (...sizes: [fieldSize: number, length: number][]) =>
  fc.constantFrom(...sizes).chain(([fieldSize, length]) =>
    symbolsOfLength(fieldSize, length).map((word) => {
      const shifts = word.map((_, by) => [...word.slice(by), ...word.slice(0, by)]);
      return Code.fromGeneratorMatrix(shifts, { fieldSize });
    }),
  );

const anyCode = fc.oneof(
  fc
    .oneof(smallCode(9), smallFieldCode(750))
    .filter(({ dimension, length }) => dimension > 0 && dimension < length)
    .map(({ generatorMatrix, fieldSize }) =>
      Code.fromGeneratorMatrix(generatorMatrix, { fieldSize }),
    ),
  cyclicCode([2, 6], [2, 7], [2, 8], [2, 9], [3, 4], [3, 6], [4, 3], [5, 4]).filter(
    ({ dimension }) => dimension > 0,
  ),
);

describe('properties', () => {
  test('are those of the definitions, and none is listed before it is proved', async () => {
    const seen = new Set<string>();
    const known = ['RM(1,3)', 'hamming(2,q=3)', 'simplex(3)', 'hamming(3)'];
    await fc.assert(
      fc.asyncProperty(anyCode, async (code) => {
        const { properties } = exhaustiveProperties(code);
        expect(properties).toEqual(expect.arrayContaining(code.properties));
        await code.analyze();
        expect(properties).toEqual(expect.arrayContaining(code.properties));
        await code.isCompletelyRegular();
        expect(code.properties).toEqual(properties);
        for (const name of properties) seen.add(name);
      }),
      { ...seeded(200), examples: known.map((family): [Code] => [Code.fromFamily(family)]) },
    );
    expect(seen).toEqual(new Set(CODE_PROPERTIES));
  });

  test.each([
    [
      'extend(golay)',
      'EVEN DOUBLY_EVEN SELF_ORTHOGONAL SELF_DUAL QUASI_PERFECT COMPLETELY_REGULAR',
    ],
    ['bch(31,21)', 'CYCLIC QUASI_PERFECT COMPLETELY_REGULAR'],
    ['bch(15,7)', 'CYCLIC QUASI_PERFECT'],
  ])('%s is %s', async (family, properties) => {
    const code = Code.fromFamily(family);
    await code.analyze();
    await code.isCompletelyRegular();
    expect(code.properties.join(' ')).toBe(properties);
  });
});

describe('the cyclic structure', () => {
  const coefficientsOf = (polynomial: string) => {
    const coefficients: number[] = [];
    for (const term of polynomial.split('+')) {
      const [, factor, x, power] = /^(\d*)\*?(x)?\^?(\d*)$/.exec(term)!;
      coefficients[x ? Number(power || 1) : 0] = Number(factor || 1);
    }
    return Array.from(coefficients, (it) => it ?? 0);
  };

  /** Whether g(α^i) = 0, where α is x modulo the monic `modulus`. */
  function isZero(g: number[], i: number, modulus: number[], fieldSize: number) {
    const { sums, products, negatives } = oracleField(fieldSize);
    const rest = new Array(g.length * i + 1).fill(0);
    g.forEach((it, degree) => (rest[degree * i] = sums[rest[degree * i]][it]));
    while (rest.length >= modulus.length) {
      const times = products[negatives[rest.at(-1)]];
      const start = rest.length - modulus.length;
      modulus.forEach((it, at) => (rest[start + at] = sums[rest[start + at]][times[it]]));
      rest.pop();
    }
    return rest.every((it) => it === 0);
  }

  test('has the monic codeword of least degree, and just the zeros of that', () => {
    const codes = cyclicCode([2, 7], [2, 9], [2, 12], [3, 6], [3, 8], [4, 5], [4, 6], [5, 4]);
    fc.assert(
      fc.property(codes, (code) => {
        fc.pre(code.dimension > 0);
        const { generatorPolynomial, zeros, rootOrder, rootPolynomial } = code.cyclicStructure()!;
        const [g, modulus] = [generatorPolynomial, rootPolynomial].map(coefficientsOf);
        const padded = [...g, ...new Array(code.dimension - 1).fill(0)];
        expect([g.at(-1), code.syndrome(padded)]).toEqual([1, expect.stringMatching(/^0*$/)]);
        const powers = Array.from({ length: rootOrder }, (_, power) => power);
        expect(zeros).toEqual(powers.filter((i) => isZero(g, i, modulus, code.fieldSize)));
        const xMinusOne = [oracleField(code.fieldSize).negatives[1], 1];
        const ones = [...powers, rootOrder].filter((i) =>
          isZero(xMinusOne, i, modulus, code.fieldSize),
        );
        expect(ones).toEqual([0, rootOrder]);
      }),
      seeded(150),
    );
  });

  test("gives a BCH code's consecutive zeros, and nothing for a code in another order", () => {
    expect(Code.fromFamily('bch(15,7)').cyclicStructure()).toEqual({
      generatorPolynomial: 'x^8+x^7+x^6+x^4+1',
      zeros: [1, 2, 3, 4, 6, 8, 9, 12],
      rootOrder: 15,
      rootPolynomial: 'x^4+x+1',
    });
    expect(Code.fromFamily('hamming(3)').cyclicStructure()).toBeNull();
  });
});

test('a label is shared by equivalent codes, and never changes, since people cite it', async () => {
  for (const family of ['golay', 'reverse(golay)', 'QR(23)']) {
    expect(await Code.fromFamily(family).label()).toBe('2.23.12.4fea667a1b46');
  }
  expect(await Code.fromFamily('bch(15,7)').label()).toBe('2.15.7.1682c0993acb');
});
