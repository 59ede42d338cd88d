import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import type { AnalysisRecord } from '../../catalog/results/analysis-record.js';
import { isUnsaved, shortIdOf } from '../../compute/unsaved/unsaved-code.js';
import type { Analysis as Figures } from '../../engine/results.js';
import { Code } from '../codes/code.js';
import type { Context } from '../context.js';
import { Analysis } from './analysis.js';

export function analysisOf(
  code: CodeRecord,
  record: AnalysisRecord,
  { onDemand }: Context,
  id = shortIdOf(code),
): Analysis {
  if (isUnsaved(code)) {
    const { weightDistribution, ...figures } = record as AnalysisRecord & Figures;
    return new Analysis(id, code.fieldSize, figures, () => weightDistribution);
  }
  // The weights are stored with the analysis, but another field may have looked before that.
  const readWeights = async (): Promise<bigint[]> =>
    (await onDemand.stored(code, 'WEIGHTS')) ?? onDemand.reread(code, 'WEIGHTS');
  return new Analysis(id, code.fieldSize, record, readWeights);
}

@Resolver(() => Code)
export class AnalysisResolver {
  @FieldResolver(() => Analysis, {
    nullable: true,
    description: 'The analysis, computed on demand.',
  })
  async analysis(@Root() code: CodeRecord, @Ctx() context: Context): Promise<Analysis> {
    return analysisOf(code, await context.onDemand.result(code, 'ANALYSIS'), context);
  }

  @FieldResolver(() => Analysis, {
    nullable: true,
    description:
      'The analysis if it is already stored, and otherwise null. Starts nothing, so it suits lists.',
  })
  async storedAnalysis(
    @Root() code: CodeRecord,
    @Ctx() context: Context,
  ): Promise<Analysis | undefined> {
    const record = await context.onDemand.stored(code, 'ANALYSIS');
    return record && analysisOf(code, record, context);
  }
}
