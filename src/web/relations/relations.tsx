import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useCodeApi } from '../client/queries.js';
import { useCode } from '../code/code-context.js';
import { Computed } from '../code/computed.js';
import { useBounds, useKnown } from '../code/known-values.js';
import {
  DualDocument,
  EquivalentsDocument,
  LabelDocument,
  SymmetryDocument,
} from '../generated/operations.js';
import { counted } from '../ui/figures.js';
import { Count } from '../ui/numbers.js';
import { Loaded } from '../ui/states.js';
import { CodeLinks } from './code-links.js';

export function Relations(): ReactNode {
  const { id } = useCode();
  const isSelfDual = useBounds().data?.properties.includes('SELF_DUAL');
  const dual = useCodeApi(DualDocument, { id });
  return (
    <section className="relations">
      <div className="heading-row">
        <h2>Symmetry and related codes</h2>
        <Link className="aside" to={`/codes/${id}/compare`}>
          Compare with another code
        </Link>
      </div>
      <Computed kind="AUTOMORPHISMS" after="ANALYSIS">
        <Symmetry />
      </Computed>
      <Loaded query={dual}>
        {(code) => (
          <p>
            {isSelfDual ? (
              'It is its own dual.'
            ) : code.dual ? (
              <>
                Its dual is <CodeLinks nodes={[code.dual]} />.
              </>
            ) : (
              'Its dual is not in the catalog.'
            )}
          </p>
        )}
      </Loaded>
    </section>
  );
}

function Symmetry(): ReactNode {
  const { id } = useCode();
  const group = useCodeApi(SymmetryDocument, { id }, { staleTime: Infinity });
  const label = useKnown(LabelDocument, { id }).data?.storedLabel;
  const equivalents = useCodeApi(EquivalentsDocument, { id });
  return (
    <>
      <Loaded query={group}>
        {({ automorphismGroup: found }) =>
          found && (
            <p>
              Its automorphism group has order{' '}
              <b>
                <Count value={found.order} />
              </b>
              , and {counted(found.orbits.length, 'orbit')} on the positions.
            </p>
          )
        }
      </Loaded>
      {label && (
        <p>
          Its label, to <Link to={`/codes/${id}/cite`}>cite</Link> it by, is{' '}
          <span className="code label">{label}</span>.
        </p>
      )}
      <Loaded query={equivalents}>
        {({ equivalentCodes: page }) =>
          page?.nodes.length ? (
            <p>
              It is equivalent to <CodeLinks {...page} />.
            </p>
          ) : (
            <p>No other entry is equivalent to it.</p>
          )
        }
      </Loaded>
    </>
  );
}
