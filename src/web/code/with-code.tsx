import type { ReactNode } from 'react';
import { NotFoundPage } from '../app/not-found-page.js';
import { useCodeApi } from '../client/queries.js';
import { detailsOf } from '../client/request.js';
import { CodeDocument } from '../generated/operations.js';
import { Failure, Loading } from '../ui/states.js';
import { WordsOf } from '../words/word.js';
import { CodeContext } from './code-context.js';
import { useComputations } from './computations.js';

/** Gives its children the code that an id or a label names, whether it is saved or not. */
export function WithCode({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const isLabel = /^\d+\./.test(name);
  const entry = useCodeApi(CodeDocument, isLabel ? { label: name } : { id: name });
  const work = useComputations(isLabel ? entry.data?.id : name);
  const error = entry.error ?? work.error;
  if (error && ['NOT_FOUND', 'BAD_USER_INPUT'].includes(detailsOf(error).code ?? '')) {
    return <NotFoundPage reason={error.message} />;
  }
  const retry = (): void => void Promise.all([entry.refetch(), work.refetch()]);
  // A poll that fails is told above the page, and does not take the page away.
  return (
    <>
      {error && <Failure error={error} retry={retry} />}
      {entry.data && work.data ? (
        <CodeContext key={entry.data.id} value={{ ...entry.data, ...work.data }}>
          <WordsOf code={entry.data}>{children}</WordsOf>
        </CodeContext>
      ) : (
        !error && <Loading />
      )}
    </>
  );
}
