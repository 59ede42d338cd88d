import { keepPreviousData } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useApi } from '../client/queries.js';
import { useCode } from '../code/code-context.js';
import { Tabs } from '../code/code-layout.js';
import { Findings } from '../code/parameter-list.js';
import { WithCode } from '../code/with-code.js';
import { CosetTable } from '../cosets/coset-table.js';
import { PreviewFindingsDocument, type RegisterCodeInput } from '../generated/operations.js';
import { Empty, Loaded } from '../ui/states.js';
import { NotationSwitch } from '../words/word.js';

/** The way into the pages of a code that is not saved, and the first of what they show. */
export function PreviewFindings({ input }: { input: RegisterCodeInput }): ReactNode {
  const query = useApi(
    PreviewFindingsDocument,
    { input },
    { placeholderData: keepPreviousData, gcTime: 0 },
  );
  return (
    <Loaded query={query}>
      {({ previewCode: { code, analysis } }) => {
        const findings = analysis && (
          <section>
            <h3>Its analysis</h3>
            <dl className="facts narrow">
              <Findings {...analysis} />
            </dl>
          </section>
        );
        return code ? (
          <WithCode name={code.id}>
            <section>
              <h3>Open it, with no saving</h3>
              <Tabs />
            </section>
            {findings}
            <SyndromeTable />
          </WithCode>
        ) : (
          <>
            <Empty>
              This matrix is too large for a link. Register it to have it analysed, and to open its
              pages.
            </Empty>
            {findings}
          </>
        );
      }}
    </Loaded>
  );
}

function SyndromeTable(): ReactNode {
  if (!useCode().canListCosets) {
    return (
      <Empty>This code has too many cosets to list at once. Register it to have it analysed.</Empty>
    );
  }
  return (
    <section>
      <div className="heading-row">
        <h3>Its syndrome table</h3>
        <NotationSwitch isLabelHidden />
      </div>
      <CosetTable />
    </section>
  );
}
