import { Arg, Args, Ctx, FieldResolver, ID, Resolver, Root } from 'type-graphql';
import type { CodeRecord } from '../../catalog/codes/code-store.js';
import { noSuchCode } from '../../catalog/codes/missing-code.js';
import type { Symmetry } from '../../catalog/results/own-tables.js';
import { stillPending } from '../../compute/computations/computations.js';
import { isUnsaved } from '../../compute/unsaved/unsaved-code.js';
import { isLimit } from '../../engine/errors.js';
import { namedCode } from '../codes/code-by-id.js';
import { codeList, SCAN_PRICE } from '../codes/code-list.js';
import { Code, CodeConnection } from '../codes/code.js';
import { heldCode } from '../codes/held-code.js';
import type { Context } from '../context.js';
import { Priced, dualSize } from '../limits/price.js';
import { PageArgs, type Connection } from '../pagination.js';
import { AutomorphismGroup, Equivalence } from './equivalence.js';

/** How many other codes one request puts into canonical form. */
const MAX_UNSETTLED = 50;

@Resolver(() => Code)
export class EquivalenceResolver {
  // The work is that of checking a family's generators.
  @Priced({ work: ({ fieldSize, length }) => Math.floor((fieldSize * length) / 16) })
  @FieldResolver(() => AutomorphismGroup, {
    nullable: true,
    description: 'The automorphism group, computed on demand.',
  })
  async automorphismGroup(
    @Root() code: CodeRecord,
    @Ctx() context: Context,
  ): Promise<AutomorphismGroup> {
    const { onDemand, loaders } = context;
    try {
      if (isUnsaved(code)) {
        return ((await onDemand.result(code, 'AUTOMORPHISMS')) as Symmetry).group;
      }
      await onDemand.require(code, 'AUTOMORPHISMS');
    } catch (error) {
      // A family's group is known even where the search for the canonical form is refused.
      if (!isLimit(error)) throw error;
      const { definition } = await loaders.linearCode.load(code);
      const known = await context.inThread('knownGroup', { code: definition });
      if (known) return known;
      throw error;
    }
    const group = await loaders.automorphismGroup.load(code.id);
    if (!group) throw noSuchCode(code.id);
    return group;
  }

  @FieldResolver(() => String, {
    nullable: true,
    description:
      "Two codes have the same one exactly when they are equivalent. It starts with the canonical form's version, and is computed on demand.",
  })
  async canonicalFingerprint(@Root() code: CodeRecord, @Ctx() context: Context): Promise<string> {
    return (
      code.canonicalFingerprint ??
      (await context.onDemand.result(code, 'AUTOMORPHISMS')).fingerprint
    );
  }

  @Priced({ work: 20_000 })
  @FieldResolver(() => Equivalence, {
    nullable: true,
    description: 'Whether this code is equivalent to another, computed on demand.',
  })
  async equivalenceTo(
    @Root() record: CodeRecord,
    @Arg('id', () => ID, { description: "The other code's id." }) id: string,
    @Ctx() context: Context,
  ): Promise<Equivalence> {
    const pair = [record, await namedCode(context, id, 'id')];
    const inequivalent = { equivalent: false, isometry: null };
    const sizes = ['fieldSize', 'length', 'dimension'] as const;
    if (sizes.some((size) => pair[0][size] !== pair[1][size])) return inequivalent;
    const forms = await Promise.all(
      pair.map((code) => context.onDemand.result(code, 'AUTOMORPHISMS')),
    );
    if (forms[0].fingerprint !== forms[1].fingerprint) return inequivalent;
    const [code, other] = await Promise.all(pair.map((it) => context.loaders.linearCode.load(it)));
    return context.inThread('equivalence', {
      code: code.definition,
      other: other.definition,
      known: [forms[0].labelling, forms[1].labelling],
    });
  }

  @Priced({ work: SCAN_PRICE })
  @FieldResolver(() => CodeConnection, {
    nullable: true,
    description:
      'The other entries that are equivalent to this one. The canonical forms of all that could be are computed on demand.',
  })
  async equivalentCodes(
    @Root() code: CodeRecord,
    @Args(() => PageArgs) page: PageArgs,
    @Ctx() context: Context,
  ): Promise<Connection<CodeRecord>> {
    const { finder } = context.catalog.codes;
    const canonicalFingerprint = await this.canonicalFingerprint(code, context);
    const known = await context.onDemand.current(code);
    const unsettled = await context.scan(() => finder.possiblyEquivalent(known, MAX_UNSETTLED + 1));
    const done = await Promise.all(
      unsettled.map((other) => context.onDemand.require(other, 'AUTOMORPHISMS')),
    );
    if (done.length > MAX_UNSETTLED) {
      const state = 'is done, but more codes of this size may have to be compared';
      throw stillPending(done[MAX_UNSETTLED], state);
    }
    return codeList(context, { canonicalFingerprint, otherThan: code.id }, page);
  }

  @Priced({ work: ({ length, word }) => 100 + length * word, leadsTo: dualSize })
  @FieldResolver(() => Code, {
    nullable: true,
    description: "The first entry whose codewords are exactly this code's dual, if there is one.",
  })
  async dual(@Root() code: CodeRecord, @Ctx() context: Context): Promise<CodeRecord | undefined> {
    const fingerprint = await (await heldCode(context, code)).ask('dualFingerprint', null);
    return (await codeList(context, { fingerprint }, { first: 1 }).nodes()).at(0);
  }
}
