import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { MatphiError, type Code, type CosetTable } from '../dist/index.js';

const SAMPLE_SIZE = 5;

/** Holds some of a table's cosets against the search, which finds them with no table. */
export async function checkTable(code: Code, table: CosetTable): Promise<void> {
  for (let seed = 0; seed < SAMPLE_SIZE; seed++) {
    const bytes = createHash('shake256', { outputLength: code.length }).update(`${seed}`).digest();
    const name = { containing: [...bytes].map((byte) => byte % code.fieldSize) };
    const read = table.coset(name);
    try {
      const found = await code.coset(name, { method: 'SEARCH' });
      assert.equal(read.representative, found.representative);
      assert.equal(read.hasUniqueLeader, found.hasUniqueLeader);
    } catch (error) {
      // Over GF(256) the search proves the weight, but is refused before it has all the leaders.
      if (!(error instanceof MatphiError)) throw error;
      assert.deepEqual(error.details, { lower: read.weight, upper: read.weight });
      return;
    }
  }
}
