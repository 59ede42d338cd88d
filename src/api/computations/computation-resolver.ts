import {
  Arg,
  Args,
  ArgsType,
  Authorized,
  Ctx,
  Field,
  FieldResolver,
  ID,
  Mutation,
  Query,
  Resolver,
  Root,
} from 'type-graphql';
import { Subscription, type SubscribeResolverData } from 'type-graphql';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import {
  noSuchComputation,
  type ComputationRecord,
} from '../../catalog/computations/computation-store.js';
import { codeById } from '../codes/code-by-id.js';
import { Code } from '../codes/code.js';
import type { Context } from '../context.js';
import { parseId } from '../ids.js';
import { Priced } from '../limits/price.js';
import { CODE_OF_COMPUTATION } from '../limits/subjects.js';
import { Computation } from './computation.js';
import { givenArguments, KindArgs } from './kind-args.js';

const ID_ARGUMENT = { description: "The computation's id." };

type Subscribing<Arguments> = SubscribeResolverData<unknown, Arguments, Context>;

type States = AsyncIterable<ComputationRecord>;

@ArgsType()
class ComputeArgs extends KindArgs {
  @Field(() => ID, { description: "The code's id." })
  codeId!: string;
}

async function start(args: ComputeArgs, context: Context): Promise<ComputationRecord> {
  const code = await codeById(context, parseId(args.codeId, 'codeId'));
  const demand = await context.onDemand.demand(code, args.kind, givenArguments(args));
  context.loaders.computations.clear(code.id);
  return context.services.compute.computations.start(demand);
}

async function followNamed({ args, context }: Subscribing<{ id: string }>): Promise<States> {
  const id = parseId(args.id, 'id');
  if (!(await context.services.compute.computations.find(id))) throw noSuchComputation(id);
  return follow(id, context);
}

async function startAndFollow({ args, context }: Subscribing<ComputeArgs>): Promise<States> {
  return follow((await start(args, context)).id, context);
}

function follow(id: number, { services }: Context): States {
  const leaving = new AbortController();
  const states = services.compute.computations.follow(id, leaving.signal);
  return {
    [Symbol.asyncIterator]: () => ({
      next: () => states.next(),
      // A generator by itself would notice that the client left only at its next state.
      return: () => {
        leaving.abort();
        return states.return(undefined);
      },
    }),
  };
}

@Resolver(() => Computation)
export class ComputationResolver {
  @Priced({ subject: CODE_OF_COMPUTATION })
  @Query(() => Computation, {
    nullable: true,
    description: 'A computation by id; null if there is none.',
  })
  computation(
    @Arg('id', () => ID, ID_ARGUMENT) id: string,
    @Ctx() { services }: Context,
  ): Promise<ComputationRecord | undefined> {
    return services.compute.computations.find(parseId(id, 'id'));
  }

  @Authorized()
  @Mutation(() => Computation, {
    description:
      'Starts a computation, or returns the one that is under way or done. One that failed or was cancelled starts again. Does not wait.',
  })
  compute(
    @Args(() => ComputeArgs) args: ComputeArgs,
    @Ctx() context: Context,
  ): Promise<ComputationRecord> {
    return start(args, context);
  }

  @Authorized()
  @Priced({ subject: CODE_OF_COMPUTATION })
  @Mutation(() => Computation, {
    description: 'Stops a computation that is under way. One that has ended is returned as it is.',
  })
  cancelComputation(
    @Arg('id', () => ID, ID_ARGUMENT) id: string,
    @Ctx() { services }: Context,
  ): Promise<ComputationRecord> {
    return services.compute.computations.cancel(parseId(id, 'id'));
  }

  @Priced({ subject: CODE_OF_COMPUTATION })
  @Subscription(() => Computation, {
    name: 'computation',
    description: 'The present state of a computation and then each change, until it ends.',
    subscribe: followNamed,
  })
  changed(
    @Root() state: ComputationRecord,
    @Arg('id', () => ID, ID_ARGUMENT) _id: string,
    @Ctx() context: Context,
  ): ComputationRecord {
    context.forget();
    return state;
  }

  @Authorized()
  @Subscription(() => Computation, {
    name: 'compute',
    description: 'Does what the mutation `compute` does, and then follows that computation.',
    subscribe: startAndFollow,
  })
  started(
    @Root() state: ComputationRecord,
    @Args(() => ComputeArgs) _args: ComputeArgs,
    @Ctx() context: Context,
  ): ComputationRecord {
    context.forget();
    return state;
  }

  @FieldResolver(() => Code, { description: 'The code that it works on.' })
  code(@Root() { codeId }: ComputationRecord, @Ctx() context: Context): Promise<CodeRecord> {
    return codeById(context, codeId);
  }
}
