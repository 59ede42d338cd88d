import { Field, InputType, Int } from 'type-graphql';
import type { CodeDetails } from '../../catalog/codes/code-details.js';
import type { MatrixRole } from '../../engine/matrix.js';
import type { Ordering } from '../../engine/ordering.js';
import type { WordInput } from '../../engine/word.js';
import type { ElementNotation, MatrixFormat, MatrixLayout } from '../../formats/format.js';
import {
  ElementNotationEnum,
  MatrixFormatEnum,
  MatrixLayoutEnum,
  MatrixRoleEnum,
  OrderingEnum,
} from '../enums.js';
import type { FieldPrice } from '../limits/price.js';
import { CODE_IN_INPUT } from '../limits/subjects.js';
import { WordScalar } from '../scalars.js';
import type { SentSource } from '../../compute/input/sent-source.js';
import { IntRange } from './code-filter-input.js';

/** Reading a matrix or building a family takes as long as returning about this many values. */
export const READING_PRICE: FieldPrice = { work: 20_000, subject: CODE_IN_INPUT };

@InputType()
abstract class MatrixOptions {
  @Field(() => String, {
    nullable: true,
    description: "The file's name. An extension such as .gmat tells the role.",
  })
  name?: string | null;

  @Field(() => MatrixRoleEnum, {
    nullable: true,
    description: 'Which matrix of the code it is. Absent: what the source says, and otherwise H.',
  })
  role?: MatrixRole | null;

  @Field(() => MatrixFormatEnum, {
    nullable: true,
    description: 'Absent: detected from the content.',
  })
  format?: MatrixFormat | null;

  @Field(() => Boolean, {
    nullable: true,
    description: "Whether to swap rows and columns. Absent: the format's own orientation.",
  })
  transpose?: boolean | null;

  @Field(() => String, {
    nullable: true,
    description:
      'The variable, array or sheet to read, where there are several. See `findMatrices`.',
  })
  variable?: string | null;

  @Field(() => IntRange, { nullable: true, description: 'The only lines to read, from 1.' })
  lines?: IntRange | null;

  @Field(() => MatrixLayoutEnum, {
    nullable: true,
    defaultValue: 'ENTRIES',
    description: 'What the numbers stand for.',
  })
  layout?: MatrixLayout | null;

  @Field(() => Int, {
    nullable: true,
    description: 'The number of columns, where the layout does not show it.',
  })
  columns?: number | null;

  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description: 'Whether the matrix is only the A of H = [A | I], or the P of G = [I | P].',
  })
  parityPart?: boolean | null;

  @Field(() => ElementNotationEnum, {
    nullable: true,
    description: 'Absent: what the source says, and otherwise NUMBERS.',
  })
  elements?: ElementNotation | null;

  @Field(() => Boolean, {
    nullable: true,
    defaultValue: false,
    description: 'Whether to refuse the source if anything had to be assumed.',
  })
  strict?: boolean | null;
}

@InputType({ description: 'A matrix as a text file holds it or a tool prints it.' })
export class MatrixTextInput extends MatrixOptions {
  @Field(() => String, { description: 'The text itself.' })
  content!: string;
}

@InputType({ description: 'A matrix in a file of any `MatrixFormat`, text or binary.' })
export class MatrixFileInput extends MatrixOptions {
  @Field(() => String, { description: "The file's bytes." })
  base64!: string;
}

@InputType({
  description:
    'A code, given by exactly one of `parityCheckMatrix`, `generatorMatrix`, `text`, `file` and `family`.',
})
export class RegisterCodeInput implements SentSource, CodeDetails {
  @Field(() => String, {
    nullable: true,
    description:
      'Absent: the family expression, or else derived from the matrix and the ordering, so that a repeat adds nothing.',
  })
  name?: string | null;

  @Field(() => String, { nullable: true, description: 'Free text.' })
  description?: string | null;

  @Field(() => [String], { nullable: true, description: 'Words to filter by.' })
  tags?: string[] | null;

  @Field(() => [WordScalar], { nullable: true, description: 'The rows of H, of any rank.' })
  parityCheckMatrix?: WordInput[] | null;

  @Field(() => [WordScalar], { nullable: true, description: 'The rows of G, of any rank.' })
  generatorMatrix?: WordInput[] | null;

  @Field(() => MatrixTextInput, { nullable: true, description: 'H or G as text.' })
  text?: MatrixTextInput | null;

  @Field(() => MatrixFileInput, { nullable: true, description: 'H or G in a file.' })
  file?: MatrixFileInput | null;

  @Field(() => String, {
    nullable: true,
    description: 'A construction from `families`, such as bch(63,45) or extend(golay).',
  })
  family?: string | null;

  @Field(() => Int, {
    nullable: true,
    description: 'q, a prime power up to 256. Absent: what the source says, and otherwise 2.',
  })
  fieldSize?: number | null;

  @Field(() => String, {
    nullable: true,
    description:
      "Converts elements that are written under another polynomial than Conway's, such as x^6+x+1 or 67.",
  })
  fieldPolynomial?: string | null;

  @Field(() => [Int], {
    nullable: true,
    description:
      'An information set: the k positions at which a codeword is to spell its message, in order.',
  })
  messagePositions?: number[] | null;

  @Field(() => OrderingEnum, {
    nullable: true,
    defaultValue: 'DEGREVLEX',
    description: "Decides each coset's representative and the order of every list.",
  })
  ordering?: Ordering | null;
}
