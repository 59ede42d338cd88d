import type { ReactNode } from 'react';
import { TextField } from '../forms/fields.js';
import { useSettled } from '../forms/use-settled.js';
import { positionsIn } from '../workbench/source-form.js';
import { useAddress } from '../ui/address.js';

/** The erased positions in the address, or what is wrong with them. */
export function useErasures(): { erasures?: number[]; problem?: string } {
  const text = useSettled(useAddress()[0].get('erasures') ?? '');
  if (text.trim() === '') return {};
  const erasures = positionsIn(text);
  return erasures ? { erasures } : { problem: 'Expected positions such as 1..4 or 3, 5, 6, 7.' };
}

export function ErasuresField(): ReactNode {
  const [address, setParameter] = useAddress();
  return (
    <TextField
      label="Erased positions"
      className="code"
      hint="Optional: where the symbols are unknown, as in 1..4, 7."
      error={useErasures().problem}
      value={address.get('erasures') ?? ''}
      onChange={(text) => setParameter('erasures', text)}
    />
  );
}
