import { Arg, Authorized, Ctx, ID, Int, Mutation, Query, Resolver } from 'type-graphql';
import type { Found } from '../../catalog/results/write-results.js';
import { figure, limitExceeded, MatphiError } from '../../engine/errors.js';
import type { Context } from '../context.js';
import { parseId } from '../ids.js';
import { Priced, lengthOf } from '../limits/price.js';
import { LARGEST_ENTRY } from './largest-entry.js';
import { CodeEntryInput, ImportOutcome } from './code-entry.js';

const MAX_ENTRIES = 1000;

/** For each fact. Work that takes longer is better started as a computation, which all workers share. */
const FACT_SECONDS = 60;

const CODE_IDS = { description: "The codes' ids." };

@Resolver()
export class TransferResolver {
  @Priced({
    items: ({ args }) => lengthOf(args.entries) ?? 0,
    each: 2000,
    subject: LARGEST_ENTRY,
  })
  @Authorized()
  @Mutation(() => [ImportOutcome], {
    description: `Adds up to ${figure(MAX_ENTRIES)} codes in order, as \`registerCode\` would. One that is refused does not stop the others.`,
  })
  async importCodes(
    @Arg('entries', () => [CodeEntryInput], { description: 'The codes to add.' })
    entries: CodeEntryInput[],
    @Ctx() context: Context,
  ): Promise<ImportOutcome[]> {
    if (entries.length > MAX_ENTRIES) {
      throw limitExceeded(
        `There are ${figure(entries.length)} entries; the limit is ${figure(MAX_ENTRIES)} a call.`,
      );
    }
    const { codes, results } = context.catalog;
    const outcomes: ImportOutcome[] = [];
    const trusted: Found[] = [];
    for (const entry of entries) {
      try {
        const { code, analysis } = await context.inThread('readEntry', entry);
        const { record, created } = await codes.register(
          code,
          entry,
          entry.expression ?? undefined,
        );
        if (analysis) {
          const value = { ...analysis, method: 'IMPORTED' };
          trusted.push({ codeId: record.id, kind: 'ANALYSIS', arguments: '', value });
        }
        outcomes.push({ code: record, created });
      } catch (error) {
        if (!(error instanceof MatphiError) || error.code === 'UNAVAILABLE') throw error;
        outcomes.push({ created: false, errorCode: error.code, error: error.message });
      }
    }
    await results.import(trusted);
    return outcomes;
  }

  @Authorized()
  @Mutation(() => Int, {
    description: `Has the workers find the analysis, d and the canonical form of many codes, where each takes under ${FACT_SECONDS} s. Returns \`waitingForFacts\`.`,
  })
  async computeFacts(
    @Arg('codeIds', () => [ID], CODE_IDS) codeIds: string[],
    @Ctx() context: Context,
  ): Promise<number> {
    const seconds = Math.min(FACT_SECONDS, context.services.compute.settings.maxJobSeconds);
    await context.catalog.backlog.request(parseIds(codeIds), seconds);
    return this.waitingForFacts(codeIds, context);
  }

  @Priced({ work: 10_000 })
  @Query(() => Int, { description: 'How many of these codes the workers have yet to look at.' })
  waitingForFacts(
    @Arg('codeIds', () => [ID], CODE_IDS) codeIds: string[],
    @Ctx() context: Context,
  ): Promise<number> {
    const ids = parseIds(codeIds);
    return context.scan(() => context.catalog.backlog.countWaiting(ids));
  }
}

function parseIds(ids: readonly string[]): number[] {
  return ids.map((id) => parseId(id, 'entry of codeIds'));
}
