import { figure, limitExceeded } from '../../engine/errors.js';
import type { TaskGroup, TasksOf } from '../pool/pooled-thread.js';
import type { CallableThread } from '../pool/thread-calls.js';
import type { ThreadPool } from '../pool/thread-pool.js';
import { FairShare, type QuotaRequest } from '../sharing/fair-share.js';

/** No client can take them all, so another's reading starts at once. */
const THREADS = { total: 3, perClient: 2 };

/** Starting a thread counts too, and a short limit on searches must not stop all registering. */
const LEAST_SECONDS = 10;

export type InputTasks = TasksOf<'input'>;

/** Runs tasks on what users give, within a quota of threads and a time limit. */
export class InputThreads {
  readonly #share = new FairShare(THREADS);

  constructor(
    private readonly pool: ThreadPool,
    private readonly maxSeconds: number,
  ) {}

  use<Group extends TaskGroup, Result>(
    quotaRequest: QuotaRequest,
    group: Group,
    work: (thread: CallableThread<Group>) => Promise<Result>,
  ): Promise<Result> {
    const seconds = Math.max(this.maxSeconds, LEAST_SECONDS);
    const error = (): Error =>
      limitExceeded(`The work ran for ${figure(seconds)} s, which is the limit.`, {
        maxSeconds: seconds,
      });
    return this.#share.use(quotaRequest, () =>
      this.pool.use(group, { limit: { seconds, error }, isSlow: group === 'job' }, work),
    );
  }
}
