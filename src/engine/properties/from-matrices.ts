import { EchelonForm, vectorsOf, type Vector } from '../algebra/index.js';
import type { CodeShape, LinearCode } from '../linear-code.js';
import type { CodeProperty } from '../results.js';
import { WordSpace } from '../word-space.js';
import type { Word } from '../word.js';
import { thoseThatHold } from './names.js';

/** The properties that linear algebra decides. */
export function matrixProperties(code: LinearCode): CodeProperty[] {
  const { fieldSize, length, dimension, generatorMatrix, words } = code;
  const hull = hullDimension(code);
  const isSelfOrthogonal = hull === dimension;
  const weights = fieldSize === 2 ? generatorMatrix.map((row) => words.lettersOf(row).length) : [1];
  return thoseThatHold({
    CYCLIC: isCyclic(code),
    EVEN: weights.every((weight) => weight % 2 === 0),
    // A sum of two such rows has a weight divisible by 4 exactly when they are orthogonal.
    DOUBLY_EVEN: isSelfOrthogonal && weights.every((weight) => weight % 4 === 0),
    SELF_ORTHOGONAL: isSelfOrthogonal,
    SELF_DUAL: isSelfOrthogonal && length === 2 * dimension,
    LCD: hull === 0,
  });
}

/** About how many products `matrixProperties` takes. Binary ones go 32 at a time. */
export function matrixPropertySteps({ fieldSize, length, dimension }: CodeShape): number {
  const rows = Math.min(dimension, length - dimension);
  return length * length * (1 + rows / (fieldSize === 2 ? 32 : 1));
}

/** Whether each codeword, shifted round by one position, is a codeword. */
export function isCyclic(code: LinearCode): boolean {
  return code.generatorMatrix.every((row) => {
    const symbols = code.words.symbolsOf(row);
    return code.contains(symbols.map((_, index) => symbols.at(index - 1)!));
  });
}

/** The hull is what a code shares with its dual, so a basis of either gives its dimension. */
function hullDimension(code: LinearCode): number {
  const basis =
    code.dimension <= code.redundancy ? code.generatorMatrix : code.reducedChecks.rows();
  const vectors = vectorsOf(code.words);
  const rows = basis.map((row) => vectors.fromWord(row));
  const space = new WordSpace(code.field, rows.length);
  const productsWith = (row: Vector): Word => space.spell(rows.map((it) => vectors.dot(row, it)));
  const gram = {
    rows: rows.map(productsWith),
    columnCount: rows.length,
    fieldSize: code.fieldSize,
  };
  return rows.length - new EchelonForm(gram).rank;
}
