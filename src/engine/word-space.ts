import { badInput, quoted } from './errors.js';
import { Field } from './field/field.js';
import { readSpaced, writeSpaced } from './spaced-word.js';
import type { Letters, Symbols, Word } from './word.js';

/** Up to this field size a symbol is one digit. */
const LARGEST_DIGIT_FIELD = 9;

const ZERO = 48;

/** The words of one length over one field: it checks them, and converts between their forms. */
export class WordSpace {
  /** n(q − 1). */
  readonly letterCount: number;
  /** Whether spaces separate the symbols of a word. */
  readonly isSpaced: boolean;

  readonly #valueCount: number;
  readonly #strayDigit: RegExp;
  /** The characters of the zero word, which `wordOf` borrows: a new list would double its time. */
  #zeros?: number[];
  /** The symbols of `#heldWord`, if there is one. Decoding reads one word several times running. */
  #held?: Symbols;
  #heldWord?: Word;

  constructor(
    readonly field: Field,
    readonly length: number,
  ) {
    this.#valueCount = field.size - 1;
    this.letterCount = length * this.#valueCount;
    this.isSpaced = field.size > LARGEST_DIGIT_FIELD;
    this.#strayDigit = new RegExp(`[^0-${Math.min(this.#valueCount, 9)}]`, 'u');
  }

  /** The space of a user's word, whatever its length. */
  static around(field: Field, input: unknown, place: string): WordSpace {
    const space = new WordSpace(field, 0);
    return new WordSpace(field, space.#lengthOf(space.#clean(input, place)));
  }

  /** What messages call a symbol. */
  get unit(): 'bit' | 'symbol' {
    return this.field.size === 2 ? 'bit' : 'symbol';
  }

  /** Checks a user's word. `place` names it in errors, as in "Row 3 of the matrix". */
  parse(input: unknown, place: string = 'The word'): Word {
    if (this.isSpaced) {
      if (typeof input === 'string' && this.#readSpaced(input)) return input;
      if (this.#areSymbols(input)) return writeSpaced(input);
    }
    const word = this.#clean(input, place);
    const length = this.#lengthOf(word);
    if (length !== this.length) {
      const hint = this.isSpaced ? ` Over ${this.field.name}, spaces separate the symbols.` : '';
      throw badInput(`${place} has ${length} ${this.unit}s; expected ${this.length}.${hint}`);
    }
    return word;
  }

  symbolsOf(word: Word): Symbols {
    if (this.isSpaced && word !== '') {
      return this.#readSpaced(word)?.slice() ?? Uint8Array.from(word.split(' '), Number);
    }
    const symbols = new Uint8Array(this.length);
    for (let index = 0; index < symbols.length; index++) {
      symbols[index] = word.charCodeAt(index) - ZERO;
    }
    return symbols;
  }

  /** Like `symbolsOf`, with no copy: they must not be changed, and last until this space's next call. */
  borrowSymbols(word: Word): Symbols {
    return (this.isSpaced && this.#readSpaced(word)) || this.symbolsOf(word);
  }

  spell(symbols: ArrayLike<number>): Word {
    if (this.isSpaced) return writeSpaced(symbols);
    const characters = new Array<number>(this.length);
    for (let index = 0; index < this.length; index++) characters[index] = ZERO + symbols[index];
    return String.fromCharCode(...characters);
  }

  /** The letter that puts a nonzero value at an index. */
  letter(index: number, value: number): number {
    return index * this.#valueCount + value - 1;
  }

  indexOf(letter: number): number {
    return Math.floor(letter / this.#valueCount);
  }

  symbolOf(letter: number): number {
    return (letter % this.#valueCount) + 1;
  }

  /** Whether whole numbers from 0 up are the letters of a word. */
  areLetters(numbers: readonly number[]): boolean {
    const indices = numbers.map((letter) => this.indexOf(letter));
    return indices.every((index, at) => index < this.length && index > (indices[at - 1] ?? -1));
  }

  lettersOf(word: Word | Symbols): number[] {
    const symbols = typeof word === 'string' && this.isSpaced ? this.symbolsOf(word) : word;
    const letters: number[] = [];
    for (let index = 0; index < symbols.length; index++) {
      const symbol =
        typeof symbols === 'string' ? symbols.charCodeAt(index) - ZERO : symbols[index];
      if (symbol !== 0) letters.push(this.letter(index, symbol));
    }
    return letters;
  }

  wordOf(letters: Letters): Word {
    if (this.isSpaced) return this.spell(this.spread(letters));
    const characters = (this.#zeros ??= new Array<number>(this.length).fill(ZERO));
    for (const letter of letters) characters[this.indexOf(letter)] += this.symbolOf(letter);
    const word = String.fromCharCode(...characters);
    for (const letter of letters) characters[this.indexOf(letter)] = ZERO;
    return word;
  }

  spread(letters: Letters): Symbols {
    const symbols = new Uint8Array(this.length);
    for (const letter of letters) symbols[this.indexOf(letter)] = this.symbolOf(letter);
    return symbols;
  }

  /** The support as users count it, from 1. */
  positionsOf(letters: Letters): number[] {
    return letters.map((letter) => this.indexOf(letter) + 1);
  }

  subtract(word: Word, letters: Letters): Word {
    // Digits are changed as characters, since decoding spends its time here. Numbers are
    // changed in the held symbols, which then stand for the result.
    const [cells, zero] = this.isSpaced
      ? [this.borrowSymbols(word), 0]
      : [charactersOf(word), ZERO];
    for (const letter of letters) {
      const index = this.indexOf(letter);
      cells[index] = zero + this.field.subtract(cells[index] - zero, this.symbolOf(letter));
    }
    return this.isSpaced ? this.#spellAndHold(cells as Symbols) : String.fromCharCode(...cells);
  }

  add(word: Word, letters: Letters): Word {
    const opposite = (letter: number): number =>
      this.letter(this.indexOf(letter), this.field.negate(this.symbolOf(letter)));
    return this.subtract(word, letters.map(opposite));
  }

  /** The sum of a word and one letter. */
  withLetter(letters: Letters, letter: number): Letters {
    const index = this.indexOf(letter);
    const place = letters.findLastIndex((other) => this.indexOf(other) < index) + 1;
    const isTaken = place < letters.length && this.indexOf(letters[place]) === index;
    const sum = this.field.add(isTaken ? this.symbolOf(letters[place]) : 0, this.symbolOf(letter));
    return letters.toSpliced(place, Number(isTaken), ...(sum ? [this.letter(index, sum)] : []));
  }

  #readSpaced(text: string): Symbols | undefined {
    const held = (this.#held ??= new Uint8Array(this.length));
    if (this.#heldWord === text) return held;
    const isWord = readSpaced(text, held, this.field.size);
    this.#heldWord = isWord ? text : undefined;
    return isWord ? held : undefined;
  }

  #spellAndHold(symbols: Symbols): Word {
    this.#held = symbols;
    return (this.#heldWord = writeSpaced(symbols));
  }

  #areSymbols(input: unknown): input is Symbols {
    if (!(input instanceof Uint8Array) || input.length !== this.length) return false;
    const { size } = this.field;
    for (let index = 0; index < input.length; index++) if (input[index] >= size) return false;
    return true;
  }

  #lengthOf(word: Word): number {
    return this.isSpaced && word !== '' ? word.split(' ').length : word.length;
  }

  #clean(input: unknown, place: string): Word {
    if (typeof input === 'string') {
      return this.isSpaced ? this.#cleanNumbers(input, place) : this.#cleanDigits(input, place);
    }
    if (Array.isArray(input) || input instanceof Uint8Array) {
      const entries: unknown[] = Array.from<unknown>(input);
      const index = entries.findIndex((entry) => !this.#isElement(entry));
      if (index >= 0) throw this.#notASymbol(place, describe(entries[index]), index);
      return entries.join(this.isSpaced ? ' ' : '');
    }
    const example = this.isSpaced ? '0 1 1 0' : '0110';
    throw badInput(
      `${place} is ${describe(input)}; expected a string such as "${example}" or a list such as [0, 1, 1, 0].`,
    );
  }

  #cleanDigits(text: string, place: string): Word {
    if (!this.#strayDigit.test(text)) return text;
    const word = unbracketed(text).replace(/[\s,]+/g, '');
    const stray = this.#strayDigit.exec(word);
    if (stray) throw this.#notASymbol(place, quoted(stray[0]), stray.index);
    return word;
  }

  /** A leading zero is refused, since 010 is more likely three symbols than one. */
  #cleanNumbers(text: string, place: string): Word {
    const parts = unbracketed(text)
      .split(/[\s,]+/)
      .filter((part) => part !== '');
    const index = parts.findIndex(
      (part) => !/^(0|[1-9]\d*)$/.test(part) || !this.#isElement(+part),
    );
    if (index >= 0) throw this.#notASymbol(place, quoted(parts[index]), index);
    return parts.join(' ');
  }

  #isElement(entry: unknown): boolean {
    return Number.isInteger(entry) && Number(entry) >= 0 && Number(entry) < this.field.size;
  }

  #notASymbol(place: string, found: string, index: number): Error {
    const { size, name } = this.field;
    const spacing = this.isSpaced ? ', with spaces between the symbols' : '';
    const expected =
      size === 2 ? '0 or 1' : `an element of ${name}, from 0 to ${size - 1}${spacing}`;
    return badInput(`${place} has ${found} at position ${index + 1}; expected ${expected}.`);
  }
}

export function wordSpaceOf(code: { fieldSize: number; length: number }): WordSpace {
  return new WordSpace(Field.of(code.fieldSize), code.length);
}

function charactersOf(word: Word): number[] {
  const characters = new Array<number>(word.length);
  for (let index = 0; index < word.length; index++) characters[index] = word.charCodeAt(index);
  return characters;
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${quoted(value)}`;
  if (typeof value === 'number') return `the number ${value}`;
  if (typeof value === 'boolean' || value == null) return String(value);
  return Array.isArray(value) ? 'a list' : 'an object';
}

/** A word may be written as a vector: (1,1,0,1) or [1 1 0 1]. */
function unbracketed(text: string): string {
  const bare = text.trim();
  return ['()', '[]'].includes(bare[0] + bare.at(-1)) ? bare.slice(1, -1) : text;
}
