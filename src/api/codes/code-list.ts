import { checkFilter, MAX_TEXT_LENGTH, type CodeFilter } from '../../catalog/codes/code-filter.js';
import { isPlace, placeOf, type CodeOrder } from '../../catalog/codes/code-order.js';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import type { Context } from '../context.js';
import { Cursors } from '../cursors.js';
import type { Price } from '../limits/price.js';
import { PageRequest, type Connection, type PageArgs } from '../pagination.js';

/** A filter may have to look at every code, and a search to build one. */
export const SCAN_PRICE: Price = ({ args }) =>
  mayBeExpression((args.filter as CodeFilter | null | undefined)?.search) ? 200_000 : 10_000;

/** A family's bare name, such as golay, is found as a word. */
function mayBeExpression(search: string | null | undefined): search is string {
  // It is priced before it is checked, and once for each alias.
  if (search == null || search.length > MAX_TEXT_LENGTH) return false;
  return /^\s*[a-z][^(]*\(.*\)\s*$/is.test(search);
}

export function codeList(
  context: Context,
  given: CodeFilter,
  page: PageArgs,
  order?: CodeOrder,
): Connection<CodeRecord> {
  const { finder } = context.catalog.codes;
  const list = order ? `codes-${order.field}-${order.descending ? 'down' : 'up'}` : 'codes';
  const cursors = new Cursors(list, (place) => isPlace(place, order));
  const request = new PageRequest(page, cursors, context.settings);
  checkFilter(given);
  let resolved: Promise<CodeFilter> | undefined;
  const scan = async <Result>(read: (filter: CodeFilter) => Promise<Result>): Promise<Result> => {
    const filter = await (resolved ??= withFingerprints(context, given));
    return context.scan(() => read(filter));
  };
  return request.of({
    totalCount: () => scan((filter) => finder.count(filter)),
    read: (range) => scan((filter) => finder.page(filter, order, range)),
    placeOf: (code) => placeOf(code, order),
    toNode: (code) => code,
  });
}

export async function withFingerprints(context: Context, filter: CodeFilter): Promise<CodeFilter> {
  if (!mayBeExpression(filter.search)) return filter;
  return { ...filter, searchFingerprints: await context.inThread('fingerprintsOf', filter.search) };
}
