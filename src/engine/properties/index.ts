/**
 * Properties: whether a code is cyclic, self-dual, MDS, perfect, completely regular and so on.
 *
 * Invariant: a property is listed only once it is proved, of the code in its own order of positions.
 * Orthogonality is under the ordinary dot product, and only a binary code is called even.
 *
 * Method: shifted rows and the rank of the Gram matrix, on whichever of G and H is smaller; d and ρ
 * where they are known; and a pass over a small coset table for complete regularity.
 *
 * Reference: the definitions of MacWilliams and Sloane, Massey's of LCD codes, and Delsarte's of
 * completely regular ones.
 */
export { isCyclic, matrixProperties, matrixPropertySteps } from './from-matrices.js';
export { parameterProperties } from './from-parameters.js';
export { CODE_PROPERTIES, inOrder } from './names.js';
export { regularityByAnalysis, regularityBySmallTable } from './regularity.js';
