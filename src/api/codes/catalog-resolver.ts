import { Arg, Args, Ctx, ID, Query, Resolver } from 'type-graphql';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { isUnsavedId } from '../../compute/unsaved/unsaved-id.js';
import { badInput } from '../../engine/errors.js';
import type { Context } from '../context.js';
import { Priced } from '../limits/price.js';
import { ANY_CODE } from '../limits/subjects.js';
import { PageArgs, type Connection } from '../pagination.js';
import { findCode } from './code-by-id.js';
import { codeByLabel } from './code-by-label.js';
import { CodeFilterInput } from './code-filter-input.js';
import { codeList, SCAN_PRICE } from './code-list.js';
import { CodeOrderInput } from './code-order-input.js';
import { Code, CodeConnection } from './code.js';

@Resolver()
export class CatalogResolver {
  // An unsaved code is read from its id, and a label is sought in the catalog.
  @Priced({ work: ({ args }) => (isUnsavedId(args.id) || args.label ? 10_000 : 0) })
  @Query(() => Code, {
    nullable: true,
    description: 'A code by id, by name or by label; null if there is none.',
  })
  async code(
    @Arg('id', () => ID, { nullable: true, description: "The code's id." })
    id: string | null | undefined,
    @Arg('name', () => String, { nullable: true, description: "The code's exact name." })
    name: string | null | undefined,
    @Arg('label', () => String, {
      nullable: true,
      description: 'Finds the first entry that is known to have this label.',
    })
    label: string | null | undefined,
    @Ctx() context: Context,
  ): Promise<CodeRecord | null | undefined> {
    if ([id, name, label].filter((given) => given != null).length !== 1) {
      throw badInput('"code" takes exactly one of "id", "name" and "label".');
    }
    if (id != null) return findCode(context, id);
    return name == null ? codeByLabel(context, label!) : context.catalog.codes.byName(name);
  }

  @Priced({ work: SCAN_PRICE, subject: ANY_CODE })
  @Query(() => CodeConnection, { description: 'The catalog.' })
  codes(
    @Arg('filter', () => CodeFilterInput, { nullable: true, description: 'Absent: every code.' })
    filter: CodeFilterInput | null | undefined,
    @Args(() => PageArgs) page: PageArgs,
    @Arg('orderBy', () => CodeOrderInput, {
      nullable: true,
      description: 'Absent: as they were registered.',
    })
    order: CodeOrderInput | null | undefined,
    @Ctx() context: Context,
  ): Connection<CodeRecord> {
    return codeList(context, filter ?? {}, page, order ?? undefined);
  }
}
