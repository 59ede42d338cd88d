import { useIsFetching, useIsMutating, type UseQueryResult } from '@tanstack/react-query';
import { queryClient, queryKey, useCodeApi } from '../client/queries.js';
import { detailsOf, request } from '../client/request.js';
import { ComputationsDocument, ComputeDocument, DemandDocument } from '../generated/operations.js';
import type {
  ComputationKind,
  ComputationStateFragment as Computation,
} from '../generated/operations.js';

/** As a query's `meta`: the server may start a computation in order to answer it. */
export const MAY_COMPUTE = { mayCompute: true };

/** Polling discovers computations. Their progress comes by subscription, unless a proxy bars it. */
const POLL_MILLISECONDS = { whileAsking: 400, whileUnderWay: 3000, otherwise: 30_000 };

export function isUnderWay({ status }: Pick<Computation, 'status'>): boolean {
  return status === 'QUEUED' || status === 'RUNNING';
}

/** It waits until it has an id. */
export function useComputations(
  id: string | undefined,
): UseQueryResult<{ computations: Computation[] }> {
  const asking = useIsMutating() + useIsFetching({ predicate: ({ meta }) => meta === MAY_COMPUTE });
  return useCodeApi(
    ComputationsDocument,
    { id: id ?? '' },
    {
      enabled: id !== undefined,
      // An old list could show as never begun what has since been cancelled.
      gcTime: 0,
      refetchOnWindowFocus: true,
      refetchInterval({ state }) {
        // An unsaved code never has any.
        if (id?.startsWith('~')) return false;
        if (state.data?.computations.some(isUnderWay)) return POLL_MILLISECONDS.whileUnderWay;
        return asking > 0 ? POLL_MILLISECONDS.whileAsking : POLL_MILLISECONDS.otherwise;
      },
    },
  );
}

export function recordState(id: string, latest: Computation): void {
  queryClient.setQueryData<{ computations: Computation[] }>(
    queryKey(ComputationsDocument, { id }),
    (known) =>
      known && {
        computations: known.computations.map((each) => (each.id === latest.id ? latest : each)),
      },
  );
}

/**
 * Asks by a query where it can, since light work then needs no token. Only `compute`
 * starts long work, or repeats work that has failed.
 */
export async function start(
  id: string,
  kind: ComputationKind,
  needsCompute: boolean,
): Promise<void> {
  try {
    if (needsCompute) await request(ComputeDocument, { id, kind });
    else await request(DemandDocument, { id, kind });
  } catch (error) {
    // An error that names a computation says that it began; the list tells how it stands.
    if (detailsOf(error).computationId === undefined) throw error;
  }
  await queryClient.invalidateQueries({ queryKey: queryKey(ComputationsDocument, { id }) });
}

/** For a code that has just been saved. If it is refused, the code's page says why. */
export async function startAnalysis(id: string): Promise<void> {
  await request(ComputeDocument, { id, kind: 'ANALYSIS' }).catch(() => {});
}
