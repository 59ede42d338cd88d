import type { ReactNode } from 'react';
import { useApi } from '../client/queries.js';
import {
  MatchesDocument,
  PreviewClassDocument,
  type RegisterCodeInput,
} from '../generated/operations.js';
import { CodeLinks } from '../relations/code-links.js';

const SHOWN = 5;

/** Says so if the catalog has this code or an equivalent one. Shows nothing otherwise, as one may yet be there. */
export function AlreadyThere({
  input,
  fingerprint,
}: {
  input: RegisterCodeInput;
  fingerprint: string;
}): ReactNode {
  const same = useApi(MatchesDocument, { filter: { fingerprint }, first: SHOWN }).data?.codes;
  const isNew = same?.nodes.length === 0;
  const canonicalFingerprint = useApi(
    PreviewClassDocument,
    { input },
    { enabled: isNew, gcTime: 0 },
  ).data?.previewCode.canonicalFingerprint;
  const equivalent = useApi(
    MatchesDocument,
    { filter: { canonicalFingerprint }, first: SHOWN },
    { enabled: isNew && !!canonicalFingerprint },
  ).data?.codes;
  const found = isNew ? equivalent : same;
  if (!found?.nodes.length) return null;
  return (
    <p className="notice" role="status">
      The catalog has {isNew ? 'an equivalent code' : 'this code'}: <CodeLinks {...found} />.
    </p>
  );
}
