import type { ReactNode } from 'react';
import type { ComparedCodeFragment as Code } from '../generated/operations.js';
import { COLOURS } from './chart-parts.js';
import { CountChart } from './count-chart.js';

const DISTRIBUTIONS = [
  ['Coset weights', 'cosetWeightDistribution'],
  ['Cosets with one leader', 'uniqueLeaderDistribution'],
  ['Codeword weights', 'weightDistribution'],
] as const;

/** The distributions of two codes, bar beside bar. Both need their analysis. */
export default function PairCharts({ codes }: { codes: readonly [Code, Code] }): ReactNode {
  if (codes.some((code) => !code.storedAnalysis)) {
    return <p className="hint">Charts appear once both codes are analysed.</p>;
  }
  return (
    <div className="charts">
      {DISTRIBUTIONS.map(([title, field]) => {
        const lists = codes.map((code) => code.storedAnalysis?.[field] ?? []);
        const length = 1 + Math.max(...lists.map((list) => list.findLastIndex((it) => it !== '0')));
        const [first, second] = lists.map((list) =>
          Array.from({ length }, (_, at) => list[at] ?? '0'),
        );
        const parting = first.findIndex((count, weight) => count !== second[weight]);
        const secondName = codes[1].name + (codes[0].name === codes[1].name ? ' (second)' : '');
        return (
          <CountChart
            key={title}
            title={title}
            caption={parting < 0 ? 'They are the same.' : `They first differ at weight ${parting}.`}
            series={[
              { name: codes[0].name, colour: COLOURS.main, counts: first },
              { name: secondName, colour: COLOURS.other, counts: second },
            ]}
            isSideBySide
          />
        );
      })}
    </div>
  );
}
