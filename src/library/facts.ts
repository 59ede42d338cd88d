import type { LinearCode } from '../engine/linear-code.js';
import {
  inOrder,
  matrixProperties,
  parameterProperties,
  regularityByAnalysis,
} from '../engine/properties/index.js';
import {
  coveringRadiusBounds,
  distanceBounds,
  estimateDistanceSeconds,
} from '../engine/search/index.js';
import { checkCanListWords, weightDistributionSeconds } from '../engine/weights/index.js';
import type { Word } from '../engine/word.js';
import type { DistanceOptions, TableOptions } from './options.js';
import type { Bounds } from './results.js';
import { findMinimumDistance, weightDistribution } from './threads.js';
import type { Analysis as Figures, CodeProperty, ProvedDistance } from '../engine/results.js';

/** Unless it is given a limit, a search that would take one core over a week gets a short try. */
const HOPELESS_SECONDS = 7 * 24 * 3600;
const SECONDS_OF_A_TRY = 10;

/** The time limit for a search for a distance, given its estimate. */
export function secondsAllowed(estimate: number, options: DistanceOptions): number | undefined {
  const isTry = estimate > HOPELESS_SECONDS && options.maxSteps === undefined;
  return options.maxSeconds ?? (isTry ? SECONDS_OF_A_TRY : undefined);
}

/** What has been proved of a code's distance, weights and radius. Each result serves the others. */
export class Facts {
  readonly #code: LinearCode;
  #boundsFromMatrices?: Bounds | null;
  #proved?: ProvedDistance;
  #weights?: readonly bigint[];
  #coveringRadius?: number;
  #matrixProperties?: CodeProperty[];
  isCompletelyRegular?: boolean;

  constructor(code: LinearCode) {
    this.#code = code;
  }

  learn(analysis: Figures): void {
    this.#weights = analysis.weightDistribution;
    this.#coveringRadius = analysis.coveringRadius;
    this.isCompletelyRegular ??= regularityByAnalysis(analysis);
  }

  get distanceBounds(): Bounds | null {
    const distance = this.#distanceByWeights;
    if (distance) return { lower: distance, upper: distance };
    const quick = (this.#boundsFromMatrices ??= distanceBounds(this.#code));
    if (!quick) return null;
    const { lower, upper } = this.#proved ?? quick;
    return { lower: Math.max(lower, quick.lower), upper: Math.min(upper, quick.upper) };
  }

  get radiusBounds(): Bounds {
    const radius = this.#coveringRadius;
    if (radius !== undefined) return { lower: radius, upper: radius };
    return coveringRadiusBounds(this.#code, this.distanceBounds?.lower);
  }

  get properties(): CodeProperty[] {
    const { lower, upper } = this.distanceBounds ?? {};
    return inOrder([
      ...(this.#matrixProperties ??= matrixProperties(this.#code)),
      ...parameterProperties(this.#code, lower === upper ? lower : null, this.#coveringRadius),
      ...(this.isCompletelyRegular ? ['COMPLETELY_REGULAR'] : []),
    ]);
  }

  async distance(options: DistanceOptions): Promise<number | null> {
    return this.#distanceByWeights ?? (await this.#search(options))?.upper ?? null;
  }

  async lightestCodeword(options: DistanceOptions): Promise<Word | null> {
    return (await this.#search(options))?.witness ?? null;
  }

  async weights(options: TableOptions): Promise<readonly bigint[]> {
    if (this.#weights) return this.#weights;
    checkCanListWords(this.#code);
    options.onEstimate?.(weightDistributionSeconds(this.#code));
    return (this.#weights = await weightDistribution(this.#code, options));
  }

  get #distanceByWeights(): number | undefined {
    const distance = this.#weights?.findIndex((count, weight) => weight > 0 && count > 0n);
    return distance === -1 ? undefined : distance;
  }

  /** Goes on from what earlier searches proved. The zero code has no proof. */
  async #search(options: DistanceOptions): Promise<ProvedDistance | undefined> {
    const proved = this.#proved;
    if (proved && proved.lower === proved.upper) return proved;
    const seconds = estimateDistanceSeconds(this.#code);
    const lower = this.#distanceByWeights ?? proved?.lower ?? 1;
    options.onEstimate?.(seconds);
    const found = await findMinimumDistance(this.#code, {
      ...options,
      maxSeconds: secondsAllowed(seconds, options),
      known: { lower, witness: proved?.witness },
      onBounds: (bounds) => this.#admit(bounds),
    });
    if (found)
      this.#admit({ lower: found.distance, upper: found.distance, witness: found.codeword });
    return this.#proved;
  }

  /** Searches may run at once, so a report need not be the best so far. */
  #admit(bounds: ProvedDistance): void {
    const known = this.#proved ?? bounds;
    const lightest = bounds.upper < known.upper ? bounds : known;
    this.#proved = { ...lightest, lower: Math.max(bounds.lower, known.lower) };
  }
}
