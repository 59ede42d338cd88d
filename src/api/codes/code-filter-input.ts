import { Field, InputType, Int } from 'type-graphql';
import type { CodeFilter, Range } from '../../catalog/codes/code-filter.js';
import type { CodeProperty } from '../../engine/results.js';
import { CodePropertyEnum } from '../enums.js';

@InputType({ description: 'Whole numbers between two bounds, which are included.' })
export class IntRange implements Range {
  @Field(() => Int, { nullable: true, description: 'The least value. Absent: no bound.' })
  min?: number | null;

  @Field(() => Int, { nullable: true, description: 'The greatest value. Absent: no bound.' })
  max?: number | null;
}

@InputType('CodeFilter', {
  description:
    'A code must meet every condition given. Those on a computed value match only codes for which it is known.',
})
export class CodeFilterInput implements CodeFilter {
  @Field(() => String, {
    nullable: true,
    description:
      'Words of the name, description, tags or properties in any order, parameters such as [7,4,3], a label, or a family expression, which finds equivalent codes too.',
  })
  search?: string | null;

  @Field(() => String, { nullable: true, description: 'One of the tags.' })
  tag?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Finds the entries of one set of codewords.',
  })
  fingerprint?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Finds the entries of one class of equivalent codes.',
  })
  canonicalFingerprint?: string | null;

  @Field(() => String, { nullable: true, description: 'The same by a `Code.label`.' })
  label?: string | null;

  @Field(() => [CodePropertyEnum], { nullable: true, description: 'All of them must hold.' })
  properties?: CodeProperty[] | null;

  @Field(() => Int, { nullable: true, description: 'q.' })
  fieldSize?: number | null;

  @Field(() => IntRange, { nullable: true, description: 'Bounds on n.' })
  length?: IntRange | null;

  @Field(() => IntRange, { nullable: true, description: 'Bounds on k.' })
  dimension?: IntRange | null;

  @Field(() => IntRange, { nullable: true, description: 'Bounds on d.' })
  minimumDistance?: IntRange | null;

  @Field(() => IntRange, { nullable: true, description: 'Bounds on ρ.' })
  coveringRadius?: IntRange | null;

  @Field(() => IntRange, { nullable: true, description: 'Bounds on ν.' })
  newtonRadius?: IntRange | null;

  @Field(() => Boolean, { nullable: true, description: 'Only perfect codes, or only the others.' })
  isPerfect?: boolean | null;
}
