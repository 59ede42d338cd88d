import type { PowerChecks } from '../engine/algebraic/index.js';
import { badInput } from '../engine/errors.js';
import type { Field } from '../engine/field/index.js';
import type { LinearCode } from '../engine/linear-code.js';
import type { Ordering } from '../engine/ordering.js';
import { isCyclicFamily } from './backwards.js';
import { definitionNamed, DEFINITIONS } from './definitions/all.js';
import { Expression } from './expression/expression.js';
import { readFieldPolynomial } from './expression/field-polynomial-reader.js';
import { Scanner } from './expression/scanner.js';
import type { Family } from './family.js';

export { readCrcPolynomial } from './definitions/crc.js';
export type { Family };
export { backwardsWarnings, isCyclicFamily } from './backwards.js';

export const FAMILIES: readonly Family[] = DEFINITIONS.map(
  ({ name, signature, description, example }) => ({ name, signature, description, example }),
);

const MAX_GUESSED_LENGTH = 100_000;

interface FamilyReading {
  readonly code: LinearCode;
  /** As it was given, and with its field and polynomial if those were given apart. */
  readonly expression: string;
  readonly warnings: string[];
}

/** Reads an expression such as `bch(63,45)` or `extend(golay)`. `fieldSize` is the default for q. */
export function readFamily(
  text: string,
  ordering?: Ordering,
  fieldSize?: number,
  fieldPolynomial?: string,
): FamilyReading {
  if (typeof text !== 'string') {
    throw badInput('The family is not a string; expected one such as "hamming(3)".');
  }
  const expression = new Expression(text, fieldSize, fieldPolynomial);
  const code = expression.readWhole().toCode(ordering);
  return { code, expression: expression.completed, warnings: expression.warnings };
}

/** Whether a text is a family's name, alone or with one bracket of arguments. They need not be valid. */
export function looksLikeFamily(text: string): boolean {
  if (text.length > MAX_GUESSED_LENGTH) return false;
  const [, name, rest = ''] = /^([a-z][a-z _–-]*)(\((?!\s*[[({]).*)?$/i.exec(text.trim()) ?? [];
  if (name === undefined || !definitionNamed(name)) return false;
  // In "Hamming (7,4): 1101000 …" the bracket closes early, and is a title.
  let depth = 0;
  return [...rest.slice(0, -1)].every(
    (it) => (depth += Number(it === '(') - Number(it === ')')) > 0,
  );
}

/** The checks by which algebra decodes the code of an expression, if it has any. */
export function powerChecksOf(text: string | null | undefined): PowerChecks | undefined {
  return text && isCyclicFamily(text) ? new Expression(text).readWhole().powerChecks : undefined;
}

export function constructFamily(text: string, ordering?: Ordering, fieldSize?: number): LinearCode {
  return readFamily(text, ordering, fieldSize).code;
}

/** Coefficients, lowest first. A decimal number has them as its digits in base q: 67 is x^6+x+1. */
export function parsePolynomial(text: string, field: Field): number[] {
  return [...readFieldPolynomial(new Scanner(text, 'polynomial'), field)];
}
