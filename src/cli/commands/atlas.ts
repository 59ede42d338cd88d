import type { Command } from 'commander';
import type { AtlasCode, AtlasEntry, AtlasOptions } from '../../atlas/atlas.js';
import { figure, MatphiError } from '../../engine/errors.js';
import type { CatalogClient } from '../remote/catalog-client.js';
import { addCatalogOptions, clientOf, type CatalogFlags } from '../remote/catalog-options.js';
import {
  analyseLarge,
  classesPresent,
  findFacts,
  join,
  missingCyclicForm,
  recordCoverage,
  toSentEntry,
  unanalysed,
} from '../remote/fill-atlas.js';
import { sendEntries } from '../remote/send-entries.js';
import { reportFailure } from '../failure.js';
import { examples } from '../help.js';
import { wholeNumber } from '../options.js';
import { printNote } from '../output/messages.js';
import { withProgress } from '../output/progress.js';
import { write } from '../output/write.js';

/** Each position more multiplies the classes by three or four, and length 11 has 6,928. */
const LONGEST_OF_ALL_CODES = 12;

const NOTES = `
It adds one code of each class that the catalog lacks, and the catalog's workers analyse them.
Those, and one entry of each class that was there, get the tag "atlas". Where a class is cyclic only
in another order of positions, that form is added too, tagged "cyclic-form".
Ctrl-C stops the waiting and not the workers. Run it again to go on.
From --max-redundancy 24 on it also adds RM(1,5), RM(2,6) and RM(4,7), whose cosets have few classes.
`;

const EXAMPLES = examples('atlas', 'atlas --max-redundancy 28 --all-codes 10');

export function addAtlas(program: Command): void {
  const command = program
    .command('atlas')
    .description('fill a running catalog with the cyclic and the classic codes');
  addCatalogOptions(command)
    .option('--max-redundancy <r>', 'leave out codes with over 2^r cosets', wholeNumber(0, 40), 24)
    .option(
      '--all-codes <n>',
      'add every binary code up to this length',
      wholeNumber(1, LONGEST_OF_ALL_CODES),
    )
    .addHelpText('after', NOTES + EXAMPLES)
    .action(fillAtlas);
}

async function fillAtlas(flags: CatalogFlags & AtlasOptions): Promise<void> {
  const client = clientOf(flags);
  // An empty request, so that a wrong address or token is told before the long part.
  await client.persist('mutation { computeFacts(codeIds: []) }', {});
  printNote('Constructing the codes, and telling their classes apart.');
  const { atlasEntries, MAX_CYCLIC_LENGTH } = await import('../../atlas/atlas.js');
  const entries = atlasEntries(flags);
  const present = await withProgress('Comparing', (onProgress) =>
    classesPresent(client, entries, onProgress),
  );
  const ids: string[] = [];
  const absent: AtlasEntry[] = [];
  for (const entry of entries) {
    const code = present.get(entry.label)?.[0];
    if (!code) absent.push(entry);
    else {
      ids.push(code.id);
      await join(client, code, entry).catch((error: unknown) => report(code.name, error));
    }
  }
  const known = ids.length;

  const forms = entries.flatMap((entry) => missingCyclicForm(entry, present.get(entry.label)!));
  const more = forms.length > 0 ? `, and ${figure(forms.length)} cyclic forms` : '';
  printNote(`Adding ${figure(absent.length)} of ${figure(entries.length)} classes${more}.`);
  ids.push(...(await add(client, absent)));
  const formIds = await add(client, forms);

  printNote('Waiting for the workers to analyse them.');
  await withProgress('Analysing', (onProgress) =>
    findFacts(client, [...ids, ...formIds], onProgress),
  );
  const large = await unanalysed(client, ids);
  let analysed = ids.length - large.length;
  for (const [done, id] of large.entries()) {
    printNote(`Analysing code ${id}, which is ${done + 1} of ${large.length} large ones.`);
    await analyseLarge(client, id).then(
      () => analysed++,
      (error: unknown) => report(`Code ${id}`, error),
    );
  }
  // A refusal has set the exit code, and then the atlas has a gap.
  if (!process.exitCode) {
    const { maxRedundancy, allCodes = 0 } = flags;
    await recordCoverage(client, { maxRedundancy, allCodes, maxCyclicLength: MAX_CYCLIC_LENGTH });
  }
  await write(
    `${figure(entries.length)} classes: ${figure(ids.length - known)} added, ${figure(known)} already there, ${figure(analysed)} analysed.\n`,
  );
}

/** The ids of those that were not refused. */
function add(client: CatalogClient, codes: readonly AtlasCode[]): Promise<string[]> {
  return withProgress('Adding', async (onProgress) => {
    const ids: string[] = [];
    for await (const { place, code, errorCode, error } of sendEntries(
      client,
      codes.map(toSentEntry),
    )) {
      if (code) ids.push(code.id);
      else report(place, new MatphiError(errorCode!, error!));
      onProgress?.(ids.length / codes.length);
    }
    return ids;
  });
}

/** One code's refusal does not stop the others. */
function report(place: string, error: unknown): void {
  if (!(error instanceof MatphiError) || error.code === 'UNAVAILABLE') throw error;
  const status = reportFailure(new MatphiError(error.code, `${place}: ${error.message}`));
  process.exitCode ??= status;
}
