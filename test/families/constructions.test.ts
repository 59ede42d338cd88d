import { describe, expect, it } from '@jest/globals';
import { tableReader } from '../../src/engine/cosets/table-reader.js';
import { cosetDecoder } from '../../src/engine/decoding/decoder.js';
import { LinearCode } from '../../src/engine/linear-code.js';
import { buildCosetTable } from '../../src/engine/table/build-coset-table.js';
import { finish } from '../../src/engine/work.js';
import { constructFamily } from '../../src/families/index.js';
import { referenceCode } from '../support/reference-codes.js';
import { codewordsOf, identityOf } from './helpers.js';
import { analyze } from '../engine/one-thread.js';

describe('the families', () => {
  it.each([
    ['hamming(3)', 'hamming-7-4'],
    ['golay', 'golay-23-12'],
    ['cyclic(23, x^11+x^10+x^6+x^5+x^4+x^2+1)', 'golay-23-12'],
    ['extend(golay)', 'golay-24-12'],
    ['bch(15,7)', 'bch-15-7'],
    ['bch(21,12)', 'bch-21-12'],
    ['bch(31,16)', 'bch-31-16'],
    ['bch(31,21)', 'bch-31-21'],
    ['bch(63,39)', 'bch-63-39'],
    ['bch(63,45)', 'bch-63-45'],
    ['bch(127,106)', 'bch-127-106'],
    ['reed-muller(1,4)', 'rm-1-4'],
    ['reed-muller(1,5)', 'rm-1-5'],
    ['reed-muller(2,5)', 'rm-2-5'],
    ['reed-muller(3,6)', 'rm-3-6'],
  ])('%s has the codewords of the reference %s', (expression, name) => {
    const reference = LinearCode.fromParityCheckMatrix(referenceCode(name).parityCheckMatrix);
    expect(identityOf(constructFamily(expression))).toBe(identityOf(reference));
  });

  it.each([
    ['hamming(2)', 3, 1, 3],
    ['hamming(7)', 127, 120, 3],
    ['simplex(4)', 15, 4, 8],
    ['repetition(1)', 1, 1, 1],
    ['repetition(9)', 9, 1, 9],
    ['parity(1)', 1, 0, null],
    ['parity(40)', 40, 39, 2],
    ['reed-muller(0,0)', 1, 1, 1],
    ['reed-muller(2,4)', 16, 11, 4],
    ['reed-muller(3,3)', 8, 8, 1],
    ['bch(3,1)', 3, 1, 3],
    ['bch(15,5)', 15, 5, 7],
    ['bch(17,9)', 17, 9, 5],
    ['bch(21,6)', 21, 6, 7],
    ['bch(255,239)', 255, 239, 5],
    ['quadratic-residue(7)', 7, 4, 3],
    ['quadratic-residue(17)', 17, 9, 5],
    ['quadratic-residue(23)', 23, 12, 7],
    ['quadratic-residue(31)', 31, 16, 7],
    ['quadratic-residue(41)', 41, 21, 9],
    ['quadratic-residue(47)', 47, 24, 11],
    ['cyclic(6, x^2+1)', 6, 4, 2],
    ['cyclic(5, 1)', 5, 5, 1],
    ['cyclic(5, x^5+1)', 5, 0, null],
  ])('%s is a [%i, %i, %s] code', (expression, ...parameters) => {
    const code = constructFamily(expression);
    expect([code.length, code.dimension, analyze(code).minimumDistance]).toEqual(parameters);
  });

  it.each([
    ['bch(7,4)', 'cyclic(7, x^3+x+1)'],
    ['bch(15,11)', 'cyclic(15, x^4+x+1)'],
    ['bch(21,15)', 'cyclic(21, x^6+x^5+x^4+x^2+1)'],
    ['bch(31,26)', 'cyclic(31, x^5+x^2+1)'],
    ['bch(63,57)', 'cyclic(63, x^6+x^4+x^3+x+1)'],
    ['bch(127,120)', 'cyclic(127, x^7+x+1)'],
    ['bch(255,247)', 'cyclic(255, x^8+x^4+x^3+x^2+1)'],
    ['bch(511,502)', 'cyclic(511, x^9+x^4+1)'],
    ['bch(1023,1013)', 'cyclic(1023, x^10+x^6+x^5+x^3+x^2+x+1)'],
    ['bch(47,24)', 'cyclic(47, x^23+x^19+x^18+x^14+x^13+x^12+x^10+x^9+x^7+x^6+x^5+x^3+x^2+x+1)'],
    ['bch(101,1)', 'repetition(101)'],
    ['quadratic-residue(23)', 'cyclic(23, x^11+x^9+x^7+x^6+x^5+x+1)'],
    ['dual(extend(quadratic-residue(103)))', 'extend(quadratic-residue(103))'],
    ['dual(reed-muller(2,7))', 'reed-muller(4,7)'],
  ])('%s is %s', (left, right) => {
    expect(identityOf(constructFamily(left))).toBe(identityOf(constructFamily(right)));
  });

  it('keeps the documented matrices', () => {
    expect(constructFamily('hamming(3)').parityCheckMatrix).toEqual([
      '0001111',
      '0110011',
      '1010101',
    ]);
    expect(constructFamily('reed-muller(2,2)').generatorMatrix).toEqual([
      '1111',
      '0011',
      '0101',
      '0001',
    ]);
    expect(constructFamily('cyclic(7, x^3+x^2+1)').definition).toMatchObject({
      parityCheckMatrix: ['1001110', '0100111', '0011101'],
      generatorMatrix: ['1011000', '1110100', '1100010', '0110001'],
    });
  });

  it('decodes every single-bit error in cyclic(7, x^3+x^2+1), lowest degree first', () => {
    const shifts = LinearCode.fromGeneratorMatrix(['1011000', '0101100', '0010110', '0001011']);
    const code = constructFamily('cyclic(7, x^3+x^2+1)');
    const decoder = cosetDecoder(code, tableReader(buildCosetTable(code)));
    for (const codeword of codewordsOf(shifts)) {
      for (let index = 0; index < 7; index++) {
        const received = code.words.add(codeword, [index]);
        expect(finish(decoder.find(received)).representative).toEqual([index]);
      }
    }
  });
});

describe('random', () => {
  it("fills P, row by row, with SplitMix64's outputs", () => {
    const outputs = [0xe220a8397b1dcdafn, 0x6e789e6aa1b965f4n, 0x06c45d188009454fn];
    const { generatorMatrix } = constructFamily('random(52,4,0)');
    expect(generatorMatrix.map((row) => row.slice(0, 4))).toEqual(['1000', '0100', '0010', '0001']);
    expect(generatorMatrix.map((row) => row.slice(4)).join('')).toBe(
      outputs.map((output) => output.toString(2).padStart(64, '0')).join(''),
    );
  });

  it('starts from the seed', () => {
    const [row] = constructFamily('random(65,1,1234567)').generatorMatrix;
    expect(BigInt(`0b${row.slice(1)}`)).toBe(6457827717110365317n);
  });

  it('has exactly the dimension asked for', () => {
    for (let k = 0; k <= 6; k++) {
      expect(new Set(codewordsOf(constructFamily(`random(6,${k},${k})`))).size).toBe(2 ** k);
    }
  });
});
