import { DECODER_LANGUAGES, decoderSource } from '../codegen/decoder-source.js';
import { isCompletelyRegular, type ClassGraph } from '../engine/classes/index.js';
import {
  equivalenceBetween,
  knownGroupOf,
  symmetryOf,
  type Symmetry,
} from '../engine/equivalence/index.js';
import { errorProfile, readProfileRequest } from '../engine/error-classes/index.js';
import type { LinearCode } from '../engine/linear-code.js';
import { LIST_NAMES } from '../engine/lists/index.js';
import type { MatrixRole } from '../engine/matrix.js';
import type { Ordering } from '../engine/ordering.js';
import { regularityBySmallTable } from '../engine/properties/index.js';
import type { Word, WordInput } from '../engine/word.js';
import { cyclicStructureOf } from '../families/cyclic-structure.js';
import type { MatrixFormat } from '../formats/format.js';
import type { Assumption } from '../formats/warnings.js';
import { writeMatrix } from '../formats/write-matrix.js';
import { canonicalFingerprint } from '../input/canonical-fingerprint.js';
import { labelOf } from '../input/label.js';
import type { CodeReading } from '../input/read-code.js';
import { analysisOf, runAnalysis } from './analysis.js';
import { check, checkOptions, oneOf } from './checks.js';
import { prepareList } from './lists/code-list.js';
import { listCodewords } from './lists/codewords.js';
import { buildTable, CosetSources } from './cosets/coset-sources.js';
import { BuiltTable } from './cosets/coset-table.js';
import { FoundCoset, wordNamed } from './cosets/coset.js';
import { decodeWords, FoundDecoding, parseWords, type WordOrWords } from './cosets/decoding.js';
import { cosetClassesOf, findClassGraph } from './coset-classes.js';
import { findCssDistances } from './css-code.js';
import { Facts } from './facts.js';
import { serializable } from './json.js';
import type {
  AnalysisOptions,
  ClassOptions,
  CodeOptions,
  CosetName,
  CosetOptions,
  CssOptions,
  DecodeOptions,
  DecoderLanguage,
  DistanceOptions,
  ErrorProfileOptions,
  FileContent,
  FileOptions,
  ListName,
  ListOptions,
  SearchOptions,
  SourceOptions,
  TableOptions,
  TextOptions,
} from './options.js';
import { readExpression, readFile, readRows, readText } from './reading.js';
import type {
  Analysis,
  AutomorphismGroup,
  Bounds,
  CodeList,
  CodeProperty,
  Coset,
  CosetClass,
  CosetTable,
  CssCode,
  CyclicStructure,
  Decoding,
  Equivalence,
  ErrorOutcomes,
} from './results.js';
import * as rules from './rules.js';

/**
 * A linear code over GF(q) with an ordering of words. Words are strings, with position 1 leftmost.
 * Whatever may take long returns a promise. In the examples, `code` is `hamming(3)`.
 */
export class Code {
  /** q, the number of values that a symbol has. */
  readonly fieldSize: number;
  /** n, the number of symbols in a word. */
  readonly length: number;
  /** k, the number of symbols in a message. */
  readonly dimension: number;
  /** n − k. The code has q^(n−k) cosets. */
  readonly redundancy: number;
  readonly ordering: Ordering;
  /** H as given, dependent rows included, or as derived from G. */
  readonly parityCheckMatrix: readonly Word[];
  /** G as given, less any row that depends on earlier ones, or as derived from H. */
  readonly generatorMatrix: readonly Word[];
  /** Where a codeword spells its message. Null if G is not systematic. */
  readonly messagePositions: readonly number[] | null;
  /** The format that a text or a file was read in. */
  readonly format: MatrixFormat | undefined;
  /** What the matrix of a text or a file was taken for. */
  readonly role: MatrixRole | undefined;
  /** The family expression that named the code. */
  readonly expression: string | undefined;
  /** What was skipped, guessed or noticed in the input. */
  readonly warnings: readonly string[];
  /** The choices that the source and the options left open. Each is among the warnings too. */
  readonly assumptions: readonly Assumption[];

  readonly #code: LinearCode;
  readonly #facts: Facts;
  readonly #sources: CosetSources;
  #symmetry?: Symmetry;
  #classes?: ClassGraph;

  /**
   * The words orthogonal to every row. The matrix may have any rank.
   * @example Code.fromParityCheckMatrix(['110', '011']).generatorMatrix // [ '111' ]
   */
  static fromParityCheckMatrix(rows: readonly WordInput[], options: CodeOptions = {}): Code {
    return new Code(readRows(rows, 'PARITY_CHECK', options));
  }

  /**
   * The span of the rows. The matrix may have any rank.
   * @example Code.fromGeneratorMatrix([[1, 2]], { fieldSize: 3 }).parityCheckMatrix // [ '11' ]
   */
  static fromGeneratorMatrix(rows: readonly WordInput[], options: CodeOptions = {}): Code {
    return new Code(readRows(rows, 'GENERATOR', options));
  }

  /**
   * Reads a matrix in any text format. Pass a file as bytes, so that its encoding is detected.
   * @example Code.fromText('G = [1 0 1; 0 1 1]').dimension // 2
   */
  static fromText(content: string | Uint8Array, options: TextOptions = {}): Code {
    return new Code(readText(content, options));
  }

  /**
   * Reads a file of any kind: text, `.npy`, `.npz`, `.mat` or `.xlsx`.
   * @example (await Code.fromFile(new File(['1 1 1'], 'code.gmat'))).role // 'GENERATOR'
   */
  static async fromFile(file: FileContent, options: FileOptions = {}): Promise<Code> {
    return new Code(await readFile(file, options));
  }

  /**
   * Constructs a code such as `bch(63,45)` or `hamming(3, q=4)`.
   * @example Code.fromFamily('bch(63,45)').redundancy // 18
   */
  static fromFamily(expression: string, options: CodeOptions = {}): Code {
    return new Code(readExpression(expression, options));
  }

  private constructor({ code, format, role, expression, warnings, assumptions }: CodeReading) {
    this.#code = code;
    this.#facts = new Facts(code);
    this.#sources = new CosetSources(code, undefined, expression);
    this.fieldSize = code.fieldSize;
    this.length = code.length;
    this.dimension = code.dimension;
    this.redundancy = code.redundancy;
    this.ordering = code.ordering;
    this.parityCheckMatrix = Object.freeze([...code.parityCheckMatrix]);
    this.generatorMatrix = Object.freeze([...code.generatorMatrix]);
    this.messagePositions = code.messagePositions && Object.freeze([...code.messagePositions]);
    this.format = format;
    this.role = role;
    this.expression = expression;
    this.warnings = warnings;
    this.assumptions = assumptions;
  }

  /**
   * A message of k symbols times the generator matrix.
   * @example code.encode('1000') // '1110000'
   */
  encode(message: WordInput): Word {
    return this.#code.encode(message);
  }

  /**
   * A symbol for each row of H, first row leftmost.
   * @example code.syndrome('1110001') // '111'
   */
  syndrome(word: WordInput): Word {
    return this.#code.syndromeOf(word);
  }

  /**
   * In the order of their messages, first symbol most significant, found as they are asked for.
   * @example [...code.codewords({ weight: 7 })] // [ '1111111' ]
   */
  codewords(filter: { readonly weight?: number } = {}): IterableIterator<Word> {
    checkOptions(filter, rules.WEIGHT_RULES);
    return listCodewords(this.#code, filter);
  }

  /**
   * H, or G if the role says so, as text to paste into another tool.
   * @example code.export('CSV').split('\n')[0] // '0,0,0,1,1,1,1'
   */
  export(format: MatrixFormat, options: { readonly role?: MatrixRole } = {}): string {
    checkOptions(options, rules.ROLE_RULES);
    const { role = 'PARITY_CHECK' } = options;
    return writeMatrix(this.#code.matrix(role), format, { role });
  }

  /**
   * A self-contained encoder and look-up decoder for a binary code.
   * @example code.decoderSource('C').includes('#include') // true
   */
  decoderSource(language: DecoderLanguage, options: SourceOptions = {}): string {
    check('The language', language, oneOf(DECODER_LANGUAGES));
    checkOptions(options, rules.SOURCE_RULES);
    const { maxErrors, corrects, name = this.expression } = options;
    return decoderSource(this.#code, language, { maxErrors, corrects, name });
  }

  /**
   * The code's distances, radii and counts.
   * @example (await code.analyze()).coveringRadius // 1
   */
  async analyze(options: AnalysisOptions = {}): Promise<Analysis> {
    checkOptions(options, rules.ANALYSIS_RULES);
    const figures = await runAnalysis(this.#code, options);
    this.#facts.learn(figures);
    return analysisOf(figures, this.fieldSize);
  }

  /**
   * d, by a search that needs no table. Null for the zero code.
   * @example await code.minimumDistance() // 3
   */
  async minimumDistance(options: DistanceOptions = {}): Promise<number | null> {
    checkOptions(options, rules.DISTANCE_RULES);
    return this.#facts.distance(options);
  }

  /**
   * A codeword of weight d, from the same search.
   * @example await Code.fromFamily('repetition(3)').minimumWeightCodeword() // '111'
   */
  async minimumWeightCodeword(options: DistanceOptions = {}): Promise<Word | null> {
    checkOptions(options, rules.DISTANCE_RULES);
    return this.#facts.lightestCodeword(options);
  }

  /**
   * The number of codewords of each weight from 0 to n. It lists the code or its dual.
   * @example (await code.weightDistribution())[3] // 7n
   */
  async weightDistribution(options: TableOptions = {}): Promise<bigint[]> {
    checkOptions(options, rules.TABLE_RULES);
    return serializable([...(await this.#facts.weights(options))]);
  }

  /** What is proved of d so far, also by a search that runs or was stopped. */
  get minimumDistanceBounds(): Bounds | null {
    return this.#facts.distanceBounds;
  }

  /** What is proved of the covering radius so far. */
  get coveringRadiusBounds(): Bounds {
    return this.#facts.radiusBounds;
  }

  /** Those known to hold. `analyze` settles all but the last, which `isCompletelyRegular` does. */
  get properties(): CodeProperty[] {
    return this.#facts.properties;
  }

  /**
   * g(x) and its zeros. Null unless the code is cyclic in its own order of positions.
   * @example Code.fromFamily('bch(7,4)').cyclicStructure().zeros // [ 1, 2, 4 ]
   */
  cyclicStructure(): CyclicStructure | null {
    return cyclicStructureOf(this.#code);
  }

  /**
   * Builds the table that lists of cosets and test sets are read from. Keep it for reuse.
   * @example [...(await code.cosetTable()).cosets()].length // 8
   */
  async cosetTable(options: TableOptions = {}): Promise<CosetTable> {
    checkOptions(options, rules.TABLE_RULES);
    return new BuiltTable(await buildTable(this.#code, options));
  }

  /**
   * Prepares one of the code's lists, to be read as typed arrays or as the bytes of a file. This is
   * the quickest way to all the cosets or leaders: it runs on all cores, and makes no object for a row.
   * @example await (await code.list('matphi')).rowCount() // 56n
   */
  async list(name: ListName, options: ListOptions = {}): Promise<CodeList> {
    check('The list', name, oneOf(LIST_NAMES));
    checkOptions(options, rules.LIST_RULES);
    return prepareList(this.#code, this.#sources, name, options);
  }

  /**
   * One coset, at any n − k. The code keeps a table that it builds for this or for decoding.
   * @example (await code.coset({ syndrome: '111' })).representative // '0000001'
   */
  async coset(name: CosetName, options: CosetOptions = {}): Promise<Coset> {
    checkOptions(options, rules.COSET_RULES);
    const word = wordNamed(this.#code, name);
    await this.#sources.prepare(options);
    return FoundCoset.containing(word, this.#code, this.#sources.reader(options));
  }

  /**
   * Decodes a word, or each of a list, to a nearest codeword, at any n − k.
   * @example (await code.decode('1110001')).codeword // '1110000'
   */
  decode(word: WordInput, options?: DecodeOptions): Promise<Decoding>;
  decode(words: readonly WordInput[], options?: DecodeOptions): Promise<Decoding[]>;
  async decode(input: WordOrWords, options: DecodeOptions = {}): Promise<Decoding | Decoding[]> {
    checkOptions(options, rules.DECODE_RULES);
    const words = parseWords(this.#code, input);
    await this.#sources.prepareDecoder(options);
    return decodeWords(
      words,
      this.#code,
      this.#sources.decoder(options),
      options.maxErrors,
      this.expression,
    );
  }

  /**
   * Prepares what `decode` needs, and gives a function that decodes a word with no more waiting.
   * @example (await code.decoder())('1110001').error // '0000001'
   */
  async decoder(options: DecodeOptions = {}): Promise<(word: WordInput) => Decoding> {
    checkOptions(options, rules.DECODE_RULES);
    await this.#sources.prepareDecoder(options);
    const [code, decoder] = [this.#code, this.#sources.decoder(options)];
    const { maxErrors } = options;
    return (word) =>
      new FoundDecoding(code.words.parse(word), code, decoder, maxErrors, this.expression);
  }

  /**
   * How many errors of each class a decoder corrects, detects, miscorrects and misses.
   * @example (await code.errorProfile({ corrects: [1], errors: [3] }))[0].miscorrected // 28n
   */
  errorProfile(options: ErrorProfileOptions): Promise<ErrorOutcomes[]> {
    return Promise.resolve().then(() => {
      checkOptions(options, rules.ERROR_PROFILE_RULES);
      const request = readProfileRequest(options, this.#code);
      return serializable(errorProfile(this.#code, request, options));
    });
  }

  /**
   * The orbits of the cosets under the automorphism group, by rising weight, at any n − k.
   * @example (await code.cosetClasses()).map((it) => it.size) // [ 1n, 7n ]
   */
  async cosetClasses(
    options: ClassOptions & { readonly weight?: number } = {},
  ): Promise<CosetClass[]> {
    checkOptions(options, { ...rules.CLASS_RULES, ...rules.WEIGHT_RULES });
    const classes = cosetClassesOf(this.#code, await this.#findClasses(options));
    return classes.filter(({ weight }) => weight === (options.weight ?? weight));
  }

  /**
   * Whether a coset's weight alone fixes how many of its neighbours have each weight.
   * @example await code.isCompletelyRegular() // true
   */
  async isCompletelyRegular(options: ClassOptions = {}): Promise<boolean> {
    checkOptions(options, rules.CLASS_RULES);
    this.#facts.isCompletelyRegular ??= regularityBySmallTable(this.#code);
    return this.#facts.isCompletelyRegular ?? isCompletelyRegular(await this.#findClasses(options));
  }

  /**
   * The isometries that take the code onto itself.
   * @example (await code.automorphismGroup()).order // 168n
   */
  async automorphismGroup(options: SearchOptions = {}): Promise<AutomorphismGroup> {
    checkOptions(options, rules.SEARCH_RULES);
    return serializable(knownGroupOf(this.#code) ?? (await this.#findSymmetry(options)).group);
  }

  /**
   * Equal exactly for equivalent codes. It comes from the search for the group.
   * @example (await code.canonicalFingerprint()).slice(0, 8) // 'v1:84b68'
   */
  async canonicalFingerprint(options: SearchOptions = {}): Promise<string> {
    return canonicalFingerprint(await this.#findSymmetry(options));
  }

  /**
   * q, n, k and the start of the canonical fingerprint: a name to cite, shared by equivalent codes.
   * @example (await code.label()).slice(0, 11) // '2.7.4.84b68'
   */
  async label(options: SearchOptions = {}): Promise<string> {
    return labelOf(this, await this.canonicalFingerprint(options));
  }

  /**
   * Whether an isometry takes this code onto the other, and which.
   * @example (await code.equivalenceTo(Code.fromFamily('bch(7,4)'))).equivalent // true
   */
  equivalenceTo(other: Code, options: SearchOptions = {}): Promise<Equivalence> {
    return Promise.resolve().then(() => {
      check('The other code', other, { expected: 'a Code', accepts: (it) => it instanceof Code });
      checkOptions(options, rules.SEARCH_RULES);
      const known = [this.#symmetry, other.#symmetry] as const;
      return equivalenceBetween(this.#code, other.#code, { ...options, known });
    });
  }

  /**
   * The quantum CSS code whose X checks are this code's H, and whose Z checks are the other's.
   * @example (await code.cssCode(code)).distance // 3
   */
  async cssCode(zChecks: Code, options: CssOptions = {}): Promise<CssCode> {
    check('The other code', zChecks, { expected: 'a Code', accepts: (it) => it instanceof Code });
    checkOptions(options, rules.CSS_RULES);
    return findCssDistances(this.#code, zChecks.#code, options);
  }

  async #findClasses(options: ClassOptions): Promise<ClassGraph> {
    this.#classes ??= await findClassGraph(this.#code, this.#symmetry?.group, options);
    this.#facts.isCompletelyRegular ??= isCompletelyRegular(this.#classes);
    return this.#classes;
  }

  #findSymmetry(options: SearchOptions): Promise<Symmetry> {
    checkOptions(options, rules.SEARCH_RULES);
    return Promise.resolve((this.#symmetry ??= symmetryOf(this.#code, options)));
  }
}
