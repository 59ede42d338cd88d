import { readFileSync } from 'node:fs';

/** The release of Matphi that is running. It is stored with each result. */
export const { version: VERSION } = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
) as { version: string };
