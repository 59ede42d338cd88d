import type { CodeShape } from '../linear-code.js';
import type { CodeProperty } from '../results.js';
import { thoseThatHold } from './names.js';

/** What d and ρ show, where they are known. In a catalog, the trigger `derive_properties` does the same. */
export function parameterProperties(
  { length, dimension }: CodeShape,
  distance: number | null | undefined,
  coveringRadius: number | null | undefined,
): CodeProperty[] {
  if (distance == null) return [];
  const capacity = (distance - 1) >> 1;
  return thoseThatHold({
    MDS: distance === length - dimension + 1,
    PERFECT: coveringRadius === capacity,
    QUASI_PERFECT: coveringRadius === capacity + 1,
    COMPLETELY_REGULAR: coveringRadius === capacity,
  });
}
