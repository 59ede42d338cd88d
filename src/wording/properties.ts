/** The API's `CodeProperty` in words. */
export const PROPERTY_NAMES = {
  CYCLIC: 'cyclic',
  EVEN: 'even',
  DOUBLY_EVEN: 'doubly even',
  SELF_ORTHOGONAL: 'self-orthogonal',
  SELF_DUAL: 'self-dual',
  LCD: 'LCD',
  MDS: 'MDS',
  PERFECT: 'perfect',
  QUASI_PERFECT: 'quasi-perfect',
  COMPLETELY_REGULAR: 'completely regular',
} as const;
