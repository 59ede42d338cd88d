import { Ctx, Field, FieldResolver, Int, ObjectType, Resolver, Root } from 'type-graphql';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import type { Word } from '../../engine/word.js';
import { WEIGHT_COUNTS } from '../analysis/analysis.js';
import { Code } from '../codes/code.js';
import { heldCode } from '../codes/held-code.js';
import type { Context } from '../context.js';
import { Priced, type FieldPrice } from '../limits/price.js';
import { BigIntScalar, WordScalar } from '../scalars.js';

/** Bounds that are not stored are read off the matrices. */
const BOUNDS_PRICE: FieldPrice = { work: ({ length, word }) => (length * word) / 4 };

@ObjectType({
  description: 'Proved bounds, which are included. The value is known when they meet.',
})
export class Bounds {
  @Field(() => Int, { description: 'The value is at least this.' })
  lower!: number;

  @Field(() => Int, { description: 'The value is at most this.' })
  upper!: number;
}

function exactly(value: number): Bounds {
  return { lower: value, upper: value };
}

/** These need no coset table, so they reach any n − k. */
@Resolver(() => Code)
export class DistanceResolver {
  @FieldResolver(() => Int, {
    nullable: true,
    description: 'd, computed on demand with no coset table. Null for the zero code.',
  })
  async minimumDistance(@Root() code: CodeRecord, @Ctx() context: Context): Promise<number | null> {
    if (code.dimension === 0) return null;
    const known = await this.storedMinimumDistance(code, context);
    return known ?? (await context.onDemand.result(code, 'DISTANCE')).upper;
  }

  @FieldResolver(() => Int, {
    nullable: true,
    description: 'd if it is already known, and otherwise null. Starts nothing, so it suits lists.',
  })
  async storedMinimumDistance(
    @Root() code: CodeRecord,
    @Ctx() { onDemand }: Context,
  ): Promise<number | null> {
    return (await onDemand.current(code)).minimumDistance;
  }

  @FieldResolver(() => WordScalar, {
    nullable: true,
    description: 'A codeword of weight d, computed on demand. Null for the zero code.',
  })
  async minimumWeightCodeword(
    @Root() code: CodeRecord,
    @Ctx() context: Context,
  ): Promise<Word | null> {
    return code.dimension === 0 ? null : (await context.onDemand.result(code, 'DISTANCE')).codeword;
  }

  @Priced(WEIGHT_COUNTS)
  @FieldResolver(() => [BigIntScalar], {
    nullable: true,
    description:
      'The number of codewords of each weight from 0 to n, computed on demand by listing the code or its dual.',
  })
  weightDistribution(@Root() code: CodeRecord, @Ctx() { onDemand }: Context): Promise<bigint[]> {
    return onDemand.result(code, 'WEIGHTS');
  }

  @Priced(BOUNDS_PRICE)
  @FieldResolver(() => Bounds, {
    nullable: true,
    description:
      'What is proved of d so far, also by a search that was stopped. Starts nothing. Null for the zero code.',
  })
  async minimumDistanceBounds(
    @Root() code: CodeRecord,
    @Ctx() context: Context,
  ): Promise<Bounds | null> {
    if (code.dimension === 0) return null;
    const known = await this.storedMinimumDistance(code, context);
    if (known !== null) return exactly(known);
    const stored = await context.onDemand.stored(code, 'DISTANCE');
    return stored ?? (await heldCode(context, code)).ask('distanceBounds', null);
  }

  @Priced(BOUNDS_PRICE)
  @FieldResolver(() => Bounds, { description: 'What is proved of ρ so far. Starts nothing.' })
  async coveringRadiusBounds(@Root() code: CodeRecord, @Ctx() context: Context): Promise<Bounds> {
    const { coveringRadius, minimumDistance } = await context.onDemand.current(code);
    if (coveringRadius !== null) return exactly(coveringRadius);
    const distance = minimumDistance ?? (await context.onDemand.stored(code, 'DISTANCE'))?.lower;
    return (await heldCode(context, code)).ask('coveringRadiusBounds', distance ?? 1);
  }
}
