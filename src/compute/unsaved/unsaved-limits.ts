import type { CodeShape } from '../../engine/linear-code.js';
import type { ComputeSettings } from '../compute-settings.js';

/** For each result of an unsaved code, which is found while the request waits. */
export const UNSAVED_SECONDS = 3;

const MAX_BYTES = 128 * 2 ** 20;
const MAX_SET_SIZE = 100_000;

/** With these a table takes a fraction of a second, and a megabyte. */
const SMALL_TABLE = { cosets: 2 ** 20, updates: 2 ** 28 };

export function unsavedSettings(settings: ComputeSettings): ComputeSettings {
  return {
    ...settings,
    threads: 1,
    maxJobBytes: Math.min(settings.maxJobBytes, MAX_BYTES),
    maxSetSize: Math.min(settings.maxSetSize, MAX_SET_SIZE),
    maxStoredRows: 0,
  };
}

/** Whether a table of its cosets is built although it is not saved. */
export function hasSmallTable({ fieldSize, length, dimension }: CodeShape): boolean {
  const cosets = fieldSize ** (length - dimension);
  return cosets <= SMALL_TABLE.cosets && cosets * length <= SMALL_TABLE.updates;
}
