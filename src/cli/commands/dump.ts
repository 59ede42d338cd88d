import type { Command } from 'commander';
import { CODE_PROPERTIES } from '../../engine/properties/index.js';
import { addCatalogOptions, clientOf, type CatalogFlags } from '../remote/catalog-options.js';
import { codePages } from '../remote/code-pages.js';
import { DUMPED_FIELDS, dumpLine } from '../remote/dump-file.js';
import { examples } from '../help.js';
import { enumListOption } from '../options.js';
import { write } from '../output/write.js';

const EXAMPLES = examples(
  'dump > catalog.jsonl',
  'dump --tag atlas --url https://codes.example.org',
);

export function addDump(program: Command): void {
  const command = program
    .command('dump')
    .description("write a running catalog's codes and analyses as JSON lines, for import");
  addCatalogOptions(command)
    .option('--tag <tag>', 'only the codes with this tag')
    .option('--label <label>', 'only the codes with this label')
    .addOption(
      enumListOption('--properties <list>', 'only the codes with all of these', CODE_PROPERTIES),
    )
    .addHelpText('after', EXAMPLES)
    .action(dump);
}

interface Flags extends CatalogFlags {
  readonly tag?: string;
  readonly label?: string;
  readonly properties?: string[];
}

async function dump({ tag, label, properties, ...flags }: Flags): Promise<void> {
  const filter = { tag, label, properties };
  for await (const page of codePages<object>(clientOf(flags), filter, DUMPED_FIELDS)) {
    if (!(await write(page.map(dumpLine).join('')))) return;
  }
}
