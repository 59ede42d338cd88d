import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useCodeApi } from '../client/queries.js';
import { AnalysisDocument } from '../generated/operations.js';
import type { CodeAnalysisFragment as Analysis } from '../generated/operations.js';
import { Empty, Loaded } from '../ui/states.js';
import { useCode } from './code-context.js';
import { Computed } from './computed.js';
import { isDone } from './results.js';

interface Props {
  readonly children: (analysis: Analysis) => ReactNode;
}

/** Stays pending until the analysis is stored, and starts nothing. An unsaved code's is null if it is too large. */
export function useAnalysis(): UseQueryResult<{ storedAnalysis: Analysis | null }> {
  const code = useCode();
  const options = { enabled: !code.isSaved || isDone(code, 'ANALYSIS'), staleTime: Infinity };
  return useCodeApi(AnalysisDocument, { id: code.id }, options);
}

/** Shows what needs the analysis, or else why it is not there. */
export function Analysed({ children }: Props): ReactNode {
  const analysis = useAnalysis();
  return (
    <Computed kind="ANALYSIS">
      <Loaded query={analysis}>
        {({ storedAnalysis }) => storedAnalysis && children(storedAnalysis)}
      </Loaded>
    </Computed>
  );
}

/** The same for what needs the table of cosets too, which an analysis in slices does not leave. */
export function Tabulated({ children }: Props): ReactNode {
  const code = useCode();
  if (code.canListCosets) return <Analysed>{children}</Analysed>;
  return (
    <Empty>
      <p>
        This needs a table of all {code.fieldSize}
        <sup>{code.redundancy}</sup> cosets, which are too many
        {!code.isSaved && ' for an unsaved code'}. Words can still be decoded, and one coset at a
        time can be searched for.
      </p>
    </Empty>
  );
}
