import type { CodeRecord } from '../catalog/codes/code-store.js';
import { nameOf, type ComputationKey } from '../catalog/computations/computation-key.js';
import type { SetFilter, SetKind, SetRow } from '../catalog/results/set-rows.js';
import type { Attempt } from '../compute/jobs/job-tasks.js';
import type { CallableThread } from '../compute/pool/thread-calls.js';
import type { UnsavedCode } from '../compute/unsaved/unsaved-code.js';
import { UNSAVED_SECONDS, unsavedSettings } from '../compute/unsaved/unsaved-limits.js';
import { limitExceeded } from '../engine/errors.js';
import type { CodeProperty } from '../engine/results.js';
import type { Context } from './context.js';

/** What one operation asks of unsaved codes. Each result is found in a thread, and kept in memory alone. */
export class UnsavedWork {
  readonly #asked = new Map<string, Promise<object>>();

  constructor(private readonly context: Context) {}

  /** The result, or its refusal with whatever a search had proved by then. */
  attempt(key: ComputationKey, record: CodeRecord, other?: CodeRecord): Promise<Attempt> {
    return this.#inThread(`${other?.id} ${nameOf(key)}`, async (thread) => {
      const { loaders, services } = this.context;
      const code = (await loaders.linearCode.load(record)).definition;
      const otherCode = other && (await loaders.linearCode.load(other)).definition;
      const input = { code, otherCode, partials: {}, minimumDistance: null };
      const settings = unsavedSettings(services.compute.settings);
      return thread.call('findUnsaved', { key, input, settings, seconds: UNSAVED_SECONDS });
    });
  }

  async result(key: ComputationKey, record: CodeRecord, other?: CodeRecord): Promise<unknown> {
    const { value, refusal } = await this.attempt(key, record, other);
    if (refusal === undefined) return value;
    throw limitExceeded(
      `An unsaved code gets only what is found in ${UNSAVED_SECONDS} s and little memory. ${refusal}`,
    );
  }

  /** The rows of a set that pass a filter, in order. */
  set(code: UnsavedCode, kind: SetKind, { weight, inL1 }: SetFilter = {}): Promise<SetRow[]> {
    return this.#once(`${code.id} ${kind} ${weight} ${inL1}`, async () => {
      const rows = (await this.result({ codeId: code.id, kind, arguments: '' }, code)) as SetRow[];
      return rows.filter(
        (row) => row.word.length === (weight ?? row.word.length) && row.inL1 === (inL1 ?? row.inL1),
      );
    });
  }

  /** Those that a worker would find for a new entry. */
  examinedProperties({ id, unsaved }: UnsavedCode): Promise<readonly CodeProperty[]> {
    return this.#inThread(`${id} properties`, async (thread) => {
      const [found] = await thread.call('examine', [{ id, code: unsaved.code.definition }]);
      return found.properties;
    });
  }

  #inThread<Result extends object>(
    name: string,
    work: (thread: CallableThread<'job'>) => Promise<Result>,
  ): Promise<Result> {
    const { results } = this.context.services.compute.unsaved;
    const known = (): Result | undefined => results.get(name) as Result | undefined;
    return this.#once(name, async () => {
      // Another request may have found it while this one waited for a thread.
      const result =
        known() ?? (await this.context.withThread('job', async (it) => known() ?? work(it)));
      if (!results.has(name)) results.set(name, result);
      return result;
    });
  }

  #once<Result extends object>(name: string, find: () => Promise<Result>): Promise<Result> {
    if (!this.#asked.has(name)) this.#asked.set(name, find());
    return this.#asked.get(name) as Promise<Result>;
  }
}
