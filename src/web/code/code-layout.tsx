import type { ReactNode } from 'react';
import { Link, Outlet, useParams } from 'react-router';
import { Badges } from '../ui/badges.js';
import { ManualLink } from '../ui/manual-link.js';
import { CodeKind } from '../ui/numbers.js';
import { Tags } from '../ui/tags.js';
import { useCode } from './code-context.js';
import { isUnderWay } from './computations.js';
import { exactValue, useBounds } from './known-values.js';
import { Progress } from './progress.js';
import { SaveNotice } from './save-notice.js';
import { PAGES, useOpenPage } from './sub-tabs.js';
import { WithCode } from './with-code.js';

/** A tab leads to the first of its pages. */
const TABS = [
  { name: 'Overview', paths: ['', 'compare'], manual: 'concepts' },
  { name: 'Cosets', paths: Object.keys(PAGES.Cosets), manual: 'concepts#cosets-and-leaders' },
  { name: 'Codewords', paths: ['codewords'], manual: 'concepts' },
  { name: 'Test sets', paths: Object.keys(PAGES['Test sets']), manual: 'concepts#test-sets' },
  { name: 'Decoder', paths: ['decoder'], manual: 'concepts#decoding' },
  { name: 'Errors', paths: ['errors'], manual: 'errors' },
  { name: 'Export', paths: Object.keys(PAGES.Export), manual: 'catalog' },
];

export function CodeLayout(): ReactNode {
  return (
    <WithCode name={useParams().id ?? ''}>
      <CodePages />
    </WithCode>
  );
}

/** `page` is the path of the one that is open. */
export function Tabs({ page }: { page?: string }): ReactNode {
  const { id } = useCode();
  return (
    <nav className="tabs" aria-label="This code">
      {TABS.map(({ name, paths }) => (
        <Link
          key={name}
          to={`/codes/${id}${paths[0] && '/'}${paths[0]}`}
          aria-current={page !== undefined && paths.includes(page) ? 'page' : undefined}
        >
          {name}
        </Link>
      ))}
    </nav>
  );
}

function CodePages(): ReactNode {
  const code = useCode();
  const page = useOpenPage();
  const { minimumDistanceBounds, properties = [] } = useBounds().data ?? {};
  const tab = TABS.find(({ paths }) => paths.includes(page));
  return (
    <>
      <h1 dir="auto">{code.name}</h1>
      <div className="byline">
        <p>
          <CodeKind
            {...code}
            minimumDistance={exactValue(minimumDistanceBounds)}
            isPerfect={properties.includes('PERFECT')}
          />
        </p>
        <Badges properties={properties} />
        <Tags tags={code.tags} beside={properties} />
        <p className="aside actions">
          <ManualLink to={tab?.manual ?? 'catalog'}>Help</ManualLink>
          <Link to={`/codes/${code.id}/cite`}>Cite</Link>
          {code.isSaved && <Link to={`/codes/${code.id}/edit`}>Edit</Link>}
        </p>
      </div>
      {!code.isSaved && <SaveNotice />}
      <Tabs page={page} />
      <div className="under-way">
        {code.computations.filter(isUnderWay).map((computation) => (
          <Progress key={computation.id} computation={computation} />
        ))}
      </div>
      <Outlet />
    </>
  );
}
