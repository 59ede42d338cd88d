import { expect, test } from '@jest/globals';
import { buildCosetTable } from '../../src/engine/table/build-coset-table.js';

import { constructFamily } from '../../src/families/index.js';
import {
  analyzeInParallel,
  buildCosetTableInParallel,
  weightDistributionInParallel,
} from '../../src/threads/parallel.js';
import { analyze, weightDistribution } from '../engine/one-thread.js';

test('over other fields, two threads give what one does', async () => {
  const code = constructFamily('random(41,26,1,q=3)');
  const [together, alone] = [
    await buildCosetTableInParallel(code, { threads: 2 }),
    buildCosetTable(code),
  ];
  expect(Buffer.compare(together.entries, alone.entries)).toBe(0);
  expect(await analyzeInParallel(code, { threads: 2 })).toEqual(analyze(code));

  const long = constructFamily('random(60,15,1,q=4)');
  expect(await weightDistributionInParallel(long, { threads: 2 })).toEqual(
    weightDistribution(long),
  );
});
