import { createHash } from 'node:crypto';
import type { EchelonForm } from '../../engine/algebra/index.js';
import type { CodeDefinition, LinearCode } from '../../engine/linear-code.js';
import { matrixProperties, matrixPropertySteps } from '../../engine/properties/index.js';
import type { CodeProperty } from '../../engine/results.js';

/** About 50 ms. The properties of a larger code are left to the workers. */
const MAX_PROPERTY_STEPS = 2 ** 22;

/** A code as plain data, ready to be stored. */
export interface IdentifiedCode {
  readonly definition: CodeDefinition;
  readonly fieldSize: number;
  readonly length: number;
  readonly dimension: number;
  readonly syndromeLength: number;
  /** Equal exactly for equal sets of codewords: a hash of the length and the reduced form of H. */
  readonly fingerprint: string;
  /** Those that the matrices show at once. */
  readonly properties: CodeProperty[];
  /** For a code registered without a name. Other matrices or another ordering give another. */
  readonly derivedName: string;
}

function sha256(lines: readonly (string | number)[]): string {
  return createHash('sha256').update(lines.join('\n')).digest('hex');
}

/** Binary codes were stored before there were other fields, and keep their hashes. */
function fieldLines({ field }: LinearCode): string[] {
  return field.size === 2 ? [] : [field.name];
}

/** That of the code with these reduced checks, over the field and of the length of `code`. */
export function fingerprintOf(code: LinearCode, checks: EchelonForm): string {
  return sha256([...fieldLines(code), code.length, ...checks.rows()]);
}

export function identify(code: LinearCode): IdentifiedCode {
  const { length, dimension, ordering, parityCheckMatrix, generatorMatrix } = code;
  const hash = sha256([
    ...fieldLines(code),
    ordering,
    ...parityCheckMatrix,
    'G',
    ...generatorMatrix,
  ]);
  return {
    definition: code.definition,
    fieldSize: code.fieldSize,
    length,
    dimension,
    syndromeLength: parityCheckMatrix.length,
    fingerprint: fingerprintOf(code, code.reducedChecks),
    properties: matrixPropertySteps(code) <= MAX_PROPERTY_STEPS ? matrixProperties(code) : [],
    derivedName: `code-${length}-${dimension}-${hash.slice(0, 12)}`,
  };
}
