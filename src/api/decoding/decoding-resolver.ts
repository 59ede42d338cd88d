import { Arg, Ctx, Float, ID, Int, Mutation, Resolver } from 'type-graphql';
import {
  checkMaxErrors,
  Decoding as Outcome,
  type DecodingMethod,
} from '../../engine/decoding/index.js';
import { figure, limitExceeded } from '../../engine/errors.js';
import type { WordSpace } from '../../engine/word-space.js';
import type { Word, WordInput } from '../../engine/word.js';
import { namedCode } from '../codes/code-by-id.js';
import type { Context } from '../context.js';
import { DecodingMethodEnum } from '../enums.js';
import { Priced, lengthOf, PRODUCT } from '../limits/price.js';
import { ErrorClassScalar, WordScalar } from '../scalars.js';
import { decoderFor } from './decoders.js';
import { Decoding } from './decoding.js';

function parseBatch(
  inputs: readonly WordInput[],
  noun: 'Word' | 'Message',
  space: WordSpace,
  context: Context,
): Promise<Word[]> {
  const limit = context.settings.maxWordsPerDecode;
  if (inputs.length > limit) {
    throw limitExceeded(
      `There are ${figure(inputs.length)} ${noun.toLowerCase()}s; the limit is ${figure(limit)} a call.`,
    );
  }
  return context.mapInTurns(inputs, (input, index) => space.parse(input, `${noun} ${index + 1}`));
}

@Resolver()
export class DecodingResolver {
  @Priced({
    items: ({ args }) => lengthOf(args.words) ?? 0,
    work: ({ args, fieldSize, redundancy }) =>
      args.costs ? Math.min(fieldSize ** redundancy / 16, 1e6) : args.corrects ? 100_000 : 0,
  })
  @Mutation(() => [Decoding], {
    description:
      'Decodes each word to a nearest codeword, in order. What the method needs is computed on demand.',
  })
  async decode(
    @Arg('codeId', () => ID, { description: "The code's id." }) codeId: string,
    @Arg('words', () => [WordScalar], {
      description: 'Words of n symbols, up to `limits.maxWordsPerDecode`.',
    })
    inputs: WordInput[],
    @Arg('method', () => DecodingMethodEnum, {
      nullable: true,
      defaultValue: 'TABLE',
      description: 'How to find the codeword.',
    })
    method: DecodingMethod | null,
    @Arg('maxErrors', () => Int, {
      nullable: true,
      description: 'A word with more errors is not `accepted`. Its other fields stay as they are.',
    })
    maxErrors: number | null | undefined,
    @Arg('costs', () => [Float], {
      nullable: true,
      description:
        'What an error costs at each position, from 0 for an erasure. The error of least total cost is found.',
    })
    costs: number[] | null | undefined,
    @Arg('corrects', () => [ErrorClassScalar], {
      nullable: true,
      description:
        "The first of these classes that has the word's syndrome gives the error, which is `accepted` if it is the only one. If no class has it, the error is an arbitrary word of the coset, and is not `unique`.",
    })
    corrects: unknown[] | null | undefined,
    @Arg('erasures', () => [Int], {
      nullable: true,
      description:
        'The positions whose symbols are unknown, at any n − k. `maxErrors` counts the other errors.',
    })
    erasures: number[] | null | undefined,
    @Ctx() context: Context,
  ): Promise<Decoding[]> {
    const record = await namedCode(context, codeId, 'codeId');
    const code = await context.loaders.linearCode.load(record);
    const words = await parseBatch(inputs, 'Word', code.words, context);
    const limit = maxErrors ?? undefined;
    checkMaxErrors(limit);
    if (words.length === 0) return [];
    const decoder = await decoderFor(context, record, code, {
      method: method ?? 'TABLE',
      costs,
      corrects,
      erasures,
    });
    const findings = await Promise.all(words.map((word) => decoder.held.ask('find', word)));
    return findings.map(
      (finding, index) => new Decoding(decoder, new Outcome(code, words[index], finding, limit)),
    );
  }

  @Priced({ ...PRODUCT, items: ({ args }) => lengthOf(args.messages) ?? 0 })
  @Mutation(() => [WordScalar], {
    description: 'Multiplies each message by the generator matrix, in order.',
  })
  async encode(
    @Arg('codeId', () => ID, { description: "The code's id." }) codeId: string,
    @Arg('messages', () => [WordScalar], {
      description: 'Words of k symbols, up to `limits.maxWordsPerDecode`.',
    })
    inputs: WordInput[],
    @Ctx() context: Context,
  ): Promise<Word[]> {
    const record = await namedCode(context, codeId, 'codeId');
    const code = await context.loaders.linearCode.load(record);
    const messages = await parseBatch(inputs, 'Message', code.messages, context);
    return context.mapInTurns(messages, (message) => code.encode(message));
  }
}
