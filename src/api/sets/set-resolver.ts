import { Args, ArgsType, Ctx, Field, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import type { SetKind, SetRow } from '../../catalog/results/set-rows.js';
import { formatMonomial } from '../../engine/groebner/index.js';
import { wordSpaceOf, type WordSpace } from '../../engine/word-space.js';
import type { Word } from '../../engine/word.js';
import { Code } from '../codes/code.js';
import type { Context } from '../context.js';
import { wordCursors } from '../cursors.js';
import { PageArgs, PageRequest, weightFilter, type Connection } from '../pagination.js';
import { openSet } from './open-set.js';
import { BinomialConnection, LeaderCodewordConnection, WordConnection } from './set-items.js';
import { LeaderCodeword, type Binomial } from './set-items.js';

@ArgsType()
class LeaderCodewordArgs extends PageArgs {
  @Field(() => Boolean, {
    nullable: true,
    description: 'Only the words in L¹(C), or only the others.',
  })
  inL1?: boolean | null;

  @Field(() => Int, { nullable: true, description: 'Only words of this weight.' })
  weight?: number | null;
}

async function setPage<Node>(
  code: CodeRecord,
  kind: SetKind,
  args: LeaderCodewordArgs,
  context: Context,
  toNode: (row: SetRow, words: WordSpace) => Node,
): Promise<Connection<Node>> {
  const page = new PageRequest(args, wordCursors(kind, code), context.settings);
  const filter = { weight: weightFilter(args.weight), inL1: args.inL1 ?? undefined };
  const { total, read } = await openSet(context, code, kind, filter);
  const words = wordSpaceOf(code);
  return page.of({
    totalCount: () => total,
    read: (range) => (total === 0 ? [] : read(range)),
    placeOf: (row) => row.word,
    toNode: (row) => toNode(row, words),
  });
}

function spelt({ word }: SetRow, words: WordSpace): Word {
  return words.wordOf(word);
}

@Resolver(() => Code)
export class SetResolver {
  @FieldResolver(() => LeaderCodewordConnection, {
    nullable: true,
    description: "L(C), a test set for decoding, in the code's ordering and computed on demand.",
  })
  leaderCodewords(
    @Root() code: CodeRecord,
    @Args(() => LeaderCodewordArgs) args: LeaderCodewordArgs,
    @Ctx() context: Context,
  ): Promise<Connection<LeaderCodeword>> {
    return setPage(
      code,
      'LEADER_CODEWORDS',
      args,
      context,
      ({ word, inL1 }, words) => new LeaderCodeword(words, word, inL1 === true),
    );
  }

  @FieldResolver(() => WordConnection, {
    nullable: true,
    description:
      "Z(C): the nonzero codewords whose Voronoi region shares a boundary with that of zero. In the code's ordering, and computed on demand.",
  })
  zeroNeighbours(
    @Root() code: CodeRecord,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Connection<Word>> {
    return setPage(code, 'ZERO_NEIGHBOURS', args, context, spelt);
  }

  @FieldResolver(() => WordConnection, {
    nullable: true,
    description:
      "A subset of L(C) that covers the boundary, and from which no word can be dropped. It need not be the smallest. In the code's ordering, and computed on demand.",
  })
  minimalTestSet(
    @Root() code: CodeRecord,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Connection<Word>> {
    return setPage(code, 'MINIMAL_TEST_SET', args, context, spelt);
  }

  @FieldResolver(() => BinomialConnection, {
    nullable: true,
    description:
      'The reduced Gröbner basis of I(C), in the order of its leading monomials and computed on demand.',
  })
  groebnerBasis(
    @Root() code: CodeRecord,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Connection<Binomial>> {
    return setPage(code, 'GROEBNER_BASIS', args, context, ({ word, trailing = [] }, words) => ({
      leading: formatMonomial(word, words),
      trailing: formatMonomial(trailing, words),
    }));
  }
}
