import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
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

/** The path of the code's page that is open, whether an id or a label stands before it. */
export function useOpenPage(): string {
  return useLocation().pathname.split('/')[3] ?? '';
}

export function SubTabs({ of }: { of: keyof typeof PAGES }): ReactNode {
  const { id } = useCode();
  const page = useOpenPage();
  return (
    <nav className="sub-tabs" aria-label={of}>
      {Object.entries(PAGES[of]).map(([path, name]) => (
        <Link
          key={path}
          to={`/codes/${id}/${path}`}
          aria-current={path === page ? 'page' : undefined}
        >
          {name}
        </Link>
      ))}
    </nav>
  );
}
