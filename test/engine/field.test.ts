import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { Field } from '../../src/engine/field/field.js';
import { LinearCode } from '../../src/engine/linear-code.js';
import { WordSpace } from '../../src/engine/word-space.js';
import { seeded, smallFieldCode, symbolsOfLength } from '../support/arbitraries.js';

const isPrime = (number: number) => [2, 3, 5, 7, 11, 13].every((p) => p >= number || number % p);
const SIZES = [
  ...[...Array(257).keys()].slice(2).filter(isPrime),
  ...[4, 8, 16, 32, 64, 128, 256, 9, 27, 81, 243, 25, 125, 49, 121, 169],
];

it('obeys the laws of a field at every size, with a primitive root', () => {
  for (const size of SIZES) {
    const field = Field.of(size);
    const powers = Array.from({ length: size - 1 }, (_, exponent) => field.powerOfRoot(exponent));
    expect(new Set(powers).size).toBe(size - 1);
    fc.assert(
      fc.property(symbolsOfLength(size, 3), ([a, b, c]) => {
        const distributed = field.add(field.multiply(a, b), field.multiply(a, c));
        return (
          field.multiply(a, field.add(b, c)) === distributed &&
          field.add(field.subtract(a, b), b) === a &&
          (b === 0 || field.multiply(field.divide(a, b), b) === a)
        );
      }),
      seeded(30),
    );
  }
});

it('numbers elements as GAP and galois do', () => {
  const powers = (size: number) =>
    Array.from({ length: size - 1 }, (_, exponent) => Field.of(size).powerOfRoot(exponent));
  expect(powers(4)).toEqual([1, 2, 3]);
  expect(powers(7)).toEqual([1, 3, 2, 6, 4, 5]);
  expect(powers(9)).toEqual([1, 3, 4, 7, 2, 6, 8, 5]);
});

it('refuses a size that no field has, or that is past the limit', () => {
  expect(() => Field.of(6)).toThrow('No field has 6 elements');
  expect(() => Field.of(1)).toThrow('No field has 1 elements');
  expect(() => Field.of(257)).toThrow('The field size is 257; the limit is 256.');
});

it('writes words as digits up to GF(9), and as numbers from GF(11) on', () => {
  expect(new WordSpace(Field.of(9), 3).parse([0, 8, 3])).toBe('083');
  const words = new WordSpace(Field.of(11), 3);
  expect(words.parse(' 0,10  3')).toBe('0 10 3');
  expect(words.parse('[0, 10, 3]')).toBe('0 10 3');
  expect(new WordSpace(Field.of(2), 4).parse(' (1,1,0,1)')).toBe('1101');
  expect(() => new WordSpace(Field.of(2), 4).parse('(1,1,0,1]')).toThrow('"("');
  expect(words.lettersOf('0 10 3')).toEqual([19, 22]);
  expect(words.subtract('0 1 3', [19, 22])).toBe('0 2 0');
  expect(() => words.parse('010')).toThrow('with spaces between the symbols');
  expect(() => words.parse('0 11 3')).toThrow('"11" at position 2');
});

it('encodes to words of zero syndrome, finds their messages, and reaches each syndrome', () => {
  const cases = smallFieldCode(2 ** 40, [3, 4, 9, 11, 256]).chain((code) =>
    fc.tuple(fc.constant(code), symbolsOfLength(code.fieldSize, code.length)),
  );
  fc.assert(
    fc.property(cases, ([code, symbols]) => {
      const message = code.messages.spell(symbols.slice(0, code.dimension));
      expect(code.messageOf(code.encode(message))).toBe(message);
      const syndrome = code.syndromeOf(symbols);
      expect(code.syndromeOf(code.wordWithSyndrome(syndrome))).toBe(syndrome);
    }),
    seeded(200),
  );
});

it('spells the message at the chosen positions, in their order', () => {
  const code = LinearCode.fromParityCheckMatrix(['1101100', '1011010', '0111001']);
  expect(code.withMessagePositions([1, 2, 3, 4]).encode('1000')).toBe('1000110');
  expect(code.withMessagePositions([4, 3, 2, 1]).encode('1000')).toBe('0001111');
  expect(() => code.withMessagePositions([1, 2, 4, 5])).toThrow('position 5 is determined');
  expect(LinearCode.fromGeneratorMatrix(['1110', '0111', '1111']).messagePositions).toBeNull();
});
