import { badInput, figure, limitExceeded } from '../../engine/errors.js';

export const MAX_NAME_LENGTH = 200;
export const MAX_DESCRIPTION_LENGTH = 10_000;
const MAX_TAG_LENGTH = 50;
export const MAX_TAGS = 32;

/** Postgres cannot store a NUL, and would replace half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;
const CONTROL = /[\p{Control}\p{Surrogate}]/u;

/** What people write about a code. An absent one is left as it is; null clears it. */
export interface CodeDetails {
  readonly name?: string | null;
  readonly description?: string | null;
  readonly tags?: readonly string[] | null;
}

export interface CheckedDetails {
  readonly name?: string;
  readonly description?: string | null;
  readonly tags?: string[];
}

export function checkDetails({ name, description, tags }: CodeDetails): CheckedDetails {
  if (name != null) checkLine('The name', name, MAX_NAME_LENGTH);
  if (description != null) checkSize('The description', description, MAX_DESCRIPTION_LENGTH);
  if (description != null) checkStorable('The description', description);
  if (tags && tags.length > MAX_TAGS) {
    throw limitExceeded(`There are ${figure(tags.length)} tags; the limit is ${MAX_TAGS}.`);
  }
  tags?.forEach((tag, index) => checkLine(`Tag ${index + 1}`, tag, MAX_TAG_LENGTH));
  return {
    name: name ?? undefined,
    description,
    tags: tags === undefined ? undefined : [...new Set(tags)],
  };
}

export function checkStorable(place: string, text: string): void {
  refuseCharacters(place, text, UNSTORABLE);
}

function checkLine(place: string, text: string, maxLength: number): void {
  checkSize(place, text, maxLength);
  refuseCharacters(place, text, CONTROL);
  if (text.trim() === '') throw badInput(`${place} is blank; expected some text.`);
}

export function checkSize(place: string, text: string, maxLength: number): void {
  if (text.length > maxLength) {
    throw limitExceeded(
      `${place} has ${figure(text.length)} characters; the limit is ${figure(maxLength)}.`,
    );
  }
}

function refuseCharacters(place: string, text: string, pattern: RegExp): void {
  const index = text.search(pattern);
  if (index < 0) return;
  const unit = text.charCodeAt(index);
  const character = unit === 0 ? 'a NUL' : `U+${unit.toString(16).toUpperCase().padStart(4, '0')}`;
  throw badInput(`${place} has ${character} at character ${index + 1}; expected printable text.`);
}
