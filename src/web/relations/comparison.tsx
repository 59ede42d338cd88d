import { lazy, Suspense, type ReactNode } from 'react';
import { PROPERTY_NAMES } from '../../wording/properties.js';
import type { ComparedCodeFragment as Code } from '../generated/operations.js';
import { Table, type Column } from '../tables/table.js';
import { uncapitalised } from '../ui/figures.js';
import { Count } from '../ui/numbers.js';
import { Loading } from '../ui/states.js';
import { CodeLinks } from './code-links.js';

const PairCharts = lazy(() => import('../charts/pair-charts.js'));

/** A name, and a code's value: null or undefined if it is not known. */
type Row = readonly [string, (code: Code) => string | number | null | undefined];

const ROWS: Row[] = [
  ['Field size', (code) => code.fieldSize],
  ['Length', (code) => code.length],
  ['Dimension', (code) => code.dimension],
  ['Minimum distance', (code) => code.storedMinimumDistance],
  ['Covering radius', (code) => code.storedAnalysis?.coveringRadius],
  ['Newton radius', (code) => code.storedAnalysis?.newtonRadius],
  ['Cosets with one leader', (code) => code.storedAnalysis?.uniqueLeaderCosetCount],
  ['Coset leaders', (code) => code.storedAnalysis?.leaderCount],
  [
    'Known properties',
    (code) => code.properties.map((it) => PROPERTY_NAMES[it]).join(', ') || 'none',
  ],
];

function Value({ value }: { value: ReturnType<Row[1]> }): ReactNode {
  if (value == null) return <span className="quiet">not known</span>;
  return /^\d/.test(String(value)) ? <Count value={String(value)} /> : value;
}

/** What differs between two codes, what they share, and their distributions as charts. */
export function Comparison({ codes }: { codes: readonly [Code, Code] }): ReactNode {
  const isShared = ([, read]: Row): boolean =>
    read(codes[0]) != null && read(codes[0]) === read(codes[1]);
  const [shared, different] = [ROWS.filter(isShared), ROWS.filter((row) => !isShared(row))];
  const columns: Column<Row>[] = [
    { heading: 'What differs', cell: ([name]) => name },
    ...codes.map((code): Column<Row> => ({
      heading: <CodeLinks nodes={[code]} />,
      className: 'number side',
      cell: ([, read]) => <Value value={read(code)} />,
    })),
  ];
  return (
    <>
      {different.length > 0 && <Table label="Comparison" columns={columns} rows={different} />}
      {shared.length > 0 && (
        <p className="quiet">
          The same in both:{' '}
          {shared.map(([name, read], index) => (
            <span key={name}>
              {index > 0 && ', '}
              {uncapitalised(name)} (
              <Value value={read(codes[0])} />)
            </span>
          ))}
          .
        </p>
      )}
      <Suspense fallback={<Loading />}>
        <PairCharts codes={codes} />
      </Suspense>
    </>
  );
}
