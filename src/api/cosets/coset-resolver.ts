import { Args, ArgsType, Ctx, Field, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import { countCosets } from '../../catalog/results/analysis-record.js';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { badInput } from '../../engine/errors.js';
import type { WordInput } from '../../engine/word.js';
import { Code } from '../codes/code.js';
import type { Context } from '../context.js';
import { wordCursors } from '../cursors.js';
import { Priced, type Price } from '../limits/price.js';
import { PageArgs, PageRequest, weightFilter, type Connection } from '../pagination.js';
import { WordScalar } from '../scalars.js';
import { admitList, rowsOrTable, spaceToBrowse } from './coset-spaces.js';
import { Coset, CosetConnection } from './coset.js';

/** Any coset needs the matrices loaded. */
const MATRICES: Price = ({ length, word }) => (length * word) / 64;

@ArgsType()
class CosetsArgs extends PageArgs {
  @Field(() => Int, { nullable: true, description: 'Only cosets of this weight.' })
  weight?: number | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Only cosets with one leader, or only those with several.',
  })
  uniqueLeader?: boolean | null;
}

@ArgsType()
class CosetArgs {
  @Field(() => WordScalar, { nullable: true, description: 'Any word of the coset.' })
  containing?: WordInput | null;

  @Field(() => WordScalar, { nullable: true, description: 'A symbol for each row of H.' })
  syndrome?: WordInput | null;
}

@Resolver(() => Code)
export class CosetResolver {
  @Priced({
    work: MATRICES,
    items: ({ page, fieldSize, redundancy }) => Math.min(page, fieldSize ** redundancy),
  })
  @FieldResolver(() => CosetConnection, {
    nullable: true,
    description: 'The cosets in the order of their representatives, computed on demand.',
  })
  async cosets(
    @Root() code: CodeRecord,
    @Args(() => CosetsArgs) args: CosetsArgs,
    @Ctx() context: Context,
  ): Promise<Connection<Coset>> {
    const page = new PageRequest(args, wordCursors('COSETS', code), context.settings);
    const weight = weightFilter(args.weight);
    const uniqueLeader = args.uniqueLeader ?? undefined;
    const total = countCosets(await admitList(context, code), weight, uniqueLeader);
    const space = await rowsOrTable(context, code);
    return page.of({
      totalCount: () => total,
      read: (range) => (total === 0n ? [] : space.source.page({ ...range, weight, uniqueLeader })),
      placeOf: (entry) => entry.representative,
      toNode: (entry) => new Coset(space, entry),
    });
  }

  @Priced({ work: MATRICES })
  @FieldResolver(() => Coset, {
    nullable: true,
    description:
      'One coset, named by exactly one of the arguments and computed on demand. Where no table fits it is searched for.',
  })
  async coset(
    @Root() record: CodeRecord,
    @Args(() => CosetArgs) { containing, syndrome }: CosetArgs,
    @Ctx() context: Context,
  ): Promise<Coset> {
    if ((containing == null) === (syndrome == null)) {
      throw badInput('"coset" takes exactly one of "containing" and "syndrome".');
    }
    const code = await context.loaders.linearCode.load(record);
    const word =
      syndrome == null
        ? code.words.parse(containing, 'The word in "containing"')
        : await context.loaders.readers
            .code(record.id, code)
            .ask('wordWithSyndrome', code.syndromes.parse(syndrome, 'The syndrome'));
    return Coset.containing(await spaceToBrowse(context, record), code.words.lettersOf(word));
  }
}
