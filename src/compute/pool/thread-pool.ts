import type { ResourceLimits } from 'node:worker_threads';
import type { Priority, TaskGroup } from './pooled-thread.js';
import { CallableThread } from './thread-calls.js';

/** An idle thread collects no garbage, so it is kept only this long after its work. */
const IDLE_MILLISECONDS = 20_000;

interface UseOptions {
  readonly priority?: Priority;
  /** After this time the thread is stopped, and its calls fail with the error. */
  readonly limit?: { readonly seconds: number; error(): Error };
  /** Stops the thread, whose calls fail with the signal's reason. */
  readonly signal?: AbortSignal;
  /** The work may leave gigabytes behind, so its thread is not kept. */
  readonly isLarge?: boolean;
  /** The work may take seconds, so it leaves the ready threads of other groups to quick tasks. */
  readonly isSlow?: boolean;
}

/** Starts threads as they are needed, and keeps them for reuse. Its users bound how many they take. */
export class ThreadPool {
  readonly #all = new Set<CallableThread>();
  readonly #idle = new Map<CallableThread, NodeJS.Timeout | undefined>();
  #closeReason?: Error;

  constructor(
    /** What a spare thread loads. */
    private readonly usualGroup: TaskGroup,
    private readonly resourceLimits?: ResourceLimits,
  ) {}

  /** Runs `work` with a thread to itself. */
  async use<Group extends TaskGroup, Result>(
    group: Group,
    { priority, limit, signal, isLarge, isSlow }: UseOptions,
    work: (thread: CallableThread<Group>) => Promise<Result>,
  ): Promise<Result> {
    signal?.throwIfAborted();
    const thread = this.acquire(group, priority, isSlow);
    const timer =
      limit && setTimeout(() => void thread.terminate(limit.error()), 1000 * limit.seconds);
    const stop = (): void => void thread.terminate(signal?.reason as Error);
    signal?.addEventListener('abort', stop);
    try {
      return await work(thread);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', stop);
      await this.release(thread, { isReusable: !isLarge });
    }
  }

  /** An idle thread if there is one, and preferably one that last ran the same group. */
  acquire<Group extends TaskGroup>(
    group: Group,
    priority: Priority = 'normal',
    isSlow = false,
  ): CallableThread<Group> {
    const idle = [...this.#idle.keys()].filter((it) => it.isAlive && it.priority === priority);
    const thread = idle.findLast((it) => it.group === group) ?? (isSlow ? undefined : idle.at(0));
    if (!thread) return this.start(group, priority);
    this.#wake(thread);
    return Object.assign(thread, { group }) as CallableThread<Group>;
  }

  /** A new thread, for a user who will keep it for long and so should not take a ready one. */
  start<Group extends TaskGroup>(
    group: Group,
    priority: Priority = 'normal',
  ): CallableThread<Group> {
    if (this.#closeReason) throw this.#closeReason;
    const thread = new CallableThread(group, priority, this.resourceLimits);
    this.#all.add(thread);
    return thread;
  }

  async release(thread: CallableThread, { isReusable }: { isReusable: boolean }): Promise<void> {
    if (!isReusable || !thread.isAlive) return this.retire(thread);
    this.#idle.set(
      thread,
      setTimeout(() => void this.retire(thread), IDLE_MILLISECONDS),
    );
  }

  /** Ends a thread, which frees all its memory. Its open calls fail with `reason`. */
  async retire(thread: CallableThread, reason?: Error): Promise<void> {
    this.#wake(thread);
    await thread.terminate(reason);
    this.#all.delete(thread);
    this.keepSpare();
  }

  /** Starts a thread unless one is idle, so that the next quick task need not wait for that. */
  keepSpare(): void {
    if (this.#closeReason || [...this.#idle.keys()].some((it) => it.priority === 'normal')) return;
    this.#idle.set(this.start(this.usualGroup), undefined);
  }

  /** Open calls, and later requests for a thread, fail with `reason`. */
  async close(reason: Error): Promise<void> {
    this.#closeReason = reason;
    await Promise.all([...this.#all].map((thread) => this.retire(thread, reason)));
  }

  #wake(thread: CallableThread): void {
    clearTimeout(this.#idle.get(thread));
    this.#idle.delete(thread);
  }
}
