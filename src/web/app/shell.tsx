import { useEffect, useRef, useSyncExternalStore, type ReactNode } from 'react';
import {
  Link,
  NavigationType,
  NavLink,
  Outlet,
  useLocation,
  useNavigationType,
} from 'react-router';
import { queryClient } from '../client/queries.js';
import { currentToken, keepToken, onTokenChange } from '../client/token.js';
import icon from '../icon.svg';
import { ManualLink } from '../ui/manual-link.js';
import { CrashBoundary } from './crash-boundary.js';

export function Shell(): ReactNode {
  const { pathname } = useLocation();
  const isReturning = useNavigationType() === NavigationType.Pop;
  const token = useSyncExternalStore(onTokenChange, currentToken);
  const main = useRef<HTMLElement>(null);
  const shownPath = useRef(pathname);

  // A link that leaves with its page takes the focus along. One that stays, as a tab does, keeps it.
  useEffect(() => {
    if (shownPath.current === pathname) return;
    shownPath.current = pathname;
    if (isReturning || main.current?.querySelector(':focus')) return;
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [pathname, isReturning]);

  function forgetToken(): void {
    keepToken(null);
    void queryClient.resetQueries();
  }

  return (
    <>
      <header className="masthead">
        <a className="skip-link" href="#content">
          Skip to the content
        </a>
        <Link className="brand" to="/">
          <img src={icon} alt="" width="24" height="24" />
          Matphi
        </Link>
        <nav aria-label="Site">
          <NavLink to="/">Catalog</NavLink>
          <NavLink to="/grid">Grid</NavLink>
          <NavLink to="/workbench">Workbench</NavLink>
          <NavLink to="/crc">CRCs</NavLink>
          <a href="/graphql">Explorer</a>
          <ManualLink to="index">Manual</ManualLink>
          {token && (
            <button type="button" className="link" onClick={forgetToken}>
              Forget token
            </button>
          )}
        </nav>
      </header>
      <main id="content" ref={main} tabIndex={-1}>
        <CrashBoundary resetKey={pathname}>
          <Outlet />
        </CrashBoundary>
      </main>
      <footer className="colophon">
        Positions count from 1, starting at the left. The methods are those of Borges-Quintana,
        Borges-Trenard, Márquez-Corbella and Martínez-Moro,{' '}
        <a href="https://arxiv.org/abs/1211.5568">
          <cite>Computing coset leaders and leader codewords of binary codes</cite>
        </a>
        .
      </footer>
    </>
  );
}
