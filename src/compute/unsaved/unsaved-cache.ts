import { serialize } from 'node:v8';
import { LRUCache } from 'lru-cache';
import { codeBytes } from '../code-cache.js';
import type { UnsavedCode } from './unsaved-code.js';

const CAPACITY_BYTES = 64 * 2 ** 20;

/** Small arrays and strings take about this many times their serialised size. */
const BYTES_IN_HEAP = 8;

/** Recently used unsaved codes, and what has been found of them. Whatever is dropped is found again. */
export class UnsavedCache {
  /** By id. */
  readonly codes = new LRUCache<string, UnsavedCode>({
    maxSize: CAPACITY_BYTES / 4,
    sizeCalculation: ({ unsaved }, id) => codeBytes(unsaved.code) + id.length,
  });

  readonly results = new LRUCache<string, object>({
    maxSize: CAPACITY_BYTES,
    sizeCalculation: (result, name) => BYTES_IN_HEAP * serialize(result).length + name.length,
  });
}
