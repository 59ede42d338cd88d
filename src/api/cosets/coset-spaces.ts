import type { CodeRecord } from '../../catalog/codes/code-store.js';
import type { ComputationRecord } from '../../catalog/computations/computation-store.js';
import type { AnalysisRecord } from '../../catalog/results/analysis-record.js';
import type { Demand } from '../../compute/computations/computations.js';
import { rowCount } from '../../compute/kinds/cosets.js';
import { isLimit } from '../../compute/kinds/limits.js';
import type { CosetAnswers } from '../../compute/readers/answers.js';
import { checkCacheable } from '../../compute/readers/reader-cache.js';
import type { Remote } from '../../compute/readers/remote.js';
import type { CosetList, CosetSource } from '../../compute/sources/coset-source.js';
import { searchSource, tableSource } from '../../compute/sources/thread-sources.js';
import { isUnsaved } from '../../compute/unsaved/unsaved-code.js';
import { hasSmallTable } from '../../compute/unsaved/unsaved-limits.js';
import { limitExceeded, MatphiError } from '../../engine/errors.js';
import type { LinearCode } from '../../engine/linear-code.js';
import { checkTableFits, tableBytes } from '../../engine/table/index.js';
import {
  chooseCosetSource,
  type CosetSourceName,
  type SourceRequest,
} from '../../library/cosets/choose-source.js';
import type { Context } from '../context.js';

/** The cosets of one code, and the source that answers for them. */
export interface CosetSpace {
  readonly record: CodeRecord;
  readonly code: LinearCode;
  readonly source: CosetSource;
}

interface ListedSpace extends CosetSpace {
  readonly analysis: AnalysisRecord;
  readonly source: CosetList;
}

/** A space in a thread, which decodes too. */
export interface HeldSpace extends CosetSpace {
  readonly held: Remote<CosetAnswers>;
}

/** What answers for this code's cosets. With no method, that is the table or else a search. */
export async function sourceFor(
  context: Context,
  record: CodeRecord,
  request: SourceRequest = {},
): Promise<CosetSourceName> {
  return chooseCosetSource(request, (await whyNoTable(context, record)) === undefined);
}

/** Refuses a code whose cosets cannot be listed, and otherwise gives the analysis that counts them. */
export async function admitList(context: Context, record: CodeRecord): Promise<AnalysisRecord> {
  const refusal = await whyNoTable(context, record);
  if (!refusal || (await hasRows(context, record)))
    return context.onDemand.result(record, 'ANALYSIS');
  throw limitExceeded(
    `The cosets cannot be listed. ${refusal.message} One coset at a time can still be had, with "coset" or "decode".`,
    refusal.details,
  );
}

/** Whether the list is admitted now, or will be once `compute` has stored the analysis. */
export async function canListCosets(context: Context, record: CodeRecord): Promise<boolean> {
  const { computations } = context.services.compute;
  const refusal = await whyNoTable(context, record, async (demand) => {
    if (!demand.analysis) await computations.estimate(demand);
  });
  return !refusal || hasRows(context, record);
}

/** For one coset, where stored rows spare the table. */
export async function spaceToBrowse(context: Context, record: CodeRecord): Promise<CosetSpace> {
  const source = await sourceFor(context, record);
  return source === 'TABLE' ? rowsOrTable(context, record) : spaceInThread(context, record, source);
}

/** For many words at once, where the table is quicker than rows. */
export async function spaceInThread(
  context: Context,
  record: CodeRecord,
  source: CosetSourceName,
): Promise<HeldSpace> {
  if (source === 'TABLE') return tableSpace(context, record);
  const code = await context.loaders.linearCode.load(record);
  const held = context.loaders.readers.search(record.id, code);
  return { record, code, held, source: searchSource(held, code) };
}

async function hasRows({ onDemand }: Context, record: CodeRecord): Promise<boolean> {
  return (await onDemand.existing(record, 'COSETS'))?.status === 'DONE';
}

/** A table must fit, and needs the analysis: by default, one that is stored or that a query may start. */
async function whyNoTable(
  { services: { compute }, onDemand }: Context,
  record: CodeRecord,
  checkAnalysis = (demand: Demand): Promise<void> => compute.computations.checkRequirable(demand),
): Promise<MatphiError | undefined> {
  try {
    checkTableFits(record, { maxBytes: compute.settings.maxJobBytes });
    checkCacheable('the coset table', tableBytes(record), compute.settings);
    if (!isUnsaved(record)) await checkAnalysis(await onDemand.demand(record, 'ANALYSIS'));
    else if (hasSmallTable(record)) await onDemand.result(record, 'ANALYSIS');
    else throw limitExceeded('The table is too large for an unsaved code.');
    return undefined;
  } catch (error) {
    if (isLimit(error)) return error;
    throw error;
  }
}

async function tableSpace(context: Context, record: CodeRecord): Promise<ListedSpace & HeldSpace> {
  const { onDemand, loaders } = context;
  const [analysed, analysis, code] = await Promise.all([
    isUnsaved(record) ? undefined : onDemand.require(record, 'ANALYSIS'),
    onDemand.result(record, 'ANALYSIS'),
    loaders.linearCode.load(record),
  ]);
  const held = loaders.readers.table(record.id, code, analysed);
  return { record, code, analysis, held, source: tableSource(held, code, analysis) };
}

/** For a code that `admitList` lets through. */
export async function rowsOrTable(context: Context, record: CodeRecord): Promise<ListedSpace> {
  const space = await tableSpace(context, record);
  const rows = isUnsaved(record) ? undefined : await storedRows(context, space);
  if (rows?.status !== 'DONE') return space;
  return { ...space, source: context.loaders.rowSources.of(space.code, rows.id) };
}

/** Browsing a small code stores it. Only the request that starts that waits for it. */
async function storedRows(
  { onDemand, services }: Context,
  { record, analysis }: ListedSpace,
): Promise<ComputationRecord | undefined> {
  const existing = await onDemand.existing(record, 'COSETS');
  const isSmall =
    analysis.leaderCount !== null && rowCount(analysis) <= services.compute.settings.autoStoreRows;
  if (existing || !isSmall) return existing;
  return onDemand.require(record, 'COSETS').catch((error: unknown) => {
    if (error instanceof MatphiError && error.code !== 'NOT_FOUND') return undefined;
    throw error;
  });
}
