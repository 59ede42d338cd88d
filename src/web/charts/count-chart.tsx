import type { ReactNode } from 'react';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import { figure } from '../ui/figures.js';
import { Count, Rounded } from '../ui/numbers.js';
import type { Column } from '../tables/table.js';
import { AXIS, axisTitle, ChartFigure, PLOT, PowerTick, Readout } from './chart-parts.js';
import type { Series } from './chart-parts.js';
import { log10, wholeTicks } from './scales.js';

/** Above 10^2, a count of one would not show on a linear scale. */
const MAX_LINEAR_EXPONENT = 2;

/** More bars are thinner than a pixel or two, and get an outline so that none vanishes. */
const MAX_SEPARATE_BARS = 70;

const MAX_TOOLTIP_DIGITS = 15;

interface Props {
  readonly title: string;
  readonly caption: string;
  /** Each with a count for every weight from 0. A later one is drawn over an earlier, on the same tick. */
  readonly series: readonly (Series & { counts: readonly string[] })[];
  /** Sets the series beside one another instead. */
  readonly isSideBySide?: boolean;
}

export function CountChart({ title, caption, series, isSideBySide }: Props): ReactNode {
  const weights = series[0].counts.map((_, weight) => weight);
  const isDense = weights.length * (isSideBySide ? series.length : 1) > MAX_SEPARATE_BARS;
  const top = Math.max(...series.flatMap(({ counts }) => counts.map(log10)));
  const isLogarithmic = top > MAX_LINEAR_EXPONENT;
  const ticks = wholeTicks(0, isLogarithmic ? top : Math.round(10 ** top));
  // Below 10^0, so that a count of one has a bar.
  const floor = isLogarithmic ? -ticks[1] / 3 : 0;
  const barOf = (count: string): [number, number] | null =>
    count === '0' ? null : [floor, isLogarithmic ? log10(count) : Number(count)];

  const columnsWith = (show: (count: string) => ReactNode): Column<number>[] => [
    { heading: 'Weight', className: 'number', cell: (weight) => weight },
    ...series.map(({ name, counts }) => ({
      heading: name,
      className: 'number',
      cell: (weight: number) => show(counts[weight]),
    })),
  ];
  const briefColumns = columnsWith((count) =>
    count.length > MAX_TOOLTIP_DIGITS ? <Rounded value={BigInt(count)} /> : figure(count),
  );

  return (
    <ChartFigure
      title={title}
      caption={isLogarithmic ? `${caption} The scale is logarithmic.` : caption}
      series={series}
      columns={columnsWith((count) => (
        <Count value={count} />
      ))}
      rows={weights.filter((weight) => series.some(({ counts }) => counts[weight] !== '0'))}
    >
      <BarChart
        {...PLOT}
        aria-label={title}
        data={weights.map((weight) => ({ weight }))}
        barGap={0}
        barCategoryGap={isDense ? 0 : '14%'}
      >
        <CartesianGrid vertical={false} stroke="var(--rule)" syncWithTicks />
        <XAxis
          {...AXIS}
          dataKey="weight"
          height={44}
          label={axisTitle('weight')}
          interval={0}
          ticks={wholeTicks(0, weights.length - 1, 10).filter((tick) => tick < weights.length)}
        />
        {(isSideBySide ? [] : series.slice(1)).map(({ name }) => (
          <XAxis key={name} xAxisId={name} dataKey="weight" hide height={0} />
        ))}
        <YAxis
          {...AXIS}
          width={48}
          axisLine={false}
          tickLine={false}
          interval={0}
          ticks={ticks}
          domain={[floor, ticks[ticks.length - 1]]}
          tick={isLogarithmic ? <PowerTick isVertical /> : AXIS.tick}
        />
        <Tooltip
          cursor={{ fill: 'var(--wash)' }}
          filterNull={false}
          isAnimationActive={false}
          content={({ label }) => <Readout columns={briefColumns} row={weights[Number(label)]} />}
        />
        {series.map(({ name, colour, counts }, place) => (
          <Bar
            key={name}
            xAxisId={place === 0 || isSideBySide ? 0 : name}
            name={name}
            dataKey={({ weight }: { weight: number }) => barOf(counts[weight])}
            fill={colour}
            stroke={isDense ? colour : undefined}
            maxBarSize={36}
            isAnimationActive={false}
          />
        ))}
      </BarChart>
    </ChartFigure>
  );
}
