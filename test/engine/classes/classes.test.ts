import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { analysisOfClasses } from '../../../src/engine/analysis/from-classes.js';
import { planAnalysis } from '../../../src/engine/analysis/planning/plan.js';
import { analysisOfSum, summandsOf } from '../../../src/engine/analysis/summands.js';
import { classesPartJob, classesSeries, classRows } from '../../../src/engine/classes/index.js';
import { isCompletelyRegular, mergeClassParts } from '../../../src/engine/classes/index.js';
import { planClasses } from '../../../src/engine/classes/index.js';
import { knownGroupOf, symmetryOf } from '../../../src/engine/equivalence/index.js';
import { runJob } from '../../../src/engine/kernels/job.js';
import type { LinearCode } from '../../../src/engine/linear-code.js';
import { constructFamily } from '../../../src/families/index.js';
import { cosetOrbits } from '../../oracles/coset-orbits.js';
import { seeded, smallCode, smallFieldCode } from '../../support/arbitraries.js';
import { isometriesBetween, mapsOnto, scrambled } from '../equivalence/oracle.js';
import { byTable } from '../planning/by-table.js';
import { analyze, runSeriesSync, THIS_THREAD } from '../one-thread.js';

const graphOf = (code: LinearCode, plan = planClasses(code)) =>
  runSeriesSync(classesSeries(code, plan, {}, THIS_THREAD));

function rowsOf(code: LinearCode, graph = graphOf(code)) {
  const rowOf = classRows(code, graph);
  return graph.weights.map((_, index) => rowOf(index));
}

describe('the classes are the orbits of the cosets', () => {
  test('under all isometries of a tiny code, tried one by one', () => {
    fc.assert(
      fc.property(fc.oneof(smallCode(4), smallFieldCode(64, [3, 4, 5])), (code) => {
        expect(rowsOf(code)).toEqual(cosetOrbits(code, isometriesBetween(code, code)));
      }),
      seeded(25),
    );
  });

  test('under the generators of a small code, and give the analysis of the table', () => {
    fc.assert(
      fc.property(fc.oneof(smallCode(9), smallFieldCode(750)), (code) => {
        const graph = graphOf(code);
        expect(rowsOf(code, graph)).toEqual(cosetOrbits(code, symmetryOf(code).group.generators));
        expect(analysisOfClasses(code, graph)).toEqual(byTable(code));
      }),
      seeded(60),
    );
  });

  test.each(['bch(15,7)', 'ternary-golay', 'hexacode', 'RS(5,3,q=7)', 'RS(4,2,q=16)'])(
    'of a scrambled %s',
    (name) => {
      const code = scrambled(constructFamily(name));
      expect(rowsOf(code)).toEqual(cosetOrbits(code, symmetryOf(code).group.generators));
    },
  );
});

test.each(['RM(1,4)', 'bch(31,16)', 'quadratic-residue(13,q=3)', 'RS(9,5,q=8)'])(
  'the classes of %s give the analysis of the table',
  (name) => {
    const code = constructFamily(name);
    expect(analysisOfClasses(code, graphOf(code))).toEqual(byTable(code));
  },
);

test('RM(1,5) has the 48 classes of Berlekamp and Welch, and is analysed by them', () => {
  const code = constructFamily('RM(1,5)');
  expect(graphOf(code).classesByWeight).toEqual([1, 1, 1, 1, 2, 2, 4, 5, 8, 6, 9, 4, 4]);
  expect(analyze(code)).toMatchObject({
    coveringRadius: 12,
    newtonRadius: 10,
    leaderCount: 150_002_709n,
  });
});

test.each([
  ['hamming(3)', true],
  ['bch(31,21)', true],
  ['RM(1,4)', false],
  ['direct-sum(hamming(3),repetition(3))', false],
])('whether %s is completely regular', (name, expected) => {
  expect(isCompletelyRegular(graphOf(constructFamily(name)))).toBe(expected);
});

describe('rounds', () => {
  const code = constructFamily('bch(15,5)');
  const throughJson = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

  test('pass through JSON, and give one list however they are cut into parts', () => {
    for (let plan = planClasses(code); ;) {
      const cut = throughJson({ ...plan, partCount: Math.min(3, plan.frontier.count) });
      const parts = Array.from({ length: cut.partCount }, (_, index) =>
        throughJson(runJob(classesPartJob(code, cut, index))),
      );
      expect(() => mergeClassParts(code, cut, parts.slice(1))).toThrow('of their plan');
      const merged = mergeClassParts(code, cut, parts);
      if ('result' in merged) return expect(rowsOf(code, merged.result)).toEqual(rowsOf(code));
      plan = merged.nextPlan;
    }
  });

  test('end in an error if the sizes do not add up', () => {
    const plan = planClasses(code);
    const damage = (_: unknown, [part]: readonly object[]) =>
      Object.assign(part, {
        stabiliserOrders: (part as any).stabiliserOrders.replace(/^\d+/, '1'),
      });
    expect(() => runSeriesSync(classesSeries(code, plan, { onPart: damage }, THIS_THREAD))).toThrow(
      /^The coset classes add up to \d+ cosets; expected 2\^10\.$/,
    );
  });

  test('keep to the limits, and to their code', () => {
    const plan = planClasses(code);
    const within = (limits: object) => () =>
      graphOf(code, { ...plan, limits: { ...plan.limits, ...limits } });
    expect(within({ maxSize: 3 })).toThrow('coset classes; the limit is 3.');
    expect(within({ maxSteps: 100 })).toThrow('passes the limit of 100 steps.');
    expect(within({ maxBytes: 100 })).toThrow('of memory');
    expect(() => graphOf(constructFamily('golay'), plan)).toThrow('made for another code');
  });
});

describe('the analysis', () => {
  test('of a direct sum is the convolution of its summands', () => {
    fc.assert(
      fc.property(fc.oneof(smallCode(10), smallFieldCode()), (code) => {
        const parts = summandsOf(code).flatMap((it) => Array(it.copies).fill(byTable(it.code)));
        expect(analysisOfSum(parts)).toEqual(byTable(code));
      }),
      seeded(60),
    );
  });

  test('splits a sum past every table, with one part for equal summands', () => {
    const code = constructFamily('direct-sum(golay,golay,hamming(3),golay,golay)');
    expect(planAnalysis(code)).toMatchObject({ method: 'SUMMANDS', partCount: 2 });
    expect(analyze(code)).toMatchObject({ coveringRadius: 13, leaderCount: 2n ** 47n });
  });

  test('goes through the cosets after all if classes take too long', () => {
    const code = constructFamily('golay');
    const classes = planClasses(code);
    const stalled = { ...classes, limits: { ...classes.limits, maxSteps: 1 } };
    const plan = {
      ...planAnalysis(code),
      method: 'CLASSES',
      partCount: 1,
      classes: stalled,
    } as const;
    expect(analyze(code, { plan: { ...plan, hasRival: true } })).toEqual(byTable(code));
    expect(() => analyze(code, { plan: { ...plan, hasRival: false } })).toThrow('limit of 1 steps');
  });

  test('is refused for a small group, with the reason', () => {
    expect(() => planAnalysis(constructFamily('random(60,10,1)'))).toThrow(
      /the limit is n − k = 40\..* Coset classes do not help\. The code's automorphism group has order \d+, so its cosets fall into at least [\d,]+ classes; the limit is 1,000,000\.$/,
    );
  });
});

describe("a family's known group", () => {
  test.each(['RM(1,3)', 'RM(2,5)', 'RS(4,2,q=5)', 'RS(6,3,q=7)', 'RS(7,5,q=8)', 'RS(8,4,q=9)'])(
    'is the whole group of %s',
    (name) => {
      const code = constructFamily(name);
      expect(knownGroupOf(code)?.order).toBe(symmetryOf(scrambled(code)).group.order);
      expect(knownGroupOf(code)!.generators.every((it) => mapsOnto(it, code, code))).toBe(true);
    },
  );

  test('is not used for another code of the same shape', () => {
    for (const name of ['RM(2,5)', 'RS(7,3,q=8)']) {
      expect(knownGroupOf(scrambled(constructFamily(name)))).toBeUndefined();
    }
  });

  test('serves where the search is refused', () => {
    const code = constructFamily('RS(255,3,q=256)');
    expect(() => symmetryOf(code)).toThrow('passes the limit');
    expect(knownGroupOf(code)?.order).toBe(2n * 255n ** 2n);
  });
});
