import type { Lease } from '../../catalog/computations/lease.js';
import { readJobInput } from '../../catalog/computations/job-input.js';
import { RunStore } from '../../catalog/computations/run-store.js';
import { systemCodeOf } from '../../catalog/database/startup-error.js';
import { figure, MatphiError } from '../../engine/errors.js';
import { isKnownKind, RESULT_KINDS, type ComputationKind } from '../kinds/index.js';
import { isLimit } from '../kinds/limits.js';
import type { Product } from './job-tasks.js';
import { isPassing, persistently } from './retrying.js';
import { log, tell, type Outcome } from './runner-messages.js';
import { Overrun, RunningJob } from './running-job.js';
import { Interruption, type WorkerContext } from './worker-context.js';

const INTERNAL_ERROR = "An internal error stopped it. The worker's log has the details.";

function planVersionOf(name: string): number | undefined {
  if (!isKnownKind(name)) return undefined;
  const kind = RESULT_KINDS[name];
  return 'parts' in kind ? kind.parts.version : 0;
}

/** Sees each run through, from its lease to its outcome. */
export class RunSupervisor {
  readonly #runs: RunStore;

  constructor(private readonly worker: WorkerContext) {
    this.#runs = new RunStore(worker.session);
  }

  /** Runs the next free work of a computation. It never throws: recovery queues what is dropped here. */
  async takeOn(computationId: number): Promise<void> {
    try {
      const run = await this.#persistently(() => this.#runs.lease(computationId, planVersionOf));
      if (!run) return;
      const { codeId, kind, part } = run;
      const about = { computationId, codeId, kind, part: part ?? undefined };
      const name = part === null ? 'Computation' : 'Part';
      // Quick jobs are many, and a new catalog's would bury the server's address.
      const level = run.lane === 'QUICK' ? 'debug' : 'info';
      log(level, `${name} started`, about);
      const running = new RunningJob(run, RESULT_KINDS[kind as ComputationKind], this.worker);
      const outcome = await this.worker.heartbeats.during(run.id, running, () =>
        this.#complete(run, running).catch((error: unknown) =>
          this.#persistently(() => this.#recordFailure(run, error)),
        ),
      );
      const finished = { kind, outcome, seconds: running.seconds };
      log(outcome === 'done' ? level : 'info', `${name} ended`, { ...about, ...finished });
      tell({ finished });
    } catch (err) {
      log('warn', 'A job was left for recovery', { err, computationId });
    }
  }

  async #complete(run: Lease, running: RunningJob): Promise<Outcome> {
    const input = await readJobInput(this.worker.session.sql, run);
    const isMerge = run.plan !== undefined && run.part === null;
    const partResults = isMerge ? await this.#runs.partResults(run) : undefined;
    const product = await running.perform({ input, partResults });
    const { seconds } = running;
    const counts = await this.#persistently(() => this.#store(run, product, seconds));
    if (!counts) throw new Interruption();
    return 'done';
  }

  async #store(run: Lease, product: Product, seconds: number): Promise<boolean> {
    if ('split' in product) return this.#runs.split(run, product.split);
    if ('partResult' in product) return this.#runs.finishPart(run, product.partResult, seconds);
    if ('result' in product) return this.#runs.finish(run, product.result);
    return product.wereRowsStored;
  }

  async #recordFailure(run: Lease, error: unknown): Promise<Outcome> {
    const runs = this.#runs;
    const refusal = this.#refusalIn(error);
    if (refusal !== undefined) {
      await runs.fail(run, refusal, true);
      return 'refused';
    }
    if (error instanceof Interruption) await runs.handBack(run);
    else if (error instanceof Overrun) await runs.moveToLane(run, error.nextLane);
    else if (isPassing(error)) await runs.putOff(run);
    // A run that no longer counts may well have tripped over what was deleted under it.
    else if (
      await runs.fail(run, error instanceof MatphiError ? error.message : INTERNAL_ERROR, false)
    ) {
      log('error', 'A computation failed', { err: error, computationId: run.computationId });
      return 'failed';
    }
    return 'interrupted';
  }

  #refusalIn(error: unknown): string | undefined {
    if (isLimit(error)) return error.message;
    if (systemCodeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') return undefined;
    const limit = figure(this.worker.settings.maxJobBytes / 2 ** 20);
    return `The computation needs more memory than the limit of ${limit} MiB.`;
  }

  #persistently<Result>(work: () => Promise<Result>): Promise<Result> {
    return persistently(work, this.worker.signal);
  }
}
