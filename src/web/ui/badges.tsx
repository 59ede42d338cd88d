import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { PROPERTY_NAMES } from '../../wording/properties.js';
import type { CodeProperty } from '../generated/operations.js';

/** Each of these goes without saying beside the other. */
const IMPLIED_BY: Partial<Record<CodeProperty, CodeProperty>> = {
  EVEN: 'DOUBLY_EVEN',
  SELF_ORTHOGONAL: 'SELF_DUAL',
  COMPLETELY_REGULAR: 'PERFECT',
};

interface Props {
  readonly properties: readonly CodeProperty[];
  /** Leaves out those that follow from another. */
  readonly isBrief?: boolean;
}

/** A code's computed properties. Each leads to the codes that share it. */
export function Badges({ properties, isBrief }: Props): ReactNode {
  const shown = properties.filter((name) => !isBrief || !properties.includes(IMPLIED_BY[name]!));
  if (shown.length === 0) return null;
  return (
    <ul className="tags badges" aria-label="Properties">
      {shown.map((name) => (
        <li key={name}>
          <Link to={`/?properties=${name}`}>{PROPERTY_NAMES[name]}</Link>
        </li>
      ))}
    </ul>
  );
}
