import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '../client/queries.js';
import { OpenFamilyDocument } from '../generated/operations.js';
import { Parameters } from '../ui/numbers.js';

/** What to do when nothing is found. A search that names a family can be opened all the same. */
export function NoMatch({ search }: { search?: string | null }): ReactNode {
  const { data, error } = useApi(
    OpenFamilyDocument,
    { family: search ?? '' },
    { enabled: !!search },
  );
  const code = data?.previewCode.code;
  return (
    <p>
      No code matches.{' '}
      {code ? (
        <>
          <Link to={`/codes/${code.id}`}>Open {code.name}</Link>, a <Parameters {...code} /> code.
          It needs no saving.
        </>
      ) : (
        <>
          {error && /^[a-z].*\(.*\)$/i.test(search ?? '') && `${error.message} `}
          <Link to="/">Show all codes</Link>
        </>
      )}
    </p>
  );
}
