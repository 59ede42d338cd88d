import 'reflect-metadata';
import { Extensions } from 'type-graphql';
import type { Context } from '../context.js';

/** Upper bounds on the codes that a query concerns. */
export interface CodeSize {
  readonly fieldSize: number;
  readonly length: number;
  readonly dimension: number;
  readonly redundancy: number;
  readonly syndromeLength: number;
  /** Of an unsaved code's id. */
  readonly idLength: number;
  /** Of the whole catalog, where the query is about that. */
  readonly codeCount: number;
}

type FoundSize = Omit<CodeSize, 'redundancy' | 'idLength' | 'codeCount'> & Partial<CodeSize>;

export type Arguments = Readonly<Record<string, unknown>>;

/** What a price may depend on. */
interface Pricing extends CodeSize {
  readonly args: Arguments;
  /** The value of `first`. */
  readonly page: number;
  /** The price of one word. */
  readonly word: number;
}

/** It is called for every alias, before any check, so it may not read through an argument. */
export type Price = number | ((pricing: Pricing) => number);

export type Lead = (size: CodeSize) => CodeSize;

/** How a root field finds the code that its subfields concern. */
export interface Subject {
  /** If so, it is looked up only when the query would otherwise be refused. */
  readonly isSlow?: boolean;
  find(args: Arguments, context: Context): Promise<FoundSize | null | undefined>;
}

/**
 * A field's price is `work + items × (each + its subfields)`, plus the size of its arguments. The unit
 * is a value returned, which is about 64 bytes or a microsecond.
 */
export interface FieldPrice {
  /** Absent: `first` for a page, n + 1 for another list, and otherwise 1. */
  readonly items?: Price;
  /** Absent: `word` for a Word, and otherwise 1. */
  readonly each?: Price;
  /** What the field does once, however little it returns. */
  readonly work?: Price;
  /** For a root field. Absent: the code in `codeId`, `id`, `name` or `label`. */
  readonly subject?: Subject;
  /** For a field that leads to a code of another size: bounds on that code. */
  readonly leadsTo?: Lead;
}

/** Declares the price of the field that it decorates. */
export function Priced(price: FieldPrice): ReturnType<typeof Extensions> {
  return Extensions({ price });
}

export function dualSize(size: CodeSize): CodeSize {
  const { dimension, redundancy } = size;
  return { ...size, dimension: redundancy, redundancy: dimension, syndromeLength: dimension };
}

export const CHARACTERS_PER_VALUE = 64;

export const ID_PRICE = ({ idLength }: CodeSize): number =>
  Math.max(1, Math.ceil(idLength / CHARACTERS_PER_VALUE));

/** The length of a list argument, if it was given. */
export function lengthOf(list: unknown): number | undefined {
  return Array.isArray(list) ? list.length : undefined;
}

/** A page of a coset's words, of which there are q^k. */
export const PAGE_OF_WORDS: FieldPrice = {
  items: ({ page, fieldSize, dimension }) => Math.min(page, fieldSize ** dimension),
};

/** A number for each nonzero position of a word of weight up to 2ρ + 1. Eight count as a value. */
export const SUPPORT: FieldPrice = {
  items: ({ length, redundancy }) => Math.ceil(Math.min(length, 2 * redundancy + 1) / 8),
};

/** A word that takes a product with G or H. Binary rows are packed, which makes that negligible. */
export const PRODUCT: FieldPrice = {
  each: ({ word, fieldSize, length }) => word + (fieldSize === 2 ? 0 : length ** 2 / 2048),
};
