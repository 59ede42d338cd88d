import { InvalidArgumentError, Option } from 'commander';
import { MAX_LENGTH } from '../engine/limits.js';

// Readers of options' values. They check the spelling, and leave the meaning to the library.

const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

export function wholeNumber(min: number, max?: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d{1,15}$/.test(text) && value >= min && value <= (max ?? value)) return value;
    const end = max === undefined ? 'up' : `to ${max}`;
    throw new InvalidArgumentError(`Expected a whole number from ${min} ${end}.`);
  };
}

/** Takes a value of one of the API's enums, typed as parity-check or as PARITY_CHECK. */
export function enumOption(flags: string, description: string, values: readonly string[]): Option {
  const spell = (value: string): string => value.toLowerCase().replaceAll('_', '-');
  const choices = values.map(spell).join(', ');
  return new Option(flags, `${description}: ${choices}`).argParser((text) => {
    const value = values.find((candidate) => spell(candidate) === spell(text));
    if (value === undefined) throw new InvalidArgumentError(`Expected one of ${choices}.`);
    return value;
  });
}

/** The same for a list of such values. The option may be repeated. */
export function enumListOption(
  flags: string,
  description: string,
  values: readonly string[],
): Option {
  const option = enumOption(flags, description, values);
  const readOne = option.parseArg!.bind(option);
  return option.argParser((text, earlier: string[] = []) => [
    ...earlier,
    ...itemsOf(text).map((item) => readOne(item, '')),
  ]);
}

/** Items between commas or spaces, with or without brackets around them. */
function itemsOf(text: string): string[] {
  const bare = /^\s*\[(.*)\]\s*$/s.exec(text)?.[1] ?? text;
  return bare.trim().split(/\s*,\s*|\s+/);
}

export function decimals(text: string): number[] {
  const items = itemsOf(text);
  if (items.every((item) => DECIMAL.test(item))) return items.map(Number);
  throw new InvalidArgumentError('Expected numbers such as 1,0.5,2e-3.');
}

/** The option may be repeated, and `none` is the empty list. */
export function errorClasses(text: string, earlier: string[] = []): string[] {
  return /^\s*(none)?\s*$/i.test(text) ? earlier : [...earlier, ...itemsOf(text)];
}

export function seconds(text: string): number {
  if (DECIMAL.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a number above 0.');
}

/** The option may be repeated. */
export function probabilities(text: string, earlier: number[] = []): number[] {
  const items = itemsOf(text);
  // 0,01 is more likely one number with a decimal comma than two.
  const isProbability = (item: string): boolean =>
    DECIMAL.test(item) && !/^0\d/.test(item) && Number(item) >= 0 && Number(item) <= 1;
  if (items.every(isProbability)) return [...earlier, ...items.map(Number)];
  throw new InvalidArgumentError('Expected numbers from 0 to 1, such as 0.01,1e-3.');
}

/** Positions and ranges, as in 1..4,7. A range may descend. */
export function positions(text: string): number[] {
  return itemsOf(text.replace(/\s+(?=\.\.)|(?<=\.\.)\s+/g, '')).flatMap((item) => {
    const [, first, last = first] = /^(\d+)(?:(?:\.\.|[-:])(\d+))?$/.exec(item) ?? [];
    const [from, to] = [Number(first), Number(last)];
    if (!(Math.max(from, to) <= MAX_LENGTH)) {
      throw new InvalidArgumentError(`Expected positions from 1 to ${MAX_LENGTH}, such as 1..4,7.`);
    }
    const length = Math.abs(to - from) + 1;
    return Array.from({ length }, (_, step) => from + step * Math.sign(to - from));
  });
}

/** One line, or a range as in 3..7, which may be open at one end. */
export function lineRange(text: string): { min?: number; max?: number } {
  const [, first, dots, last] = /^(\d{1,9})?\s*(\.\.|[-:])?\s*(\d{1,9})?$/.exec(text.trim()) ?? [];
  const [min, max] = [first, dots ? last : first].map((end) => (end ? Number(end) : undefined));
  const isRange = (min ?? max) !== undefined && (dots || !last);
  if (isRange && (min ?? 1) >= 1 && (min ?? 1) <= (max ?? Infinity)) return { min, max };
  throw new InvalidArgumentError('Expected lines from 1 up, such as 3..7.');
}

/** 9, 3^2 or GF(9). */
export function fieldSize(text: string): number {
  const bare = /^GF\((.*)\)$/i.exec(text)?.[1] ?? text;
  const [, base, exponent = '1'] = /^(\d{1,6})(?:\^(\d))?$/.exec(bare) ?? [];
  if (base !== undefined) return Number(base) ** Number(exponent);
  throw new InvalidArgumentError('Expected the number of elements, such as 3, 2^4 or GF(9).');
}
