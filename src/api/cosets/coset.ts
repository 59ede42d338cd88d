import { Args, Ctx, Field, ID, Int, ObjectType } from 'type-graphql';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import type { CosetEntry } from '../../compute/sources/coset-source.js';
import { shortIdOf } from '../../compute/unsaved/unsaved-code.js';
import type { Letters, Word } from '../../engine/word.js';
import { Code } from '../codes/code.js';
import { CODEWORDS_PRICE, codewordList } from '../codewords/codeword-list.js';
import type { Context } from '../context.js';
import { wordCursors } from '../cursors.js';
import { Getter } from '../getter.js';
import { Priced, PAGE_OF_WORDS, PRODUCT } from '../limits/price.js';
import { connectionType, PageArgs, PageRequest, type Connection } from '../pagination.js';
import { BigIntScalar, WordScalar } from '../scalars.js';
import { WordConnection } from '../sets/set-items.js';
import { SpeltWord } from '../spelt-word.js';
import type { CosetSpace } from './coset-spaces.js';
import { lettersToAdd, NeighbourArgs, NEIGHBOURS, NEIGHBOURS_PRICE } from './neighbours.js';

@ObjectType({ description: 'The words that share one syndrome.' })
export class Coset {
  #representative?: Word;
  #syndrome?: Word;

  static async containing(space: CosetSpace, word: Letters): Promise<Coset> {
    return new Coset(space, await space.source.coset(word));
  }

  constructor(
    readonly space: CosetSpace,
    readonly entry: CosetEntry,
  ) {}

  @Getter(() => ID, { description: 'Unique among the cosets of all codes.' })
  get id(): string {
    return `${shortIdOf(this.space.record)}:${this.entry.id}`;
  }

  @Getter(() => Code, { description: 'The code of which this is a coset.' })
  get code(): CodeRecord {
    return this.space.record;
  }

  @Priced(PRODUCT)
  @Getter(() => WordScalar, { description: 'A symbol for each row of H, first row leftmost.' })
  get syndrome(): Word {
    return (this.#syndrome ??= this.space.code.syndromeOf(this.representative));
  }

  @Getter(() => Int, { description: 'The least weight of a word in the coset.' })
  get weight(): number {
    return this.entry.representative.length;
  }

  @Getter(() => WordScalar, { description: "N(y): the first leader in the code's ordering." })
  get representative(): Word {
    return (this.#representative ??= this.space.code.words.wordOf(this.entry.representative));
  }

  @Getter(() => Boolean, { description: 'Whether its words have only one nearest codeword.' })
  get hasUniqueLeader(): boolean {
    return this.entry.hasUniqueLeader;
  }

  @Field(() => BigIntScalar, { description: 'How many words of the coset have the least weight.' })
  leaderCount(): bigint | Promise<bigint> {
    const { space, entry } = this;
    return entry.hasUniqueLeader ? 1n : (entry.leaderCount ?? space.source.leaderCount(entry));
  }

  @Priced(PAGE_OF_WORDS)
  @Field(() => LeaderConnection, {
    description: "The words of least weight, in the code's ordering.",
  })
  leaders(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context): Connection<Leader> {
    const { space, entry } = this;
    const cursors = wordCursors(`LEADERS-${entry.id}`, space.record);
    return new PageRequest(page, cursors, context.settings).of({
      totalCount: () => this.leaderCount(),
      read: (range) => space.source.leaders(entry, range),
      placeOf: (letters) => letters,
      toNode: (letters) => new Leader(this, letters),
    });
  }

  @Priced(CODEWORDS_PRICE)
  @Field(() => WordConnection, {
    description:
      "Its row of the standard array: the representative plus each of the code's `codewords`.",
  })
  words(@Args(() => PageArgs) page: PageArgs, @Ctx() context: Context): Connection<Word> {
    const { space, entry } = this;
    return codewordList(context, space.record, page, `WORDS-${entry.id}`, (codeword) =>
      space.code.words.add(codeword, entry.representative),
    );
  }

  @Priced(NEIGHBOURS_PRICE)
  @Field(() => [Neighbour], { description: NEIGHBOURS })
  async neighbours(
    @Args(() => NeighbourArgs) args: NeighbourArgs,
    @Ctx() context: Context,
  ): Promise<Iterable<Neighbour>> {
    const { space, entry } = this;
    const letters = lettersToAdd(args, space.code.words);
    const batches: Iterable<CosetEntry>[] = [];
    // Over a large field there may be half a million, too many to ask for at one go.
    for (let start = 0; start < letters.length; start += NEIGHBOURS_AT_ONCE) {
      context.signal?.throwIfAborted();
      const some = letters.slice(start, start + NEIGHBOURS_AT_ONCE);
      batches.push(await space.source.neighbours(entry, some));
    }
    return neighboursAlong(space, letters, batches);
  }
}

/** Each is made as GraphQL takes it, so that the garbage collector never has to move it. */
function* neighboursAlong(
  space: CosetSpace,
  letters: readonly number[],
  batches: readonly Iterable<CosetEntry>[],
): Generator<Neighbour> {
  const { words } = space.code;
  let at = 0;
  for (const batch of batches) {
    for (const entry of batch) {
      const letter = letters[at++];
      const coset = new Coset(space, entry);
      yield { position: words.indexOf(letter) + 1, value: words.symbolOf(letter), coset };
    }
  }
}

const NEIGHBOURS_AT_ONCE = 4096;

@ObjectType({ description: 'A word of least weight in its coset.' })
class Leader extends SpeltWord {
  readonly #coset: Coset;

  constructor(coset: Coset, letters: Letters) {
    super(coset.space.code.words, letters);
    this.#coset = coset;
  }

  @Getter(() => Boolean, {
    description: 'Whether it is the first leader of its coset, and so in N.',
  })
  get isRepresentative(): boolean {
    return this.#coset.entry.representative.every((letter, at) => letter === this.letters[at]);
  }

  @Getter(() => Coset, { description: 'The coset that it leads.' })
  get coset(): Coset {
    return this.#coset;
  }

  @Priced(NEIGHBOURS_PRICE)
  @Field(() => [Neighbour], { description: NEIGHBOURS })
  neighbours(
    @Args(() => NeighbourArgs) args: NeighbourArgs,
    @Ctx() context: Context,
  ): Promise<Iterable<Neighbour>> {
    return this.#coset.neighbours(args, context);
  }
}

@ObjectType({ description: 'One entry of the Matphi table.', simpleResolvers: true })
class Neighbour {
  @Field(() => Int, { description: 'The position that is changed, counted from 1.' })
  position!: number;

  @Field(() => Int, { description: 'What is added there. Always 1 for a binary code.' })
  value!: number;

  @Field(() => Coset, { description: 'The coset that this leads to.' })
  coset!: Coset;
}

export const CosetConnection = connectionType('Coset', () => Coset);

const LeaderConnection = connectionType('Leader', () => Leader);
