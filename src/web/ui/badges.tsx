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

/** Without those that follow from another. */
export function briefly(properties: readonly CodeProperty[]): CodeProperty[] {
  return properties.filter((name) => !properties.some((other) => other === IMPLIED_BY[name]));
}

/** A code's computed properties. Each leads to the codes that share it. */
export function Badges({ properties }: { properties: readonly CodeProperty[] }): ReactNode {
  if (properties.length === 0) return null;
  return (
    <ul className="tags badges" aria-label="Properties">
      {properties.map((name) => (
        <li key={name}>
          <Link to={`/?properties=${name}`}>{PROPERTY_NAMES[name]}</Link>
        </li>
      ))}
    </ul>
  );
}
