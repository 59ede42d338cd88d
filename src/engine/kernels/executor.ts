import type { WorkOptions } from '../work.js';
import type { Job } from './job.js';

/** Runs jobs, on the calling thread alone or on several. */
export interface Executor {
  readonly threads: number;
  /** Zeroed memory outside the kernels', which all the threads can reach. */
  allocate(bytes: number): ArrayBufferLike;
  run<Result>(job: Job<Result>, options: WorkOptions): Result | Promise<Result>;
}

/**
 * A series of jobs, written once for every executor. It reads like an async function, with
 * `yield* awaited(…)` for `await`, but an executor that returns no promise needs none.
 */
export type Series<Result> = Generator<unknown, Result, unknown>;

export function* awaited<Value>(value: Value | Promise<Value>): Series<Value> {
  return (yield value) as Value;
}

export async function runSeries<Result>(series: Series<Result>): Promise<Result> {
  let next = series.next();
  while (!next.done) next = series.next(await next.value);
  return next.value;
}
