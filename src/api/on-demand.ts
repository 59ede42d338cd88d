import type { CodeRecord } from '../catalog/codes/code-store.js';
import { noSuchCode } from '../catalog/codes/missing-code.js';
import {
  nameOf,
  otherCodeIdOf,
  type ComputationKey,
} from '../catalog/computations/computation-key.js';
import type { ComputationRecord } from '../catalog/computations/computation-store.js';
import type { SetKind, Tally } from '../catalog/results/set-rows.js';
import type { Demand } from '../compute/computations/computations.js';
import { argumentTextOf, RESULT_KINDS } from '../compute/kinds/index.js';
import type { ComputationKind, StoredRow, StoredValue } from '../compute/kinds/index.js';
import { isUnsaved } from '../compute/unsaved/unsaved-code.js';
import { mustBeSaved } from './ids.js';
import type { Loaders } from './loaders.js';
import type { Client, Services } from './services.js';
import type { UnsavedWork } from './unsaved-work.js';

/** A result of a code. `args` are as the client gave them, and its kind checks them. */
type Wanted<Kind extends ComputationKind = ComputationKind> = [
  code: CodeRecord,
  kind: Kind,
  args?: unknown,
];

function keyFor(...[code, kind, args]: Wanted): ComputationKey {
  return { codeId: code.id, kind, arguments: argumentTextOf(kind, args, code) };
}

/** A list of an unsaved code stays in its result. */
type WithRows = { readonly rows?: readonly unknown[] } | null;

/**
 * Results as one operation asks for them: read if stored, and otherwise computed and awaited. Those of
 * an unsaved code count as stored if they are found at once.
 */
export class OnDemand {
  readonly #required = new Map<string, Promise<ComputationRecord>>();
  /** All the waits of an operation share one allowance, which starts with the first. */
  #deadline?: number;

  constructor(
    private readonly services: Services,
    private readonly loaders: Loaders,
    private readonly client: Client,
    private readonly unsaved: UnsavedWork,
  ) {}

  /** The final result, which is computed if it is not stored. */
  async result<Kind extends ComputationKind>(...wanted: Wanted<Kind>): Promise<StoredValue<Kind>> {
    if (isUnsaved(wanted[0])) {
      const value = (await this.unsaved.result(keyFor(...wanted), wanted[0])) as WithRows;
      return (value?.rows ? { ...value, rowCount: value.rows.length } : value) as StoredValue<Kind>;
    }
    const known = await this.loaders.results.load(keyFor(...wanted));
    if (known?.isFinal) return known.value as StoredValue<Kind>;
    await this.require(...wanted);
    return this.reread(...wanted);
  }

  /** The result if it is stored, or else what a search has proved of it. Starts nothing. */
  async stored<Kind extends ComputationKind>(
    ...wanted: Wanted<Kind>
  ): Promise<StoredValue<Kind> | undefined> {
    const [[code], key] = [wanted, keyFor(...wanted)];
    const found = isUnsaved(code)
      ? this.unsaved.attempt(key, code)
      : this.loaders.results.load(key);
    return (await found)?.value as StoredValue<Kind> | undefined;
  }

  /** The code with d and ρ where they are known. An entry already has them. */
  async current(code: CodeRecord): Promise<CodeRecord> {
    if (!isUnsaved(code)) return code;
    const analysis = await this.stored(code, 'ANALYSIS');
    if (analysis) {
      const { minimumDistance, coveringRadius } = analysis;
      return { ...code, minimumDistance, coveringRadius };
    }
    const bounds = await this.stored(code, 'DISTANCE');
    return bounds && bounds.lower === bounds.upper
      ? { ...code, minimumDistance: bounds.lower }
      : code;
  }

  /** A result that is known to be stored by now, though this operation may have found none before. */
  async reread<Kind extends ComputationKind>(...wanted: Wanted<Kind>): Promise<StoredValue<Kind>> {
    const key = keyFor(...wanted);
    const stored = await this.loaders.results.clear(key).load(key);
    if (!stored) throw noSuchCode(key.codeId);
    return stored.value as StoredValue<Kind>;
  }

  /** Rows of a stored result's list, by their numbers from 1 to its `rowCount`. */
  async rows<Kind extends ComputationKind>(
    numbers: readonly number[],
    ...wanted: Wanted<Kind>
  ): Promise<StoredRow<Kind>[]> {
    const key = keyFor(...wanted);
    if (isUnsaved(wanted[0])) {
      const { rows } = (await this.unsaved.result(key, wanted[0])) as { rows: StoredRow<Kind>[] };
      return numbers.map((number) => rows[number - 1]);
    }
    const rows = numbers.map((number) => this.loaders.listRows.load({ ...key, number }));
    return Promise.all(rows) as Promise<StoredRow<Kind>[]>;
  }

  /** The computation that holds a set's rows, and their counts by weight. */
  async set(
    code: CodeRecord,
    kind: SetKind,
  ): Promise<{ computation: ComputationRecord; tallies: Tally[] }> {
    const computation = await this.require(code, kind);
    return { computation, tallies: await this.loaders.tallies.load(computation.id) };
  }

  /** The computation once it is done. */
  require(...wanted: Wanted): Promise<ComputationRecord> {
    const name = nameOf(keyFor(...wanted));
    const required = this.#required.get(name) ?? this.#compute(...wanted);
    this.#required.set(name, required);
    return required;
  }

  async existing(...wanted: Wanted): Promise<ComputationRecord | undefined> {
    if (isUnsaved(wanted[0])) return undefined;
    const key = keyFor(...wanted);
    const computations = await this.loaders.computations.load(key.codeId);
    return computations.find((it) => it.kind === key.kind && it.arguments === key.arguments);
  }

  async demand(...wanted: Wanted): Promise<Demand> {
    const [code, kind] = wanted;
    if (isUnsaved(code)) throw mustBeSaved();
    const key = keyFor(...wanted);
    const otherId = otherCodeIdOf(key);
    const [existing, analysis, otherCode] = await Promise.all([
      this.existing(...wanted),
      this.stored(code, 'ANALYSIS'),
      otherId === undefined ? undefined : this.loaders.code.load(otherId),
    ]);
    if (otherId !== undefined && !otherCode) throw noSuchCode(otherId);
    return { ...key, kind, code, otherCode, existing, analysis, isTrusted: this.client.isTrusted };
  }

  async #compute(...wanted: Wanted): Promise<ComputationRecord> {
    const [code, kind] = wanted;
    const { compute, settings } = this.services;
    const existing = await this.existing(...wanted);
    if (existing?.status === 'DONE') return existing;
    if (!existing && RESULT_KINDS[kind].needsAnalysis) {
      // A result that would be refused anyway should start no analysis.
      await compute.computations.estimate(await this.demand(...wanted));
      await this.result(code, 'ANALYSIS');
    }
    const demand = await this.demand(...wanted);
    this.#deadline ??= performance.now() + 1000 * settings.waitSeconds;
    try {
      return await compute.computations.require(demand, this.#deadline - performance.now());
    } finally {
      this.loaders.computations.clear(code.id);
    }
  }
}
