import type { ReactNode } from 'react';
import { Scroller } from '../ui/scroller.js';

export interface Column<Row> {
  readonly heading: ReactNode;
  readonly cell: (row: Row, index: number) => ReactNode;
  /** Classes of styles/tables.css, such as `number`, `grow` or `roomy-only`. */
  readonly className?: string;
  /** Set if the rows are in this column's order. */
  readonly sort?: 'ascending' | 'descending';
}

interface Props<Row> {
  readonly label: string;
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  /** Scrolls within a fixed height, for lists that have no pages. */
  readonly isBoxed?: boolean;
}

export function Table<Row>({ label, columns, rows, isBoxed }: Props<Row>): ReactNode {
  return (
    <Scroller className={isBoxed ? 'scroller boxed' : 'scroller'}>
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ heading, className, sort }, place) => (
              <th key={place} scope="col" className={className} aria-sort={sort}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {columns.map(({ cell, className }, place) => (
                <td key={place} className={className}>
                  {cell(row, index)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
