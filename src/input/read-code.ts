import { badInput } from '../engine/errors.js';
import { LinearCode } from '../engine/linear-code.js';
import { parseMatrix, type Matrix, type MatrixRole } from '../engine/matrix.js';
import type { WordInput } from '../engine/word.js';
import { looksLikeFamily, readFamily } from '../families/index.js';
import { signatureOf } from '../formats/binary/signature.js';
import { entriesOf, mapped, matrixOf } from '../formats/entries.js';
import type { StatedMatrix } from '../formats/stated-matrix.js';
import { decodeText } from '../formats/text/decode-text.js';
import { Warnings } from '../formats/warnings.js';
import { alphabetOfOptions } from './choose-alphabet.js';
import { chooseMatrix } from './choose-matrix.js';
import type { CodeReading, CodeSource, FoundMatrix, ReadOptions } from './code-source.js';
import {
  checkLooks,
  checkTitle,
  messageWarning,
  positionsBeforeIdentity,
  rankWarning,
} from './code-warnings.js';
import { explained, listText } from './list-text.js';
import { matricesInText } from './read-text.js';

export type { CodeReading, CodeSource, MatrixFile, MatrixText } from './code-source.js';

const WAYS = ['parityCheckMatrix', 'generatorMatrix', 'text', 'file', 'family'] as const;

/** The code that a source gives, unless that is a binary file. */
export function readCode(source: CodeSource): CodeReading {
  const content = contentOf(source);
  if (content === undefined) {
    const { parityCheckMatrix, generatorMatrix } = source;
    if (parityCheckMatrix) return fromRows(parityCheckMatrix, 'PARITY_CHECK', source);
    return generatorMatrix ? fromRows(generatorMatrix, 'GENERATOR', source) : fromFamily(source);
  }
  if (typeof content !== 'string' && signatureOf(content)) {
    throw badInput(
      'The file is binary, such as a spreadsheet or an array; expected text. Give it as a file, or save it as CSV.',
    );
  }
  const text = typeof content === 'string' ? content : decodeText(content);
  // No matrix is written like this, so one box can take either.
  if (looksLikeFamily(text)) return fromFamily({ ...source, family: text });
  try {
    return fromMatrices(source, (options, warnings) => matricesInText(text, options, warnings));
  } catch (error) {
    throw explained(error, text, optionsOf(source));
  }
}

/** The code that any source gives. The readers of binary files are loaded when one comes. */
export async function readCodeAsync(source: CodeSource): Promise<CodeReading> {
  const content = contentOf(source);
  if (typeof content !== 'object' || !signatureOf(content)) return readCode(source);
  const { matricesInBinary } = await import('./read-binary.js');
  return fromMatrices(source, (options, warnings) => matricesInBinary(content, options, warnings));
}

/** Every matrix in a text or a file, also in one that is refused. */
export async function listMatrices(source: CodeSource): Promise<FoundMatrix[]> {
  if (!source.text === !source.file) throw badInput('Expected exactly one of text and file.');
  const [content = '', options] = [contentOf(source), optionsOf(source)];
  if (typeof content === 'string') return listText(content, options);
  if (!signatureOf(content)) return listText(decodeText(content), options);
  return (await import('./read-binary.js')).listBinary(content, options);
}

function optionsOf({ text, file, fieldSize, fieldPolynomial }: CodeSource): ReadOptions {
  const options: ReadOptions = { ...(text ?? file), fieldSize, fieldPolynomial };
  const [first, last] = [options.lines?.min ?? 1, options.lines?.max ?? Infinity];
  if (first < 1 || last < first)
    throw badInput(`The lines are ${first}..${last}; expected a rising range, counted from 1.`);
  if ((options.columns ?? 1) < 1)
    throw badInput(`The number of columns is ${options.columns}; expected at least 1.`);
  return options;
}

/** Checks that the code is given in one way only, and returns its text or bytes if it has any. */
function contentOf(source: CodeSource): string | Uint8Array | undefined {
  const given = WAYS.filter((way) => source[way] != null);
  if (given.length !== 1) {
    throw badInput(
      `The input has ${given.join(' and ') || 'no code'}; expected exactly one of ${WAYS.join(', ')}.`,
    );
  }
  if (!source.text && !source.file) return undefined;
  const content = source.text?.content ?? source.file?.bytes;
  if (typeof content === 'string' || ArrayBuffer.isView(content)) return content;
  throw badInput('The matrix is not text; expected a string or the bytes of a file.');
}

function fromMatrices(
  source: CodeSource,
  find: (options: ReadOptions, warnings: Warnings) => StatedMatrix[],
): CodeReading {
  const options = optionsOf(source);
  const warnings = new Warnings();
  const choice = chooseMatrix(find(options, warnings), options, warnings);
  const { matrix, role, format } = choice;
  const reading = fromMatrix(matrix, role, source);
  checkTitle(reading.code, choice, warnings);
  checkLooks(reading.code, choice, options, warnings);
  const { assumptions } = warnings;
  if (options.strict && assumptions.length > 0) {
    const open = assumptions.map(({ option }) => option).join(' and ');
    const reasons = assumptions.map(({ reason }) => reason).join(' ');
    throw badInput(`The reading is strict, and had to assume the option ${open}. ${reasons}`, {
      option: assumptions[0].option,
    });
  }
  return {
    ...reading,
    format,
    role,
    assumptions,
    warnings: [...warnings.list(), ...reading.warnings],
  };
}

function fromRows(rows: readonly WordInput[], role: MatrixRole, source: CodeSource): CodeReading {
  const alphabet = alphabetOfOptions(source);
  const matrix = parseMatrix({ rows, fieldSize: alphabet.field.size }, role);
  if (source.fieldPolynomial == null) return fromMatrix(matrix, role, source);
  const converted = mapped(entriesOf(matrix), (number) => alphabet.ofNumber(number) ?? number);
  return fromMatrix(matrixOf(converted, alphabet.field), role, source);
}

function fromMatrix(matrix: Matrix, role: MatrixRole, source: CodeSource): CodeReading {
  const code = LinearCode.fromMatrix(matrix, role, source.ordering ?? undefined);
  const warnings = rankWarning(code, matrix, role);
  const suggested = role === 'PARITY_CHECK' ? positionsBeforeIdentity(code) : undefined;
  if (suggested && !source.messagePositions) warnings.push(messageWarning(code));
  return {
    code: withMessage(code, source),
    warnings,
    assumptions: [],
    suggestedMessagePositions: suggested,
  };
}

function fromFamily(source: CodeSource): CodeReading {
  const { family, ordering, fieldSize, fieldPolynomial } = source;
  const { code, expression, warnings } = readFamily(
    family ?? '',
    ordering ?? undefined,
    fieldSize ?? undefined,
    fieldPolynomial ?? undefined,
  );
  return { code: withMessage(code, source), expression, warnings, assumptions: [] };
}

function withMessage(code: LinearCode, { messagePositions }: CodeSource): LinearCode {
  return messagePositions ? code.withMessagePositions(messagePositions) : code;
}
