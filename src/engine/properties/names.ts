import type { CodeProperty } from '../results.js';

export const CODE_PROPERTIES: readonly CodeProperty[] = [
  'CYCLIC',
  'EVEN',
  'DOUBLY_EVEN',
  'SELF_ORTHOGONAL',
  'SELF_DUAL',
  'LCD',
  'MDS',
  'PERFECT',
  'QUASI_PERFECT',
  'COMPLETELY_REGULAR',
];

/** Each once, in the usual order. */
export function inOrder(properties: readonly string[]): CodeProperty[] {
  return CODE_PROPERTIES.filter((name) => properties.includes(name));
}

export function thoseThatHold(verdicts: Partial<Record<CodeProperty, boolean>>): CodeProperty[] {
  return CODE_PROPERTIES.filter((name) => verdicts[name]);
}
