import type { CodeShape } from '../engine/linear-code.js';

/** Among a million classes of one size, two share so many digits with a chance of 1 in 500. */
const DIGITS = 12;

/** Labels are cited, so they stay those of this version of the canonical form. */
const PREFIX = 'v1:';

const LABEL = new RegExp(`^(\\d{1,3})\\.(\\d{1,4})\\.(\\d{1,4})\\.([\\da-f]{${DIGITS}})$`);

/** q, n, k and the start of the canonical fingerprint, as in 2.7.4.84b68666c682. */
export function labelOf(code: CodeShape, canonicalFingerprint: string): string {
  const start = canonicalFingerprint.slice(PREFIX.length, PREFIX.length + DIGITS);
  return [code.fieldSize, code.length, code.dimension, start].join('.');
}

/** What a label says of a code. Undefined if the text is not a label. */
export function parseLabel(text: string): (CodeShape & { fingerprintStart: string }) | undefined {
  const [, q, n, k, start] = LABEL.exec(text.trim().toLowerCase()) ?? [];
  if (!start) return undefined;
  return { fieldSize: +q, length: +n, dimension: +k, fingerprintStart: PREFIX + start };
}
