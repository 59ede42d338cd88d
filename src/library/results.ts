import type { Word, WordInput } from '../engine/word.js';
import type {
  BlockOptions,
  ByteOptions,
  CosetFilter,
  CosetName,
  DecodeOptions,
  NeighbourFilter,
  SetOptions,
} from './options.js';
import type { Analysis as Figures } from '../engine/results.js';
export type {
  CodeProperty,
  CrcReach,
  CssCode,
  CyclicStructure,
  ErrorOutcomes,
} from '../engine/results.js';

// In the examples, `analysis`, `table` and the `list` of leaders are those of `hamming(3)`, and
// `coset` and `decoding` are those of the word 0011 in `repetition(4)`.

/** In the channel, a symbol is wrong with the crossover probability, and all wrong values are alike. */
export interface Analysis extends Figures {
  /**
   * The probability that complete decoding fails.
   * @example analysis.wordErrorRate(0.5) // 0.9375
   */
  wordErrorRate(crossoverProbability: number): number;
  /** @example analysis.wordErrorRates([0, 0.5]) // [ 0, 0.9375 ] */
  wordErrorRates(crossoverProbabilities: ArrayLike<number>): number[];
  /**
   * How a decoder fares that corrects up to `maxErrors`, at most t, and reports anything else.
   * @example analysis.boundedDecoding(0, 0.5).detected // 0.875
   */
  boundedDecoding(maxErrors: number, crossoverProbability: number): DecodingOutcomes;
}

/** Three probabilities whose sum is 1. */
export interface DecodingOutcomes {
  readonly corrected: number;
  readonly detected: number;
  readonly miscorrected: number;
}

/** Both are proved. They are equal once the value is known. */
export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

/** Moves the i-th symbol of a word, times `scalars[i]`, to `positions[i]`. */
export interface Isometry {
  readonly positions: readonly number[];
  readonly scalars: readonly number[];
}

export interface AutomorphismGroup {
  /** Scalar multiples count, and field automorphisms do not. */
  readonly order: bigint;
  readonly generators: readonly Isometry[];
  /** The sets of positions that the group moves among one another. */
  readonly orbits: readonly (readonly number[])[];
}

export type Equivalence =
  | { readonly equivalent: true; readonly isometry: Isometry }
  | { readonly equivalent: false; readonly isometry: null };

/** An orbit of the cosets under the automorphism group. Its cosets are all alike. */
export interface CosetClass {
  /** Its place in the list, from 1. */
  readonly number: number;
  readonly weight: number;
  /** How many cosets it holds. */
  readonly size: bigint;
  /** The first of all their leaders under DEGREVLEX. */
  readonly leader: Word;
  /** How many leaders each of them has. */
  readonly leaderCount: bigint;
  /** How many words of each weight from 0 to n each of them has. */
  readonly weightDistribution: bigint[];
  /** Matphi on classes: where the n(q − 1) changes of one symbol lead from any one of its cosets. */
  readonly neighbours: ClassNeighbour[];
}

export interface ClassNeighbour {
  readonly cosetClass: CosetClass;
  readonly count: number;
}

/** The table of a code's cosets, a byte each, and all that is read from it. */
export interface CosetTable {
  /**
   * The cosets in the order of their representatives, found as they are asked for.
   * @example [...table.cosets({ weight: 1 })][0].representative // '1000000'
   */
  cosets(filter?: CosetFilter): IterableIterator<Coset>;
  /** @example table.coset({ containing: '1110001' }).weight // 1 */
  coset(name: CosetName): Coset;
  /**
   * Decodes a word, or each of a list, to a nearest codeword.
   * @example table.decode('1110001').message // '1000'
   */
  decode(word: WordInput, options?: DecodeOptions): Decoding;
  decode(words: readonly WordInput[], options?: DecodeOptions): Decoding[];
  /**
   * L(C). It is computed once and kept, and GRADIENT_DESCENT decodes with it.
   * @example table.leaderCodewords().size // 7
   */
  leaderCodewords(options?: SetOptions): OrderedSet<LeaderCodeword>;
  /**
   * Z(C): the nonzero codewords whose Voronoi region shares a boundary with that of zero.
   * @example table.zeroNeighbours().size // 14
   */
  zeroNeighbours(options?: SetOptions): OrderedSet<Word>;
  /**
   * A test set within L(C) from which no word can be dropped. It need not be the smallest.
   * @example table.minimalTestSet().size // 7
   */
  minimalTestSet(options?: SetOptions): OrderedSet<Word>;
  /**
   * The reduced Gröbner basis of I(C), in the order of its leading monomials.
   * @example [...table.groebnerBasis()][1] // { leading: 'x1*x2', trailing: 'x3' }
   */
  groebnerBasis(options?: SetOptions): OrderedSet<Binomial>;
}

/** One of a code's lists. It is made as it is read, in bounded memory, and can be read again. */
export interface CodeList {
  /**
   * The number of listed words. For leaders, and codewords of one weight, it takes a pass to count them.
   * @example await list.rowCount() // 8n
   */
  rowCount(): Promise<bigint>;
  /**
   * The listed words in order, as typed arrays.
   * @example (await list.blocks({ packed: true }).next()).value.rowLength // 1
   */
  blocks(options?: BlockOptions): AsyncIterableIterator<WordBlock>;
  /**
   * The list as a file, piece by piece, just as the command line prints it.
   * @example (await list.bytes({ format: 'NPY' }).next()).value.length // 128
   */
  bytes(options?: ByteOptions): AsyncIterableIterator<Uint8Array>;
}

/** Consecutive words of a list. In `matphi` they are the neighbours' representatives. */
export interface WordBlock {
  readonly rowCount: number;
  /** The bytes of one word: n, or ⌈n / 8⌉ if it is packed. */
  readonly rowLength: number;
  /** The words, end to end. */
  readonly words: Uint8Array;
  readonly weights: Uint16Array;
  /** 1 in the first row of each coset, and 0 elsewhere. Among leaders it marks the representatives. */
  readonly startsCoset: Uint8Array;
}

/** The words that share one syndrome. */
export interface Coset {
  /** A symbol for each row of H, first row leftmost. */
  readonly syndrome: Word;
  /** The least weight of a word in the coset. */
  readonly weight: number;
  /** N(y): the first leader in the code's ordering. */
  readonly representative: Word;
  readonly hasUniqueLeader: boolean;
  /**
   * Counts the leaders without listing them.
   * @example coset.leaderCount() // 2n
   */
  leaderCount(): bigint;
  /**
   * The words of least weight in the code's ordering, found as they are asked for.
   * @example [...coset.leaders()].map((leader) => leader.word) // [ '1100', '0011' ]
   */
  leaders(): IterableIterator<Leader>;
  /**
   * Its row of the standard array: the representative added to each codeword in turn.
   * @example [...coset.words()] // [ '1100', '0011' ]
   */
  words(): IterableIterator<Word>;
  /**
   * Matphi: the coset reached by adding a nonzero value, 1 by default, at a position from 1 to n.
   * @example coset.neighbour(1).representative // '0100'
   */
  neighbour(position: number, value?: number): Coset;
  /**
   * Its row of the Matphi table, by position and then by value.
   * @example coset.neighbours().map((it) => it.coset.weight) // [ 1, 1, 1, 1 ]
   */
  neighbours(filter?: NeighbourFilter): Neighbour[];
}

export interface Neighbour {
  readonly position: number;
  readonly value: number;
  readonly coset: Coset;
}

/** A word of least weight in its coset. */
export interface Leader {
  readonly word: Word;
  /** The positions of its nonzero symbols, counted from 1. */
  readonly support: number[];
  readonly weight: number;
  readonly isRepresentative: boolean;
}

/** A nonzero codeword a + c·ei − b, where a and b are coset leaders and i is outside a. */
export interface LeaderCodeword {
  readonly word: Word;
  /** The positions of its nonzero symbols, counted from 1. */
  readonly support: number[];
  readonly weight: number;
  /** Whether it is in L¹(C), where b is a representative and lighter than a + c·ei. */
  readonly inL1: boolean;
}

/** leading − trailing, with monomials written as x1*x5, x3^2 or 1, and past GF(2) as x1_2*x5_1. */
export interface Binomial {
  readonly leading: string;
  readonly trailing: string;
}

/** A whole set in the code's ordering. It is held compactly, and can be walked any number of times. */
export interface OrderedSet<Item> extends Iterable<Item> {
  readonly size: number;
}

/** A received word and a codeword nearest to it. */
export interface Decoding {
  readonly received: Word;
  readonly syndrome: Word;
  /**
   * The representative of the received word's coset or, with costs, its first cheapest word. With
   * `corrects`, an error of the class that decides, or an arbitrary word of the coset if none does.
   */
  readonly error: Word;
  readonly codeword: Word;
  /** The message that encodes to the codeword. */
  readonly message: Word;
  /** The weight of the error. */
  readonly distance: number;
  /** False when another codeword is just as near. */
  readonly unique: boolean;
  /**
   * MATPHI: the representatives passed, from zero to the error. GRADIENT_DESCENT: ever lighter
   * words, from the received one to a leader. Otherwise none.
   */
  readonly steps: Word[];
  /** Whether it is `unique`, and within `maxErrors` if that was given. */
  readonly accepted: boolean;
  /** The sum of the error's costs, or else its weight outside any erasures. */
  readonly cost: number;
  /** A warning if the word is a codeword of a cyclic family when read backwards. Found when asked for. */
  readonly warnings: readonly string[];
  /**
   * All the nearest codewords, in the code's ordering of their errors.
   * @example [...decoding.nearestCodewords()] // [ '1111', '0000' ]
   */
  nearestCodewords(): IterableIterator<Word>;
}

/** A construction that `Code.fromFamily` accepts. */
export interface Family {
  readonly name: string;
  /** Its expression, with parameters as letters. */
  readonly signature: string;
  readonly description: string;
  readonly example: string;
}
