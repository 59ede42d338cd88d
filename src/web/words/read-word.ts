import { counted } from '../ui/figures.js';
import type { Alphabet } from './alphabet.js';

export type Reading = { word: string; error?: undefined } | { word?: undefined; error: string };

/** Reads symbols, which spaces and commas may separate and brackets enclose, a sum such as e1 + 2e5, hexadecimal, or 0. */
export function readWord(text: string, alphabet: Alphabet, length: number): Reading {
  if (text.trim() === '0') return { word: alphabet.zero(length) };
  if (/^\s*0x/i.test(text) && alphabet.isBinary) return readHexadecimal(text.trim(), length);
  if (/^\s*\d*\s*e/i.test(text)) return readSum(text, alphabet, length);
  const expected = alphabet.isBinary ? '0 or 1' : `0 to ${alphabet.size - 1}`;
  // The brackets become spaces, so that each character keeps its place for a message.
  const bare = text.replace(/^(\s*)(?:\((.*)\)|\[(.*)\])\s*$/s, '$1 $2$3');
  const symbols = [...bare.matchAll(alphabet.separator ? /[^\s,]+/gu : /[^\s,]/gu)];
  const stray = symbols.find(([it]) => !/^(0|[1-9]\d*)$/.test(it) || Number(it) >= alphabet.size);
  if (stray)
    return { error: `Character ${stray.index + 1} is “${stray[0]}”; expected ${expected}.` };
  if (symbols.length === length) return { word: alphabet.spell(symbols.map(Number)) };
  return { error: `The word has ${counted(symbols.length, alphabet.unit)}; expected ${length}.` };
}

function readHexadecimal(text: string, length: number): Reading {
  if (!/^0x[\da-f]+$/i.test(text)) return { error: 'Expected the digits 0 to F after 0x.' };
  const bits = BigInt(text).toString(2);
  if (bits.length <= length) return { word: bits.padStart(length, '0') };
  return { error: `The number has ${bits.length} bits; expected at most ${length}.` };
}

function readSum(text: string, alphabet: Alphabet, length: number): Reading {
  let word = alphabet.zero(length);
  for (const [index, term] of text.split('+').entries()) {
    const [, factor, place] = /^\s*(\d*)\s*e_?(\d+)\s*$/i.exec(term) ?? [];
    const [value, position] = [Number(factor || 1), Number(place)];
    if (!(position >= 1 && position <= length && value < alphabet.size)) {
      const factors = alphabet.isBinary ? '' : `, times at most ${alphabet.size - 1}`;
      return {
        error: `Term ${index + 1} is “${term.trim()}”; expected e1 to e${length}${factors}.`,
      };
    }
    word = alphabet.withLetter(word, { position, value });
  }
  return { word };
}
