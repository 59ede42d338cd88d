import { Field, Int, ObjectType } from 'type-graphql';
import { MAX_DESCRIPTION_LENGTH, MAX_TAGS } from '../../catalog/codes/code-details.js';
import type { Ordering } from '../../engine/ordering.js';
import { OrderingEnum } from '../enums.js';
import { CHARACTERS_PER_VALUE, Priced } from '../limits/price.js';
import { connectionType } from '../pagination.js';
import { DateTimeScalar } from '../scalars.js';

/** Served from a `CodeRecord`. Each subject's resolver adds its own fields. */
@ObjectType({
  description:
    'A linear code with an ordering of words: an entry of the catalog, or an unsaved code.',
})
export class Code {
  @Field(() => String, { description: 'Unique in the catalog.' })
  name!: string;

  @Priced({ each: MAX_DESCRIPTION_LENGTH / CHARACTERS_PER_VALUE })
  @Field(() => String, { nullable: true, description: 'Free text.' })
  description!: string | null;

  @Priced({ items: MAX_TAGS })
  @Field(() => [String], { description: 'Words to filter by.' })
  tags!: string[];

  @Field(() => DateTimeScalar, { description: 'When the code was registered.' })
  createdAt!: Date;

  @Priced({ each: ({ length }) => Math.ceil((10 * length) / CHARACTERS_PER_VALUE) })
  @Field(() => String, { nullable: true, description: 'The `family` that it was registered by.' })
  expression!: string | null;

  @Field(() => Int, { description: 'q: the symbols are the elements of GF(q), from 0 to q − 1.' })
  fieldSize!: number;

  @Field(() => Int, { description: 'n, the number of symbols in a word.' })
  length!: number;

  @Field(() => Int, { description: 'k, the number of symbols in a message.' })
  dimension!: number;

  @Field(() => OrderingEnum, { description: 'The order of words in every list of this code.' })
  ordering!: Ordering;

  @Field(() => String, {
    description: 'Two entries have the same fingerprint exactly when they have the same codewords.',
  })
  fingerprint!: string;
}

export const CodeConnection = connectionType('Code', () => Code);
