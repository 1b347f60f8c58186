import * as Plot from '@observablehq/plot';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { scaleFor } from '../../widgets/controls/amounts.ts';
import { exploreStore } from './explore-store.ts';
import type { Row } from './results.ts';
import { tickLabels, ticksBetween } from './ticks.ts';
import { titleOf } from './wording.ts';

export interface Dot {
  x: number;
  y: number;
  row: Row;
  passed: boolean;
}

export interface Measure {
  title: string;
  unit: string;
}

interface ChartProps {
  /** Its accessible name. */
  label: string;
  /** Of x and y. A map has none, and so no axes. */
  measures?: [Measure, Measure];
  dots: Dot[];
  /** The best dots, from left to right. */
  best: Dot[];
  /** Whether each of them holds until the next, as in time. */
  stepped?: boolean;
  shown: Row | undefined;
}

const HEIGHT = 190;
/** More grey dots than this add nothing to the picture. */
const MOST_DOTS = 1500;

const LABEL_LETTER_WIDTH = 6;

/** `widest` is the width of the longest tick label. */
function axisOf({ title, unit }: Measure, values: number[], count: number): Plot.ScaleOptions & { widest: number } {
  const [low, high] = [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  const scale = scaleFor(values, unit);
  const ticks = ticksBetween(low, high, count);
  const labels = tickLabels(ticks.map((tick) => tick * scale.factor));
  return {
    label: scale.unit ? `${title} (${scale.unit})` : title,
    ticks,
    tickFormat: (_, index) => labels[index],
    widest: LABEL_LETTER_WIDTH * Math.max(0, ...labels.map(({ length }) => length)),
    grid: true,
    inset: 6,
    tickSize: 0,
    labelArrow: false,
  };
}

function draw(
  { label, measures, dots, best, stepped, shown }: ChartProps,
  width: number,
): ReturnType<typeof Plot.plot> {
  const stride = Math.ceil(dots.length / MOST_DOTS);
  const thinned = dots.filter((_, index) => index % stride === 0);
  const at = { x: 'x', y: 'y' };
  const x =
    measures &&
    axisOf(
      measures[0],
      dots.map((dot) => dot.x),
      5,
    );
  const y =
    measures &&
    axisOf(
      measures[1],
      dots.map((dot) => dot.y),
      7,
    );
  const bare = { axis: null, inset: 10 };
  const lastX = dots.at(-1)?.x;
  const line = stepped ? [...best, ...best.slice(-1).map((dot) => ({ ...dot, x: lastX }))] : best;
  const chart = Plot.plot({
    width,
    height: HEIGHT,
    margin: 1,
    ...(y && { marginTop: 20, marginLeft: y.widest + 12, marginRight: 12, marginBottom: 32 }),
    style: { fontFamily: 'inherit', color: 'var(--text-muted)', overflow: 'visible' },
    x: x ?? bare,
    y: y ?? bare,
    marks: [
      measures ? null : Plot.frame({ stroke: 'var(--border)', rx: 6 }),
      Plot.dot(
        thinned.filter(({ passed }) => !passed),
        { ...at, r: 2, symbol: 'times', stroke: 'var(--border-strong)' },
      ),
      Plot.dot(
        thinned.filter(({ passed }) => passed),
        { ...at, r: 2.5, fill: 'var(--text-muted)', fillOpacity: 0.55 },
      ),
      Plot.line(line, { ...at, stroke: 'var(--accent)', curve: stepped ? 'step-after' : 'linear' }),
      Plot.dot(best, { ...at, r: 3.5, fill: 'var(--accent)' }),
      Plot.dot(
        dots.filter(({ row }) => row === shown),
        { ...at, r: 6.5, stroke: 'var(--matched)', strokeWidth: 2 },
      ),
      Plot.tip(dots, Plot.pointer({ ...at, title: ({ row }: Dot) => titleOf(row.candidate), fill: 'var(--raised)' })),
    ],
  });
  // To a screen reader it is one picture: the gallery has the same numbers.
  for (const group of chart.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  chart.setAttribute('role', 'img');
  chart.setAttribute('aria-label', label);
  chart.addEventListener(
    'pointerdown',
    () => {
      const dot: Dot | null = chart.value;
      if (dot) exploreStore().setState({ selected: dot.row.candidate });
    },
    { capture: true },
  );
  return chart;
}

export function Chart(props: ChartProps): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width)));
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (width) holder.current?.replaceChildren(draw(props, width));
  }, [props, width]);

  return <div ref={holder} className="chart" style={{ height: HEIGHT }} />;
}
