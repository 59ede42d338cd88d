import { keepPreviousData } from '@tanstack/react-query';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { ROLE_NAMES } from '../client/names.js';
import { useCodeApi } from '../client/queries.js';
import { MatrixDocument, type MatrixRole } from '../generated/operations.js';
import { Relations } from '../relations/relations.js';
import { Segments } from '../forms/fields.js';
import { Loaded, Loading } from '../ui/states.js';
import { useTitle } from '../ui/use-title.js';
import { Matrix } from '../words/matrix.js';
import { Analysed, useAnalysis } from './analysed.js';
import { useCode } from './code-context.js';
import { CyclicStructure } from './cyclic-structure.js';
import { useBounds } from './known-values.js';
import { ParameterList } from './parameter-list.js';
import { isDone, offerOf } from './results.js';
import { WithoutTable } from './without-table.js';

// The charting library is as large as all the rest, and few pages need it.
const Charts = lazy(() => import('../charts/charts.js'));

export function OverviewPage(): ReactNode {
  const code = useCode();
  const { name, description, expression, ordering, createdAt } = code;
  useTitle(name);
  const isCyclic = useBounds().data?.properties.includes('CYCLIC');
  const analysis = useAnalysis().data?.storedAnalysis;
  const lacksAnalysis = code.isSaved
    ? !isDone(code, 'ANALYSIS') && !offerOf(code, 'ANALYSIS').isLight
    : analysis === null;
  return (
    <>
      {description && (
        <p className="description" dir="auto">
          {description}
        </p>
      )}
      <section>
        <h2>Parameters</h2>
        <ParameterList />
      </section>
      <Analysed>
        {(analysis) => (
          <Suspense fallback={<Loading />}>
            <Charts analysis={analysis} />
          </Suspense>
        )}
      </Analysed>
      {lacksAnalysis && <WithoutTable />}
      {isCyclic && <CyclicStructure />}
      <Relations />
      <Matrices />
      <p className="hint entry-note">
        {code.isSaved
          ? `Registered on ${new Date(createdAt).toLocaleDateString('en-GB', { dateStyle: 'long' })}`
          : 'Opened'}
        {expression && (
          <>
            {' '}
            as <code>{expression}</code>
          </>
        )}
        . Its words are listed in {ordering.toLowerCase()} order. The address of this page is
        permanent.
      </p>
    </>
  );
}

function Matrices(): ReactNode {
  const { id } = useCode();
  const [role, setRole] = useState<MatrixRole>('PARITY_CHECK');
  const query = useCodeApi(
    MatrixDocument,
    { id, isGenerator: role === 'GENERATOR' },
    { staleTime: Infinity, placeholderData: keepPreviousData },
  );
  return (
    <section>
      <div className="heading-row">
        <h2>Matrix</h2>
        <Segments
          label="Matrix"
          isLabelHidden
          choices={ROLE_NAMES}
          value={role}
          onChange={setRole}
        />
      </div>
      <Loaded query={query}>
        {({ parityCheckMatrix, generatorMatrix = [] }) => (
          <Matrix
            name={parityCheckMatrix ? 'H' : 'G'}
            rows={parityCheckMatrix ?? generatorMatrix}
          />
        )}
      </Loaded>
    </section>
  );
}
