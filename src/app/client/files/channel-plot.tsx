import type { ComponentChildren, VNode } from 'preact';
import type { Lane } from '../../../record/plot.js';
import type { CaptureView, ChannelView } from '../../files/lot/capture-view.js';

const HEIGHT = 100;

/** The band between each column's least and greatest sample, so that a fast signal shows as a block. */
function outline({ low, high }: Lane): string {
  const columns = [...low.keys()].filter((column) => low[column] !== null && high[column] !== null);
  const least = Math.min(...columns.map((column) => low[column]!));
  const range = Math.max(...columns.map((column) => high[column]!)) - least || 1;
  const pointsOf = (values: Lane['low']): string[] =>
    columns.map((column) => `${column},${(HEIGHT * (1 - (values[column]! - least) / range)).toFixed(1)}`);
  return [...pointsOf(high), ...pointsOf(low).reverse()].join(' ');
}

/** One channel's name and trace, and beside them whatever is asked about it. */
export function ChannelPlot({
  channel,
  children,
}: {
  channel: Pick<ChannelView, 'name' | 'about' | 'lane'>;
  children?: ComponentChildren;
}): VNode {
  const { name, about, lane } = channel;
  return (
    <div class="channel">
      <div>
        <b>{name}</b>
        <small>{about}</small>
      </div>
      <svg
        viewBox={`0 -10 ${lane.low.length - 1} ${HEIGHT + 20}`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`${name}: ${about}`}
      >
        <polygon points={outline(lane)} />
      </svg>
      {children}
    </div>
  );
}

export function TimeAxis({ capture }: { capture: CaptureView }): VNode {
  return (
    <div class="time-axis">
      <small>0</small>
      <small>{capture.duration}</small>
    </div>
  );
}
