import type { ReactNode } from 'react';

/** `to` names a file of docs/, and perhaps a heading, as in concepts#decoding. */
export function ManualLink({ to, children }: { to: string; children: ReactNode }): ReactNode {
  return <a href={`/manual/${to.replace(/(?=#)|$/, '.html')}`}>{children}</a>;
}
