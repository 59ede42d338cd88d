import { Args, ArgsType, Ctx, Field, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { checkFilter, type CodeFilter, type Range } from '../../catalog/codes/code-filter.js';
import type { BestBy, BestEntry } from '../../catalog/codes/code-finder.js';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { Field as FiniteField } from '../../engine/field/index.js';
import { coveringRadiusBounds, greatestDistance } from '../../engine/search/index.js';
import { codeById } from '../codes/code-by-id.js';
import { CodeFilterInput, IntRange } from '../codes/code-filter-input.js';
import { SCAN_PRICE, withFingerprints } from '../codes/code-list.js';
import { Code } from '../codes/code.js';
import type { Context } from '../context.js';
import { BestByEnum } from '../enums.js';
import { Priced, type Price } from '../limits/price.js';
import { ANY_CODE } from '../limits/subjects.js';

@ArgsType()
class BestCodesArgs {
  @Field(() => BestByEnum, { description: 'What makes a code the best.' })
  by!: BestBy;

  @Field(() => Int, { nullable: true, defaultValue: 2, description: 'q.' })
  fieldSize?: number | null;

  @Field(() => IntRange, { description: 'Bounds on n.' })
  length!: IntRange;

  @Field(() => CodeFilterInput, { nullable: true, description: 'Absent: every code.' })
  filter?: CodeFilterInput | null;
}

@ObjectType({ description: 'The best code of one size in this catalog.', simpleResolvers: true })
class BestCode {
  @Field(() => Int, { description: 'n.' })
  length!: number;

  @Field(() => Int, { description: 'k.' })
  dimension!: number;

  @Field(() => Int, { description: 'Its covering radius, or its minimum distance.' })
  value!: number;

  @Field(() => Int, {
    description:
      "No code of this size is better than this: the sphere-covering bound on ρ, or the lesser of the sphere-packing bound and Griesmer's on d.",
  })
  bound!: number;

  @Field(() => Boolean, {
    description:
      'Whether it is known to be the best of all linear codes of its size: it meets the bound, or the atlas has every code of this length and none is better.',
  })
  isOptimal!: boolean;

  @Field(() => Code, {
    description: 'Of the codes with that value, the first that was registered.',
  })
  code!: () => Promise<CodeRecord>;
}

const CELLS: Price = ({ args, length, codeCount }) => {
  const { min, max } = args.length as Range;
  const [first, last] = [Math.max(min ?? 1, 1), Math.min(max ?? length, length)];
  return Math.min(codeCount, (Math.max(0, last - first + 1) * (first + last + 2)) / 2);
};

@Resolver()
export class BestCodesResolver {
  @Priced({ work: SCAN_PRICE, items: CELLS, each: ({ length }) => length / 16, subject: ANY_CODE })
  @Query(() => [BestCode], {
    description:
      'A cell for each [n,k] that has a code with a known value, among the codes that pass the filter, by n and then k.',
  })
  async bestCodes(
    @Args(() => BestCodesArgs) { by, length, ...args }: BestCodesArgs,
    @Ctx() context: Context,
  ): Promise<BestCode[]> {
    const { size: fieldSize } = FiniteField.of(args.fieldSize ?? 2);
    const given: CodeFilter = args.filter ?? {};
    [given, { length }].forEach(checkFilter);
    const best = (...filters: CodeFilter[]): Promise<BestEntry[]> =>
      context.scan(() => context.catalog.codes.finder.best(by, { fieldSize, length }, ...filters));
    const cells = await best(await withFingerprints(context, given));

    const complete = fieldSize === 2 && (await context.catalog.atlas.coverage())?.allCodes;
    const optima = complete ? await best({ length: { max: complete } }) : [];
    const optimal = new Set(optima.map((it) => [it.length, it.dimension, it.value].join()));
    return context.mapInTurns(cells, ({ codeId, value, ...size }) => {
      const shape = { ...size, fieldSize };
      const bound =
        by === 'LEAST_COVERING_RADIUS'
          ? coveringRadiusBounds(shape).lower
          : greatestDistance(shape);
      const isOptimal = value === bound || optimal.has([size.length, size.dimension, value].join());
      return { ...size, value, bound, isOptimal, code: () => codeById(context, codeId) };
    });
  }
}
