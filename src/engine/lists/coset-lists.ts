import { CodewordWalk } from '../codewords/codeword-walk.js';
import type { CosetReader, CosetSummary } from '../cosets/coset-reader.js';
import type { LinearCode } from '../linear-code.js';
import type { CosetTable } from '../table/coset-table.js';
import { ENDS_COSET, IS_MARKED, STARTS_COSET, type BlockSource } from './block.js';
import { leastRowsPerCoset, type ListFilter, type ListOf } from './definitions.js';
import { listPieces } from './list-run.js';
import type { List } from './list.js';
import {
  levelBytes,
  listedLevels,
  representatives,
  type ListedLevel,
} from './sources/representatives.js';
import { syndromeKeys, type SyndromeOrder } from './sources/syndromes.js';

/** A row for each of a table's cosets that passes the filter. */
export function tableCosets(table: CosetTable, filter: ListFilter = {}): List {
  const { code } = table;
  const levels = listedLevels(table, filter);
  return {
    name: 'cosets',
    code,
    table,
    rowCount: BigInt(levels.reduce((sum, { size }) => sum + size, 0)),
    leaderCount: leaderCountOf(table, levels),
    wordsPerRow: 1,
    maxWeight: table.levels.length - 1,
    sourceBytes: levelBytes(table, levels),
    source: (region, leaders) => representatives(levels, leaders!, region),
  };
}

/** Known if the table tallied the leaders of every level that is listed. */
function leaderCountOf(table: CosetTable, levels: readonly ListedLevel[]): bigint | undefined {
  let count = 0n;
  for (const { weight, uniqueLeader } of levels) {
    const { leaders, uniqueLeaderCosets } = table.levels[weight];
    if (uniqueLeader) count += uniqueLeaderCosets;
    else if (leaders == null) return undefined;
    else count += uniqueLeader === false ? leaders - uniqueLeaderCosets : leaders;
  }
  return count;
}

/** The coset with syndrome s in row s. H must have full rank. */
export function cosetsBySyndrome(table: CosetTable, order: SyndromeOrder): List {
  const source = (): BlockSource => syndromeKeys(table.code, order);
  return { ...tableCosets(table), expansion: 'REPRESENTATIVE', sourceBytes: 0, source };
}

/** A single row, for a coset that may have been found with no table. */
export function oneCoset(code: LinearCode, reader: CosetReader, coset: CosetSummary): List {
  return {
    name: 'cosets',
    code,
    reader,
    rowCount: 1n,
    wordsPerRow: 1,
    // A neighbour may be heavier by one.
    maxWeight: coset.representative.length + 1,
    sourceBytes: 0,
    *source() {
      const block = yield 0;
      const row = block.addRow(coset.hasUniqueLeader ? STARTS_COSET | IS_MARKED : STARTS_COSET);
      block.numbers[row] = Number(coset.hasUniqueLeader);
      block.addWord(coset.representative);
    },
  };
}

/** What a list of cosets, in the order of their representatives, expands to. */
export function listOfCosets(name: ListOf<'COSETS'>, cosets: List): List {
  const { code, rowCount: cosetCount } = cosets;
  if (name === 'cosets') return cosets;
  if (name === 'leaders')
    return { ...cosets, name, expansion: 'LEADERS', rowCount: cosets.leaderCount };
  const rowCount = cosetCount! * leastRowsPerCoset(name, code);
  if (name === 'matphi')
    return { ...cosets, name, expansion: 'NEIGHBOURS', wordsPerRow: 2, rowCount };
  return {
    name,
    code,
    rowCount,
    wordsPerRow: 1,
    maxWeight: code.length,
    sourceBytes: 0,
    source: () => wordsOf(cosets),
  };
}

/** Each coset's representative plus every codeword. */
function* wordsOf(cosets: List): BlockSource {
  const { code } = cosets;
  const walk = new CodewordWalk(code);
  const lastPlace = code.fieldSize ** code.dimension - 1;
  const total = Number(cosets.rowCount);
  let listed = 0;
  let block = yield 0;
  for (const piece of listPieces(cosets)) {
    for (let coset = 0; coset < piece.block.rowCount; coset++, listed++) {
      walk.restart(piece.block.lettersOf(coset));
      for (let place = 0; walk.advance(); place++) {
        if (block.room === 0) block = yield (listed + place / (lastPlace + 1)) / total;
        const flags = (place === 0 ? STARTS_COSET : 0) | (place === lastPlace ? ENDS_COSET : 0);
        block.numbers[block.addRow(flags)] = place;
        block.acceptWord(walk.writeLetters(block.letters, block.nextLetter));
      }
    }
  }
}
