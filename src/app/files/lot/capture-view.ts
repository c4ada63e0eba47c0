import { durationText, numberText } from '../../../base/number-text.js';
import { Refusal } from '../../../base/refusal.js';
import { reasonText } from '../../../language/reason-text.js';
import { titleText } from '../../../language/title-text.js';
import { plural, t } from '../../../language/translate.js';
import type { ChannelSummary } from '../../../measure/channel-summary.js';
import { endOf, startOf, type Trace } from '../../../measure/trace.js';
import type { Lane } from '../../../record/plot.js';
import { PLOT_COLUMNS, thinned } from '../../../record/thin-trace.js';
import { captureOf } from '../match/instrument-files.js';
import { idOf, type Inventory } from './inventory.js';
import { wiringGroups } from './wiring-groups.js';
import { wiringOf, type Connection } from './wiring.js';

export interface ChannelView {
  name: string;
  about: string;
  lane: Lane;
  isInAmperes: boolean;
  /** What the file leaves open about its scale. */
  scaleQuestion?: string;
}

/** One capture, drawn so that its channels can be told apart. */
export interface CaptureView {
  id: string;
  duration: string;
  channels: ChannelView[];
  /** Empty while the capture has no unit. */
  wiring: Connection[];
  signals: { id: string; title: string; isCurrent: boolean }[];
}

/** With more edges than this, a channel is described by its frequency. */
const MAX_COUNTED_EDGES = 6;

export function activityText({ frequencyHz, edges }: ChannelSummary): string {
  return frequencyHz && edges > MAX_COUNTED_EDGES
    ? `${numberText(frequencyHz, [], 3)} Hz`
    : plural(edges, '{count} edge', '{count} edges');
}

function aboutChannel(channel: ChannelSummary): string {
  const { min, max, unit } = channel;
  if (min === null || max === null) return t('No samples');
  const high = numberText(max, [], 3) + (unit === 'V' || unit === 'A' ? ` ${unit}` : '');
  return `${t('{low} to {high}', { low: numberText(min, [], 2), high })} · ${activityText(channel)}`;
}

const spanOf = (traces: readonly Trace[]): { fromS: number; toS: number } => ({
  fromS: Math.min(...traces.map(startOf)),
  toS: Math.max(...traces.map(endOf)),
});

/** Each trace, thinned to a small plot of the whole capture. */
export function lanesOf(traces: readonly Trace[]): Lane[] {
  const whole = { ...spanOf(traces), columns: PLOT_COLUMNS / 2 };
  return traces.map((trace) => thinned(trace, trace.name, [whole]));
}

export function captureView(inventory: Inventory, id: string): CaptureView {
  const item = inventory.items.find((one) => idOf(one) === id);
  if (item?.content.type !== 'capture') throw new Refusal(t('That file is no longer there. Reload the page.'));
  const { channels } = item.content;
  const { traces } = captureOf(item);
  const { fromS, toS } = spanOf(traces);
  const lanes = lanesOf(traces);
  const wiring = wiringGroups(inventory).flatMap((group) =>
    group.captures.flatMap((capture) => (capture.item === item ? wiringOf(group, inventory, capture) : [])),
  );
  return {
    id,
    duration: durationText(toS - fromS),
    channels: traces.map((trace, n) => ({
      name: trace.name,
      about: aboutChannel(channels[n]!),
      lane: lanes[n]!,
      isInAmperes: trace.unit === 'A',
      scaleQuestion: trace.openScale && reasonText(trace.openScale.question),
    })),
    wiring,
    signals: [...inventory.lot.plan.signals.values()].map(({ id: signal, title, kind }) => ({
      id: signal,
      title: titleText(title),
      isCurrent: kind === 'current',
    })),
  };
}
