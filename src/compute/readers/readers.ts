import type { ComputationRecord } from '../../catalog/computations/computation-store.js';
import { countSet, type Tally } from '../../catalog/results/set-rows.js';
import type { LinearCode } from '../../engine/linear-code.js';
import { CosetSearch } from '../../engine/search/index.js';
import { tableBytes } from '../../engine/table/index.js';
import { wordListBytes } from '../../engine/test-sets/index.js';
import { codeBytes } from '../code-cache.js';
import type { Answers, CodeAnswers, CosetAnswers } from './answers.js';
import type { DecoderAnswers, TableAnswers } from './answers.js';
import type { CacheItem, ReaderCache } from './reader-cache.js';
import type { Holding } from './reader-tasks.js';
import { Remote } from './remote.js';

/** What one operation asks of the reader threads. Whatever the cache lacks is built again. */
export class Readers {
  readonly #remotes = new Map<string, Remote<Answers>>();

  /** Clients take turns in a thread. */
  constructor(
    private readonly cache: ReaderCache,
    private readonly client: string,
  ) {}

  code(codeId: number, code: LinearCode): Remote<CodeAnswers> {
    return this.#remote(code, { kind: 'code' }, { codeId, bytes: codeBytes(code) });
  }

  search(codeId: number, code: LinearCode): Remote<CosetAnswers> {
    const bytes = codeBytes(code) + new CosetSearch(code).maxKeptBytes;
    return this.#remote(code, { kind: 'search' }, { codeId, bytes });
  }

  table(codeId: number, code: LinearCode, analysis?: ComputationRecord): Remote<TableAnswers> {
    const item = { codeId, computation: analysis, bytes: tableBytes(code) };
    return this.#remote(code, { kind: 'table' }, item);
  }

  /** The L(C) that a computation stored. */
  testSet(
    code: LinearCode,
    computation: ComputationRecord,
    tallies: readonly Tally[],
  ): Remote<DecoderAnswers> {
    const size = countSet(tallies, {});
    const totalWeight = tallies.reduce((total, { weight, count }) => total + weight * count, 0);
    const bytes = wordListBytes(size, totalWeight, code);
    const holding = { kind: 'test set', computationId: computation.id, size, totalWeight } as const;
    return this.#remote(code, holding, { codeId: computation.codeId, computation, bytes });
  }

  #remote<Held extends Answers>(
    code: LinearCode,
    holding: Holding,
    facts: Pick<CacheItem, 'codeId' | 'computation' | 'bytes'>,
  ): Remote<Held> {
    const address = {
      ...this.cache.setup,
      client: this.client,
      slot: `${holding.kind} ${facts.codeId}`,
    };
    let remote = this.#remotes.get(address.slot);
    if (!remote) {
      const item: CacheItem = {
        ...facts,
        name: `the ${holding.kind}`,
        slot: address.slot,
        load: (thread) => thread.call('load', { ...address, code: code.definition, holding }),
      };
      remote = new Remote((batch) =>
        this.cache.use(item, (thread) => thread.call('ask', { ...address, ...batch })),
      );
      this.#remotes.set(address.slot, remote);
    }
    return remote;
  }
}
