import { ResultWriter } from '../../catalog/bulk/result-writer.js';
import type { Examination } from '../../catalog/codes/examination.js';
import type { ComputationKey } from '../../catalog/computations/computation-key.js';
import type { JobInput } from '../../catalog/computations/job-input.js';
import type { Lease } from '../../catalog/computations/lease.js';
import type { SetRow } from '../../catalog/results/set-rows.js';
import type { Found } from '../../catalog/results/write-results.js';
import { LinearCode, type CodeDefinition } from '../../engine/linear-code.js';
import { IS_MARKED, listPieces, type List } from '../../engine/lists/index.js';
import { matrixProperties, regularityBySmallTable } from '../../engine/properties/index.js';
import type { ComputeSettings } from '../compute-settings.js';
import { argumentsIn, RESULT_KINDS, type ComputationKind } from '../kinds/index.js';
import { forecastOf, isLimit } from '../kinds/limits.js';
import type { Estimate, Job, ResultKind } from '../kinds/result-kind.js';
import { computeWhole, takeStep, type Step } from './steps.js';

/** Work that nobody asked for takes no more memory than this. */
const UNASKED_BYTES = 512 * 2 ** 20;

/** A search that is estimated past its budget still gets this share of it, as the code may be lucky. */
const LONG_SHOT = 0.05;

/** The share of the progress that comes before the rows of a JSON list are written. */
const SHARE_BEFORE_LIST = 0.9;

/** What every task here is told. */
type Order = {
  readonly key: ComputationKey;
  readonly input: JobInput;
  readonly settings: ComputeSettings;
};

export interface RunOrder extends Order {
  readonly key: Lease;
  /** For a merge. */
  readonly partResults?: readonly unknown[];
  readonly databaseUrl: string;
  /** One shared cell, which is read while this thread is too busy for calls. */
  readonly progress: Float64Array;
}

export interface BackgroundTask extends Order {
  /** A budget that someone asked for, or 0. */
  readonly requestedSeconds: number;
}

/** What came of work within a budget. Beside a refusal, a value is what a search had proved by then. */
export interface Attempt {
  readonly value?: unknown;
  readonly refusal?: string;
}

/** What a run leaves to be stored. Rows are too many to hand over, so it stores those itself. */
export type Product = Step | { readonly wereRowsStored: boolean };

function kindOf({ key }: Order): ResultKind {
  return RESULT_KINDS[key.kind as ComputationKind];
}

function jobOf({ key, input, settings }: Order, options: Partial<Job['options']> = {}): Job {
  return {
    code: new LinearCode(input.code),
    otherCode: input.otherCode && new LinearCode(input.otherCode),
    args: argumentsIn(key.arguments),
    settings,
    options: { threads: settings.threads, maxBytes: settings.maxJobBytes, ...options },
    minimumDistance: input.minimumDistance,
    partial: input.partials[key.kind],
    onPartial() {},
  };
}

function estimateInThread(kind: ResultKind, job: Job): Estimate {
  if (kind.estimateFromCode) return kind.estimateFromCode(job);
  return kind.trialSeconds ? { seconds: kind.trialSeconds(job) } : kind.estimate(job);
}

/** Does the whole work on this thread, unless it would pass a budget in seconds of one core. */
async function attempt(order: Order, job: Job, budget: number): Promise<Attempt> {
  const kind = kindOf(order);
  let partial: unknown;
  try {
    const { seconds, bytes = 0 } = estimateInThread(kind, job);
    if (bytes > job.options.maxBytes) return { refusal: `${order.key.kind} needs more memory.` };
    if (seconds > budget && !kind.isSearch) {
      return { refusal: `${forecastOf(order.key.kind, seconds)}.` };
    }
    const budgetSeconds = budget * (seconds <= budget ? 1 : LONG_SHOT);
    const onPartial = (value: unknown): void => void (partial = value);
    return { value: await computeWhole(kind, { ...job, budgetSeconds, onPartial }) };
  } catch (error) {
    if (isLimit(error)) return { value: partial, refusal: error.message };
    throw error;
  }
}

function rowsOf(set: List): SetRow[] {
  const rows: SetRow[] = [];
  for (const { block } of listPieces(set)) {
    const { wordsPerRow } = block.shape;
    for (let row = 0; row < block.rowCount; row++) {
      const word = block.lettersOf(row * wordsPerRow);
      const inL1 = (block.flags[row] & IS_MARKED) !== 0;
      rows.push(
        wordsPerRow > 1 ? { word, trailing: block.lettersOf(2 * row + 1) } : { word, inL1 },
      );
    }
  }
  return rows;
}

/** The work of computations, for any kind of result. */
export const JOB_TASKS = {
  /** The estimate from a short trial on the code, or the message of its refusal. */
  trial(order: Order): Estimate | string {
    try {
      return estimateInThread(kindOf(order), jobOf(order));
    } catch (error) {
      if (isLimit(error)) return error.message;
      throw error;
    }
  },

  /** Does the work of one lease. It reports each partial result. */
  async run(order: RunOrder, onPartial: (partial: unknown) => void): Promise<Product> {
    const { key: run, partResults, databaseUrl, progress } = order;
    const kind = kindOf(order);
    const share = kind.bulkRows?.computingShare ?? (kind.list ? SHARE_BEFORE_LIST : 1);
    const job = jobOf(order, { onProgress: (done) => void (progress[0] = share * done) });
    const step = await takeStep(kind, { ...job, onPartial }, run, partResults);
    if (!('result' in step) || !(kind.bulkRows || kind.list)) return step;

    const onWriting = (done: number): void => void (progress[0] = share + (1 - share) * done);
    const writer = new ResultWriter(databaseUrl, run, job.code.ordering, onWriting);
    const writing =
      kind.bulkRows?.write(step.result, writer) ??
      writer.writeJsonList(step.result as { rows: unknown[] });
    return { wereRowsStored: await writing };
  },

  /** Returns nothing, or a partial result, where the work passes its budget or a limit. */
  async findInBackground(task: BackgroundTask): Promise<Found | undefined> {
    const { key, settings, requestedSeconds } = task;
    const wanted = Math.max(requestedSeconds, settings.backgroundSeconds);
    const unasked = { threads: 1, maxBytes: Math.min(settings.maxJobBytes, UNASKED_BYTES) };
    const job = jobOf(task, requestedSeconds > 0 ? {} : unasked);
    const { value, refusal } = await attempt(task, job, Math.min(wanted, settings.maxJobSeconds));
    return value === undefined ? undefined : { ...key, value, isPartial: refusal !== undefined };
  },

  /** A result of an unsaved code, as plain data. That of a set is its rows. */
  async findUnsaved(order: Order & { seconds: number }): Promise<Attempt> {
    const found = await attempt(order, jobOf(order), order.seconds);
    return kindOf(order).bulkRows && found.value ? { value: rowsOf(found.value as List) } : found;
  },

  /** Finds the properties that need no other result. */
  examine(codes: { id: number; code: CodeDefinition }[]): Examination[] {
    return codes.map(({ id, code: definition }) => {
      const code = new LinearCode(definition);
      const properties = matrixProperties(code);
      if (regularityBySmallTable(code)) properties.push('COMPLETELY_REGULAR');
      return { id, properties };
    });
  },
};
