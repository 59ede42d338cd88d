import type { ReactNode } from 'react';
import { useApi } from '../client/queries.js';
import {
  ReadingAsDocument,
  type MatrixRole,
  type RegisterCodeInput,
} from '../generated/operations.js';
import { CodeKind } from '../ui/numbers.js';
import { Loaded } from '../ui/states.js';
import { inPageWords } from './page-words.js';

const ANSWERS = { GENERATOR: 'It is G', PARITY_CHECK: 'It is H' };
const MEANINGS = {
  GENERATOR: 'The rows span the code.',
  PARITY_CHECK: 'The rows are its checks.',
};

interface Props {
  readonly input: RegisterCodeInput;
  readonly onAnswer: (role: MatrixRole) => void;
}

/** Shows the code that each role gives, where the source does not say which is meant. */
export function RoleQuestion({ reason, ...props }: Props & { reason: string }): ReactNode {
  return (
    <div className="notice warning question" role="group" aria-labelledby="role-question">
      <h3 id="role-question">G or H?</h3>
      <p>{inPageWords(reason)}</p>
      <div className="answers">
        <Answer {...props} role="GENERATOR" />
        <Answer {...props} role="PARITY_CHECK" />
      </div>
    </div>
  );
}

function Answer({ input, role, onAnswer }: Props & { role: MatrixRole }): ReactNode {
  const { text, file } = input;
  // Message positions that suit one of the codes may not suit the other.
  const asRole = {
    ...input,
    text: text && { ...text, role },
    file: file && { ...file, role },
    messagePositions: undefined,
  };
  const query = useApi(ReadingAsDocument, { input: asRole }, { gcTime: 0 });
  return (
    <div>
      <Loaded query={query}>
        {({ previewCode: { analysis, ...code } }) => (
          <p>
            <b>
              <CodeKind {...code} />
            </b>
            {analysis?.minimumDistance != null && `, d = ${analysis.minimumDistance}`}
          </p>
        )}
      </Loaded>
      <p>{MEANINGS[role]}</p>
      <button type="button" onClick={() => onAnswer(role)}>
        {ANSWERS[role]}
      </button>
    </div>
  );
}
