import { ArgsType, Field } from 'type-graphql';
import { checkSize } from '../../catalog/codes/code-details.js';
import { MAX_ARGUMENT_BYTES, type ComputationKind } from '../../compute/kinds/index.js';
import { badInput, quoted } from '../../engine/errors.js';
import { ComputationKindEnum } from '../enums.js';

@ArgsType()
export class KindArgs {
  @Field(() => ComputationKindEnum, { description: 'What is computed.' })
  kind!: ComputationKind;

  @Field(() => String, { nullable: true, description: 'As JSON, for a kind that takes any.' })
  arguments?: string | null;
}

export function givenArguments({ arguments: text }: KindArgs): unknown {
  if (!text) return undefined;
  checkSize('"arguments"', text, MAX_ARGUMENT_BYTES);
  try {
    return JSON.parse(text);
  } catch {
    throw badInput(`"arguments" is ${quoted(text)}; expected JSON.`);
  }
}
