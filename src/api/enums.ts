import { registerEnumType } from 'type-graphql';
import type { ComputationStatus } from '../catalog/computations/computation-store.js';
import type { BestBy } from '../catalog/codes/code-finder.js';
import type { CodeOrderField } from '../catalog/codes/code-order.js';
import type { DecoderLanguage } from '../codegen/decoder-source.js';
import { KIND_NAMES, RESULT_KINDS, type ComputationKind } from '../compute/kinds/index.js';
import type { DecodingMethod } from '../engine/decoding/index.js';
import type { MatrixRole } from '../engine/matrix.js';
import type { Ordering } from '../engine/ordering.js';
import type { CodeProperty } from '../engine/results.js';
import type { ElementNotation, MatrixLayout } from '../formats/format.js';

/** Registers an enum whose values are their own names. The type demands a description of each. */
function describedEnum<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): Record<Value, Value> {
  const entries = Object.entries<string>(values);
  const members = Object.fromEntries(entries.map(([value]) => [value, value]));
  const valuesConfig = Object.fromEntries(
    entries.map(([value, text]) => [value, { description: text }]),
  );
  registerEnumType(members, { name, description, valuesConfig });
  return members as Record<Value, Value>;
}

export const OrderingEnum = describedEnum<Ordering>(
  'Ordering',
  'How words are ordered. Both orderings compare weight first.',
  {
    DEGREVLEX: 'Then compares supports from the lowest position: e1+e10 comes before e2+e3.',
    DEGLEX: 'Then compares supports from the highest position: e2+e3 comes before e1+e10.',
  },
);

export const MatrixRoleEnum = describedEnum<MatrixRole>(
  'MatrixRole',
  'How a matrix defines its code.',
  {
    PARITY_CHECK: 'The codewords are the words orthogonal to every row.',
    GENERATOR: 'The codewords are the linear combinations of the rows.',
  },
);

export const MatrixFormatEnum = describedEnum(
  'MatrixFormat',
  'A way to hold a matrix in a file. The last four are binary, and are read but not written.',
  {
    PLAIN: 'A row of symbols on each line.',
    CSV: 'A spreadsheet, with commas, semicolons or tabs.',
    JSON: 'A list of rows.',
    ALIST: "MacKay's sparse format.",
    MATRIX_MARKET: 'Matrix Market, in coordinate or array form.',
    QC: "AFF3CT's shifts of a quasi-cyclic matrix.",
    GAP: 'A GAP matrix.',
    SAGE: 'A SageMath matrix.',
    MAGMA: 'A Magma matrix.',
    MATLAB: 'A MATLAB or Octave matrix.',
    NUMPY: 'A NumPy array.',
    LATEX: 'A LaTeX matrix or array environment.',
    C: 'An array initialiser in braces, as in C or Java.',
    MATHEMATICA: 'A Wolfram Language list of rows.',
    MAPLE: 'A Maple Matrix.',
    R: 'An R matrix.',
    JULIA: 'A Julia or Oscar matrix.',
    VERILOG: 'Parity masks, one for each row.',
    NPY: "NumPy's file of one array.",
    NPZ: "NumPy's archive of arrays, or a SciPy sparse matrix.",
    MAT: 'A MATLAB file, of versions 4 to 7.',
    XLSX: 'An Excel workbook.',
  },
);

export const MatrixLayoutEnum = describedEnum<MatrixLayout>(
  'MatrixLayout',
  'What the numbers of a source stand for.',
  {
    ENTRIES: 'The entries themselves.',
    COLUMN_NUMBERS: 'A number for each column, whose bit 0 is row 1.',
    POSITION_LISTS: 'For each row, the positions of its ones. They count from 1, and 0 pads.',
    INDEX_LISTS: 'For each row, the indices of its ones. They count from 0, and −1 pads.',
    PACKED_ROWS:
      'Bytes for each row, with the first column at the top bit of the first, as from numpy.packbits.',
  },
);

export const ElementNotationEnum = describedEnum<ElementNotation>(
  'ElementNotation',
  'How a number names an element of GF(q).',
  {
    NUMBERS: 'Its base-p digits are the coefficients of 1, α, α² and so on.',
    POWERS: 'A listed value e is α^e, and −1 is zero.',
  },
);

export const DecodingMethodEnum = describedEnum<DecodingMethod>(
  'DecodingMethod',
  'Every method finds the same codeword. They differ in what they need and in their steps.',
  {
    TABLE: "Looks up the representative of the word's syndrome, or searches where no table fits.",
    MATPHI: 'Starts at the zero coset and applies Matphi for each nonzero symbol of the word.',
    GRADIENT_DESCENT:
      'Subtracts leader codewords while that lowers the weight. Needs no coset table.',
    SEARCH: "Searches the word's coset. Needs no table and no analysis, so it reaches any n − k.",
  },
);

export const DecoderLanguageEnum = describedEnum<DecoderLanguage>(
  'DecoderLanguage',
  'What a decoder is written in.',
  { C: 'C99.', PYTHON: 'Python 3.', VERILOG: 'Combinational Verilog-2001.' },
);

export const CodeOrderFieldEnum = describedEnum<CodeOrderField>(
  'CodeOrderField',
  'What codes can be sorted by.',
  {
    CREATED_AT: 'When it was registered.',
    NAME: 'Its name, in any case.',
    LENGTH: 'n.',
    DIMENSION: 'k.',
    MINIMUM_DISTANCE: 'd.',
    COVERING_RADIUS: 'ρ.',
    NEWTON_RADIUS: 'ν.',
  },
);

export const CodePropertyEnum = describedEnum<CodeProperty>(
  'CodeProperty',
  'Computed from the code, and never taken from its tags. Orthogonality is under the ordinary dot product.',
  {
    CYCLIC:
      "A codeword shifted round by one place is a codeword, in the code's own order of positions.",
    EVEN: 'The code is binary, and every weight is even.',
    DOUBLY_EVEN: 'The code is binary, and every weight is divisible by 4.',
    SELF_ORTHOGONAL: 'It lies in its dual.',
    SELF_DUAL: 'It equals its dual.',
    LCD: 'It shares only the zero word with its dual.',
    MDS: 'd = n − k + 1. Known once d is.',
    PERFECT: 'ρ = t. Known once the code is analysed.',
    QUASI_PERFECT: 'ρ = t + 1. Known once the code is analysed.',
    COMPLETELY_REGULAR:
      'As `Code.isCompletelyRegular`. Known for a small or a perfect code, and otherwise once its coset classes are.',
  },
);

export const BestByEnum = describedEnum<BestBy>(
  'BestBy',
  'What makes a code the best of its size.',
  {
    LEAST_COVERING_RADIUS: 'The least ρ.',
    GREATEST_MINIMUM_DISTANCE: 'The greatest d.',
  },
);

export const ComputationKindEnum = describedEnum<ComputationKind>(
  'ComputationKind',
  'What a computation stores.',
  Object.fromEntries(KIND_NAMES.map((kind) => [kind, RESULT_KINDS[kind].description])) as Record<
    ComputationKind,
    string
  >,
);

export const ComputationStatusEnum = describedEnum<ComputationStatus>(
  'ComputationStatus',
  'Where a computation stands.',
  {
    QUEUED: 'Waiting for a worker.',
    RUNNING: 'A worker has it.',
    DONE: 'The whole result is stored.',
    FAILED:
      'Stopped by a limit or a fault. Finished parts and proved bounds are kept, and `compute` starts it again.',
    CANCELLED:
      'Stopped on request. Finished parts and proved bounds are kept, and it can be started again.',
  },
);
