import type { Command } from 'commander';
import { addCatalogOptions, clientOf } from '../remote/catalog-options.js';
import { importSource, type ImportFlags, type Outcome } from '../remote/import-source.js';
import { CODES, examples } from '../help.js';
import {
  addStyleOptions,
  field,
  Printer,
  styleOf,
  type Field,
  type StyleFlags,
} from '../output/printer.js';
import { addCodeOptions } from '../reading/code-argument.js';

const NOTES = `
Each code is named after its file, and those of a dump keep their names and tags. A bad one is reported
and the rest go on. Importing a file again adds nothing.
`;

const EXAMPLES = examples(
  'import codes/*.alist --tag ldpc',
  "import G.csv --role generator --name 'Lab code 7'",
  'import catalog.jsonl --trust-analyses --url https://codes.example.org',
);

export function addImport(program: Command): void {
  const command = program
    .command('import')
    .description('add codes to a running catalog')
    .argument('<codes...>', 'files, dumps, - for standard input, or families');
  addCatalogOptions(command)
    .option('--name <name>', 'the name, for a single code')
    .option('--description <text>', 'a description for each code')
    .option('--tag <tag>', 'a tag for each code; may be repeated', (tag, tags: string[] = []) => [
      ...tags,
      tag,
    ])
    .option('--trust-analyses', "store a dump's analyses, and do not compute them again")
    .addHelpText('after', CODES + NOTES + EXAMPLES)
    .action(importAll);
  addCodeOptions(command);
  addStyleOptions(command);
}

async function importAll(
  sources: string[],
  flags: ImportFlags & StyleFlags,
  command: Command,
): Promise<void> {
  if (flags.name !== undefined && sources.length > 1) {
    command.error(`error: --name is for one code, and there are ${sources.length}`);
  }
  const client = clientOf(flags);
  const printer = new Printer(fieldsOf(sources), styleOf(flags));
  for (const source of sources) {
    // The import goes on even if nobody reads the report.
    for await (const outcome of importSource(client, source, flags)) await printer.print([outcome]);
  }
  await printer.end();
}

function fieldsOf(sources: readonly string[]): Field<Outcome>[] {
  const width = sources.reduce((widest, { length }) => Math.max(widest, length), 0);
  const ofCode = (name: keyof NonNullable<Outcome['code']>): Field<Outcome> => ({
    name,
    of: ({ code }) => code?.[name] ?? null,
  });
  return [
    field('source', { width }),
    { ...ofCode('id'), width: 4, isNumber: true },
    { ...ofCode('name'), width },
    { ...ofCode('length'), isNumber: true },
    { ...ofCode('dimension'), isNumber: true },
    field('created'),
    field('error'),
  ];
}
