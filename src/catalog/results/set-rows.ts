import type { ListOf } from '../../engine/lists/index.js';
import type { Letters } from '../../engine/word.js';
import type { Database } from '../database/database.js';
import { checkStillStored } from '../codes/missing-code.js';
import type { Tally } from '../generated/client.js';
import { inGroups } from '../in-groups.js';
import { fromSortKey } from './sort-key.js';
import { readWordPages, type PagedTable, type PlacedRow } from './word-pages.js';
import type { StoredRows, WordRange } from './word-pages.js';

export type { Tally };

/** A row of any set: a word, with its membership of L¹ or its trailing monomial where it has one. */
export interface SetRow {
  readonly word: Letters;
  readonly inL1?: boolean;
  readonly trailing?: Letters;
}

export type SetKind =
  'LEADER_CODEWORDS' | 'ZERO_NEIGHBOURS' | 'MINIMAL_TEST_SET' | 'GROEBNER_BASIS';

export interface SetFilter {
  readonly weight?: number;
  readonly inL1?: boolean;
}

export interface SetPageRequest extends StoredRows, WordRange, SetFilter {
  readonly kind: SetKind;
}

interface StoredSetRow extends PlacedRow {
  readonly in_l1?: boolean;
  readonly trailing_monomial?: Uint8Array;
}

interface SetTable extends PagedTable {
  readonly list: ListOf<'SET'>;
  /** The columns that follow computation_id. */
  readonly columns: readonly string[];
  /** The SQL for the bytes of a row that follow its word in a packed page. */
  readonly suffix: string;
}

const TEST_SET_WORDS = {
  name: 'test_set_words',
  columns: ['word'],
  orderColumn: 'word',
  selection: 'computation_id',
  suffix: `''::bytea`,
};

export const SET_TABLES: Readonly<Record<SetKind, SetTable>> = {
  LEADER_CODEWORDS: {
    list: 'leader-codewords',
    name: 'leader_codewords',
    columns: ['word', 'in_l1'],
    orderColumn: 'word',
    selection: 'in_l1',
    flagColumn: 'in_l1',
    suffix: String.raw`CASE WHEN in_l1 THEN '\x01'::bytea ELSE '\x00'::bytea END`,
  },
  ZERO_NEIGHBOURS: { ...TEST_SET_WORDS, list: 'zero-neighbours' },
  MINIMAL_TEST_SET: { ...TEST_SET_WORDS, list: 'minimal-test-set' },
  GROEBNER_BASIS: {
    list: 'groebner-basis',
    name: 'binomials',
    columns: ['leading_monomial', 'trailing_monomial'],
    orderColumn: 'leading_monomial',
    selection: 'trailing_monomial',
    suffix: 'trailing_monomial',
  },
};

export function countSet(tallies: readonly Tally[], { weight, inL1 }: SetFilter): number {
  return tallies
    .filter((tally) => weight === undefined || tally.weight === weight)
    .map(({ count, countInL1 }) =>
      inL1 === undefined ? count : inL1 ? countInL1 : count - countInL1,
    )
    .reduce((total, count) => total + count, 0);
}

/** Stored leader codewords, zero neighbours, minimal test sets and Gröbner bases. */
export class SetRows {
  constructor(private readonly database: Database) {}

  pages(requests: readonly SetPageRequest[]): Promise<SetRow[][]> {
    return inGroups(
      requests,
      (request) => SET_TABLES[request.kind].name,
      async (group) => {
        const flagged = group.map((request) => ({ ...request, flag: request.inL1 }));
        const table = SET_TABLES[group[0].kind];
        const pages = await readWordPages<StoredSetRow>(this.database, table, flagged);
        return pages.map((page, index) =>
          page.map(({ word, in_l1, trailing_monomial }) => ({
            word: fromSortKey(word, group[index].ordering),
            inL1: in_l1,
            trailing: trailing_monomial && fromSortKey(trailing_monomial, group[index].ordering),
          })),
        );
      },
    );
  }

  async tallies(computationIds: readonly number[]): Promise<Tally[]> {
    const where = { computationId: { in: [...computationIds] } };
    const tallies = await this.database.prisma.tally.findMany({ where });
    const found = new Set(tallies.map((tally) => tally.computationId));
    await checkStillStored(
      this.database,
      computationIds.filter((id) => !found.has(id)),
    );
    return tallies;
  }
}
