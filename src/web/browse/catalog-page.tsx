import { keepPreviousData } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { useApi } from '../client/queries.js';
import { CatalogDocument } from '../generated/operations.js';
import { Downloads } from '../ui/downloads.js';
import { PagedTable, pageIn } from '../tables/paged-table.js';
import { Failure, Loaded } from '../ui/states.js';
import { Select } from '../forms/fields.js';
import { useAddress } from '../ui/address.js';
import { useSettled } from '../forms/use-settled.js';
import { useTitle } from '../ui/use-title.js';
import { AtlasNote } from './atlas-note.js';
import { catalogColumns, isBeingAnalysed } from './catalog-columns.js';
import { filterIn, orderIn, ORDERS } from './catalog-filter.js';
import { CatalogHeading } from './catalog-heading.js';
import { FilterForm } from './filter-form.js';
import { NoMatch } from './no-match.js';

const REFRESH_MILLISECONDS = 1500;

const DIRECTIONS = { '': 'Least first', yes: 'Greatest first' };

export function CatalogPage(): ReactNode {
  useTitle('Catalog');
  const address = new URLSearchParams(useSettled(useLocation().search));
  const { filter, problem } = filterIn(address);
  const orderBy = orderIn(address);
  const isFiltered = Object.values(filter).some((condition) => condition !== undefined);
  // Such a list is easily taken for a complete one, so its reach is told first.
  const isAboutAtlas = filter.tag === 'atlas' || filter.properties?.includes('CYCLIC');
  const catalog = useApi(
    CatalogDocument,
    { filter, orderBy, ...pageIn(address) },
    {
      enabled: !problem,
      placeholderData: keepPreviousData,
      refetchInterval: ({ state }) =>
        state.data?.codes.nodes.some(isBeingAnalysed) ? REFRESH_MILLISECONDS : false,
    },
  );
  const empty = isFiltered ? (
    <NoMatch search={filter.search} />
  ) : (
    <>
      The catalog is empty. <Link to="/workbench">Register the first code</Link>
    </>
  );

  return (
    <>
      <CatalogHeading />
      <FilterForm anyField="Any">
        <OrderChoice />
      </FilterForm>
      {isAboutAtlas && <AtlasNote filter={filter} />}
      {problem ? (
        <Failure error={new Error(problem)} />
      ) : (
        <Loaded query={catalog}>
          {({ codes }) => (
            <>
              <PagedTable
                page={codes}
                noun="code"
                columns={catalogColumns(orderBy)}
                empty={empty}
              />
              {!isAboutAtlas && <AtlasNote filter={filter} />}
              <p className="hint downloads">
                The covering radius <var>ρ</var> is the farthest that a word can be from the code.
                The Newton radius <var>ν</var> is the greatest weight of an error that is corrected
                with no tie.
              </p>
              <Downloads path="codes" what="this list" filter={{ filter, orderBy }} />
            </>
          )}
        </Loaded>
      )}
    </>
  );
}

function OrderChoice(): ReactNode {
  const [address, setParameter] = useAddress();
  const { field, descending } = orderIn(address);
  return (
    <>
      <Select
        label="Sort by"
        choices={ORDERS}
        value={field}
        onChange={(choice) => setParameter('sort', choice)}
      />
      <Select
        label="Direction"
        choices={DIRECTIONS}
        value={descending ? 'yes' : ''}
        onChange={(choice) => setParameter('descending', choice)}
      />
    </>
  );
}
