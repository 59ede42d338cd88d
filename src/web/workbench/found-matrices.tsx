import type { ReactNode } from 'react';
import { useApi } from '../client/queries.js';
import {
  FoundMatricesDocument,
  type FoundMatricesQuery,
  type RegisterCodeInput,
} from '../generated/operations.js';
import { Table, type Column } from '../tables/table.js';
import type { SourceForm } from './source-form.js';

type Found = FoundMatricesQuery['findMatrices'][number];

interface Props {
  readonly input: RegisterCodeInput;
  readonly isRefused: boolean;
  readonly onPick: (pick: Pick<SourceForm, 'variable' | 'lines'>) => void;
}

function linesOf({ firstLine, lastLine }: Found): string {
  return firstLine === lastLine ? `${firstLine ?? ''}` : `${firstLine}..${lastLine}`;
}

/** The matrices to pick from, where a source holds several, or is refused. */
export function FoundMatrices({ input: { text, file }, isRefused, onPick }: Props): ReactNode {
  const source = {
    text: text && { content: text.content },
    file: file && { base64: file.base64 },
  };
  const found = useApi(FoundMatricesDocument, source, { gcTime: 0 }).data?.findMatrices ?? [];
  if (found.length < (isRefused ? 1 : 2)) return null;
  const pick = (matrix: Found): void => {
    const isOnlyOne = found.filter(({ name }) => name === matrix.name).length === 1;
    // Lines need the name of their sheet as well.
    const variable = file || isOnlyOne ? (matrix.name ?? '') : '';
    onPick({
      variable,
      lines: variable && isOnlyOne && !(isRefused && found.length === 1) ? '' : linesOf(matrix),
    });
  };
  const columns: Column<Found>[] = [
    { heading: 'Matrix', cell: ({ name }) => name ?? <span className="quiet">no name</span> },
    { heading: 'On lines', className: 'number', cell: linesOf },
    { heading: 'Shape', className: 'number', cell: (it) => `${it.rows} × ${it.columns}` },
    {
      heading: <span className="visually-hidden">Pick</span>,
      className: 'grow',
      cell: (matrix) => (
        <button type="button" className="link" onClick={() => pick(matrix)}>
          Read {matrix.name ?? `lines ${linesOf(matrix)}`}
        </button>
      ),
    },
  ];
  return (
    <section>
      <h3>What the source holds</h3>
      <Table label="Matrices found" columns={columns} rows={found} />
    </section>
  );
}
