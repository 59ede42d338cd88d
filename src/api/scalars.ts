import { GraphQLScalarType } from 'graphql';
import { DateTimeISOResolver } from 'graphql-scalars';

/** Input passes as it came. Resolvers check it, since only they can say which row or word is wrong. */
export const WordScalar = new GraphQLScalarType({
  name: 'Word',
  description:
    'Symbols as a string, with position 1 leftmost: 0120 is e2 + 2·e3. From GF(11) on, spaces separate them: "0 10 3". Input may hold spaces and commas, stand in brackets, or be a list of numbers.',
});

/** Input passes as it came, since only the code can tell whether a class fits. */
export const ErrorClassScalar = new GraphQLScalarType({
  name: 'ErrorClass',
  description:
    'A set of error patterns. "3": exactly three wrong positions. "burst:5": any error that lies within five consecutive positions, with no wrapping. "2x8": exactly two wrong symbols, where a symbol is positions 1 to 8, 9 to 16, and so on.',
});

export const BigIntScalar = new GraphQLScalarType({
  name: 'BigInt',
  description: 'An exact whole number of any size, sent as a string of decimal digits.',
  serialize: (value): string => BigInt(value as bigint | number).toString(),
});

export const DateTimeScalar = new GraphQLScalarType({
  name: 'DateTime',
  description: 'An instant in UTC, written as in 2026-01-31T09:30:00.000Z.',
  serialize: DateTimeISOResolver.serialize,
});
