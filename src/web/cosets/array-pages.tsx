import { keepPreviousData } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { useCodeApi } from '../client/queries.js';
import { Tabulated } from '../code/analysed.js';
import { useCode } from '../code/code-context.js';
import { MAY_COMPUTE } from '../code/computations.js';
import { SubTabs } from '../code/sub-tabs.js';
import { MatphiTableDocument, StandardArrayDocument } from '../generated/operations.js';
import { Downloads } from '../ui/downloads.js';
import { figure } from '../ui/figures.js';
import { PagedTable, pageIn } from '../tables/paged-table.js';
import { Loaded } from '../ui/states.js';
import type { Column } from '../tables/table.js';
import { useTitle } from '../ui/use-title.js';
import { Digits, NotationSwitch, UnitVector, Word } from '../words/word.js';
import { CosetLink } from './coset-link.js';
import { COSETS_A_PAGE } from './coset-table.js';
import { useChosenValue, ValueChoice } from './value-choice.js';

/** A wider table is for downloading. */
const MAX_COLUMNS = 64;

const PAGED = { placeholderData: keepPreviousData, staleTime: Infinity, meta: MAY_COMPUTE };

function ArrayPage(props: { title: string; intro: string; children: ReactNode }): ReactNode {
  useTitle(props.title, useCode().name);
  return (
    <section className="array">
      <SubTabs of="Cosets" />
      <h2>{props.title}</h2>
      <p className="intro">{props.intro}</p>
      <Tabulated>{() => props.children}</Tabulated>
    </section>
  );
}

function CutNote({ of }: { of: bigint }): ReactNode {
  if (of <= MAX_COLUMNS) return null;
  return (
    <p className="hint">
      These are the first {MAX_COLUMNS} of {figure(String(of))} columns.
    </p>
  );
}

export function StandardArrayPage(): ReactNode {
  return (
    <ArrayPage
      title="Standard array"
      intro="The first row is the code. Each other row is a coset: its representative plus the codeword at the top. A received word is decoded to the top of its column."
    >
      <StandardArray />
    </ArrayPage>
  );
}

function StandardArray(): ReactNode {
  const { id, fieldSize, dimension } = useCode();
  const [address] = useSearchParams();
  const query = useCodeApi(
    StandardArrayDocument,
    { id, columns: MAX_COLUMNS, ...pageIn(address, COSETS_A_PAGE) },
    PAGED,
  );
  return (
    <>
      <div className="controls">
        <NotationSwitch />
      </div>
      <Loaded query={query}>
        {({ cosets, codewords }) => {
          if (!cosets || !codewords) return null;
          const columns: Column<(typeof cosets.nodes)[number]>[] = [
            { heading: 'Syndrome', cell: ({ syndrome }) => <Digits word={syndrome} /> },
            ...codewords.nodes.map((codeword, place) => ({
              heading:
                place === 0 ? (
                  'Representative'
                ) : (
                  <>
                    + <Word word={codeword} />
                  </>
                ),
              cell: ({ words }: (typeof cosets.nodes)[number]) =>
                place === 0 ? (
                  <CosetLink word={words.nodes[0]} />
                ) : (
                  <Word word={words.nodes[place]} />
                ),
            })),
          ];
          return (
            <PagedTable page={cosets} pageSize={COSETS_A_PAGE} noun="coset" columns={columns} />
          );
        }}
      </Loaded>
      <CutNote of={BigInt(fieldSize) ** BigInt(dimension)} />
      <Downloads path={`codes/${id}/standard-array`} />
    </>
  );
}

export function MatphiPage(): ReactNode {
  return (
    <ArrayPage
      title="Matphi table"
      intro="For each representative and each position: the representative of the coset that is reached by changing that position. With the representatives, it is the code's Gröbner representation."
    >
      <MatphiTable />
    </ArrayPage>
  );
}

function MatphiTable(): ReactNode {
  const { id, length } = useCode();
  const [address] = useSearchParams();
  const value = useChosenValue();
  const positions = Array.from({ length: Math.min(length, MAX_COLUMNS) }, (_, index) => index + 1);
  const query = useCodeApi(
    MatphiTableDocument,
    { id, positions, value, ...pageIn(address, COSETS_A_PAGE) },
    PAGED,
  );
  return (
    <>
      <div className="controls">
        <ValueChoice />
        <NotationSwitch />
      </div>
      <Loaded query={query}>
        {({ cosets }) => {
          if (!cosets) return null;
          type Row = (typeof cosets.nodes)[number];
          const columns: Column<Row>[] = [
            { heading: 'Representative', cell: (row) => <CosetLink word={row.representative} /> },
            ...positions.map((position, place) => ({
              heading: (
                <>
                  + <UnitVector position={position} value={value} />
                </>
              ),
              cell: (row: Row) => <Word word={row.neighbours[place].coset.representative} />,
            })),
          ];
          return (
            <PagedTable page={cosets} pageSize={COSETS_A_PAGE} noun="coset" columns={columns} />
          );
        }}
      </Loaded>
      <CutNote of={BigInt(length)} />
      <Downloads path={`codes/${id}/matphi`} />
    </>
  );
}
