import DataLoader from 'dataloader';
import { rowById, rowsById } from '../catalog/by-id.js';
import type { CodeRecord } from '../catalog/codes/code-store.js';
import { noSuchCode } from '../catalog/codes/missing-code.js';
import { nameOf, type ComputationKey } from '../catalog/computations/computation-key.js';
import type { ComputationRecord } from '../catalog/computations/computation-store.js';
import type { JsonRowKey, Stored } from '../catalog/results/result-store.js';
import type { SetPageRequest, SetRow, Tally } from '../catalog/results/set-rows.js';
import type { ComputeServices } from '../compute/compute-services.js';
import { Readers } from '../compute/readers/readers.js';
import { RowSources } from '../compute/sources/row-sources.js';
import { isUnsaved } from '../compute/unsaved/unsaved-code.js';
import type { AutomorphismGroup } from '../engine/equivalence/index.js';
import type { LinearCode } from '../engine/linear-code.js';

/** Each gathers the reads of one level of a query into one batch. */
export interface Loaders {
  readonly code: DataLoader<number, CodeRecord | undefined>;
  readonly linearCode: DataLoader<CodeRecord, LinearCode, number>;
  /** Of any kind. `OnDemand` reads them with their types. */
  readonly results: DataLoader<ComputationKey, Stored | undefined, string>;
  readonly listRows: DataLoader<JsonRowKey, unknown, string>;
  readonly automorphismGroup: DataLoader<number, AutomorphismGroup | undefined>;
  readonly computations: DataLoader<number, ComputationRecord[]>;
  readonly tallies: DataLoader<number, Tally[]>;
  readonly setPage: DataLoader<SetPageRequest, SetRow[]>;
  readonly rowSources: RowSources;
  readonly readers: Readers;
}

export function createLoaders(compute: ComputeServices, client: string): Loaders {
  const { catalog, codes } = compute;
  return {
    code: new DataLoader(
      rowById(
        (ids) => catalog.codes.byIds(ids),
        (code) => code.id,
      ),
    ),
    linearCode: new DataLoader<CodeRecord, LinearCode, number>(
      async (records) => {
        const ids = records.filter((it) => !isUnsaved(it)).map(({ id }) => id);
        const stored = new Map((await codes.byIds(ids)).map((code, index) => [ids[index], code]));
        return records.map((it) =>
          isUnsaved(it) ? it.unsaved.code : (stored.get(it.id) ?? noSuchCode(it.id)),
        );
      },
      { cacheKeyFn: ({ id }) => id },
    ),
    results: new DataLoader((keys) => catalog.results.read(keys), { cacheKeyFn: nameOf }),
    listRows: new DataLoader((keys) => catalog.results.listRows(keys), {
      cacheKeyFn: (key) => `${key.number} ${nameOf(key)}`,
    }),
    automorphismGroup: new DataLoader(
      rowById(
        (ids) => catalog.results.automorphismGroups(ids),
        (row) => row.codeId,
      ),
    ),
    computations: new DataLoader(
      rowsById(
        (ids) => catalog.computations.byCodeIds(ids),
        (row) => row.codeId,
      ),
    ),
    tallies: new DataLoader(
      rowsById(
        (ids) => catalog.sets.tallies(ids),
        (row) => row.computationId,
      ),
    ),
    setPage: new DataLoader((requests) => catalog.sets.pages(requests)),
    rowSources: new RowSources(catalog.cosets),
    readers: new Readers(compute.readers, client),
  };
}
