import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import type { ComputationRecord } from '../../catalog/computations/computation-store.js';
import { isKnownKind, KIND_NAMES, RESULT_KINDS } from '../../compute/kinds/index.js';
import { isLimit } from '../../compute/kinds/limits.js';
import { isUnsaved } from '../../compute/unsaved/unsaved-code.js';
import { badInput } from '../../engine/errors.js';
import { Code } from '../codes/code.js';
import type { Context } from '../context.js';
import { canListCosets } from '../cosets/coset-spaces.js';
import { Priced } from '../limits/price.js';
import { Computation } from './computation.js';
import { Estimate } from './estimate.js';
import { givenArguments, KindArgs } from './kind-args.js';
import { ResultKindInfo } from './result-kind-info.js';

const SHOWN_WITH_ARGUMENTS = 10;

@Resolver(() => Code)
export class CodeComputationsResolver {
  @Priced({ items: KIND_NAMES.length + SHOWN_WITH_ARGUMENTS })
  @FieldResolver(() => [Computation], {
    description: `The computations begun on this code, oldest first. Of those with arguments, the last ${SHOWN_WITH_ARGUMENTS}.`,
  })
  async computations(
    @Root() { id }: CodeRecord,
    @Ctx() { loaders }: Context,
  ): Promise<ComputationRecord[]> {
    const all = (await loaders.computations.load(id)).filter(({ kind }) => isKnownKind(kind));
    const latest = all.filter((it) => it.arguments !== '').slice(-SHOWN_WITH_ARGUMENTS);
    return all.filter((it) => it.arguments === '' || latest.includes(it));
  }

  @FieldResolver(() => Computation, {
    nullable: true,
    description: 'The finished computation of a result, which is computed on demand.',
  })
  computation(
    @Root() code: CodeRecord,
    @Args(() => KindArgs) args: KindArgs,
    @Ctx() { onDemand }: Context,
  ): Promise<ComputationRecord> {
    const { kind } = args;
    if (!RESULT_KINDS[kind].offer) throw badInput(`The compute mutation starts ${kind}.`);
    return onDemand.require(code, kind, givenArguments(args));
  }

  @Priced({ work: 20_000 })
  @FieldResolver(() => Estimate, {
    description:
      'What a computation would cost. Starts nothing. For an unsaved code it tries the work, and tells whether that was refused.',
  })
  async estimate(
    @Root() code: CodeRecord,
    @Args(() => KindArgs) args: KindArgs,
    @Ctx() { onDemand, services }: Context,
  ): Promise<Estimate> {
    try {
      if (isUnsaved(code)) {
        await onDemand.result(code, args.kind, givenArguments(args));
        return { seconds: 0, needsCompute: false, needsToken: false };
      }
      const demand = await onDemand.demand(code, args.kind, givenArguments(args));
      const { seconds, lane, needsCompute } = await services.compute.computations.estimate(demand);
      return { seconds, needsCompute, needsToken: needsCompute || lane !== 'QUICK' };
    } catch (error) {
      if (!isLimit(error)) throw error;
      return { refusal: error.message, needsCompute: false, needsToken: false };
    }
  }

  @Priced({ items: KIND_NAMES.length })
  @FieldResolver(() => [ResultKindInfo], { description: 'Every kind of result. Starts nothing.' })
  resultKinds(@Root() code: CodeRecord): ResultKindInfo[] {
    return KIND_NAMES.map((kind) => {
      const { activity, offer } = RESULT_KINDS[kind];
      return { kind, activity, offer: offer && { ...offer, isLight: offer.isLight(code) } };
    });
  }

  @Priced({ work: 20_000 })
  @FieldResolver(() => Boolean, {
    description:
      "Whether `cosets` is within this server's limits, once the analysis is there. If not, cosets are searched for one at a time. Starts nothing.",
  })
  canListCosets(@Root() code: CodeRecord, @Ctx() context: Context): Promise<boolean> {
    return canListCosets(context, code);
  }
}
