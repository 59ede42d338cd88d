import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { GridCellFragment as Cell } from '../generated/operations.js';
import { Scroller } from '../ui/scroller.js';

const GAPS = ['meets it', '1 away', '2 away', '3 or more'];

export function GridLegend({ bound }: { bound: string }): ReactNode {
  return (
    <ul className="legend grid-legend">
      <li>Against {bound}:</li>
      {GAPS.map((words, gap) => (
        <li key={gap}>
          <span className={`swatch gap-${gap}`} />
          {words}
        </li>
      ))}
      <li>
        <span className="swatch optimal" />
        the best of all codes: it meets the bound, or the atlas has every code of its length
      </li>
    </ul>
  );
}

function GridCell({ cell, symbol }: { cell: Cell | undefined; symbol: string }): ReactNode {
  if (!cell) return <td />;
  const { length, dimension, value, bound, isOptimal, code } = cell;
  const gap = Math.min(Math.abs(value - bound), GAPS.length - 1);
  const standing = isOptimal ? 'the best of all' : 'the best in this catalog';
  const words = `[${length}, ${dimension}]: ${symbol} = ${value}, ${standing}. The bound is ${bound}. ${code.name}`;
  return (
    <td>
      <Link
        className={`gap-${gap}${isOptimal ? ' optimal' : ''}`}
        to={`/codes/${code.id}`}
        title={words}
        aria-label={words}
      >
        {value}
      </Link>
    </td>
  );
}

interface Props {
  /** By length, and then by dimension. */
  readonly cells: readonly Cell[];
  readonly name: string;
  readonly symbol: string;
}

/** A row for each length, and a column for each dimension, that has a code. */
export function Grid({ cells, name, symbol }: Props): ReactNode {
  const lengths = [...new Set(cells.map(({ length }) => length))];
  const dimensions = [...new Set(cells.map(({ dimension }) => dimension))].sort((a, b) => a - b);
  const bySize = new Map(cells.map((cell) => [`${cell.length} ${cell.dimension}`, cell]));
  return (
    <Scroller className="scroller grid">
      <table aria-label={`The ${name}, by length and dimension`}>
        <thead>
          <tr>
            <td>
              <var>n</var> \ <var>k</var>
            </td>
            {dimensions.map((dimension) => (
              <th key={dimension} scope="col">
                {dimension}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lengths.map((length) => (
            <tr key={length}>
              <th scope="row">{length}</th>
              {dimensions.map((dimension) => (
                <GridCell
                  key={dimension}
                  cell={bySize.get(`${length} ${dimension}`)}
                  symbol={symbol}
                />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
