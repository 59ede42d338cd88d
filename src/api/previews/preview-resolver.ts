import { Arg, Args, Ctx, Field, FieldResolver, Int, ObjectType } from 'type-graphql';
import { Query, Resolver, Root } from 'type-graphql';
import type { InputReading } from '../../compute/input/input-tasks.js';
import { unsavedCode, type UnsavedCode } from '../../compute/unsaved/unsaved-code.js';
import { hasSmallTable } from '../../compute/unsaved/unsaved-limits.js';
import type { Word } from '../../engine/word.js';
import { analysisOf } from '../analysis/analysis-resolver.js';
import { Analysis } from '../analysis/analysis.js';
import { keepUnsaved } from '../codes/code-by-id.js';
import {
  MatrixFileInput,
  MatrixTextInput,
  READING_PRICE,
  RegisterCodeInput,
} from '../codes/code-input.js';
import { Code } from '../codes/code.js';
import type { Context } from '../context.js';
import { canListCosets, rowsOrTable } from '../cosets/coset-spaces.js';
import { Coset } from '../cosets/coset.js';
import { wordCursors } from '../cursors.js';
import { Priced } from '../limits/price.js';
import { UNSAVED_CODE_IN_INPUT } from '../limits/subjects.js';
import { connectionType, PageArgs, PageRequest, type Connection } from '../pagination.js';
import { BigIntScalar, WordScalar } from '../scalars.js';
import { CodePreview } from './code-preview.js';
import { FoundMatrix } from './found-matrix.js';

const LEADERS_SHOWN = 16;
const USUAL_MATRICES = 20;

/** The work that a preview may do, such as building a table. */
const PREVIEW_WORK = 200_000;

const IF_SMALL = 'Null unless the code is small enough to answer at once, with up to 2^20 cosets.';

@ObjectType({ description: 'A coset of a code that is not stored.', simpleResolvers: true })
class SyndromeRow {
  @Field(() => WordScalar, { description: 'A symbol for each row of H, first row leftmost.' })
  syndrome!: Word;

  @Field(() => Int, { description: 'The least weight of a word in the coset.' })
  weight!: number;

  @Field(() => BigIntScalar, { description: 'How many words of the coset have that weight.' })
  leaderCount!: () => bigint | Promise<bigint>;

  @Priced({ items: LEADERS_SHOWN })
  @Field(() => [WordScalar], {
    description: `The first ${LEADERS_SHOWN} of them, starting with the representative.`,
  })
  firstLeaders!: () => Promise<Word[]>;
}

const SyndromeRowConnection = connectionType('SyndromeRow', () => SyndromeRow);

async function unsavedOf(
  context: Context,
  { code, expression }: InputReading,
): Promise<UnsavedCode> {
  const id = await context.inThread('unsavedIdOf', { code: code.definition, expression });
  return id === null
    ? unsavedCode(id, code, expression)
    : keepUnsaved(context, id, code, expression);
}

@Resolver(() => CodePreview)
export class PreviewResolver {
  @Priced({ ...READING_PRICE, subject: UNSAVED_CODE_IN_INPUT })
  @Query(() => CodePreview, {
    description: 'Reads a code as `registerCode` would, and stores nothing.',
  })
  async previewCode(
    @Arg('input', () => RegisterCodeInput, { description: 'The code to read.' })
    input: RegisterCodeInput,
    @Ctx() context: Context,
  ): Promise<CodePreview> {
    const reading = await context.readInput(input);
    let opened: Promise<UnsavedCode> | undefined;
    const open = (): Promise<UnsavedCode> => (opened ??= unsavedOf(context, reading));
    return { ...reading, ...reading.code, ...reading.code.definition, open };
  }

  @Priced({ work: READING_PRICE.work, items: USUAL_MATRICES })
  @Query(() => [FoundMatrix], {
    description: 'Every matrix in a text or a file, also in one that is refused.',
  })
  findMatrices(
    @Arg('text', () => MatrixTextInput, { nullable: true, description: 'A text to search.' })
    text: MatrixTextInput | null,
    @Arg('file', () => MatrixFileInput, { nullable: true, description: 'Or else a file.' })
    file: MatrixFileInput | null,
    @Ctx() context: Context,
  ): Promise<FoundMatrix[]> {
    return context.inThread('findMatrices', { text, file });
  }

  @Priced({ work: READING_PRICE.work })
  @FieldResolver(() => Code, {
    nullable: true,
    description:
      'The code, unsaved, with all the fields of an entry. Its id serves `code`, `decode`, `encode` and downloads. Null if its matrix is too large for an id.',
  })
  async code(@Root() preview: CodePreview): Promise<UnsavedCode | null> {
    const code = await preview.open();
    return code.unsaved.publicId === null ? null : code;
  }

  @Priced({ work: PREVIEW_WORK })
  @FieldResolver(() => Analysis, { nullable: true, description: IF_SMALL })
  async analysis(@Root() preview: CodePreview, @Ctx() context: Context): Promise<Analysis | null> {
    if (!hasSmallTable(preview)) return null;
    const code = await preview.open();
    const found = await context.onDemand.stored(code, 'ANALYSIS');
    return found ? analysisOf(code, found, context, `preview:${code.fingerprint}`) : null;
  }

  @Priced({ work: PREVIEW_WORK })
  @FieldResolver(() => SyndromeRowConnection, {
    nullable: true,
    description: `The cosets in the order of their representatives. ${IF_SMALL}`,
  })
  async syndromeTable(
    @Root() preview: CodePreview,
    @Args(() => PageArgs) args: PageArgs,
    @Ctx() context: Context,
  ): Promise<Connection<SyndromeRow> | null> {
    const page = new PageRequest(args, wordCursors('COSETS', preview), context.settings);
    if (!hasSmallTable(preview)) return null;
    const record = await preview.open();
    if (!(await canListCosets(context, record))) return null;
    const space = await rowsOrTable(context, record);
    return page.of({
      totalCount: () => space.analysis.cosetCount,
      read: (range) => space.source.page(range),
      placeOf: (entry) => entry.representative,
      toNode(entry) {
        const coset = new Coset(space, entry);
        const firstLeaders = async (): Promise<Word[]> =>
          (await space.source.leaders(entry, { limit: LEADERS_SHOWN })).map((leader) =>
            space.code.words.wordOf(leader),
          );
        const { syndrome, weight } = coset;
        return { syndrome, weight, leaderCount: () => coset.leaderCount(), firstLeaders };
      },
    });
  }

  @Priced({ work: PREVIEW_WORK })
  @FieldResolver(() => String, {
    nullable: true,
    description:
      'As `Code.canonicalFingerprint`, to look for equivalent entries by. Null unless it is found within seconds.',
  })
  async canonicalFingerprint(
    @Root() preview: CodePreview,
    @Ctx() { onDemand }: Context,
  ): Promise<string | undefined> {
    return (await onDemand.stored(await preview.open(), 'AUTOMORPHISMS'))?.fingerprint;
  }
}
