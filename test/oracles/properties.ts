import type { OracleCode } from './exhaustive-cosets.js';
import { oracleField } from './field.js';

const weightOf = (word: number[]) => word.filter(Boolean).length;

/** The words of a code and its properties, read off their definitions from a list of all q^n words. */
export function exhaustiveProperties({ fieldSize: q = 2, length, parityCheckMatrix }: OracleCode) {
  const { sums, products } = oracleField(q);
  const dot = (a: number[], b: number[]) =>
    a.reduce((sum, it, i) => sums[sum][products[it][b[i]]], 0);
  const space = Array.from({ length: q ** length }, (_, number) =>
    Array.from({ length }, (_, index) => Math.floor(number / q ** index) % q),
  );
  const checks = parityCheckMatrix.map((row) => [...row].map(Number));
  const cosets = new Map<string, number[]>();
  for (const word of space) {
    const syndrome = checks.map((row) => dot(row, word)).join();
    if (!cosets.has(syndrome)) cosets.set(syndrome, new Array(length + 1).fill(0));
    cosets.get(syndrome)![weightOf(word)]++;
  }
  const codewords = space.filter((word) => checks.every((row) => dot(row, word) === 0));
  const spelled = new Set(codewords.map(String));
  const hull = codewords.filter((word) => codewords.every((other) => dot(word, other) === 0));
  const weights = codewords.map(weightOf);
  const distance = Math.min(...weights.slice(1));
  const capacity = Math.floor((distance - 1) / 2);
  const cosetWeights = new Set([...cosets.values()].map((counts) => counts.findIndex(Boolean)));
  const radius = Math.max(...cosetWeights);
  const verdicts = {
    CYCLIC: codewords.every((word) => spelled.has(String([...word.slice(1), word[0]]))),
    EVEN: q === 2 && weights.every((weight) => weight % 2 === 0),
    DOUBLY_EVEN: q === 2 && weights.every((weight) => weight % 4 === 0),
    SELF_ORTHOGONAL: hull.length === codewords.length,
    SELF_DUAL: hull.length === codewords.length && codewords.length ** 2 === space.length,
    LCD: hull.length === 1,
    MDS: codewords.length === q ** (length - distance + 1) && codewords.length > 1,
    PERFECT: radius === capacity,
    QUASI_PERFECT: radius === capacity + 1,
    // Delsarte's form: a coset's weight fixes its whole weight distribution.
    COMPLETELY_REGULAR: new Set([...cosets.values()].map(String)).size === cosetWeights.size,
  };
  const properties = Object.entries(verdicts).flatMap(([name, holds]) => (holds ? name : []));
  return { codewords, properties };
}
