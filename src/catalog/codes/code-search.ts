import { CODE_PROPERTIES } from '../../engine/properties/index.js';
import { Prisma } from '../generated/client.js';

/*
 * `code_search.words` has a code's name, description and tags without case, accents or hyphens, and
 * `terms` their short pieces. Other terms start with a space and a letter: i for a whole number in
 * those texts or the size, n, k and q for the size itself, f for a fingerprint and p for a property.
 * The function `index_for_search` writes them, and these constants must agree with it.
 */
const PIECE_LENGTH = 4;
const NUMBER_LENGTH = 16;
const ACCENTS = /[\u0300-\u036f]/g;
const HYPHENS = /[-_\u2010-\u2015\u2212]/g;

/** [7,4], [7,4,3] or (7,4), perhaps with the field after it, as in [11,6,5]_3. */
const PARAMETERS =
  /[[(]\s*(\d{1,4})\s*,\s*(\d{1,4})\s*(?:,\s*(\d{1,4})\s*)?[\])](?:_?\{?(\d{1,3})\}?)?/;
const FIELD = /\b(?:GF\s*\(\s*(\d{1,3})\s*\)|q\s*=\s*(\d{1,3}))/i;

/** A property's name as a word, in which a hyphen or a space is optional: selfdual, quasi perfect. */
const PROPERTY = new RegExp(`\\b(?:${CODE_PROPERTIES.join('|').replaceAll('_', ' *')})\\b`, 'gi');

/**
 * The condition on `codes` joined with `code_search`. A code is found by the very text; and by the
 * fingerprints of the code that the text names as a family, or else by all the text's words. A word
 * that names a property is also met by a code that has the property.
 */
export function searchCondition(search: string, fingerprints: readonly string[]): Prisma.Sql {
  const plain = search.normalize('NFKD').replace(ACCENTS, '');
  const pattern = `%${search.replace(/[\\%_]/g, '\\$&')}%`;
  const literally = Prisma.sql`(name ILIKE ${pattern} OR description ILIKE ${pattern} OR tags @> ARRAY[${search}]::text[])`;
  const words = wordsOf(plain.replace(HYPHENS, ''), /\s+/);
  const ways = [
    words.length > 0 ? Prisma.sql`${having(words)} AND ${literally}` : literally,
    ...(fingerprints.length > 0
      ? [
          matching(
            fingerprints.map((it) => ` f${it}`),
            '|',
          ),
        ]
      : byWords(plain)),
  ];
  return Prisma.sql`((${Prisma.join(ways, ') OR (')}))`;
}

function byWords(text: string): Prisma.Sql[] {
  const [, n, k, d, suffix] = PARAMETERS.exec(text) ?? [];
  const [, q = suffix] = (FIELD.exec(text) ?? []).filter(Boolean);
  const rest = text.replace(PARAMETERS, ' ').replace(FIELD, ' ').replace(HYPHENS, ' ');
  const sizes = Object.entries({ n, k, q }).flatMap(([kind, it]) => (it ? ` ${kind}${+it}` : []));
  const properties = (rest.match(PROPERTY) ?? []).map(propertyTerm);
  const ways = [
    ...withTokens(rest, sizes),
    ...(properties.length > 0
      ? withTokens(rest.replace(PROPERTY, ' '), [...sizes, ...properties])
      : []),
  ];
  return d ? ways.map((way) => Prisma.sql`${way} AND minimum_distance = ${+d}::int`) : ways;
}

function propertyTerm(words: string): string {
  const letters = words.replaceAll(' ', '').toUpperCase();
  return ` p${CODE_PROPERTIES.find((name) => name.replace('_', '') === letters)}`;
}

/** The condition that a code has the words and numbers of a text, and further terms. None if there are none. */
function withTokens(text: string, further: readonly string[]): Prisma.Sql[] {
  const tokens = wordsOf(text, /[\s,;()[\]]+/);
  const words = tokens.filter((token) => /\D/.test(token));
  const numbers = tokens.filter((token) => !/\D/.test(token));
  const terms = [...further, ...numbers.map((number) => ` i${number.slice(0, NUMBER_LENGTH)}`)];
  return words.length + terms.length === 0 ? [] : [having(words, terms)];
}

function wordsOf(text: string, separator: RegExp): string[] {
  return text.split(separator).filter((word) => word !== '');
}

/** The index finds each word by its ends. Unlike prefixes, whole terms let it skip to the rarest. */
function having(words: readonly string[], terms: readonly string[] = []): Prisma.Sql {
  const pieces = words.flatMap((word) => {
    const characters = [...word];
    const last = characters.length < 2 * PIECE_LENGTH ? [] : [characters.slice(-PIECE_LENGTH)];
    return [characters.slice(0, PIECE_LENGTH), ...last].map((piece) => piece.join(''));
  });
  const checks = words
    .filter((word) => word.length > PIECE_LENGTH)
    .map((word) => Prisma.sql`strpos(words, lower(${word})) > 0`);
  return Prisma.join([matching([...pieces, ...terms], '&'), ...checks], ' AND ');
}

/** The quotes keep a user's text from being an operator. Postgres lowers the case, as for the code's words. */
function matching(terms: readonly string[], operator: '&' | '|'): Prisma.Sql {
  const query = terms.map((term) => `'${term.replace(/['\\]/g, '\\$&')}'`).join(operator);
  return Prisma.sql`terms @@ lower(${query})::tsquery`;
}
