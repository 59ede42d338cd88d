import {
  Arg,
  Args,
  ArgsType,
  Authorized,
  Ctx,
  Field,
  ID,
  Mutation,
  ObjectType,
  Resolver,
} from 'type-graphql';
import type { CodeDetails } from '../../catalog/codes/code-details.js';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { isUnsaved } from '../../compute/unsaved/unsaved-code.js';
import type { Context } from '../context.js';
import { parseId } from '../ids.js';
import { Priced } from '../limits/price.js';
import { namedCode } from './code-by-id.js';
import { Code } from './code.js';
import { READING_PRICE, RegisterCodeInput } from './code-input.js';
import { Reading } from './reading.js';

@ObjectType({ description: 'The outcome of `registerCode` or `saveCode`.' })
class RegisterCodePayload extends Reading {
  @Field(() => Code, { description: 'The new entry, or the one that was already there.' })
  code!: Code;

  @Field(() => Boolean, { description: 'False if the entry was already there.' })
  created!: boolean;
}

@ArgsType()
class UpdateCodeArgs implements CodeDetails {
  @Field(() => ID, { description: "The code's id." })
  id!: string;

  @Field(() => String, { nullable: true, description: 'A name that no other code has.' })
  name?: string | null;

  @Field(() => String, { nullable: true, description: 'The new description. Null removes it.' })
  description?: string | null;

  @Field(() => [String], { nullable: true, description: 'Replaces all the tags.' })
  tags?: string[] | null;
}

@Resolver()
export class RegistrationResolver {
  @Authorized()
  @Priced(READING_PRICE)
  @Mutation(() => RegisterCodePayload, {
    description:
      'Adds a code. If its name is taken by the same matrix and ordering, returns that entry unchanged; if by others, fails with NAME_TAKEN.',
  })
  async registerCode(
    @Arg('input', () => RegisterCodeInput, { description: 'The code to add.' })
    input: RegisterCodeInput,
    @Ctx() context: Context,
  ): Promise<RegisterCodePayload> {
    const { code, expression, ...reading } = await context.readInput(input);
    const { record, created } = await context.catalog.codes.register(code, input, expression);
    return { ...reading, code: record, created };
  }

  @Authorized()
  @Priced({ work: READING_PRICE.work })
  @Mutation(() => RegisterCodePayload, {
    description: 'Registers an unsaved code by its id. An entry is returned as it is.',
  })
  async saveCode(
    @Args(() => UpdateCodeArgs) { id, ...details }: UpdateCodeArgs,
    @Ctx() context: Context,
  ): Promise<RegisterCodePayload> {
    const code = await namedCode(context, id, 'id');
    const { record, created } = isUnsaved(code)
      ? await context.catalog.codes.register(
          code.unsaved.identified,
          details,
          code.expression ?? undefined,
        )
      : { record: code, created: false };
    return { code: record, created, warnings: [], assumptions: [] };
  }

  @Authorized()
  @Mutation(() => Code, { description: 'Changes the details given, and leaves the others.' })
  updateCode(
    @Args(() => UpdateCodeArgs) args: UpdateCodeArgs,
    @Ctx() { catalog }: Context,
  ): Promise<CodeRecord> {
    return catalog.codes.update(parseId(args.id, 'id'), args);
  }

  @Authorized()
  @Mutation(() => ID, {
    description: 'Removes a code with all its results, stops its jobs and returns its id.',
  })
  async deleteCode(
    @Arg('id', () => ID, { description: "The code's id." }) id: string,
    @Ctx() { services }: Context,
  ): Promise<string> {
    await services.compute.deleteCode(parseId(id, 'id'));
    return id;
  }
}
