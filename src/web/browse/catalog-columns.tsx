import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { PROPERTY_NAMES } from '../../wording/properties.js';
import { isUnderWay } from '../code/computations.js';
import type { CodeOrder, CodeOrderField, ListedCodeFragment } from '../generated/operations.js';
import type { Column } from '../tables/table.js';
import { Badges, briefly } from '../ui/badges.js';
import { uncapitalised } from '../ui/figures.js';
import { Parameters } from '../ui/numbers.js';
import { Tags } from '../ui/tags.js';
import { orderIn, ORDERS } from './catalog-filter.js';

export function isBeingAnalysed({ computations }: ListedCodeFragment): boolean {
  return computations.some((each) => each.kind === 'ANALYSIS' && isUnderWay(each));
}

/** Sorts by a field, and at a second press the other way round. */
function SortButton({ by, children }: { by: CodeOrderField; children: ReactNode }): ReactNode {
  const [address, setAddress] = useSearchParams();
  const { field, descending } = orderIn(address);
  function sort(): void {
    const next = new URLSearchParams(address);
    for (const name of ['after', 'descending']) next.delete(name);
    next.set('sort', by);
    if (field === by && !descending) next.set('descending', 'yes');
    setAddress(next, { replace: true });
  }
  const label = `Sort by ${uncapitalised(ORDERS[by])}`;
  return (
    <button type="button" className="link sort" aria-label={label} title={label} onClick={sort}>
      {children}
      {field === by && (descending ? '▾' : '▴')}
    </button>
  );
}

export function catalogColumns({ field, descending }: CodeOrder): Column<ListedCodeFragment>[] {
  const sortOf = (...fields: CodeOrderField[]): Column<unknown>['sort'] =>
    fields.includes(field) ? (descending ? 'descending' : 'ascending') : undefined;
  const radius = (
    by: CodeOrderField,
    symbol: string,
    value: 'coveringRadius' | 'newtonRadius',
  ): Column<ListedCodeFragment> => ({
    heading: (
      <SortButton by={by}>
        <span className="roomy-label">{ORDERS[by]}&nbsp;</span>
        <var>{symbol}</var>
      </SortButton>
    ),
    sort: sortOf(by),
    className: 'number',
    cell: (code) =>
      code.storedAnalysis?.[value] ?? (
        <span className="quiet" role="img" aria-label="Not known yet" title="Not known yet">
          {isBeingAnalysed(code) ? '…' : '–'}
        </span>
      ),
  });
  return [
    {
      heading: <SortButton by="NAME">Code</SortButton>,
      sort: sortOf('NAME'),
      className: 'name',
      cell: ({ id, name, properties }) => (
        <>
          <Link to={`/codes/${id}`}>
            <bdi>{name}</bdi>
          </Link>
          <p className="hint narrow-only">
            {briefly(properties)
              .map((it) => PROPERTY_NAMES[it])
              .join(', ')}
          </p>
        </>
      ),
    },
    {
      heading: (
        <span className="parameters">
          [
          <SortButton by="LENGTH">
            <var>n</var>
          </SortButton>
          ,
          <SortButton by="DIMENSION">
            <var>k</var>
          </SortButton>
          ,
          <SortButton by="MINIMUM_DISTANCE">
            <var>d</var>
          </SortButton>
          ]
        </span>
      ),
      sort: sortOf('LENGTH', 'DIMENSION', 'MINIMUM_DISTANCE'),
      cell: (code) => <Parameters {...code} minimumDistance={code.storedMinimumDistance} />,
    },
    radius('COVERING_RADIUS', 'ρ', 'coveringRadius'),
    radius('NEWTON_RADIUS', 'ν', 'newtonRadius'),
    {
      heading: 'Properties and tags',
      className: 'tag-cell roomy-only',
      cell: ({ properties, tags }) => (
        <div>
          <Badges properties={briefly(properties)} />
          <Tags tags={tags} beside={properties} />
        </div>
      ),
    },
  ];
}
