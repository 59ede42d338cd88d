import { serialize } from 'node:v8';
import { LRUCache } from 'lru-cache';
import { codeBytes } from '../code-cache.js';
import type { UnsavedCode } from './unsaved-code.js';

const CAPACITY_BYTES = 64 * 2 ** 20;

/** Small arrays and strings take about this many times their serialised size. */
const BYTES_IN_HEAP = 8;

/** A long list is judged by its last row, which is its heaviest, since serialising it would stall requests. */
function serialisedBytes(result: object): number {
  const rows = 'value' in result ? result.value : undefined;
  const isLong = Array.isArray(rows) && rows.length > 1000;
  return isLong ? rows.length * serialize(rows.at(-1)).length : serialize(result).length;
}

/** Recently used unsaved codes, and what has been found of them. Whatever is dropped is found again. */
export class UnsavedCache {
  /** By id. */
  readonly codes = new LRUCache<string, UnsavedCode>({
    maxSize: CAPACITY_BYTES / 4,
    sizeCalculation: ({ unsaved }, id) => codeBytes(unsaved.code) + id.length,
  });

  readonly results = new LRUCache<string, object>({
    maxSize: CAPACITY_BYTES,
    sizeCalculation: (result, name) => BYTES_IN_HEAP * serialisedBytes(result) + name.length,
  });
}
