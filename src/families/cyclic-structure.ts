import type { LinearCode } from '../engine/linear-code.js';
import { isCyclic } from '../engine/properties/index.js';
import type { CyclicStructure } from '../engine/results.js';
import { degreeOf, formatPolynomial, polynomialOf, Polynomials } from './polynomials/polynomial.js';
import type { Polynomial } from './polynomials/polynomial.js';
import { cyclotomicCosets, minimalPolynomialOfAlpha } from './polynomials/roots-of-unity.js';

/** g(x) and its zeros, under the α that `bch` and `cyclic` use. Null if the code is not cyclic. */
export function cyclicStructureOf(code: LinearCode): CyclicStructure | null {
  if (!isCyclic(code)) return null;
  const { field, length, redundancy } = code;
  const ring = new Polynomials(field);
  let generator = ring.cycle(length);
  for (const row of code.generatorMatrix) {
    if (degreeOf(generator) === redundancy) break;
    generator = ring.greatestCommonDivisor(generator, polynomialOf(code.words.symbolsOf(row)));
  }

  // Each factor p of the length only repeats the roots of x^n − 1.
  let rootOrder = length;
  while (rootOrder % field.characteristic === 0) rootOrder /= field.characteristic;
  const rootPolynomial = minimalPolynomialOfAlpha(rootOrder, ring);
  const powers = ring.powersOfX(rootPolynomial, rootOrder);
  const valueAt = (exponent: number): Polynomial =>
    generator.reduce<Polynomial>(
      (sum, coefficient, degree) =>
        ring.add(sum, powers[(exponent * degree) % rootOrder], coefficient),
      polynomialOf([]),
    );
  const zeros = cyclotomicCosets(rootOrder, field)
    .filter(([least]) => valueAt(least).length === 0)
    .flat();
  return {
    generatorPolynomial: formatPolynomial(generator),
    zeros: zeros.sort((left, right) => left - right),
    rootOrder,
    rootPolynomial: formatPolynomial(rootPolynomial),
  };
}
