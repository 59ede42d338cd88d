import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '../client/queries.js';
import { AtlasDocument, type CodeFilter } from '../generated/operations.js';
import { ManualLink } from '../ui/manual-link.js';

/** Says how complete the catalog is. */
export function AtlasNote({ filter }: { filter: CodeFilter }): ReactNode {
  const { data } = useApi(AtlasDocument, {});
  if (!data) return null;
  const link = <ManualLink to="catalog#the-atlas">atlas</ManualLink>;
  if (!data.atlas) {
    return (
      <p className="hint coverage">
        No finished run of the {link} is on record, so no list here is known to be complete.
      </p>
    );
  }
  const { allCodes, maxCyclicLength, maxRedundancy } = data.atlas;
  return (
    <p className="hint coverage">
      The {link} here has <Link to="/?tag=atlas">one code of each class</Link> of equivalent ones:{' '}
      {allCodes > 0 && `every binary code up to length ${allCodes}, `}
      every binary cyclic code of odd length up to {maxCyclicLength} with{' '}
      <var className="unbroken">n − k</var> ≤ {maxRedundancy}, and the classic codes with up to 2
      <sup>{maxRedundancy}</sup> cosets.{' '}
      {filter.tag === 'atlas' && filter.properties?.includes('CYCLIC') && (
        <b>
          Some of its entries are cyclic only in another order of positions.{' '}
          <Link to="/?properties=CYCLIC">The list of all cyclic codes</Link> has those forms too.
        </b>
      )}
    </p>
  );
}
