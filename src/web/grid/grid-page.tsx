import { keepPreviousData } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useLocation } from 'react-router';
import { AtlasNote } from '../browse/atlas-note.js';
import { filterIn } from '../browse/catalog-filter.js';
import { CatalogHeading } from '../browse/catalog-heading.js';
import { FilterForm } from '../browse/filter-form.js';
import { useApi } from '../client/queries.js';
import { Segments } from '../forms/fields.js';
import { useSettled } from '../forms/use-settled.js';
import { BestCodesDocument } from '../generated/operations.js';
import { choiceIn, useAddress } from '../ui/address.js';
import { Empty, Failure, Loaded } from '../ui/states.js';
import { useTitle } from '../ui/use-title.js';
import { Grid, GridLegend } from './grid.js';

const MEASURES = {
  radius: { by: 'LEAST_COVERING_RADIUS', name: 'least covering radius', symbol: 'ρ' },
  distance: { by: 'GREATEST_MINIMUM_DISTANCE', name: 'greatest minimum distance', symbol: 'd' },
} as const;

const CHOICES = { radius: 'Least ρ', distance: 'Greatest d' };

const BOUNDS = {
  radius: 'the sphere-covering bound',
  distance: 'the lesser of the sphere-packing bound and Griesmer’s',
};

/** So many lengths fill a wide page. */
const USUAL_LENGTHS = 32;

export function GridPage(): ReactNode {
  useTitle('The best codes');
  const [, setParameter] = useAddress();
  const address = new URLSearchParams(useSettled(useLocation().search));
  const { filter, problem } = filterIn(address);
  const choice = choiceIn(MEASURES, useAddress()[0].get('by')) ?? 'radius';
  const { by, name, symbol } = MEASURES[choice];
  const fieldSize = filter.fieldSize ?? 2;
  const { min, max } = filter.length ?? {};
  const length = { min, max: max ?? (min ?? 1) + USUAL_LENGTHS - 1 };
  const query = useApi(
    BestCodesDocument,
    { by, fieldSize, length, filter },
    { enabled: !problem, placeholderData: keepPreviousData },
  );
  return (
    <>
      <CatalogHeading />
      <FilterForm anyField="GF(2)">
        <Segments
          label="Best by"
          choices={CHOICES}
          value={choice}
          onChange={(chosen) => setParameter('by', chosen)}
        />
      </FilterForm>
      <p className="intro">
        Each cell has the {name} <var>{symbol}</var> of the [<var>n</var>, <var>k</var>] codes over
        GF({fieldSize}) <b>in this catalog</b>, and opens that code. Unless the cell is framed, a
        better code may exist.
      </p>
      <GridLegend bound={BOUNDS[choice]} />
      {problem ? (
        <Failure error={new Error(problem)} />
      ) : (
        <Loaded query={query}>
          {({ bestCodes }) =>
            bestCodes.length > 0 ? (
              <Grid cells={bestCodes} name={name} symbol={symbol} />
            ) : (
              <Empty>No code of these lengths matches and has a known value.</Empty>
            )
          }
        </Loaded>
      )}
      {max == null && (
        <p className="hint downloads">
          These are the lengths up to {length.max}.{' '}
          <button
            type="button"
            className="link"
            onClick={() => setParameter('length.max', String(2 * length.max))}
          >
            Go on to {2 * length.max}
          </button>
        </p>
      )}
      <AtlasNote filter={filter} />
    </>
  );
}
