import { expect, test } from '@jest/globals';
import { mergeParts } from '../../../src/engine/analysis/parts.js';
import { estimateAnalysis } from '../../../src/engine/analysis/planning/estimate.js';
import {
  checkPlan,
  planAnalysis,
  planOnCosets,
} from '../../../src/engine/analysis/planning/plan.js';
import type { PartResult } from '../../../src/engine/analysis/run-part.js';
import { LinearCode } from '../../../src/engine/linear-code.js';
import { constructFamily } from '../../../src/families/index.js';
import { analyze, runPart } from '../one-thread.js';
import { codeNamed, systematicCode } from '../table/sample-codes.js';
import { byTable } from './by-table.js';

const throughJson = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

const code = codeNamed('bch-31-16');
const force = { method: 'SLICES', sliceBits: 9, slicesPerPart: 10 } as const;
const plan = planAnalysis(code, { force });
const parts = Array.from({ length: plan.partCount }, (_, index) =>
  runPart(code, throughJson(plan), index),
);

test('a plan and its parts are plain JSON, the same each time, and merge in any order', () => {
  expect(plan.partCount).toBe(7);
  expect(throughJson(plan)).toEqual(planAnalysis(codeNamed('bch-31-16'), { force }));
  expect(mergeParts(code, throughJson(plan), throughJson(parts).reverse())).toEqual(byTable(code));
});

test('a part that is missing, repeated, foreign or damaged is refused', () => {
  const merge = (results: PartResult[]) => () => mergeParts(code, plan, results);
  expect(merge(parts.slice(0, 6))).toThrow('Part 6 of the analysis is missing.');
  expect(merge([...parts, parts[2]])).toThrow(
    'Part 2 of the analysis is given twice, or is not one of its 7.',
  );
  expect(merge([...parts.slice(0, 6), { ...parts[0], index: 6 }])).toThrow(
    'The parts of the analysis add up to 35,840 cosets; expected 2^15.',
  );
  expect(() => runPart(code, plan, 7)).toThrow('The index of the part is 7; expected 0 to 6.');
});

test('a plan is refused for another code or version', () => {
  const other = constructFamily('random(31,16,1)');
  expect(() => checkPlan(code, plan)).not.toThrow();
  expect(() => checkPlan(other, plan)).toThrow('for another code');
  expect(() => runPart(other, plan, 0)).toThrow(
    'The plan of the analysis was made for another code.',
  );
  expect(() => analyze(code, { plan: { ...plan, version: 0 } })).toThrow(
    'The plan of the analysis was made by another version of Matphi.',
  );
});

test('an analysis goes on from finished parts, with its progress', () => {
  const [fresh, fractions] = [[] as PartResult[], [] as number[]];
  const analysis = analyze(code, {
    plan,
    finishedParts: [parts[4], parts[0], parts[1]],
    onPart: (part) => fresh.push(part),
    onProgress: (fraction) => fractions.push(fraction),
  });
  expect(analysis).toEqual(byTable(code));
  expect(fresh).toEqual([2, 3, 5, 6].map((index) => parts[index]));
  expect(fractions).toEqual(fractions.toSorted((left, right) => left - right));
  expect([fractions[0] >= 3 / 7, fractions.at(-1)]).toEqual([true, 1]);
});

test.each(['hamming(3)', 'golay', 'reed-solomon(8,3,q=9)'])(
  '%s is one part, with or without the count',
  (name) => {
    const small = constructFamily(name);
    expect(planAnalysis(small)).toMatchObject({ method: 'TABLE', partCount: 1 });
    expect(analyze(small)).toEqual(byTable(small));
    expect(analyze(small, { countLeaders: false })).toEqual({
      ...byTable(small),
      leaderCount: null,
    });
  },
);

test('slices are chosen below the limit of the table, and agree with it', () => {
  const middling = constructFamily('random(47,24,1)');
  const chosen = planAnalysis(middling);
  const part = runPart(middling, chosen, 0);
  expect([chosen.method, part.isFromTable]).toEqual(['SLICES', false]);
  expect(mergeParts(middling, chosen, [part])).toEqual(byTable(middling));
});

test('slices that need patterns past their bound give way to the table', () => {
  const middling = constructFamily('random(47,24,1)');
  const bounded = { ...planAnalysis(middling), maxCap: 4 };
  const fractions: number[] = [];
  const part = runPart(middling, bounded, 0, { onProgress: (done) => fractions.push(done) });
  expect([bounded.method, part.isFromTable, fractions.at(-1)]).toEqual(['SLICES', true, 1]);
  expect(mergeParts(middling, bounded, [part])).toEqual(byTable(middling));
});

/** Its last rows have only their pivots, so its cosets are far heavier than its shape suggests. */
function lopsidedCode(redundancy: number, mixedRows: number, dimension: number) {
  const rows = constructFamily(`random(${mixedRows + dimension},${dimension},1)`).parityCheckMatrix;
  const lone = redundancy - mixedRows;
  return LinearCode.fromParityCheckMatrix([
    ...rows.map((row) => row + '0'.repeat(lone)),
    ...Array.from({ length: lone }, (_, row) =>
      '1'.padStart(rows[0].length + row + 1, '0').padEnd(dimension + redundancy, '0'),
    ),
  ]);
}

test('past the table, a trial sends a code that slices badly to tiles', () => {
  const lopsided = lopsidedCode(31, 27, 66);
  expect(estimateAnalysis(lopsided, { countLeaders: false }).method).toBe('SLICES');
  expect(planOnCosets(lopsided, { countLeaders: false })).toMatchObject({
    method: 'TILES',
    partCount: 1,
  });
});

test('a sample of its cosets shows a code that is far slower than its shape', () => {
  const copies = Array.from({ length: 52 }, (_, at) => 1 << (at % 26));
  const [repeated, random] = [systematicCode(26, copies), constructFamily('random(78,52,1)')];
  const { seconds } = estimateAnalysis(random);
  expect(planOnCosets(repeated).seconds).toBeGreaterThan(5 * seconds);
  expect(planAnalysis(random).seconds).toBeLessThan(2 * seconds);
});

test('2^40 cosets fall into a bounded number of parts', () => {
  const { partCount, seconds } = planOnCosets(constructFamily('repetition(41)'));
  expect(partCount).toBeLessThanOrEqual(4096);
  expect(seconds / partCount).toBeLessThanOrEqual(8);
});

test('a part at n − k = 40 has the weights that its slices must have', () => {
  const repetition = constructFamily('repetition(41)');
  const sliced = planAnalysis(repetition, {
    force: { method: 'SLICES', sliceBits: 18, slicesPerPart: 1 },
  });
  const { cosets, leaders } = runPart(repetition, sliced, 2 ** 22 - 1);
  // It has the words of 22 ones outside the slice and j within, or their complements.
  const binomials = [1, 18, 153, 816, 3060, 8568, 18564, 31824, 43758, 48620];
  const expected = [0, ...binomials, ...binomials.slice(0, -1).reverse()];
  expect([cosets.map(Number), leaders]).toEqual([expected, String(2 ** 18)]);
});
