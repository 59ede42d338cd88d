import { keepPreviousData } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useCodeApi } from '../client/queries.js';
import { useCode } from '../code/code-context.js';
import { MAY_COMPUTE } from '../code/computations.js';
import { CosetsDocument, type ListedCosetFragment } from '../generated/operations.js';
import { PagedTable, pageIn } from '../tables/paged-table.js';
import type { Column } from '../tables/table.js';
import { Count } from '../ui/numbers.js';
import { Loaded } from '../ui/states.js';
import { Digits, Word } from '../words/word.js';
import { CosetLink } from './coset-link.js';

/** A binary code with n − k up to 6, as the paper's example is, has one page. */
export const COSETS_A_PAGE = 64;

/** A coset's own page has the rest. */
const LEADERS_SHOWN = 8;

export const COSET_COLUMNS: Column<ListedCosetFragment>[] = [
  { heading: 'Syndrome', cell: ({ syndrome }) => <Digits word={syndrome} /> },
  { heading: 'Weight', className: 'number', cell: ({ weight }) => weight },
  {
    heading: 'Leaders',
    className: 'grow leaders',
    cell({ leaders: { nodes, totalCount } }) {
      const [first, ...others] = nodes.slice(0, LEADERS_SHOWN);
      return (
        <>
          <CosetLink word={first.word} />
          {others.map(({ word }) => [' ', <Word key={word} word={word} />])}
          {BigInt(totalCount) > others.length + 1 && (
            <span className="quiet">
              {' '}
              … <Count value={totalCount} /> in all
            </span>
          )}
        </>
      );
    },
  },
];

/** The syndrome table of the open code, with each coset's leaders in its row. */
export function CosetTable(filter: { weight?: number; uniqueLeader?: boolean }): ReactNode {
  const page = pageIn(useSearchParams()[0], COSETS_A_PAGE);
  const query = useCodeApi(
    CosetsDocument,
    { id: useCode().id, leadersEach: LEADERS_SHOWN, ...filter, ...page },
    { placeholderData: keepPreviousData, staleTime: Infinity, meta: MAY_COMPUTE },
  );
  return (
    <Loaded query={query}>
      {({ cosets }) =>
        cosets && (
          <PagedTable
            page={cosets}
            pageSize={COSETS_A_PAGE}
            noun="coset"
            columns={COSET_COLUMNS}
            empty="No coset matches."
          />
        )
      }
    </Loaded>
  );
}
