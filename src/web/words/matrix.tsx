import { useState, type ReactNode } from 'react';
import { Segments } from '../forms/fields.js';
import { counted } from '../ui/figures.js';
import { Scroller } from '../ui/scroller.js';
import { Empty } from '../ui/states.js';
import { MatrixPicture } from './matrix-picture.js';
import { useSpelling } from './word.js';

const VIEWS = { picture: 'Picture', digits: 'Digits' };

/** A picture cannot tell elements apart, so a matrix over a larger field starts as digits if they fit. */
const MAX_LENGTH_AS_DIGITS = 64;

export function Matrix({ name, rows }: { name: string; rows: string[] }): ReactNode {
  const { alphabet } = useSpelling();
  const [chosen, setView] = useState<keyof typeof VIEWS>();
  if (rows.length === 0) return <Empty>{name} has no rows.</Empty>;
  const { length } = alphabet.symbolsOf(rows[0]);
  const view =
    chosen ?? (alphabet.isBinary || length > MAX_LENGTH_AS_DIGITS ? 'picture' : 'digits');
  const shape = `${counted(rows.length, 'row')} and ${counted(length, 'column')}`;
  const width = String(alphabet.size - 1).length;
  const aligned = (row: string): string =>
    alphabet
      .symbolsOf(row)
      .map((symbol) => String(symbol).padStart(width))
      .join(' ');
  return (
    <figure>
      <Scroller
        className="scroller boxed"
        role={view === 'picture' ? 'img' : 'group'}
        aria-label={`${name}, with ${shape}`}
      >
        {view === 'picture' ? (
          <MatrixPicture rows={rows} length={length} />
        ) : (
          <pre className="digits">{rows.map(aligned).join('\n')}</pre>
        )}
      </Scroller>
      <figcaption className="heading-row">
        <span>
          <var>{name}</var> has {shape}.{' '}
          {view === 'picture' && `A filled square is ${alphabet.isBinary ? 'a 1' : 'not 0'}.`}
        </span>
        <Segments label="Matrix as" isLabelHidden choices={VIEWS} value={view} onChange={setView} />
      </figcaption>
    </figure>
  );
}
