import type { ReactNode } from 'react';
import { Analysed } from '../code/analysed.js';
import { fileStemOf, useCode, type OpenCode } from '../code/code-context.js';
import { SubTabs } from '../code/sub-tabs.js';
import type { CodeAnalysisFragment } from '../generated/operations.js';
import { TextOutput } from '../ui/text-output.js';
import { useTitle } from '../ui/use-title.js';

function tabular(
  columns: string,
  rows: readonly (readonly (string | number)[])[],
  hasHeading: boolean,
): string {
  const lines = rows.map((cells) => `  ${cells.join(' & ')} \\\\`);
  if (hasHeading) lines.splice(1, 0, '  \\hline');
  return [`\\begin{tabular}{${columns}}`, ...lines, '\\end{tabular}'].join('\n');
}

/** Numbers and fixed words alone, so that no label can become a command. */
function latexOf(code: OpenCode, analysis: CodeAnalysisFragment): string {
  const { cosetWeightDistribution, uniqueLeaderDistribution, weightDistribution } = analysis;
  const figures = [
    ['Field size $q$', code.fieldSize],
    ['Length $n$', code.length],
    ['Dimension $k$', code.dimension],
    ['Minimum distance $d$', analysis.minimumDistance ?? 'none'],
    ['Covering radius $\\rho$', analysis.coveringRadius],
    ['Newton radius $\\nu$', analysis.newtonRadius],
    ['Cosets', analysis.cosetCount],
    ['Cosets with one leader', analysis.uniqueLeaderCosetCount],
    ['Coset leaders', analysis.leaderCount ?? 'not counted'],
  ];
  const byWeight = cosetWeightDistribution
    .map((cosets, weight) => [
      weight,
      weightDistribution?.[weight] ?? '',
      cosets,
      uniqueLeaderDistribution[weight],
    ])
    .filter((cells) => cells.slice(1).some((count) => count !== '0'));
  const heading = ['Weight', 'Codewords', 'Cosets', 'With one leader'];
  return `${tabular('lr', figures, false)}\n\n${tabular('rrrr', [heading, ...byWeight], true)}\n`;
}

export function LatexPage(): ReactNode {
  const code = useCode();
  useTitle('Analysis as LaTeX', code.name);
  return (
    <section>
      <SubTabs of="Export" />
      <h2>Analysis as LaTeX</h2>
      <p className="intro">Two tables that need no package.</p>
      <Analysed>
        {(analysis) => (
          <TextOutput
            label="LaTeX"
            text={latexOf(code, analysis)}
            fileName={`analysis_${fileStemOf(code)}.tex`}
          />
        )}
      </Analysed>
    </section>
  );
}
