import { useMutation } from '@tanstack/react-query';
import { useEffect, type ReactNode } from 'react';
import { roughDuration } from '../../wording/duration.js';
import { useCodeApi } from '../client/queries.js';
import { EstimateDocument, type ComputationKind } from '../generated/operations.js';
import { Empty, Failure, Loaded, Loading } from '../ui/states.js';
import { useCode } from './code-context.js';
import { isUnderWay, start } from './computations.js';
import { isAtHand, isDone, offerOf } from './results.js';

interface Props {
  readonly kind: ComputationKind;
  /** Another result that the page starts by itself. It goes first, so that one bar shows at a time. */
  readonly after?: ComputationKind;
  readonly children?: ReactNode;
}

/** Shows its children once a result is there, or else what stands in the way. */
export function Computed(props: Props): ReactNode {
  return useCode().isSaved ? <Stored {...props} /> : <FoundAtOnce {...props} />;
}

/** For an unsaved code, the estimate tries the work. */
function FoundAtOnce({ kind, children }: Props): ReactNode {
  const query = useCodeApi(EstimateDocument, { id: useCode().id, kind }, { staleTime: Infinity });
  return (
    <Loaded query={query}>
      {({ estimate: { refusal } }) =>
        refusal === null ? (
          children
        ) : (
          <Empty>
            <p>{refusal} A saved code has the server’s full limits.</p>
          </Empty>
        )
      }
    </Loaded>
  );
}

/**
 * Shows its children once a result is stored. Their requests therefore never start it, and what
 * was cancelled stays so until the reader asks again.
 */
function Stored({ kind, after, children }: Props): ReactNode {
  const code = useCode();
  const computation = code.computations.find((each) => each.kind === kind);
  const { mutate, isIdle, isPending, error, variables } = useMutation({
    mutationFn: (needsCompute: boolean) => start(code.id, kind, needsCompute),
  });
  const isWaiting = after !== undefined && offerOf(code, after).isLight && !isDone(code, after);
  const startsByItself = isIdle && !computation && !isWaiting && isAtHand(code, kind);
  useEffect(() => {
    if (startsByItself) mutate(false);
  }, [startsByItself, mutate]);

  const { name } = offerOf(code, kind);
  if (computation?.status === 'DONE') return children;
  if (startsByItself || isPending || (computation && isUnderWay(computation))) {
    return <Loading>Waiting for the {name}…</Loading>;
  }
  if (error) return <Failure error={error} retry={() => mutate(variables)} />;
  if (computation?.status === 'FAILED') {
    const failure = new Error(`The ${name} failed. ${computation.error ?? ''}`);
    return <Failure error={failure} retry={() => mutate(true)} />;
  }
  return <Offer kind={kind} wasCancelled={computation !== undefined} onAccept={mutate} />;
}

interface OfferProps {
  readonly kind: ComputationKind;
  readonly wasCancelled: boolean;
  readonly onAccept: (needsCompute: boolean) => void;
}

/** Tells the time before it is spent, or why the result cannot be had. */
function Offer({ kind, wasCancelled, onAccept }: OfferProps): ReactNode {
  const code = useCode();
  const query = useCodeApi(EstimateDocument, { id: code.id, kind });
  const { name, action, absence } = offerOf(code, kind);
  return (
    <Loaded query={query}>
      {({ estimate: { seconds, refusal, needsCompute } }) => (
        <Empty>
          <p>
            {refusal ?? (wasCancelled ? `The ${name} was cancelled.` : absence)}{' '}
            {seconds !== null &&
              seconds >= 2 &&
              `It should take ${roughDuration(seconds)} on one core.`}
          </p>
          {refusal === null && (
            <button type="button" className="primary" onClick={() => onAccept(needsCompute)}>
              {wasCancelled ? 'Start again' : action}
            </button>
          )}
        </Empty>
      )}
    </Loaded>
  );
}
