import { useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Link } from 'react-router';
import { Scroller } from '../ui/scroller.js';
import { save } from '../ui/text-output.js';
import { columnsOf, type Vertex } from './layout.js';

/** In pixels. The drawing is never scaled, so that its text stays readable on a phone. */
const SIZE = { character: 7, box: 38, row: 50, gap: 64, margin: 30, heading: 34 };

/** Shorter columns are centred on so many rows, which keeps them in view beside a long one. */
const CENTRED_ROWS = 8;

/** Where more edges start in a column, they are faint, and show their counts only when lit. */
const MAX_LABELLED_EDGES = 8;

// The second colour of each is for the saved file, which has no style sheet.
const INK = 'var(--ink, #1e2227)';
const QUIET = 'var(--quiet, #5e636b)';
const RULE = 'var(--rule-strong, #8f8d86)';
const SURFACE = 'var(--surface, #ffffff)';
const ACCENT = 'var(--accent, #24568a)';
const WASH = 'var(--accent-wash, #e5edf6)';

const MOVES: Record<string, [columns: number, rows: number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface Box extends Vertex {
  readonly row: number;
  /** Of its centre. */
  readonly x: number;
  readonly y: number;
}

interface Props {
  readonly label: string;
  readonly fileName: string;
  /** By rising weight, with no weight missing. */
  readonly vertices: readonly Vertex[];
  /** The id of the vertex that is open. */
  readonly selected?: string;
  /** The ids of a walk to light up. */
  readonly walk?: readonly string[];
}

function arrange(vertices: readonly Vertex[]): { columns: Box[][]; boxWidth: number } {
  const columns = columnsOf(vertices);
  const characters = Math.max(...vertices.flatMap((it) => [it.name.length, it.detail.length]));
  const boxWidth = SIZE.character * (characters + 3);
  const centred = Math.min(CENTRED_ROWS, Math.max(...columns.map((column) => column.length)));
  const boxes = columns.map((column, weight) =>
    column.map((vertex, row) => ({
      ...vertex,
      row,
      x: SIZE.margin + boxWidth / 2 + weight * (boxWidth + SIZE.gap),
      y: SIZE.heading + SIZE.row * (0.5 + row + Math.max(0, centred - column.length) / 2),
    })),
  );
  return { columns: boxes, boxWidth };
}

/** Matphi as a graph, with a column for each weight. Arrow keys move between its vertices. */
export function Drawing({ label, fileName, vertices, selected, walk = [] }: Props): ReactNode {
  const { columns, boxWidth } = useMemo(() => arrange(vertices), [vertices]);
  const picture = useRef<SVGSVGElement>(null);
  const [focused, setFocused] = useState<string>();
  const boxes = columns.flat();
  const marked = focused ?? selected;
  const width = 2 * SIZE.margin + columns.length * (boxWidth + SIZE.gap) - SIZE.gap;
  const height = Math.max(...boxes.map((box) => box.y)) + SIZE.row;

  function move(event: KeyboardEvent, { weight, row }: Box): void {
    const [across, down] = MOVES[event.key] ?? [];
    if (across === undefined || down === undefined) return;
    event.preventDefault();
    const column = columns[weight + across] ?? columns[weight];
    const next = column[Math.max(0, Math.min(row + down, column.length - 1))];
    picture.current?.querySelectorAll<SVGElement>('a')[boxes.indexOf(next)].focus();
  }

  function download(): void {
    const copy = picture.current!.cloneNode(true) as SVGSVGElement;
    for (const link of copy.querySelectorAll('a')) link.replaceWith(...link.childNodes);
    const text = new XMLSerializer().serializeToString(copy);
    save(new Blob([text], { type: 'image/svg+xml' }), fileName);
  }

  return (
    <>
      <Scroller className="drawing" tabIndex={-1}>
        <svg
          ref={picture}
          role="group"
          aria-label={label}
          width={width}
          height={height}
          viewBox={`0 0 ${width} ${height}`}
          textAnchor="middle"
          style={{ font: '12px var(--sans, sans-serif)', background: SURFACE }}
        >
          <g aria-hidden="true">
            {columns.map(([{ x }], weight) => (
              <text key={weight} x={x} y={20} style={{ fill: QUIET }}>
                Weight {weight}
              </text>
            ))}
            <Edges boxes={boxes} boxWidth={boxWidth} marked={marked} walk={walk} />
          </g>
          {boxes.map((box) => (
            <Link
              key={box.id}
              to={box.path}
              aria-label={box.description}
              aria-current={box.id === selected || undefined}
              tabIndex={box.id === (marked ?? boxes[0].id) ? 0 : -1}
              onFocus={() => setFocused(box.id)}
              onKeyDown={(event) => move(event, box)}
            >
              <Face
                box={box}
                width={boxWidth}
                isLit={box.id === selected || walk.includes(box.id)}
              />
            </Link>
          ))}
        </svg>
      </Scroller>
      <div className="controls">
        <button type="button" onClick={download}>
          Download as SVG
        </button>
        <p className="hint">The arrow keys move through the graph, and Enter opens a box.</p>
      </div>
    </>
  );
}

function Face({ box, width, isLit }: { box: Box; width: number; isLit: boolean }): ReactNode {
  return (
    <g transform={`translate(${box.x} ${box.y})`}>
      <rect
        x={-width / 2}
        y={-SIZE.box / 2}
        width={width}
        height={SIZE.box}
        rx={5}
        strokeWidth={isLit ? 2 : 1}
        style={{ fill: isLit ? WASH : SURFACE, stroke: isLit ? ACCENT : RULE }}
      />
      <text y={-3} fontWeight={600} style={{ fill: INK }}>
        {box.name}
      </text>
      <text y={12} style={{ fill: QUIET }}>
        {box.detail}
      </text>
    </g>
  );
}

interface EdgesProps {
  readonly boxes: readonly Box[];
  readonly boxWidth: number;
  readonly marked?: string;
  readonly walk: readonly string[];
}

/** A count stands at the end of its edge that the changes lead from. */
function Edges({ boxes, boxWidth, marked, walk }: EdgesProps): ReactNode {
  const pairs = boxes.flatMap((from, place) =>
    boxes.slice(place).flatMap((to) => (from.neighbours.has(to.id) ? [{ from, to }] : [])),
  );
  const steps = new Set(
    walk.slice(1).flatMap((id, at) => [`${walk[at]} ${id}`, `${id} ${walk[at]}`]),
  );
  const hasCounts = boxes.some((box) => [...box.neighbours.values()].some((count) => count > 1));
  const crowding: number[] = [];
  for (const { from } of pairs) crowding[from.weight] = (crowding[from.weight] ?? 0) + 1;
  const edges = pairs.map(({ from, to }) => ({
    key: `${from.id} ${to.id}`,
    counts: [from.neighbours.get(to.id), ...(from === to ? [] : [to.neighbours.get(from.id)])],
    isLit:
      walk.length > 0 ? steps.has(`${from.id} ${to.id}`) : [from.id, to.id].includes(marked ?? ''),
    isSparse: crowding[from.weight] <= MAX_LABELLED_EDGES,
    ...curveOf(from, to, boxWidth),
  }));
  const labelled = edges.filter(({ isLit, isSparse }) => hasCounts && (isSparse || isLit));
  return (
    <>
      {edges
        .toSorted((left, right) => Number(left.isLit) - Number(right.isLit))
        .map(({ key, path, isLit, isSparse }) => (
          <path
            key={key}
            d={path}
            className={isLit ? 'lit' : undefined}
            fill="none"
            strokeWidth={isLit ? 2.5 : 1}
            opacity={isLit || isSparse ? 1 : 0.35}
            style={{ stroke: isLit ? ACCENT : RULE }}
          />
        ))}
      {labelled.flatMap(({ key, counts, places }) =>
        counts.map((count, end) => (
          <text
            key={`${key} ${end}`}
            x={places[end][0]}
            y={places[end][1] + 4}
            fontSize={11}
            strokeWidth={4}
            paintOrder="stroke"
            style={{ fill: INK, stroke: SURFACE }}
          >
            {count}
          </text>
        )),
      )}
    </>
  );
}

/** A line between columns, an arc within one, or a loop on top, with a place for each end's count. */
function curveOf(from: Box, to: Box, boxWidth: number): { path: string; places: number[][] } {
  const start = from.x + boxWidth / 2;
  if (from === to) {
    const top = from.y - SIZE.box / 2;
    return { path: `M${from.x - 8} ${top}a8 8 0 0 1 16 0`, places: [[from.x + 20, top - 6]] };
  }
  if (from.weight === to.weight) {
    const [top, bottom] = [from.y + 12, to.y - 12];
    const reach = start + Math.min(SIZE.margin, 14 + (bottom - top) / 8);
    return {
      path: `M${start} ${top}C${reach} ${top} ${reach} ${bottom} ${start} ${bottom}`,
      places: [top + 4, bottom - 4].map((y) => [start + 9, y]),
    };
  }
  const at = (share: number): number[] => [
    start + share * SIZE.gap,
    from.y + share * (to.y - from.y),
  ];
  return { path: `M${at(0).join(' ')}L${at(1).join(' ')}`, places: [at(0.28), at(0.72)] };
}
