import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { PROPERTY_NAMES } from '../../wording/properties.js';
import type { CodeProperty } from '../generated/operations.js';

interface Props {
  readonly tags: readonly string[];
  /** A tag that only repeats one of these properties is left out. */
  readonly beside: readonly CodeProperty[];
}

export function Tags(props: Props): ReactNode {
  const said = props.beside.map((name) => PROPERTY_NAMES[name].toLowerCase());
  const tags = props.tags.filter((tag) => !said.includes(tag));
  if (tags.length === 0) return null;
  return (
    <ul className="tags" aria-label="Tags">
      {tags.map((tag) => (
        <li key={tag}>
          <Link to={`/?${new URLSearchParams({ tag })}`}>{tag}</Link>
        </li>
      ))}
    </ul>
  );
}
