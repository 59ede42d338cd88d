import { Ctx, Field, FieldResolver, Int, ObjectType, Resolver, Root } from 'type-graphql';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { isUnsaved } from '../../compute/unsaved/unsaved-code.js';
import { CODE_PROPERTIES, inOrder, parameterProperties } from '../../engine/properties/index.js';
import type { CodeProperty } from '../../engine/results.js';
import { Code } from '../codes/code.js';
import type { Context } from '../context.js';
import { CodePropertyEnum } from '../enums.js';
import { CHARACTERS_PER_VALUE, Priced, type FieldPrice } from '../limits/price.js';

const POLYNOMIAL: FieldPrice = { each: ({ length }) => (10 * length) / CHARACTERS_PER_VALUE };

@ObjectType({
  description: 'A cyclic code, in whose words position i is the coefficient of x^(i − 1).',
  simpleResolvers: true,
})
class CyclicStructure {
  @Priced(POLYNOMIAL)
  @Field(() => String, { description: 'g(x), as in x^3+x+1. The codewords are its multiples.' })
  generatorPolynomial!: string;

  @Field(() => [Int], {
    description: 'The i, ascending, for which α^i is a zero of g. A repeated zero is listed once.',
  })
  zeros!: readonly number[];

  @Field(() => Int, {
    description: "The order of α: n, without any factors of the field's characteristic.",
  })
  rootOrder!: number;

  @Priced(POLYNOMIAL)
  @Field(() => String, { description: 'The minimal polynomial of α, which is that of `bch`.' })
  rootPolynomial!: string;
}

@Resolver(() => Code)
export class PropertyResolver {
  @Priced({ items: CODE_PROPERTIES.length })
  @FieldResolver(() => [CodePropertyEnum], {
    description: 'Those that are known to hold. Starts nothing, so it suits lists.',
  })
  async properties(@Root() code: CodeRecord, @Ctx() context: Context): Promise<CodeProperty[]> {
    const known = await context.onDemand.current(code);
    if (!isUnsaved(code)) return inOrder(known.properties);
    return inOrder([
      ...(await context.unsaved.examinedProperties(code)),
      ...parameterProperties(code, known.minimumDistance, known.coveringRadius),
    ]);
  }

  @Priced({ work: ({ length, word }) => 2000 + length * word })
  @FieldResolver(() => CyclicStructure, {
    nullable: true,
    description:
      'g(x) and its zeros. Null unless the code is cyclic in its own order of positions.',
  })
  async cyclicStructure(
    @Root() record: CodeRecord,
    @Ctx() context: Context,
  ): Promise<CyclicStructure | null> {
    if (record.isExamined && !record.properties.includes('CYCLIC')) return null;
    const { definition: code } = await context.loaders.linearCode.load(record);
    return context.inThread('cyclicStructure', { code });
  }
}
