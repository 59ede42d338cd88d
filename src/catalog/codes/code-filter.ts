import { badInput, quoted } from '../../engine/errors.js';
import type { CodeProperty } from '../../engine/results.js';
import { parseLabel } from '../../input/label.js';
import { Prisma } from '../generated/client.js';
import { checkSize, checkStorable } from './code-details.js';
import { searchCondition } from './code-search.js';

export const MAX_TEXT_LENGTH = 1000;

export interface Range {
  readonly min?: number | null;
  readonly max?: number | null;
}

export interface CodeFilter {
  readonly search?: string | null;
  /** Those of the code that `search` names, if it is a family expression. */
  readonly searchFingerprints?: readonly string[];
  readonly tag?: string | null;
  readonly fingerprint?: string | null;
  readonly canonicalFingerprint?: string | null;
  readonly label?: string | null;
  readonly properties?: readonly CodeProperty[] | null;
  /** The id of a code to leave out. */
  readonly otherThan?: number;
  readonly fieldSize?: number | null;
  readonly length?: Range | null;
  readonly dimension?: Range | null;
  readonly minimumDistance?: Range | null;
  readonly coveringRadius?: Range | null;
  readonly newtonRadius?: Range | null;
  readonly isPerfect?: boolean | null;
}

const RANGES = {
  length: 'length',
  dimension: 'dimension',
  minimumDistance: 'minimum_distance',
  coveringRadius: 'covering_radius',
  newtonRadius: 'newton_radius',
} as const;

export function checkFilter(filter: CodeFilter): void {
  for (const name of ['search', 'tag', 'fingerprint', 'canonicalFingerprint'] as const) {
    const text = filter[name] ?? '';
    checkSize(`The filter's ${name}`, text, MAX_TEXT_LENGTH);
    checkStorable(`The filter's ${name}`, text);
  }
  if (filter.label != null && !parseLabel(filter.label)) {
    throw badInput(
      `The label is ${quoted(filter.label)}; expected q, n, k and twelve hexadecimal digits, with dots between them.`,
    );
  }
  for (const name of Object.keys(RANGES) as (keyof typeof RANGES)[]) {
    const { min, max } = filter[name] ?? {};
    if (min != null && max != null && min > max) {
      throw badInput(`The filter's ${name} has min ${min} and max ${max}; expected min ≤ max.`);
    }
  }
}

/** `FROM … WHERE …` for the codes that all of some checked filters let through. */
export function filtered(...filters: CodeFilter[]): Prisma.Sql {
  const tables = filters.some(searchedText) ? 'codes JOIN code_search ON code_id = id' : 'codes';
  const conditions = [Prisma.sql`true`, ...filters.flatMap(conditionsOf)];
  return Prisma.sql`FROM ${Prisma.raw(tables)} WHERE ${Prisma.join(conditions, ' AND ')}`;
}

/** A search for a label needs no words. */
function searchedText({ search }: CodeFilter): string | undefined {
  return search && !parseLabel(search) ? search : undefined;
}

function conditionsOf(filter: CodeFilter): Prisma.Sql[] {
  const { tag } = filter;
  const search = searchedText(filter);
  const properties = [...new Set(filter.properties)];
  return [
    ...(search ? [searchCondition(search, filter.searchFingerprints ?? [])] : []),
    ...(tag == null ? [] : [Prisma.sql`tags @> ARRAY[${tag}]::text[]`]),
    ...(properties.length > 0 ? [Prisma.sql`properties @> ${properties}::text[]`] : []),
    ...[filter.label, filter.search].flatMap(labelled),
    ...compared('fingerprint =', filter.fingerprint),
    ...compared('canonical_fingerprint =', filter.canonicalFingerprint),
    ...compared('id <>', filter.otherThan),
    ...compared('field_size =', filter.fieldSize),
    ...compared('is_perfect =', filter.isPerfect),
    ...Object.entries(RANGES).flatMap(([name, column]) =>
      within(column, filter[name as keyof typeof RANGES] ?? {}),
    ),
  ];
}

/** No condition unless the text is a label. */
function labelled(text: string | null | undefined): Prisma.Sql[] {
  const label = parseLabel(text ?? '');
  if (!label) return [];
  return [
    ...compared('field_size =', label.fieldSize),
    ...compared('length =', label.length),
    ...compared('dimension =', label.dimension),
    ...compared('canonical_fingerprint ^@', label.fingerprintStart),
  ];
}

/** With one value, the column's index also gives the codes in order of their ids. */
function within(column: string, { min, max }: Range): Prisma.Sql[] {
  if (min === max) return compared(`${column} =`, min);
  return [...compared(`${column} >=`, min), ...compared(`${column} <=`, max)];
}

function compared(comparison: string, value: unknown): Prisma.Sql[] {
  return value == null ? [] : [Prisma.sql`${Prisma.raw(comparison)} ${value}`];
}
