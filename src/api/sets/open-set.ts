import type { CodeRecord } from '../../catalog/codes/code-store.js';
import {
  countSet,
  type SetFilter,
  type SetKind,
  type SetRow,
} from '../../catalog/results/set-rows.js';
import { isUnsaved } from '../../compute/unsaved/unsaved-code.js';
import type { WordRange } from '../../engine/cosets/index.js';
import { compareSupports, type Ordering } from '../../engine/ordering.js';
import type { Context } from '../context.js';

interface OpenSet {
  readonly total: number;
  readonly read: (range: WordRange) => SetRow[] | Promise<SetRow[]>;
}

/** The rows of a set that pass a filter, from Postgres or, for an unsaved code, from memory. */
export async function openSet(
  { onDemand, loaders, unsaved }: Context,
  code: CodeRecord,
  kind: SetKind,
  filter: SetFilter,
): Promise<OpenSet> {
  const { ordering } = code;
  if (isUnsaved(code)) {
    const rows = await unsaved.set(code, kind, filter);
    return { total: rows.length, read: (range) => pageOf(rows, range, ordering) };
  }
  const { computation, tallies } = await onDemand.set(code, kind);
  const request = { ...filter, kind, computationId: computation.id, ordering };
  return {
    total: countSet(tallies, filter),
    read: (range) => loaders.setPage.load({ ...request, ...range }),
  };
}

/** By bisection, since a query may ask for thousands of pages. */
function pageOf(rows: SetRow[], { after, limit }: WordRange, ordering: Ordering): SetRow[] {
  let [start, end] = [0, rows.length];
  while (after && start < end) {
    const middle = (start + end) >> 1;
    if (compareSupports(rows[middle].word, after, ordering) > 0) end = middle;
    else start = middle + 1;
  }
  return rows.slice(start, start + limit);
}
