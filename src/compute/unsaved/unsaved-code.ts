import type { IdentifiedCode } from '../../catalog/codes/code-identity.js';
import { MAX_NAME_LENGTH } from '../../catalog/codes/code-details.js';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { LinearCode } from '../../engine/linear-code.js';

/** A code that is in no catalog. It stands wherever an entry does, and is worked on in memory. */
export interface UnsavedCode extends CodeRecord {
  readonly unsaved: {
    /** What clients know it by. Null if it is too large for an id, and lasts for one request. */
    readonly publicId: string | null;
    readonly identified: IdentifiedCode;
    readonly code: LinearCode;
  };
}

/** Caches know a code by a number, and those of entries are positive. */
let lastNumber = 0;

export function unsavedCode(
  publicId: string | null,
  identified: IdentifiedCode,
  expression: string | undefined,
): UnsavedCode {
  const { definition, fieldSize, length, dimension, syndromeLength, fingerprint } = identified;
  const isNamed = expression !== undefined && expression.length <= MAX_NAME_LENGTH;
  return {
    ...{ fieldSize, length, dimension, syndromeLength, fingerprint },
    properties: identified.properties,
    id: --lastNumber,
    name: isNamed ? expression : `Unsaved [${length},${dimension}] code`,
    description: null,
    tags: [],
    createdAt: new Date(),
    ordering: definition.ordering,
    expression: expression ?? null,
    minimumDistance: null,
    coveringRadius: null,
    newtonRadius: null,
    isPerfect: null,
    canonicalFingerprint: null,
    isExamined: false,
    unsaved: { publicId, identified, code: new LinearCode(definition) },
  };
}

export function isUnsaved(code: CodeRecord): code is UnsavedCode {
  return 'unsaved' in code;
}

export function publicIdOf(code: CodeRecord): string {
  return isUnsaved(code) ? (code.unsaved.publicId ?? '') : String(code.id);
}

/** Starts the ids of a code's cosets and analysis, which an unsaved code's own id would make long. */
export function shortIdOf(code: CodeRecord): string {
  return isUnsaved(code) ? code.unsaved.identified.derivedName : String(code.id);
}
