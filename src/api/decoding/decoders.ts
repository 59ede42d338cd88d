import type { CodeRecord } from '../../catalog/codes/code-store.js';
import type { DecoderAnswers } from '../../compute/readers/answers.js';
import { Remote } from '../../compute/readers/remote.js';
import type { CosetEntry } from '../../compute/sources/coset-source.js';
import { isUnsaved } from '../../compute/unsaved/unsaved-code.js';
import { erasedIndices, prefersAlgebra } from '../../engine/algebraic/index.js';
import type { DecodingMethod } from '../../engine/decoding/index.js';
import type { LinearCode } from '../../engine/linear-code.js';
import type { Letters, Word } from '../../engine/word.js';
import { isCyclicFamily } from '../../families/index.js';
import type { Context } from '../context.js';
import {
  sourceFor,
  spaceInThread,
  type CosetSpace,
  type HeldSpace,
} from '../cosets/coset-spaces.js';

/** One of the engine's decoders, in a thread. */
export interface HeldDecoder {
  readonly record: CodeRecord;
  readonly held: Remote<DecoderAnswers>;
  readonly hasSteps: boolean;
  /** Where the received words' cosets are to be found. */
  space(): CosetSpace | Promise<CosetSpace>;
}

export async function decoderFor(
  context: Context,
  record: CodeRecord,
  code: LinearCode,
  {
    method,
    costs,
    corrects,
    erasures,
  }: {
    method: DecodingMethod;
    costs?: number[] | null;
    corrects?: unknown[] | null;
    erasures?: number[] | null;
  },
): Promise<HeldDecoder> {
  const source = await sourceFor(context, record, { method, costs, corrects, erasures });
  const hasSteps = method === 'MATPHI' || method === 'GRADIENT_DESCENT';
  if (source === 'TABLE' || source === 'SEARCH') {
    const isSlow = source === 'SEARCH' || prefersAlgebra(code);
    if (isSlow && !hasSteps && isCyclicFamily(record.expression ?? '')) {
      return algebraFirst(context, record, code, () => spaceInThread(context, record, source));
    }
    const space = await spaceInThread(context, record, source);
    return { record, held: space.held, hasSteps, space: () => space };
  }

  let held: Remote<DecoderAnswers>;
  if (source === 'COSTS') {
    const request = { code: code.definition, costs: costs ?? [] };
    held = new Remote((batch) => context.inThread('askWithCosts', { ...request, ...batch }));
  } else if (source === 'CLASSES') {
    const request = { code: code.definition, corrects };
    held = new Remote((batch) => context.inThread('askWithClasses', { ...request, ...batch }));
  } else if (source === 'ERASURES') {
    const erased = [...erasedIndices(code, erasures ?? [])];
    const request = { code: code.definition, expression: record.expression, erased };
    held = new Remote((batch) => context.inThread('askWithErasures', { ...request, ...batch }));
  } else if (isUnsaved(record)) {
    const testSet = (await context.unsaved.set(record, 'LEADER_CODEWORDS')).map((row) => row.word);
    const request = { code: code.definition, testSet };
    held = new Remote((batch) => context.inThread('askByDescent', { ...request, ...batch }));
  } else {
    const { computation, tallies } = await context.onDemand.set(record, 'LEADER_CODEWORDS');
    held = context.loaders.readers.testSet(code, computation, tallies);
  }
  // These decoders know no cosets, so a space is opened only if a query asks for one.
  let opened: Promise<CosetSpace> | undefined;
  const space = (): Promise<CosetSpace> =>
    (opened ??= sourceFor(context, record).then((it) => spaceInThread(context, record, it)));
  return { record, held, hasSteps, space };
}

/** The table or the search is opened only for the words that algebra cannot decode. */
function algebraFirst(
  context: Context,
  record: CodeRecord,
  code: LinearCode,
  open: () => Promise<HeldSpace>,
): HeldDecoder {
  let opened: Promise<HeldSpace> | undefined;
  const settled = new Map<Letters, CosetEntry>();
  const space = (): Promise<HeldSpace> =>
    (opened ??= open().then(({ source, ...rest }) => ({
      ...rest,
      source: { ...source, coset: async (word) => settled.get(word) ?? source.coset(word) },
    })));
  const held = new Remote<DecoderAnswers>(async ({ topic, questions }) => {
    const request = {
      code: code.definition,
      expression: record.expression,
      words: questions as Word[],
    };
    const found = topic === 'find' ? await context.inThread('findByAlgebra', request) : [];
    for (const entry of found) if (entry) settled.set(entry.representative, entry);
    const askFurther = async (question: unknown): Promise<unknown> =>
      (await space()).held.ask(topic as keyof DecoderAnswers, question as never);
    return Promise.all(questions.map(async (question, at) => found[at] ?? askFurther(question)));
  });
  return { record, held, hasSteps: false, space };
}
