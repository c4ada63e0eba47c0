import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { t } from '../../../../language/translate.js';
import type { Signal } from '../../../../test-plan/signals.js';
import { edgeText, moveText, type DrawnEdge } from './edge.js';
import { lanesOf, pointOf, type DrawnInterval, type Slope } from './layout.js';

const LEAST_WIDTH = 600;
// The lanes of a usual sequence, for an estimate of the diagram's height.
const USUAL_LANES = 3;
const LANE = 19;
const LETTER = 7;
const ARROW = 4;
// How far from a dot a click may land. The dots on a ramp lie close together.
const RAIL_TARGET = 8;
const LOGIC_TARGET = 12;
const RAIL_LEVELS = ['10%', '50%', '90%'];

interface Props {
  rows: Signal[];
  slopes: Slope[];
  intervals: (DrawnInterval & { name: string })[];
  current?: string;
  onOpen: (key: string) => void;
  /** Left out where no edge can be chosen. */
  onPick?: (edge: DrawnEdge) => void;
}

function arrows(from: number, to: number, y: number): string {
  const head = Math.sign(to - from) * Math.min(ARROW, Math.abs(to - from) / 3);
  return `M${from} ${y}H${to}M${from + head} ${y - 3}L${from} ${y}l${head} 3M${to - head} ${y - 3}L${to} ${y}l${-head} 3`;
}

/** The signals of one power cycle, with each interval as a dimension line below them. */
export function TimingDiagram({ rows, slopes, intervals, current, onOpen, onPick }: Props): VNode {
  const swingOf = ({ kind }: Signal): number => (kind === 'rail' ? 24 : 12);
  const baseOf = (signal: Signal): number =>
    rows.slice(0, rows.indexOf(signal) + 1).reduce((y, row) => y + swingOf(row) + 9, 0);
  // A diagram of many signals is shrunk to the height that it has, and then takes the width that this frees.
  const svg = useRef<SVGSVGElement>(null);
  const [aspect, setAspect] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => setAspect(svg.current!.clientWidth / (svg.current!.clientHeight || 1)));
    observer.observe(svg.current!);
    return () => observer.disconnect();
  }, []);
  const laneY = (lane: number): number => (rows[0] ? baseOf(rows.at(-1)!) : 0) + 3 + LANE * (lane + 1);
  const width = Math.max(LEAST_WIDTH, aspect * laneY(USUAL_LANES - 1));
  const left = LETTER * (2 + Math.max(0, ...rows.map(({ title }) => title.replace(/\p{Script=Han}/gu, '  ').length)));
  const xOf = (share: number): number => left + share * (width - left);
  const placeOf = (edge?: DrawnEdge): { x: number; y: number } | undefined => {
    const point = pointOf(slopes, edge);
    return point && { x: xOf(point.x), y: baseOf(point.slope.signal) - point.height * swingOf(point.slope.signal) };
  };
  const drawn = intervals.flatMap((interval) => {
    const from = placeOf(interval.from);
    const to = placeOf(interval.to);
    return from && to ? [{ ...interval, ends: [from, to] as const, middle: (from.x + to.x) / 2 }] : [];
  });
  const lanes = lanesOf(
    drawn.map(({ ends: [from, to], middle, name }) => {
      const half = Math.max(Math.abs(to.x - from.x), name.length * LETTER) / 2;
      return [middle - half, middle + half];
    }),
  );
  const chosen = intervals.find(({ key }) => key === current);

  return (
    <svg
      class="timing"
      ref={svg}
      viewBox={`0 0 ${width} ${laneY(Math.max(0, ...lanes)) + 6}`}
      role="img"
      aria-label={t('Timing diagram')}
    >
      {rows.map((signal) => {
        const base = baseOf(signal);
        const own = slopes.filter((slope) => slope.signal === signal);
        const corners = own.flatMap(({ x, height }) =>
          [0, 1].map((n) => `L${xOf(x[n]!)} ${base - height[n]! * swingOf(signal)}`),
        );
        return (
          <g key={signal.id}>
            <text class="signal" x={left - 6} y={base - swingOf(signal) / 2} dy="0.35em">
              {signal.title}
            </text>
            <path class={`area ${signal.kind}`} d={`M${left} ${base}${corners.join('')}H${width}V${base}`} />
            <path class="trace" d={`M${left} ${base}${corners.join('')}H${width}`} />
          </g>
        );
      })}
      {drawn.map(({ key, name, ends: [from, to], middle }, n) => {
        const y = laneY(lanes[n]!);
        const half = Math.max(Math.abs(to.x - from.x), (name.length + 1) * LETTER) / 2;
        return (
          <g key={key} class={`dimension ${key === current ? 'current' : ''}`} onClick={() => onOpen(key)}>
            <rect class="target" x={middle - half} y={y + 4 - LANE} width={2 * half} height={LANE} />
            <path class="extension" d={`M${from.x} ${from.y}V${y + 3}M${to.x} ${to.y}V${y + 3}`} />
            <path d={arrows(from.x, to.x, y)} />
            <text x={middle} y={y - 4}>
              {name}
            </text>
          </g>
        );
      })}
      {onPick &&
        slopes.flatMap(({ signal, move }) =>
          (signal.kind === 'rail' ? RAIL_LEVELS : ['']).map((level) => {
            const edge = { signal: signal.id, move, level };
            const { x, y } = placeOf(edge)!;
            return (
              <g class="handle" data-edge={edgeText(edge)} onClick={() => onPick(edge)}>
                <circle class="target" cx={x} cy={y} r={signal.kind === 'rail' ? RAIL_TARGET : LOGIC_TARGET} />
                <circle cx={x} cy={y} r={4} />
                <title>{`${signal.title} ${moveText(move)} ${level}`}</title>
              </g>
            );
          }),
        )}
      {[chosen?.from, chosen?.to].map((edge, n) => {
        const place = placeOf(edge);
        const isLeft = n === 0;
        return (
          place && (
            <g class="end" transform={`translate(${place.x} ${place.y})`}>
              <circle r={4.5} />
              <text x={isLeft ? -8 : 8} dy="0.35em" text-anchor={isLeft ? 'end' : 'start'}>
                {edge!.level}
              </text>
            </g>
          )
        );
      })}
    </svg>
  );
}
