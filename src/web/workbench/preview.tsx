import { keepPreviousData } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { FORMAT_NAMES } from '../client/names.js';
import { useApi } from '../client/queries.js';
import { detailsOf } from '../client/request.js';
import { PreviewDocument } from '../generated/operations.js';
import type { PreviewQuery, RegisterCodeInput } from '../generated/operations.js';
import { CodeKind } from '../ui/numbers.js';
import { Failure, Loaded } from '../ui/states.js';
import { Matrix } from '../words/matrix.js';
import { WordsOf } from '../words/word.js';
import { AlreadyThere } from './already-there.js';
import { FoundMatrices } from './found-matrices.js';
import { inPageWords } from './page-words.js';
import { RoleQuestion } from './role-question.js';
import type { SourceForm } from './source-form.js';

/** How much of a long line is shown on each side of a fault. */
const EXCERPT_REACH = 24;

const ROLES = { PARITY_CHECK: 'a parity-check matrix H', GENERATOR: 'a generator matrix G' };

/** The line that an error names, with its place marked. */
function Excerpt({ source, error }: { source: RegisterCodeInput; error: Error | null }): ReactNode {
  const { line = 1, position, column = position } = detailsOf(error);
  const lines = (source.text?.content ?? '').split(/\r\n?|[\n\x85\u2028\u2029]/);
  const text = lines.at(line - 1);
  if (column === undefined || text === undefined) return null;
  const start = Math.max(0, column - 1 - EXCERPT_REACH);
  return (
    <pre className="excerpt">
      {start > 0 && '…'}
      {text.slice(start, column - 1)}
      <mark>{text[column - 1] ?? ' '}</mark>
      {text.slice(column, column + EXCERPT_REACH)}
      {text.length > column + EXCERPT_REACH && '…'}
    </pre>
  );
}

function Notices({ label, messages }: { label: string; messages: readonly string[] }): ReactNode {
  if (messages.length === 0) return null;
  return (
    <ul className="notice warning" aria-label={label}>
      {messages.map((message) => (
        <li key={message}>
          {label === 'Assumptions' && <b>Assumed. </b>}
          {inPageWords(message)}
        </li>
      ))}
    </ul>
  );
}

function Reading({
  code,
  children,
}: {
  code: PreviewQuery['previewCode'];
  children: ReactNode;
}): ReactNode {
  const reasons = code.assumptions.map(({ reason }) => reason);
  return (
    <WordsOf code={code}>
      <div role="status">
        <p className="reading">
          <CodeKind {...code} />
          {code.format && <span className="quiet"> · {FORMAT_NAMES[code.format]}</span>}
        </p>
        {code.role && (
          <p className="role">
            Taken as <b>{ROLES[code.role]}</b>.
          </p>
        )}
      </div>
      <Notices label="Assumptions" messages={reasons} />
      <Notices label="Warnings" messages={code.warnings.filter((it) => !reasons.includes(it))} />
      {children}
      {code.role === 'GENERATOR' ? (
        <Matrix name="G" rows={code.generatorMatrix} />
      ) : (
        <Matrix name="H" rows={code.parityCheckMatrix} />
      )}
    </WordsOf>
  );
}

interface Props {
  readonly input: RegisterCodeInput;
  readonly onChange: (change: Partial<SourceForm>) => void;
}

/** How the server reads the input, before anything is stored. */
export function Preview({ input, onChange }: Props): ReactNode {
  const query = useApi(
    PreviewDocument,
    { input },
    { placeholderData: keepPreviousData, gcTime: 0 },
  );
  const refusal = detailsOf(query.error).code === 'BAD_USER_INPUT' ? query.error : null;
  return (
    <>
      {refusal ? (
        <Failure error={new Error(inPageWords(refusal.message))} />
      ) : (
        <Loaded query={query}>
          {({ previewCode: code }) => {
            const open = code.assumptions.find(({ option }) => option === 'role');
            return open ? (
              <RoleQuestion
                input={input}
                reason={open.reason}
                onAnswer={(role) => onChange({ role })}
              />
            ) : (
              <Reading code={code}>
                {!query.isPlaceholderData && (
                  <AlreadyThere input={input} fingerprint={code.fingerprint} />
                )}
              </Reading>
            );
          }}
        </Loaded>
      )}
      {!input.file && <Excerpt source={input} error={query.error} />}
      {query.data?.previewCode.role !== null && (
        <FoundMatrices input={input} isRefused={!!refusal} onPick={onChange} />
      )}
    </>
  );
}
