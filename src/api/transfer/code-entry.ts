import { Field, InputType, Int, ObjectType } from 'type-graphql';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import type { AnalysisCounts, CodeEntry } from '../../compute/input/read-entry.js';
import type { Ordering } from '../../engine/ordering.js';
import type { WordInput } from '../../engine/word.js';
import { Code } from '../codes/code.js';
import { OrderingEnum } from '../enums.js';
import { WordScalar } from '../scalars.js';

@InputType({ description: 'The counts of an `Analysis`, from which its other fields follow.' })
class AnalysisInput implements AnalysisCounts {
  @Field(() => [String], { description: 'By weight from 0 to n, in decimal digits.' })
  cosetWeightDistribution!: string[];

  @Field(() => [String], { description: 'Likewise.' })
  uniqueLeaderDistribution!: string[];

  @Field(() => [String], { description: 'Likewise.' })
  weightDistribution!: string[];

  @Field(() => String, { nullable: true, description: 'In decimal digits.' })
  leaderCount?: string | null;
}

@InputType({ description: "A code with the fields that another catalog's `Code` gave." })
export class CodeEntryInput implements CodeEntry {
  @Field(() => String, { description: 'Unique in the catalog.' })
  name!: string;

  @Field(() => String, { nullable: true, description: 'Free text.' })
  description?: string | null;

  @Field(() => [String], { nullable: true, description: 'Words to filter by.' })
  tags?: string[] | null;

  @Field(() => String, { nullable: true, description: 'Must name the code of the matrices.' })
  expression?: string | null;

  @Field(() => Int, { description: 'q.' })
  fieldSize!: number;

  @Field(() => Int, { description: 'n.' })
  length!: number;

  @Field(() => OrderingEnum, { description: 'The order of words in every list.' })
  ordering!: Ordering;

  @Field(() => [WordScalar], { description: 'H, of any rank.' })
  parityCheckMatrix!: WordInput[];

  @Field(() => [WordScalar], { description: "G, a basis of H's code." })
  generatorMatrix!: WordInput[];

  @Field(() => [Int], { nullable: true, description: 'Where G has its identity.' })
  messagePositions?: number[] | null;

  @Field(() => AnalysisInput, {
    nullable: true,
    description: 'Stored on trust, unless the code already has one. Absent: it is computed.',
  })
  analysis?: AnalysisInput | null;
}

@ObjectType({ description: 'What became of one entry.', simpleResolvers: true })
export class ImportOutcome {
  @Field(() => Code, { nullable: true, description: 'Null if the entry was refused.' })
  code?: CodeRecord;

  @Field(() => Boolean, { description: 'False if it was refused, or was already there.' })
  created!: boolean;

  @Field(() => String, { nullable: true, description: 'Why it was refused, such as NAME_TAKEN.' })
  errorCode?: string;

  @Field(() => String, { nullable: true, description: 'The same in words.' })
  error?: string;
}
