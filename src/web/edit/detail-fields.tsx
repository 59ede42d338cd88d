import { useId, type ReactNode } from 'react';
import { TextField } from '../forms/fields.js';

/** As they are typed. */
export interface Details {
  readonly name: string;
  readonly description: string;
  readonly tags: string;
}

export function tagsIn({ tags }: Details): string[] {
  return tags.split(',').flatMap((tag) => tag.trim() || []);
}

interface Props {
  readonly details: Details;
  readonly nameHint?: string;
  readonly onChange: (details: Details) => void;
}

export function DetailFields({ details, nameHint, onChange }: Props): ReactNode {
  const id = useId();
  const typed = (key: keyof Details): { value: string; onChange(text: string): void } => ({
    value: details[key],
    onChange: (text) => onChange({ ...details, [key]: text }),
  });
  return (
    <>
      <TextField label="Name" hint={nameHint} {...typed('name')} />
      <div className="field wide">
        <label htmlFor={id}>Description</label>
        <textarea
          id={id}
          rows={2}
          value={details.description}
          onChange={({ target }) => typed('description').onChange(target.value)}
        />
      </div>
      <TextField label="Tags" hint="Separated by commas." {...typed('tags')} />
    </>
  );
}
