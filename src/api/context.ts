import type { Catalog } from '../catalog/catalog.js';
import { FairShare, type QuotaRequest } from '../compute/sharing/fair-share.js';
import type { InputReading } from '../compute/input/input-tasks.js';
import type { InputTasks } from '../compute/input/input-threads.js';
import type { TaskGroup } from '../compute/pool/pooled-thread.js';
import type { CallableThread, InputOf, OutputOf } from '../compute/pool/thread-calls.js';
import type { SentSource } from '../compute/input/sent-source.js';
import { nextTurn } from '../compute/sharing/turns.js';
import type { Pacer } from './limits/pacer.js';
import { createLoaders, type Loaders } from './loaders.js';
import { OnDemand } from './on-demand.js';
import type { ApiSettings, Client, Services } from './services.js';
import { UnsavedWork } from './unsaved-work.js';

const TURN_MILLISECONDS = 10;

/** What one operation has to itself. Apollo copies it, so it can have no #members. */
export class Context {
  readonly settings: ApiSettings;
  readonly catalog: Catalog;
  readonly isTrusted: boolean;
  /** The operation's place in the queue for a thread or a connection. */
  readonly quotaRequest: QuotaRequest;
  loaders!: Loaders;
  onDemand!: OnDemand;
  readonly unsaved = new UnsavedWork(this);
  /** Set for an operation that is too costly to run at one go. */
  pacer?: Pacer;
  /** One at a time, so that the same client's other operations get their turns. */
  private readonly slowWork = new FairShare({ total: 1, perClient: 1 });

  constructor(
    readonly services: Services,
    readonly client: Client,
    /** Aborts once nobody waits for the answer. */
    readonly signal?: AbortSignal,
  ) {
    this.settings = services.settings;
    this.catalog = services.compute.catalog;
    this.isTrusted = client.isTrusted;
    this.quotaRequest = { client: client.key, signal };
    this.forget();
  }

  /** Drops what has been read so far, after a change or before the next event of a subscription. */
  forget(): void {
    this.loaders = createLoaders(this.services.compute, this.client.key);
    this.onDemand = new OnDemand(this.services, this.loaders, this.client, this.unsaved);
  }

  /** Builds a code from what the client gave. */
  readInput(source: SentSource): Promise<InputReading> {
    return this.inThread('read', source);
  }

  /** Runs work that is too slow for the event loop. */
  inThread<Name extends keyof InputTasks>(
    task: Name,
    input: InputOf<InputTasks[Name]>,
  ): Promise<OutputOf<InputTasks[Name]>> {
    return this.withThread('input', (thread) => thread.call(task, input));
  }

  withThread<Group extends TaskGroup, Result>(
    group: Group,
    work: (thread: CallableThread<Group>) => Promise<Result>,
  ): Promise<Result> {
    return this.slowWork.use(this.quotaRequest, () =>
      this.services.compute.inputThreads.use(this.quotaRequest, group, work),
    );
  }

  /** Runs a statement that may read the whole catalog. */
  scan<Result>(read: () => Promise<Result>): Promise<Result> {
    return this.services.compute.scans.use(this.quotaRequest, read);
  }

  /** `items.map`, for work that would hold the event loop if it were done at one go. */
  async mapInTurns<Item, Result>(
    items: readonly Item[],
    toResult: (item: Item, index: number) => Result,
  ): Promise<Result[]> {
    const results: Result[] = [];
    let turnStart = performance.now();
    for (const item of items) {
      results.push(toResult(item, results.length));
      if (performance.now() - turnStart < TURN_MILLISECONDS) continue;
      await nextTurn(this.client.key);
      this.signal?.throwIfAborted();
      turnStart = performance.now();
    }
    return results;
  }
}
