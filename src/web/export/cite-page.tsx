import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { fileStemOf, useCode } from '../code/code-context.js';
import { Computed } from '../code/computed.js';
import { useKnown } from '../code/known-values.js';
import { SubTabs } from '../code/sub-tabs.js';
import { CitationDocument } from '../generated/operations.js';
import { Loaded } from '../ui/states.js';
import { TextOutput } from '../ui/text-output.js';
import { useTitle } from '../ui/use-title.js';

export function CitePage(): ReactNode {
  const code = useCode();
  useTitle('Cite', code.name);
  const query = useKnown(CitationDocument, { id: code.id, catalogUrl: location.origin });
  const label = query.data?.storedLabel;
  return (
    <section>
      <SubTabs of="Export" />
      <h2>Cite</h2>
      <p className="intro">
        A label is <var>q</var>, <var>n</var>, <var>k</var> and the start of the canonical
        fingerprint. Equivalent codes have the same one, in every catalog.
      </p>
      <Computed kind="AUTOMORPHISMS">
        {label && (
          <p className="reading">
            Its label is{' '}
            {code.isSaved ? (
              <Link className="code" to={`/codes/${label}`}>
                {label}
              </Link>
            ) : (
              <span className="code">{label}</span>
            )}
            .
          </p>
        )}
      </Computed>
      <Loaded query={query}>
        {({ citation }) => (
          <TextOutput
            label="BibTeX"
            text={citation}
            fileName={`code_${fileStemOf(code)}.bib`}
            wraps
          />
        )}
      </Loaded>
    </section>
  );
}
