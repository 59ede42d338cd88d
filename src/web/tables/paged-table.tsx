import { useRef, type ReactNode } from 'react';
import { useLocation, useSearchParams } from 'react-router';
import type { PageEndFragment } from '../generated/operations.js';
import { counted, figure } from '../ui/figures.js';
import { Empty } from '../ui/states.js';
import { Table, type Column } from './table.js';

const PAGE_SIZE = 50;

/** The arguments of the page that an address names. */
export function pageIn(
  address: URLSearchParams,
  first = PAGE_SIZE,
): { first: number; after: string | null } {
  return { first, after: address.get('after') };
}

interface Props<Row> {
  readonly page: { nodes: Row[]; totalCount: string; pageInfo: PageEndFragment };
  /** What a row is, in the singular. */
  readonly noun: string;
  readonly columns: readonly Column<Row>[];
  readonly empty?: ReactNode;
  /** As it was given to `pageIn`. */
  readonly pageSize?: number;
}

/**
 * Cursors lead only forward, so each history entry carries those of the pages before it. A link
 * from elsewhere has none, and offers the first page in place of the previous one.
 */
export function PagedTable<Row>(props: Props<Row>): ReactNode {
  const { page, noun, columns, empty, pageSize = PAGE_SIZE } = props;
  const [address, setAddress] = useSearchParams();
  const state = useLocation().state as { earlier?: (string | null)[] } | null;
  const top = useRef<HTMLDivElement>(null);
  const { nodes, totalCount, pageInfo } = page;
  const after = address.get('after');
  const earlier = after === null ? [] : state?.earlier;
  const hasPages = after !== null || pageInfo.hasNextPage;
  if (!hasPages && nodes.length === 0) return <Empty>{empty}</Empty>;

  function turnTo(cursor: string | null, cursors?: (string | null)[]): void {
    const next = new URLSearchParams(address);
    if (cursor === null) next.delete('after');
    else next.set('after', cursor);
    setAddress(next, { state: { earlier: cursors } });
    top.current?.focus({ preventScroll: true });
    if (top.current && top.current.getBoundingClientRect().top < 0) top.current.scrollIntoView();
  }

  const skipped = (earlier?.length ?? 0) * pageSize;
  const range = earlier ? `${figure(skipped + 1)}–${figure(skipped + nodes.length)}` : nodes.length;
  return (
    <div ref={top} className="paged" tabIndex={-1}>
      <Table label={`${noun}s`} columns={columns} rows={nodes} />
      <div className="pager">
        <p role="status">
          {hasPages && `${range} of `}
          {counted(totalCount, noun)}
        </p>
        {hasPages && (
          <div className="buttons">
            <button
              type="button"
              disabled={after === null}
              onClick={() => turnTo(earlier?.at(-1) ?? null, earlier?.slice(0, -1))}
            >
              {earlier ? 'Previous' : 'First'}
            </button>
            <button
              type="button"
              disabled={!pageInfo.hasNextPage || pageInfo.endCursor === after}
              onClick={() => turnTo(pageInfo.endCursor, earlier && [...earlier, after])}
            >
              Next
            </button>
          </div>
        )}
      </div>
    </div>
  );
}
