import { Arg, Ctx, FieldResolver, ID, Resolver, Root } from 'type-graphql';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { isUnsaved } from '../../compute/unsaved/unsaved-code.js';
import type { CodeDefinition } from '../../engine/linear-code.js';
import { cssDimension, type CssProof } from '../../engine/pairs/index.js';
import type { CssCode as Figures } from '../../engine/results.js';
import { namedCode } from '../codes/code-by-id.js';
import { Code } from '../codes/code.js';
import type { Context } from '../context.js';
import { Priced } from '../limits/price.js';
import { CssCode } from './css-code.js';

@Resolver(() => Code)
export class CssResolver {
  // A thread multiplies the two matrices, and may run a trial search for the bounds.
  @Priced({ work: 20_000 })
  @FieldResolver(() => CssCode, {
    nullable: true,
    description:
      "The quantum CSS code whose X checks are this code's H, and whose Z checks are the other's. Both must be binary, and the checks must commute.",
  })
  async cssCode(
    @Root() x: CodeRecord,
    @Arg('zChecksId', () => ID, { description: 'The code whose H holds the Z checks.' }) id: string,
    @Ctx() context: Context,
  ): Promise<CssCode> {
    const { onDemand, loaders } = context;
    const z = await namedCode(context, id, 'zChecksId');
    const dimension = cssDimension(x, z);
    const args = { otherCodeId: z.id };
    const definitions = async (): Promise<{ code: CodeDefinition; z: CodeDefinition }> => ({
      code: (await loaders.linearCode.load(x)).definition,
      z: (await loaders.linearCode.load(z)).definition,
    });
    const trial = async (): Promise<Figures> => context.inThread('cssTrial', await definitions());
    if (isUnsaved(x) || isUnsaved(z)) {
      await context.inThread('checkCommuting', await definitions());
      const key = { codeId: x.id, kind: 'CSS_DISTANCE', arguments: '' };
      return new CssCode(x.length, dimension, {
        complete: () => context.unsaved.result(key, x, z) as Promise<CssProof>,
        soFar: async () =>
          ((await context.unsaved.attempt(key, x, z)).value as CssProof) ?? trial(),
      });
    }
    // Only checks that commute have anything stored.
    const stored = await onDemand.stored(x, 'CSS_DISTANCE', args);
    if (!stored) await context.inThread('checkCommuting', await definitions());
    return new CssCode(x.length, dimension, {
      complete: () => onDemand.result(x, 'CSS_DISTANCE', args),
      soFar: async () => stored ?? trial(),
    });
  }
}
