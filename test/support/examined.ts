import { eventually } from './eventually.js';
import { sql } from './sandbox.js';

/** Waits until the workers have looked for the properties of every code. */
export const allExamined = (databaseUrl: string) =>
  eventually(
    async () => (await sql(databaseUrl, 'SELECT FROM codes WHERE NOT is_examined')).length === 0,
  );
