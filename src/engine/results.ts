// The results that the package exports as they are. They stand apart from the subjects that find
// them, so that the published types reach nothing else of the engine.
import type { Word } from './word.js';

/** Both are proved, and may be equal. */
export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

/** lower ≤ d ≤ upper. */
export interface ProvedDistance {
  readonly lower: number;
  readonly upper: number;
  /** A codeword of weight `upper`. */
  readonly witness: Word;
}

/** The parameters of a code and its cosets, as plain data. Each list is by weight, from 0 to n. */
export interface Analysis {
  /** Null for the zero code. */
  readonly minimumDistance: number | null;
  /** ⌊(d − 1) / 2⌋, or n for the zero code. */
  readonly errorCorrectingCapacity: number;
  /** The largest weight of a coset. */
  readonly coveringRadius: number;
  /** The largest weight of a coset with one leader. */
  readonly newtonRadius: number;
  /** Whether the covering radius equals the capacity. The zero code is not called perfect. */
  readonly isPerfect: boolean;
  readonly cosetCount: bigint;
  /** Of all cosets together. Null if the count was declined, or the memory limit leaves no room for it. */
  readonly leaderCount: bigint | null;
  readonly uniqueLeaderCosetCount: bigint;
  readonly cosetWeightDistribution: bigint[];
  /** The cosets with one leader. */
  readonly uniqueLeaderDistribution: bigint[];
  /** The codewords. */
  readonly weightDistribution: bigint[];
}

/** What a decoder does with one class of errors. The four outcomes add up to `patterns`. */
export interface ErrorOutcomes {
  /** The class, as in 3, burst:5 or 2x8. */
  readonly errors: string;
  readonly patterns: bigint;
  /** The codeword that was sent is found. */
  readonly corrected: bigint;
  /** The word is not accepted. */
  readonly detected: bigint;
  /** The decoder changes the word to another codeword. */
  readonly miscorrected: bigint;
  /** The error is itself a codeword. */
  readonly undetected: bigint;
}

/** How far a CRC keeps one distance. */
export interface CrcReach {
  readonly distance: number;
  /** The most data bits at which the distance is at least that. A lower bound unless `settled`. */
  readonly maxDataLength: bigint;
  /** False if the search met its limit first, so that more data bits may keep the distance too. */
  readonly settled: boolean;
}

/** A distance and its operator are null until proved. With no logical qubit, the bounds are too. */
export interface CssCode {
  readonly length: number;
  /** The number of logical qubits. */
  readonly dimension: number;
  /** The lesser of `distanceX` and `distanceZ`. */
  readonly distance: number | null;
  /** The least weight of a word that passes the Z checks and is no sum of X checks. */
  readonly distanceX: number | null;
  /** One such word of that weight. */
  readonly logicalX: Word | null;
  /** The same two with X and Z exchanged. */
  readonly distanceZ: number | null;
  readonly logicalZ: Word | null;
  readonly distanceBounds: Bounds | null;
  /** Bounds on `distanceX`, with the lightest X operator so far as `witness`. */
  readonly boundsX: ProvedDistance | null;
  readonly boundsZ: ProvedDistance | null;
}

/** Of a code in its own order of positions, under the ordinary dot product. Only binary codes are even. */
export type CodeProperty =
  | 'CYCLIC'
  | 'EVEN'
  | 'DOUBLY_EVEN'
  | 'SELF_ORTHOGONAL'
  | 'SELF_DUAL'
  | 'LCD'
  | 'MDS'
  | 'PERFECT'
  | 'QUASI_PERFECT'
  | 'COMPLETELY_REGULAR';

/** A cyclic code, in whose words position i is the coefficient of x^(i − 1). */
export interface CyclicStructure {
  /** g(x), as in x^3+x+1. The codewords are its multiples. */
  readonly generatorPolynomial: string;
  /** The i, ascending, for which α^i is a zero of g. A repeated zero is listed once. */
  readonly zeros: readonly number[];
  /** The order of α: n, without any factors of the field's characteristic. */
  readonly rootOrder: number;
  /** The minimal polynomial of α. */
  readonly rootPolynomial: string;
}
