import type { ReactNode } from 'react';
import { NavLink } from 'react-router';
import { useCode } from './code-context.js';

/** The pages under each tab that has several, by path. */
export const PAGES = {
  Cosets: {
    cosets: 'Syndrome table',
    'standard-array': 'Standard array',
    matphi: 'Matphi table',
    graph: 'Matphi graph',
  },
  'Test sets': {
    'leader-codewords': 'Leader codewords',
    'zero-neighbours': 'Zero neighbours',
    'minimal-test-set': 'Minimal test set',
    'groebner-basis': 'Gröbner basis',
  },
  Export: {
    export: 'Matrix',
    latex: 'Analysis as LaTeX',
    'decoder-source': 'Decoder source',
    cite: 'Citation',
  },
};

export function SubTabs({ of }: { of: keyof typeof PAGES }): ReactNode {
  const { id } = useCode();
  return (
    <nav className="sub-tabs" aria-label={of}>
      {Object.entries(PAGES[of]).map(([path, name]) => (
        <NavLink key={path} to={`/codes/${id}/${path}`}>
          {name}
        </NavLink>
      ))}
    </nav>
  );
}
