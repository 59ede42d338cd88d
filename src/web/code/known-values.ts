import { keepPreviousData, type UseQueryResult } from '@tanstack/react-query';
import { queryKey, useCodeApi } from '../client/queries.js';
import type { Operation } from '../client/request.js';
import { BoundsDocument, type BoundsQuery } from '../generated/operations.js';
import { useCode } from './code-context.js';

export type Bounds = { readonly lower: number; readonly upper: number };

/** For fields that start nothing. They are read again whenever a computation begins or ends. */
export function useKnown<Fields, Variables>(
  operation: Operation<{ code: Fields | null }, Variables>,
  variables: NoInfer<Variables>,
): UseQueryResult<Fields> {
  const states = useCode().computations.map(({ kind, status }) => `${kind} ${status}`);
  return useCodeApi(operation, variables, {
    queryKey: [...queryKey(operation, variables), states],
    placeholderData: keepPreviousData,
  });
}

/** What is proved of d and ρ, and the properties that are known. */
export function useBounds(): UseQueryResult<NonNullable<BoundsQuery['code']>> {
  return useKnown(BoundsDocument, { id: useCode().id });
}

export function exactValue(bounds: Bounds | null | undefined): number | undefined {
  return bounds && bounds.lower === bounds.upper ? bounds.lower : undefined;
}

export function boundsText(bounds: Bounds): string {
  return String(exactValue(bounds) ?? `${bounds.lower} to ${bounds.upper}`);
}
