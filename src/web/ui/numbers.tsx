import { Fragment, type ReactNode } from 'react';
import { figure, signed } from './figures.js';

/** As long as 999,999,999,999. */
const MAX_UNBROKEN_GROUPS = 4;

/** A figure that may be longer than a line, and then breaks after a comma. */
export function Count({ value }: { value: string }): ReactNode {
  const groups = figure(value).split(/(?<=,)/);
  if (groups.length <= MAX_UNBROKEN_GROUPS) return groups.join('');
  return groups.map((group, index) => (
    <Fragment key={index}>
      {group}
      <wbr />
    </Fragment>
  ));
}

/** Three digits of a number, marked as rounded. */
export function Rounded({ value }: { value: number | bigint }): ReactNode {
  const [digits, exponent] = value
    .toLocaleString('en-US', {
      notation: 'scientific',
      minimumFractionDigits: 2,
      maximumFractionDigits: 2,
    })
    .split('E');
  return (
    <span className="unbroken">
      ≈ {digits} × 10<sup>{signed(Number(exponent))}</sup>
    </span>
  );
}

interface ParametersProps {
  readonly fieldSize: number;
  readonly length: number;
  readonly dimension: number;
  readonly minimumDistance?: number | null;
}

/** [n, k, d], or [n, k] where there is no d to show. A field other than GF(2) is a subscript. */
export function Parameters({
  fieldSize,
  length,
  dimension,
  minimumDistance,
}: ParametersProps): ReactNode {
  const known = [length, dimension, minimumDistance].filter((value) => value != null);
  return (
    <span className="parameters">
      [{known.join(', ')}]{fieldSize !== 2 && <sub>{fieldSize}</sub>}
    </span>
  );
}

/** As in "Perfect binary [7, 4, 3] code", or "[6, 3] code over GF(4)". */
export function CodeKind({
  isPerfect,
  ...code
}: ParametersProps & { isPerfect?: boolean }): ReactNode {
  const isBinary = code.fieldSize === 2;
  const kind = isPerfect ? `Perfect ${isBinary ? 'binary ' : ''}` : isBinary ? 'Binary ' : '';
  return (
    <>
      {kind}
      <Parameters {...code} fieldSize={2} /> code{!isBinary && ` over GF(${code.fieldSize})`}
    </>
  );
}

/** Raises the exponents of 2^m and x^(i − 1). */
export function WithPowers({ text }: { text: string }): ReactNode {
  return text
    .split(/\^(\w+|\(.*?\))/)
    .map((piece, index) =>
      index % 2 === 0 ? piece : <sup key={index}>{piece.replace(/[()]/g, '')}</sup>,
    );
}
