import { fingerprintOf } from '../../catalog/codes/code-identity.js';
import { symmetryOf } from '../../engine/equivalence/index.js';
import { isLimit, MatphiError } from '../../engine/errors.js';
import type { LinearCode } from '../../engine/linear-code.js';
import { SYMMETRY_STEPS_PER_SECOND } from '../../engine/timings.js';
import { constructFamily } from '../../families/index.js';
import { canonicalFingerprint } from '../../input/canonical-fingerprint.js';

/** Null if the canonical form is not found in about a second. */
function quickFingerprint(code: LinearCode): string | null {
  const limits = {
    maxSteps: SYMMETRY_STEPS_PER_SECOND,
    maxBytes: 64 * 2 ** 20,
  };
  try {
    return canonicalFingerprint(symmetryOf(code, limits));
  } catch (error) {
    if (isLimit(error)) return null;
    throw error;
  }
}

/** The fingerprints that the catalog is searched by for a family. None if the text is not a family expression. */
export function fingerprintsOf(expression: string): string[] {
  try {
    const code = constructFamily(expression);
    return [fingerprintOf(code, code.reducedChecks), quickFingerprint(code)].filter(
      (it) => it !== null,
    );
  } catch (error) {
    if (error instanceof MatphiError) return [];
    throw error;
  }
}
