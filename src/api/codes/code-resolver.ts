import { Arg, Ctx, FieldResolver, ID, Int, Resolver, Root } from 'type-graphql';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { isUnsaved, publicIdOf } from '../../compute/unsaved/unsaved-code.js';
import type { MatrixRole } from '../../engine/matrix.js';
import type { Word } from '../../engine/word.js';
import { writeMatrix, type MatrixFormat } from '../../formats/index.js';
import type { Context } from '../context.js';
import { MatrixFormatEnum, MatrixRoleEnum } from '../enums.js';
import { ID_PRICE, Priced } from '../limits/price.js';
import { WordScalar } from '../scalars.js';
import { Code } from './code.js';

@Resolver(() => Code)
export class CodeResolver {
  @Priced({ each: ID_PRICE })
  @FieldResolver(() => ID, {
    description:
      'Permanent, and never given to another code. That of an unsaved code starts with "~", holds the code itself, and works on any server.',
  })
  id(@Root() code: CodeRecord): string {
    return publicIdOf(code);
  }

  @FieldResolver(() => Boolean, {
    description:
      'False for the `code` of a preview. It answers the same fields, but has no computations: each result, even of a field that "starts nothing", is found while the request waits, or is refused.',
  })
  isSaved(@Root() code: CodeRecord): boolean {
    return !isUnsaved(code);
  }

  @FieldResolver(() => Int, { description: 'n − k, the rank of H. The code has q^(n−k) cosets.' })
  redundancy(@Root() code: CodeRecord): number {
    return code.length - code.dimension;
  }

  @Priced({ items: ({ syndromeLength }) => syndromeLength })
  @FieldResolver(() => [WordScalar], {
    description:
      'H as registered, dependent rows included, or as derived from G. A syndrome has a symbol for each row, first row leftmost.',
  })
  async parityCheckMatrix(
    @Root() code: CodeRecord,
    @Ctx() { loaders }: Context,
  ): Promise<readonly Word[]> {
    return (await loaders.linearCode.load(code)).parityCheckMatrix;
  }

  @Priced({ items: ({ dimension }) => dimension })
  @FieldResolver(() => [WordScalar], {
    description:
      'G as registered, less any row that depends on earlier ones, or as derived from H. A codeword is a message times this matrix.',
  })
  async generatorMatrix(
    @Root() code: CodeRecord,
    @Ctx() { loaders }: Context,
  ): Promise<readonly Word[]> {
    return (await loaders.linearCode.load(code)).generatorMatrix;
  }

  @Priced({ work: ({ word, dimension }) => word * dimension })
  @FieldResolver(() => [Int], {
    nullable: true,
    description:
      'The k positions at which a codeword spells its message, in order. Null if G is not systematic.',
  })
  async messagePositions(
    @Root() code: CodeRecord,
    @Ctx() { loaders }: Context,
  ): Promise<readonly number[] | null> {
    return (await loaders.linearCode.load(code)).messagePositions;
  }

  @Priced({ each: (size) => 4 * size.word * Math.max(size.dimension, size.syndromeLength) })
  @FieldResolver(() => String, {
    description: 'A matrix of the code, ready to paste into another tool.',
  })
  async export(
    @Root() code: CodeRecord,
    @Arg('format', () => MatrixFormatEnum, { description: 'Any but a binary format.' })
    format: MatrixFormat,
    @Arg('role', () => MatrixRoleEnum, {
      nullable: true,
      defaultValue: 'PARITY_CHECK',
      description: 'Which matrix to write.',
    })
    chosenRole: MatrixRole | null,
    @Ctx() { loaders }: Context,
  ): Promise<string> {
    const role = chosenRole ?? 'PARITY_CHECK';
    return writeMatrix((await loaders.linearCode.load(code)).matrix(role), format, { role });
  }
}
