import { cosetPage } from '../../cosets/pages/coset-page.js';
import type { Region } from '../../kernels/memory.js';
import type { CosetTable } from '../../table/coset-table.js';
import type { Letters } from '../../word.js';
import { finish } from '../../work.js';
import { Block, type BlockSource } from '../block.js';
import type { ListFilter } from '../definitions.js';
import { LevelWalk } from '../kernels/level-walk.js';
import type { TableLeaders } from '../kernels/table-leaders.js';
import { levelShape, sortedLevel } from './sorted-level.js';

/** The walk's bit for each coset would take over 256 MiB past this. */
const MAX_WALKED_COSETS = 2 ** 31;

/** Finding and sorting one representative takes as long as walking past this many lighter ones. */
const WALKED_PER_SORTED = 16;

/** A level that is sorted is held whole, in about four bytes for each letter. */
const MAX_SORTED_LETTERS = 2 ** 24;

const PAGE_SIZE = 2 ** 12;

/** The cosets of one weight that pass a filter, and how they are put in order. */
export interface ListedLevel {
  readonly weight: number;
  readonly uniqueLeader?: boolean;
  readonly size: number;
  readonly method: 'WALK' | 'SORT' | 'PAGES';
}

export function listedLevels({ levels, keys }: CosetTable, filter: ListFilter): ListedLevel[] {
  const { uniqueLeader } = filter;
  let lighter = 0;
  return levels
    .map(({ cosets, uniqueLeaderCosets: unique }, weight): ListedLevel => {
      const size = Number(
        uniqueLeader === undefined ? cosets : uniqueLeader ? unique : cosets - unique,
      );
      const isSparse = size * WALKED_PER_SORTED < lighter && size * weight <= MAX_SORTED_LETTERS;
      const canWalk = weight > 0 && keys.count <= MAX_WALKED_COSETS;
      lighter += Number(cosets);
      return { weight, uniqueLeader, size, method: isSparse ? 'SORT' : canWalk ? 'WALK' : 'PAGES' };
    })
    .filter(({ weight, size }) => size > 0 && weight === (filter.weight ?? weight));
}

/** The memory that `representatives` needs. */
export function levelBytes({ code }: CosetTable, levels: readonly ListedLevel[]): number {
  const bytesOf = ({ weight, size, method }: ListedLevel): number =>
    method === 'SORT'
      ? Block.bytesFor(levelShape(weight, size))
      : method === 'WALK'
        ? LevelWalk.bytesFor(code)
        : 0;
  return Math.max(0, ...levels.map(bytesOf));
}

/** The key and the representative of each coset in the levels, in the code's ordering. */
export function* representatives(
  levels: readonly ListedLevel[],
  leaders: TableLeaders,
  region: Region,
): BlockSource {
  const total = levels.reduce((sum, { size }) => sum + size, 0);
  let listed = 0;
  let block = yield 0;
  for (const level of levels) {
    const fill = FILLERS[level.method](level, leaders, region);
    for (let left = level.size; left > 0;) {
      const added = fill(block, Math.min(block.room, left));
      listed += added;
      left -= added;
      if (listed < total) block = yield listed / total;
    }
  }
}

/** Adds up to `limit` of the level's next cosets, and returns their number. */
type Filler = (block: Block, limit: number) => number;

const FILLERS: Record<
  ListedLevel['method'],
  (level: ListedLevel, leaders: TableLeaders, region: Region) => Filler
> = {
  WALK(level, { table, kernels }, region) {
    const walk = new LevelWalk(table, kernels, level, region);
    return (block, limit) => walk.fill(block, limit);
  },

  SORT(level, leaders, region) {
    const { cosets, order } = sortedLevel(leaders, level, region);
    let rank = 0;
    return (block, limit) => {
      for (const end = rank + limit; rank < end; rank++) {
        const row = order[rank];
        block.keys[block.addRow()] = cosets.keys[row];
        block.addWord(cosets.letters, row * level.weight, (row + 1) * level.weight);
      }
      return limit;
    };
  },

  PAGES(level, { table }) {
    let after: Letters | undefined;
    return (block, limit) => {
      const page = finish(cosetPage(table, { ...level, after, limit: Math.min(limit, PAGE_SIZE) }));
      for (const { key, representative } of page) {
        block.keys[block.addRow()] = key;
        block.addWord((after = representative));
      }
      return page.length;
    };
  },
};
