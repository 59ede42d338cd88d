import type { ReactNode } from 'react';
import { Link, NavLink, useSearchParams } from 'react-router';

/** What the grid and the list have above them. A filter stays when the reader goes between them. */
export function CatalogHeading(): ReactNode {
  const address = new URLSearchParams(useSearchParams()[0]);
  address.delete('after');
  const search = address.toString();
  return (
    <>
      <h1>Linear codes</h1>
      <p className="lead">
        Their cosets and coset leaders, radii, leader codewords and decoding, all computed exactly.
        Start from the <Link to="/grid">grid of the best codes</Link>, or try your own in the{' '}
        <Link to="/workbench">workbench</Link>.
      </p>
      <nav className="sub-tabs views" aria-label="View">
        <NavLink to={{ pathname: '/', search }}>List</NavLink>
        <NavLink to={{ pathname: '/grid', search }}>Grid of the best</NavLink>
      </nav>
    </>
  );
}
