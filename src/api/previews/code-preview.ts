import { Field, Int, ObjectType } from 'type-graphql';
import type { UnsavedCode } from '../../compute/unsaved/unsaved-code.js';
import type { Ordering } from '../../engine/ordering.js';
import type { Word } from '../../engine/word.js';
import { Reading } from '../codes/reading.js';
import { Priced } from '../limits/price.js';
import { WordScalar } from '../scalars.js';

@ObjectType({ description: 'How an input would be read.' })
export class CodePreview extends Reading {
  readonly ordering!: Ordering;
  /** It is made only for a query that needs it. */
  readonly open!: () => Promise<UnsavedCode>;

  @Field(() => Int, { description: 'q.' })
  fieldSize!: number;

  @Field(() => Int, { description: 'n.' })
  length!: number;

  @Field(() => Int, { description: 'k.' })
  dimension!: number;

  @Priced({ items: ({ syndromeLength }) => syndromeLength })
  @Field(() => [WordScalar], { description: 'H, as it would be stored.' })
  parityCheckMatrix!: readonly Word[];

  @Priced({ items: ({ dimension }) => dimension })
  @Field(() => [WordScalar], { description: 'G, as it would be stored.' })
  generatorMatrix!: readonly Word[];

  @Field(() => [Int], { nullable: true, description: 'As `Code.messagePositions`.' })
  messagePositions!: readonly number[] | null;

  @Field(() => [Int], {
    nullable: true,
    description:
      'The first k positions, if H ends in an identity block: the data are likely there.',
  })
  suggestedMessagePositions?: readonly number[];

  @Field(() => String, { description: 'As `Code.fingerprint`, to look for this very code by.' })
  fingerprint!: string;
}
