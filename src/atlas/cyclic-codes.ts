import { GF2 } from '../engine/field/index.js';
import { constructFamily } from '../families/index.js';
import { range } from '../families/numbers.js';
import { Polynomials } from '../families/polynomials/polynomial.js';
import { cyclotomicCosets, polynomialWithZeros } from '../families/polynomials/roots-of-unity.js';
import type { Candidate } from './candidate.js';

export const MAX_CYCLIC_LENGTH = 63;

/** The binary cyclic codes of odd length, one of each class under the maps i → a·i. */
export function* cyclicCodes(maxRedundancy: number): Generator<Candidate> {
  const ring = new Polynomials(GF2);
  for (let n = 1; n <= MAX_CYCLIC_LENGTH; n += 2) {
    const cosets = cyclotomicCosets(n, GF2);
    const factors = cosets.map((coset) => polynomialWithZeros(n, GF2, new Set(coset)));
    for (const chosen of zeroSets(cosets, n, maxRedundancy)) {
      const g = chosen.reduce(
        (product, place) => ring.multiply(product, factors[place]),
        ring.power(factors[0], 0),
      );
      const bits = BigInt(`0b${g.toReversed().join('')}`);
      const detail = `0x${bits.toString(16).toUpperCase()}`;
      const expression = `cyclic(${n},${detail})`;
      const code = constructFamily(expression);
      yield { title: 'Cyclic', detail, tags: ['cyclic'], expression, code };
    }
  }
}

/** Sets of cyclotomic cosets, as indices, that no map i → a·i takes to an earlier set. */
function* zeroSets(cosets: readonly number[][], n: number, maxZeros: number): Generator<number[]> {
  const placeOf = (exponent: number): number =>
    cosets.findIndex((coset) => coset.includes(exponent));
  const permutations = range(n)
    .map((multiplier) => cosets.map(([least]) => placeOf((least * multiplier) % n)))
    .filter((places) => new Set(places).size === cosets.length);
  for (let mask = 0; mask < 2 ** cosets.length; mask++) {
    const chosen = range(cosets.length).filter((place) => (mask >> place) & 1);
    if (chosen.reduce((count, place) => count + cosets[place].length, 0) > maxZeros) continue;
    const imageOf = (places: number[]): number =>
      chosen.reduce((image, place) => image | (1 << places[place]), 0);
    if (permutations.every((places) => imageOf(places) >= mask)) yield chosen;
  }
}
