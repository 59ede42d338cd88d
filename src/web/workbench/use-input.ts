import { useMemo } from 'react';
import { useApi } from '../client/queries.js';
import { PreviewDocument, type RegisterCodeInput } from '../generated/operations.js';
import { useSettled } from '../forms/use-settled.js';
import { positionsIn, sourceOf, type SourceForm } from './source-form.js';

interface Input {
  /** The code as it would be registered. Undefined while there is nothing to read. */
  readonly input?: RegisterCodeInput;
  /** False while it lags behind what is typed. */
  readonly isCurrent: boolean;
  /** Whether the source by itself is a code. */
  readonly isCode: boolean;
  readonly isFamily: boolean;
  /** Whether the reader has yet to say if the matrix is G or H. */
  readonly needsRole: boolean;
  /** What the field of message positions shows. */
  readonly positionsText: string;
  readonly positionsProblem?: string;
}

/** Until the reader types message positions, they are those that the server suggests for the matrix. */
export function useInput(form: SourceForm): Input {
  const settled = useSettled(form);
  const source = useMemo(() => sourceOf(settled), [settled]);
  const plain = useApi(PreviewDocument, { input: source ?? {} }, { enabled: !!source, gcTime: 0 });
  const suggested = plain.data?.previewCode.suggestedMessagePositions?.length;
  const positionsText = form.positions ?? (suggested ? `1..${suggested}` : '');
  const isRead = !source || !plain.isPending;
  const input = useMemo(
    () =>
      source && {
        ...source,
        messagePositions: positionsText.trim() ? positionsIn(positionsText) : undefined,
      },
    [source, positionsText],
  );
  const isBad = positionsText.trim() !== '' && !positionsIn(positionsText);
  return {
    input,
    isCurrent: settled === form && isRead && !isBad,
    isCode: !!source && !plain.isError,
    isFamily: plain.data?.previewCode.role === null,
    needsRole: plain.data?.previewCode.assumptions.some(({ option }) => option === 'role') ?? false,
    positionsText,
    positionsProblem: isBad ? 'Expected positions such as 1..4 or 3, 5, 6, 7.' : undefined,
  };
}
