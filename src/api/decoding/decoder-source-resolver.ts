import { Arg, Ctx, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { MAX_SOURCE_CHARACTERS, type DecoderLanguage } from '../../codegen/decoder-source.js';
import { Code } from '../codes/code.js';
import type { Context } from '../context.js';
import { DecoderLanguageEnum } from '../enums.js';
import { CHARACTERS_PER_VALUE, Priced } from '../limits/price.js';
import { ErrorClassScalar } from '../scalars.js';

@Resolver(() => Code)
export class DecoderSourceResolver {
  @Priced({ work: 100_000, each: MAX_SOURCE_CHARACTERS / CHARACTERS_PER_VALUE })
  @FieldResolver(() => String, {
    nullable: true,
    description:
      'A self-contained encoder and look-up decoder for a binary code. It accepts the words that `decode` with the same `maxErrors` and `corrects` does.',
  })
  async decoderSource(
    @Root() record: CodeRecord,
    @Arg('language', () => DecoderLanguageEnum, { description: 'What to write it in.' })
    language: DecoderLanguage,
    @Arg('maxErrors', () => Int, { nullable: true, description: 'The most to correct. Absent: t.' })
    maxErrors: number | null | undefined,
    @Arg('corrects', () => [ErrorClassScalar], {
      nullable: true,
      description: 'The classes of errors to correct. `maxErrors` then has no default.',
    })
    corrects: unknown[] | null | undefined,
    @Ctx() context: Context,
  ): Promise<string> {
    const { definition: code } = await context.loaders.linearCode.load(record);
    return context.inThread('decoderSource', {
      code,
      language,
      name: record.name,
      maxErrors: maxErrors ?? undefined,
      corrects: corrects ?? undefined,
    });
  }
}
