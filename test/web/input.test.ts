import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { log10, wholeTicks } from '../../src/web/charts/scales.js';
import { decodeFile } from '../../src/web/workbench/decode-file.js';
import { Field } from '../../src/engine/field/field.js';
import { WordSpace } from '../../src/engine/word-space.js';
import { Alphabet, hexadecimalOf } from '../../src/web/words/alphabet.js';
import { readWord } from '../../src/web/words/read-word.js';
import { seeded, symbolsOfLength } from '../support/arbitraries.js';

describe('readWord', () => {
  test.each([2, 3, 8, 9, 11, 256])(
    'reads back every notation, and subtracts as the engine does, over GF(%i)',
    (size) => {
      const [alphabet, words] = [new Alphabet(size), new WordSpace(Field.of(size), 9)];
      const anyWord = symbolsOfLength(size, 9).map((symbols) => words.spell(symbols));
      fc.assert(
        fc.property(anyWord, anyWord, (word, other) => {
          const texts = [word, alphabet.sumOf(word), ...(size === 2 ? [hexadecimalOf(word)] : [])];
          for (const text of texts) expect(readWord(text, alphabet, 9)).toEqual({ word });
          expect(alphabet.subtract(word, other)).toBe(words.subtract(word, words.lettersOf(other)));
        }),
        seeded(30),
      );
    },
  );

  test.each([
    [' 0, 1 1,0 ', { word: '0110' }],
    ['(1,1,0,1)', { word: '1101' }],
    ['E_2 + e3 + e4 + e4', { word: '0110' }],
    ['011', { error: 'The word has 3 bits; expected 4.' }],
    ['0120', { error: 'Character 3 is “2”; expected 0 or 1.' }],
    ['e1 + e5', { error: 'Term 2 is “e5”; expected e1 to e4.' }],
    ['0x6', { word: '0110' }],
    ['0x16', { error: 'The number has 5 bits; expected at most 4.' }],
    ['e0', { error: 'Term 1 is “e0”; expected e1 to e4.' }],
    ['e1 e2', { error: 'Term 1 is “e1 e2”; expected e1 to e4.' }],
  ])('%s', (text, reading) => {
    expect(readWord(text, new Alphabet(2), 4)).toEqual(reading);
  });
});

describe('decodeFile', () => {
  const TEXT = '# Matrice de contrôle\r\n1;0;1\r\n';
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');

  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', utf16(TEXT)],
    ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
    ['UTF-16BE', utf16(TEXT).swap16()],
    ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
    ['Windows-1252', Buffer.from(TEXT, 'latin1')],
  ])('reads %s', (_, bytes) => {
    expect(decodeFile(bytes)).toBe(TEXT);
  });

  test.each([
    ['a workbook', Buffer.from('PK\x03\x04')],
    ['UTF-16 that ends inside a character', utf16('\ufeff101').subarray(0, -1)],
    ['raw bytes', Buffer.from([1, 0, 0, 0, 1, 1, 0, 0])],
  ])('leaves %s to the server', (_, bytes) => {
    expect(decodeFile(bytes)).toBeUndefined();
  });
});

describe('chart scales', () => {
  test('counts past the range of a double have a logarithm', () => {
    expect(log10(String(2n ** 2000n))).toBeCloseTo(2000 * Math.log10(2), 9);
  });

  test.each([
    [0, 0, [0, 1]],
    [0, 7, [0, 2, 4, 6, 8]],
    [-26.3, 0, [-30, -25, -20, -15, -10, -5, 0]],
  ])('ticks cover %d to %d', (low, high, ticks) => {
    expect(wholeTicks(low, high)).toEqual(ticks);
  });
});
