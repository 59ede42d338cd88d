import { setTimeout as sleep } from 'node:timers/promises';
import type { AtlasCode, AtlasEntry } from '../../atlas/atlas.js';
import type { CatalogClient } from './catalog-client.js';
import { codePages } from './code-pages.js';
import type { SentEntry } from './send-entries.js';

const POLL_MILLISECONDS = 500;

type OnProgress = ((fraction: number) => void) | undefined;

/** An entry that the catalog already has. */
export interface Present {
  readonly id: string;
  readonly name: string;
  readonly tags: readonly string[];
  readonly properties: readonly string[];
  readonly storedLabel: string | null;
  readonly fieldSize: number;
  readonly length: number;
  readonly dimension: number;
}

const PRESENT_FIELDS = 'id name tags properties storedLabel fieldSize length dimension';

/** By label, the catalog's entries of each of these classes. One that is in the atlas comes first. */
export async function classesPresent(
  client: CatalogClient,
  entries: readonly AtlasEntry[],
  onProgress: OnProgress,
): Promise<Map<string, Present[]>> {
  const present = new Map(entries.map(({ label }): [string, Present[]] => [label, []]));
  const add = (label: string, code: Present): unknown =>
    present.get(label)?.[code.tags.includes('atlas') ? 'unshift' : 'push'](code);
  // An earlier run's codes are known by their names, which spares computing their forms one by one.
  const byName = new Map(entries.map(({ name, label }) => [name, label]));
  const unlabelled: Present[] = [];
  for await (const page of codePages<Present>(client, {}, PRESENT_FIELDS)) {
    for (const code of page) {
      const label = code.storedLabel ?? (code.tags.includes('atlas') && byName.get(code.name));
      if (label) add(label, code);
      else unlabelled.push(code);
    }
  }
  const isJoined = ({ label }: AtlasEntry): boolean | undefined =>
    present.get(label)?.[0]?.tags.includes('atlas');
  const sizes = new Set(entries.filter((entry) => !isJoined(entry)).map(sizeOf));
  const others = unlabelled.filter((it) =>
    sizes.has([it.fieldSize, it.length, it.dimension].join()),
  );
  await findFacts(
    client,
    others.map(({ id }) => id),
    onProgress,
  );
  for (const other of others) {
    const { code } = await client.persist<{ code: { label: string; properties: string[] } | null }>(
      'query ($id: ID!) { code(id: $id) { label properties } }',
      { id: other.id },
    );
    if (code) add(code.label, { ...other, properties: code.properties });
  }
  return present;
}

/** Gives an entry the atlas's tags for its class, beside its own. */
export async function join(client: CatalogClient, code: Present, entry: AtlasEntry): Promise<void> {
  const tags = [...new Set([...code.tags, ...entry.tags])];
  if (tags.length === code.tags.length) return;
  await client.persist(
    'mutation ($id: ID!, $tags: [String!]) { updateCode(id: $id, tags: $tags) { id } }',
    { id: code.id, tags },
  );
}

/** A class's cyclic form, unless the catalog has one or is about to get it as the class's entry. */
export function missingCyclicForm(entry: AtlasEntry, present: readonly Present[]): AtlasCode[] {
  const { cyclicForm } = entry;
  const isCovered =
    present.length === 0
      ? cyclicForm?.definition === entry.definition
      : present.some((it) => it.properties.includes('CYCLIC'));
  return cyclicForm && !isCovered ? [cyclicForm] : [];
}

export async function recordCoverage(client: CatalogClient, coverage: object): Promise<void> {
  await client.persist(
    `mutation ($maxRedundancy: Int!, $maxCyclicLength: Int!, $allCodes: Int!) {
      recordAtlas(maxRedundancy: $maxRedundancy, maxCyclicLength: $maxCyclicLength, allCodes: $allCodes) { allCodes } }`,
    coverage,
  );
}

function sizeOf({ definition }: AtlasEntry): string {
  return [definition.fieldSize, definition.length, definition.generatorMatrix.length].join();
}

export function toSentEntry({ name, tags, expression, definition }: AtlasCode): SentEntry {
  return { place: name, input: { name, tags, expression, ...definition } };
}

/** Asks the catalog's workers for the quick results of each code, and waits until they are done. */
export async function findFacts(
  client: CatalogClient,
  codeIds: readonly string[],
  onProgress: OnProgress,
): Promise<void> {
  const ask = async (operation: string, field: string): Promise<number> => {
    const query = `${operation} ($codeIds: [ID!]!) { waiting: ${field}(codeIds: $codeIds) }`;
    return (await client.persist<{ waiting: number }>(query, { codeIds })).waiting;
  };
  let waiting = codeIds.length > 0 ? await ask('mutation', 'computeFacts') : 0;
  for (; waiting > 0; waiting = await ask('query', 'waitingForFacts')) {
    onProgress?.(1 - waiting / codeIds.length);
    await sleep(POLL_MILLISECONDS);
  }
}

/** The codes that still have no analysis, because it takes too long to be a quick result. */
export async function unanalysed(
  client: CatalogClient,
  codeIds: readonly string[],
): Promise<string[]> {
  const missing = new Set(codeIds);
  const analysed = codePages<{ id: string }>(client, { coveringRadius: { min: 0 } }, 'id');
  for await (const page of analysed) {
    for (const { id } of page) missing.delete(id);
  }
  return [...missing];
}

/** Queues a code's analysis, which the catalog splits among its workers, and waits for it. */
export async function analyseLarge(client: CatalogClient, id: string): Promise<void> {
  await client.persist('mutation ($id: ID!) { compute(codeId: $id, kind: ANALYSIS) { id } }', {
    id,
  });
  await client.persist('query ($id: ID!) { code(id: $id) { analysis { id } } }', { id });
}
