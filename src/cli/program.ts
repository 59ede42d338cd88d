import { createRequire } from 'node:module';
import { Command } from 'commander';
import { BIT_ORDER, CODES, examples, EXIT_STATUS } from './help.js';
import { printable } from '../rows/printable.js';

type AddCommands = (program: Command) => void;

/** In the order of the help: the names of commands, and how to load the function that adds them. */
const COMMANDS: readonly [names: string[], load: () => Promise<AddCommands>][] = [
  [['analyze'], async () => (await import('./commands/analyze.js')).addAnalyze],
  [['distance'], async () => (await import('./commands/distance.js')).addDistance],
  [['properties'], async () => (await import('./commands/properties.js')).addProperties],
  [['css-distance'], async () => (await import('./commands/css-distance.js')).addCssDistance],
  [['automorphisms'], async () => (await import('./commands/equivalence.js')).addAutomorphisms],
  [['equivalent'], async () => (await import('./commands/equivalence.js')).addEquivalent],
  [['coset-classes'], async () => (await import('./commands/coset-classes.js')).addCosetClasses],
  [['codewords'], async () => (await import('./commands/codewords.js')).addCodewords],
  [
    ['cosets', 'standard-array', 'matphi-table'],
    async () => (await import('./commands/cosets.js')).addCosetLists,
  ],
  [
    ['leader-codewords', 'zero-neighbours', 'minimal-test-set', 'groebner-basis'],
    async () => (await import('./commands/sets.js')).addSets,
  ],
  [['encode'], async () => (await import('./commands/encode.js')).addEncode],
  [['decode'], async () => (await import('./commands/decode.js')).addDecode],
  [['decoder-source'], async () => (await import('./commands/decoder-source.js')).addDecoderSource],
  [['errors'], async () => (await import('./commands/errors.js')).addErrors],
  [['crc-profile'], async () => (await import('./commands/crc-profile.js')).addCrcProfile],
  [['inspect'], async () => (await import('./commands/inspect.js')).addInspect],
  [['convert'], async () => (await import('./commands/convert.js')).addConvert],
  [['families'], async () => (await import('./commands/families.js')).addFamilies],
  [['serve'], async () => (await import('./commands/serve.js')).addServe],
  [['worker'], async () => (await import('./commands/worker.js')).addWorker],
  [['import'], async () => (await import('./commands/import.js')).addImport],
  [['dump'], async () => (await import('./commands/dump.js')).addDump],
  [['atlas'], async () => (await import('./commands/atlas.js')).addAtlas],
];

const EXAMPLES = examples(
  'analyze golay',
  "cosets 'hamming(3)'",
  "decode 'hamming(3)' 1110001",
  'analyze --help',
);

/** The program with the named command, or with all of them if there is no such command. */
export async function createProgram(commandName: string = ''): Promise<Command> {
  const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };
  const program = new Command('matphi')
    .description('Coset leaders, test sets and decoding for linear codes over GF(q).')
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.replace(/.+/g, printable)) })
    .showHelpAfterError('Add --help for usage and examples.')
    .addHelpText('after', CODES + BIT_ORDER + EXAMPLES + EXIT_STATUS);
  const named = COMMANDS.filter(([names]) => names.includes(commandName));
  for (const [, load] of named.length > 0 ? named : COMMANDS) {
    const addCommands = await load();
    addCommands(program);
  }
  return program;
}
