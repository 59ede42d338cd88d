import type { Context } from '../../api/context.js';
import { admitList } from '../../api/cosets/coset-spaces.js';
import { codeWasDeleted } from '../../catalog/codes/missing-code.js';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { countCosets } from '../../catalog/results/analysis-record.js';
import { setBlocks, setBlockShape } from '../../catalog/results/set-blocks.js';
import { countSet, SET_TABLES, type SetKind } from '../../catalog/results/set-rows.js';
import { nextTurn } from '../../compute/sharing/turns.js';
import { isUnsaved } from '../../compute/unsaved/unsaved-code.js';
import { badInput, figure, limitExceeded } from '../../engine/errors.js';
import * as lists from '../../engine/lists/index.js';
import { checkFormat, framed, layoutOf } from '../../rows/list-file.js';
import {
  fileNameOf,
  flagParameter,
  parameter,
  type Download,
  type DownloadRequest,
} from './download.js';

const MAX_ITEMS = 2n ** 31n;

/** A download looks this often whether its code has been deleted. */
const LOOK_MILLISECONDS = 1000;

/** One of a code's lists, under the same limits and on-demand rules as the API's fields. */
export function codeDownload(code: CodeRecord, name: lists.ListName): Download {
  return {
    fileName: fileNameOf(code, name),
    parameters: [...lists.filtersOf(name), ...(name === 'cosets' ? ['bySyndrome'] : [])],
    async *read(request) {
      lists.checkListShape(name, code);
      checkFormat(name, code, request.format);
      const context = request.endpoint.contextFor(request.scope);
      const pieces =
        lists.isListOf(name, 'SET') && !isUnsaved(code)
          ? storedSet(context, code, name, request)
          : await madeList(context, code, name, request);
      let nextLook = performance.now() + LOOK_MILLISECONDS;
      for await (const piece of pieces) {
        yield piece;
        if (performance.now() < nextLook || isUnsaved(code)) continue;
        const [stored] = await context.services.compute.catalog.codes.byIds([code.id]);
        if (!stored) throw codeWasDeleted();
        nextLook = performance.now() + LOOK_MILLISECONDS;
      }
    },
  };
}

function filterOf({ parameters }: DownloadRequest): lists.ListFilter {
  const isWeight = (it: unknown): it is number => Number.isInteger(it) && Number(it) >= 0;
  return {
    weight: parameter(parameters, 'weight', 'a whole number from 0 up', isWeight),
    uniqueLeader: flagParameter(parameters, 'uniqueLeader'),
    inL1: flagParameter(parameters, 'inL1'),
  };
}

function kindOfSet(name: lists.ListOf<'SET'>): SetKind {
  return (Object.keys(SET_TABLES) as SetKind[]).find((kind) => SET_TABLES[kind].list === name)!;
}

function checkItemCount(count: bigint): void {
  if (count <= MAX_ITEMS) return;
  const shown = count < 10n ** 18n ? figure(count) : `about 2^${count.toString(2).length - 1}`;
  throw limitExceeded(
    `The list has ${shown} items; the limit of a download is ${figure(MAX_ITEMS)}.`,
  );
}

async function madeList(
  context: Context,
  record: CodeRecord,
  name: lists.ListName,
  request: DownloadRequest,
): Promise<AsyncIterable<Uint8Array>> {
  const { loaders, onDemand, services } = context;
  const filter = filterOf(request);
  const { weight, uniqueLeader } = filter;
  const bySyndrome = parameter(
    request.parameters,
    'bySyndrome',
    lists.SYNDROME_ORDERS.map((order) => `"${order}"`).join(' or '),
    (it): it is lists.SyndromeOrder => lists.SYNDROME_ORDERS.some((order) => order === it),
  );
  const isFiltered = (weight ?? uniqueLeader) !== undefined;
  if (bySyndrome && isFiltered)
    throw badInput('A list by syndrome has every coset, and takes no filter.');

  const size = BigInt(record.fieldSize);
  let countOfWeight;
  if (lists.isListOf(name, 'SET')) {
    // Only an unsaved code comes here, whose set must be within its limits.
    await onDemand.result(record, kindOfSet(name));
  } else if (name !== 'codewords') {
    const itemsPerCoset = lists.leastRowsPerCoset(name, record);
    // Where the shape alone tells that a list is too long, no analysis is started for it.
    const cosetCount = size ** BigInt(record.length - record.dimension);
    if (!isFiltered && itemsPerCoset > 1n) checkItemCount(cosetCount * itemsPerCoset);
    const analysis = await admitList(context, record);
    checkItemCount(countCosets(analysis, weight, uniqueLeader) * itemsPerCoset);
  } else {
    if (weight !== undefined) {
      const weights = await onDemand.result(record, 'WEIGHTS');
      countOfWeight = weights[weight] ?? 0n;
    }
    checkItemCount(countOfWeight ?? size ** BigInt(record.dimension));
  }
  const code = await loaders.linearCode.load(record);
  if (bySyndrome) lists.checkEverySyndromeOccurs(code);
  return services.compute.listFiles.read(
    { code: code.definition, name, ...filter, bySyndrome, countOfWeight, format: request.format },
    request.scope.quotaRequest,
  );
}

async function* storedSet(
  { onDemand, services }: Context,
  code: CodeRecord,
  name: lists.ListOf<'SET'>,
  request: DownloadRequest,
): AsyncGenerator<Uint8Array> {
  const filter = filterOf(request);
  const kind = kindOfSet(name);
  const { computation, tallies } = await onDemand.set(code, kind);
  const layout = await layoutOf(name, code, request.format, () =>
    BigInt(countSet(tallies, filter)),
  );
  const wanted = {
    ...filter,
    kind,
    computationId: computation.id,
    ordering: code.ordering,
    tallies,
  };
  const shape = setBlockShape(wanted, code.length);
  const { block, bytes } = lists.encodedBlock(layout.encoding, code, shape);
  async function* rows(): AsyncGenerator<Uint8Array> {
    const pages = setBlocks(services.compute.catalog.database, wanted, block);
    while (!(await pages.next()).done) {
      await nextTurn(request.scope.quotaRequest.client);
      yield bytes();
    }
  }
  yield* framed(layout, rows());
}
