import { useState, type ReactNode } from 'react';
import { useApi } from '../client/queries.js';
import { FamiliesDocument } from '../generated/operations.js';
import { WithPowers } from '../ui/numbers.js';
import { Loaded } from '../ui/states.js';

/** The constructions that can be typed. Choosing one gives its example. */
export function FamilyList({ onChoose }: { onChoose: (example: string) => void }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const query = useApi(FamiliesDocument, {}, { staleTime: Infinity, enabled: isOpen });
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>The families, with examples</summary>
      {isOpen && (
        <Loaded query={query}>
          {({ families }) => (
            <dl className="families scroller boxed">
              {families.map(({ signature, description, example }) => (
                <div key={signature}>
                  <dt>
                    <button type="button" className="link code" onClick={() => onChoose(example)}>
                      {signature}
                    </button>
                  </dt>
                  <dd>
                    <WithPowers text={description} />
                  </dd>
                </div>
              ))}
            </dl>
          )}
        </Loaded>
      )}
    </details>
  );
}
