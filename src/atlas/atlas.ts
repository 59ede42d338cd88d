import { binaryCodeClasses, symmetryOf } from '../engine/equivalence/index.js';
import type { CodeDefinition } from '../engine/linear-code.js';
import { isCyclic } from '../engine/properties/index.js';
import { canonicalFingerprint } from '../input/canonical-fingerprint.js';
import { labelOf } from '../input/label.js';
import type { Candidate } from './candidate.js';
import { classics } from './classics.js';
import { cyclicCodes } from './cyclic-codes.js';

export { MAX_CYCLIC_LENGTH } from './cyclic-codes.js';

export interface AtlasOptions {
  /** No named or cyclic code has more than 2 to this power of cosets, but for a few with few classes. */
  readonly maxRedundancy: number;
  /** Every binary code up to this length is added. */
  readonly allCodes?: number;
}

export interface AtlasCode {
  readonly name: string;
  readonly tags: readonly string[];
  readonly expression?: string;
  readonly definition: CodeDefinition;
}

/** One class of equivalent codes. */
export interface AtlasEntry extends AtlasCode {
  readonly label: string;
  /** The first construction of the class that is cyclic as it stands, which may be the entry's own. */
  readonly cyclicForm?: AtlasCode;
}

function* candidates({ maxRedundancy, allCodes = 0 }: AtlasOptions): Generator<Candidate> {
  yield* classics(maxRedundancy);
  yield* cyclicCodes(maxRedundancy);
  for (const code of binaryCodeClasses(allCodes)) yield { title: 'Binary', tags: [], code };
}

/**
 * One code of each class, with the tags of all the constructions that gave it. A class has the same
 * name under any options, so a second run finds what the first one added.
 */
export function atlasEntries(options: AtlasOptions): AtlasEntry[] {
  const classes = new Map<string, AtlasEntry>();
  for (const candidate of candidates(options)) {
    const { code, expression } = candidate;
    const fingerprint = canonicalFingerprint(symmetryOf(code));
    const own = { name: nameOf(candidate, fingerprint), expression, definition: code.definition };
    const known = classes.get(fingerprint) ?? {
      ...own,
      tags: ['atlas'],
      label: labelOf(code, fingerprint),
    };
    // The atlas has all cyclic codes only at odd lengths, and constructs each of them.
    const isFirstCyclic = !known.cyclicForm && expression !== undefined && isCyclic(code);
    classes.set(fingerprint, {
      ...known,
      tags: [...new Set([...known.tags, ...candidate.tags])],
      cyclicForm: isFirstCyclic ? { ...own, tags: ['cyclic-form'] } : known.cyclicForm,
    });
  }
  return [...classes.values()];
}

/** Many codes with no expression share their size, so the fingerprint tells them apart. */
function nameOf({ title, detail, code, expression }: Candidate, fingerprint: string): string {
  const ending = expression === undefined ? fingerprint.slice(-10) : detail;
  return `${title} [${code.length},${code.dimension}]${ending ? ` ${ending}` : ''}`;
}
