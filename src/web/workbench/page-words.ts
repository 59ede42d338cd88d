/** The labels of the controls that stand for the options of a reading. */
export const CONTROLS = {
  role: 'Which matrix it is',
  format: 'Format',
  transpose: 'Transpose',
  variable: 'Variable, array or sheet',
  lines: 'Lines',
  layout: 'The numbers are',
  columns: 'Columns',
  parityPart: 'Part given',
  elements: 'Elements',
  fieldSize: 'Field',
  fieldPolynomial: 'Its polynomial',
  messagePositions: 'Message positions',
} as const;

type Option = keyof typeof CONTROLS;

const under = (option: Option): string => `under “${CONTROLS[option]}”`;

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/(ive the role) generator/g, `$1 G ${under('role')}`],
  [/(ive the role) parity-check/g, `$1 H ${under('role')}`],
  [/ive the role(?! [GH] )/g, `$& ${under('role')}`],
  [/ive the field size(?! \()(?: 2)?/g, `$& ${under('fieldSize')}`],
  [/ive the field polynomial(?: \d+)?/g, `$& ${under('fieldPolynomial')}`],
  [/ive the format/g, `$& ${under('format')}`],
  [/ive the number of columns/g, `$& ${under('columns')}`],
  [/ive the lines to read/g, `$& ${under('lines')}`],
  [/(et|use the) transpose(?: option)?/g, `$1 “${CONTROLS.transpose}”`],
  [/to true or false/g, 'to Yes or No'],
  [/(?<=” )to false/g, 'to No'],
];

/** The server's message, with this page's controls in place of flags and options. Quoted text stays. */
export function inPageWords(message: string): string {
  const reworded = (text: string): string =>
    ADVICE.reduce((it, [pattern, words]) => it.replace(pattern, words), text).replace(
      /\(--[^()]*, (\w+)\)/g,
      (flags, option: string) => (option in CONTROLS ? under(option as Option) : flags),
    );
  return message
    .split(/("(?:[^"\\]|\\.)*")/)
    .map((piece, index) => (index % 2 === 0 ? reworded(piece) : piece))
    .join('');
}
