import type { Command } from 'commander';
import { isLimit } from '../../engine/errors.js';
import type { CyclicStructure } from '../../library/types.js';
import { PROPERTY_NAMES } from '../../wording/properties.js';
import { CODES, examples } from '../help.js';
import { printWarning } from '../output/messages.js';
import { addStyleOptions, type StyleFlags } from '../output/printer.js';
import { codeData, codeLines, labelled, printRecord, type Line } from '../output/record.js';
import {
  addCodeOptions,
  CODE_ARGUMENT,
  loadCode,
  type CodeFlags,
} from '../reading/code-argument.js';
import { addLimits, work, workOnThreads, type WorkFlags } from '../work.js';

interface Flags extends CodeFlags, WorkFlags, StyleFlags {
  readonly analysis: boolean;
  readonly label: boolean;
}

const NOTES = `
It lists those that are proved. Where work is skipped or refused, others may hold as well.
`;

const EXAMPLES = examples('properties golay', "properties 'bch(255,131)' --no-analysis --no-label");

export function addProperties(program: Command): void {
  const command = program
    .command('properties')
    .description("print a code's label, whether it is cyclic, self-dual, MDS and so on, and g(x)")
    .argument('<code>', CODE_ARGUMENT)
    .option('--no-analysis', 'skip the work for MDS, perfect, quasi-perfect and completely regular')
    .option('--no-label', 'skip the search for the canonical form')
    .addHelpText('after', CODES + NOTES + EXAMPLES)
    .action(properties);
  addCodeOptions(command);
  addStyleOptions(command);
  addLimits(command, 'threads', 'maxMib');
}

async function properties(argument: string, flags: Flags): Promise<void> {
  const code = await loadCode(argument, flags);
  const label = flags.label
    ? await work('Canonical form', flags, (options) => code.label(options)).catch(
        warnOf('There is no label.'),
      )
    : null;
  if (flags.analysis) {
    await workOnThreads(
      'Analysis',
      flags,
      async (options) => {
        await code.analyze({ ...options, countLeaders: false });
        await code.isCompletelyRegular(options);
      },
      '--no-analysis skips it.',
    ).catch(warnOf('Not all that depends on the cosets is decided.'));
  }
  const cyclic = code.cyclicStructure();
  const data = {
    ...codeData(code),
    label,
    properties: code.properties,
    generatorPolynomial: cyclic?.generatorPolynomial ?? null,
    zeros: cyclic?.zeros ?? null,
    rootOrder: cyclic?.rootOrder ?? null,
    rootPolynomial: cyclic?.rootPolynomial ?? null,
  };
  await printRecord(data, flags, () =>
    labelled([
      ...codeLines(code),
      ...(label ? [['Label', label] as const] : []),
      ['Properties', code.properties.map((name) => PROPERTY_NAMES[name]).join(', ') || 'none'],
      ...(cyclic ? cyclicLines(cyclic) : []),
    ]),
  );
}

function warnOf(outcome: string): (error: unknown) => null {
  return (error) => {
    if (!isLimit(error)) throw error;
    printWarning(`${outcome} ${error.message}`);
    return null;
  };
}

function cyclicLines(cyclic: CyclicStructure): Line[] {
  return [
    ['Generator polynomial', cyclic.generatorPolynomial],
    ['Zeros α^i, for i in', cyclic.zeros.join(' ') || 'none'],
    ['α', `of order ${cyclic.rootOrder}, a root of ${cyclic.rootPolynomial}`],
  ];
}
