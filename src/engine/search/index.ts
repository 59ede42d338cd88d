/**
 * Searches with no table: the minimum distance, and the leaders of one coset, at any n − k.
 *
 * Invariant: an answer is proved. A search that meets a limit is refused with the bounds that it has
 * proved, and the number of threads changes neither.
 *
 * Method: a method is a series of stages, each a sweep after which all words below some weight have
 * been seen. `Methods` chooses the quickest for each weight: listing on one information set, a
 * Walsh–Hadamard transform, Brouwer–Zimmermann on disjoint or evenly overlapping sets, meeting in the
 * middle, or growing clusters along sparse checks. Information-set decoding finds light words early.
 * Symmetry, divisible weights and the BCH bound shorten the proof.
 *
 * Reference: the algorithms of Brouwer and Zimmermann, Lee and Brickell, and Berlekamp and Welch.
 */
export { coveringRadiusBounds, distanceBounds } from './bounds.js';
export { CosetSearch } from './coset-search.js';
export { distanceJob, type DistanceOptions } from './distance/distance-job.js';
export { estimateDistanceSeconds } from './estimate.js';
export { greatestDistance } from './shape-bounds.js';
export { distanceFrom, findMinimumDistance, type MinimumDistance } from './minimum-distance.js';
