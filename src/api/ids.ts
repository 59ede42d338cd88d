import { isUnsavedId } from '../compute/unsaved/unsaved-id.js';
import { badInput, quoted, type MatphiError } from '../engine/errors.js';

const LARGEST_ID = 2 ** 31 - 1;

export function isId(text: unknown): text is string {
  return typeof text === 'string' && /^(0|[1-9]\d{0,9})$/.test(text) && Number(text) <= LARGEST_ID;
}

/** `place` is the argument's name. */
export function parseId(text: string, place: string): number {
  if (isUnsavedId(text)) throw mustBeSaved();
  if (!isId(text)) {
    throw badInput(
      `The ${place} ${quoted(text)} is not an id; expected a whole number such as "1".`,
    );
  }
  return Number(text);
}

export function mustBeSaved(): MatphiError {
  return badInput(
    'The code is unsaved, and this needs an entry of the catalog. "saveCode" makes one.',
  );
}
