import { identify, type IdentifiedCode } from '../../catalog/codes/code-identity.js';
import { decoderSource, type DecoderLanguage } from '../../codegen/decoder-source.js';
import type { SourceOptions } from '../../codegen/decoder-source.js';
import { AlgebraicDecoder, decoderByAlgebra } from '../../engine/algebraic/index.js';
import { cosetIdOf } from '../../engine/cosets/index.js';
import { crcProfile, SETTLED_CRC_WIDTH } from '../../engine/crc/index.js';
import { CostDecoder, descentDecoder, type Decoder } from '../../engine/decoding/index.js';
import {
  equivalenceBetween,
  knownGroupOf,
  type Labelling,
} from '../../engine/equivalence/index.js';
import { classDecoder } from '../../engine/error-classes/index.js';
import { LinearCode, type CodeDefinition } from '../../engine/linear-code.js';
import { WordList } from '../../engine/test-sets/index.js';
import { SEARCH_STEPS_PER_SECOND } from '../../engine/timings.js';
import type { Letters, Word } from '../../engine/word.js';
import { checkCommuting, CssPair } from '../../engine/pairs/index.js';
import { finish } from '../../engine/work.js';
import { cyclicStructureOf } from '../../families/cyclic-structure.js';
import { powerChecksOf, readCrcPolynomial } from '../../families/index.js';
import { listMatrices, readCodeAsync, type CodeReading } from '../../input/read-code.js';
import { readUnsavedId, unsavedIdOf } from '../unsaved/unsaved-id.js';
import { fingerprintsOf } from './family-fingerprints.js';
import { readEntry, type CodeEntry } from './read-entry.js';
import { decoderAnswers, type Answers } from '../readers/answers.js';
import type { Batch } from '../readers/remote.js';
import { decodeSource, type SentSource } from './sent-source.js';
import type { Analysis, CrcReach } from '../../engine/results.js';

export interface InputReading extends Omit<CodeReading, 'code'> {
  readonly code: IdentifiedCode;
  readonly messagePositions: readonly number[] | null;
}

/** The memory for decoding with costs in one request. It serves n − k = 24 with any costs. */
const MAX_COST_TABLE_BYTES = 128 * 2 ** 20;

/** For a table of the errors to correct, a search past erasures, and a CRC that is narrow enough to be settled. */
const SEARCH_LIMITS = { maxBytes: MAX_COST_TABLE_BYTES, maxSteps: 7 * SEARCH_STEPS_PER_SECOND };

/** A wider CRC takes all the steps that it is given. */
const WIDE_CRC_STEPS = 2 * SEARCH_STEPS_PER_SECOND;

/** A task for work on a code, which travels as its definition. */
function onCode<Request, Result>(
  work: (code: LinearCode, request: Request) => Result,
): (input: { code: CodeDefinition } & Request) => Result {
  return (input) => work(new LinearCode(input.code), input);
}

function ask(decoder: Decoder, { topic, questions }: Batch): unknown[] {
  const answers: Answers = decoderAnswers(decoder);
  return questions.map((question) => finish(answers[topic](question as never)));
}

/** The work of one request that takes too long for the event loop, and leaves nothing to keep. */
export const INPUT_TASKS = {
  async read(source: SentSource): Promise<InputReading> {
    const { code, ...reading } = await readCodeAsync(decodeSource(source));
    return { ...reading, code: identify(code), messagePositions: code.messagePositions };
  },

  findMatrices: (source: SentSource) => listMatrices(decodeSource(source)),

  readEntry(entry: CodeEntry): { code: IdentifiedCode; analysis?: Analysis } {
    const { code, analysis } = readEntry(entry);
    return { code: identify(code), analysis };
  },

  fingerprintsOf,
  cyclicStructure: onCode(cyclicStructureOf),

  unsavedIdOf: onCode((code, { expression }: { expression?: string }) =>
    unsavedIdOf({ code, expression }),
  ),

  readUnsaved(id: string): { code: IdentifiedCode; expression?: string } {
    const { code, expression } = readUnsavedId(id);
    return { code: identify(code), expression };
  },

  decoderSource: onCode((code, request: SourceOptions & { language: DecoderLanguage }) =>
    decoderSource(code, request.language, request),
  ),

  askWithCosts: onCode((code, request: Batch & { costs: number[] }) =>
    ask(new CostDecoder(code, request.costs, { maxBytes: MAX_COST_TABLE_BYTES }), request),
  ),

  askByDescent: onCode((code, request: Batch & { testSet: readonly Letters[] }) => {
    const words = new WordList();
    for (const word of request.testSet) words.append(word);
    return ask(descentDecoder(code, words), request);
  }),

  askWithErasures: onCode(
    (code, request: Batch & { expression: string | null; erased: number[] }) => {
      const algebra = AlgebraicDecoder.of(code, powerChecksOf(request.expression));
      return ask(decoderByAlgebra(code, algebra, new Set(request.erased), SEARCH_LIMITS), request);
    },
  ),

  findByAlgebra: onCode((code, request: { expression: string | null; words: readonly Word[] }) => {
    const algebra = AlgebraicDecoder.of(code, powerChecksOf(request.expression));
    return request.words.map((word) => {
      const finding = algebra?.find(word);
      return finding && { ...finding, id: cosetIdOf(code, finding.representative) };
    });
  }),

  askWithClasses: onCode((code, request: Batch & { corrects: unknown }) =>
    ask(classDecoder(code, request.corrects, SEARCH_LIMITS), request),
  ),

  crcProfile(request: { polynomial: string; width?: number; maxDistance?: number }): CrcReach[] {
    const polynomial = readCrcPolynomial(request.polynomial, request.width);
    const isWide = polynomial >> BigInt(SETTLED_CRC_WIDTH) > 1n;
    const maxSteps = isWide ? WIDE_CRC_STEPS : SEARCH_LIMITS.maxSteps;
    return crcProfile(polynomial, { ...SEARCH_LIMITS, maxSteps, maxDistance: request.maxDistance });
  },
  checkCommuting: onCode((x, { z }: { z: CodeDefinition }) => checkCommuting(x, new LinearCode(z))),
  cssTrial: onCode((x, { z }: { z: CodeDefinition }) => new CssPair(x, new LinearCode(z)).trial()),

  knownGroup: onCode((code) => knownGroupOf(code)),

  equivalence: onCode((code, request: { other: CodeDefinition; known: [Labelling, Labelling] }) =>
    equivalenceBetween(code, new LinearCode(request.other), { known: request.known }),
  ),
};
