import type { ChannelSummary } from '../measure/channel-summary.js';
import { WAVEFORM_KINDS, type WaveformKind } from '../test-plan/schema/quantity.js';
import { STANDARD_SIGNALS } from '../test-plan/signals.js';
import { channelKey } from './channels.js';

export interface Guess {
  kind: WaveformKind;
  /** By signal. A channel that is named after its signal is left out, since it needs no entry. */
  channels: Record<string, string>;
  unassigned: string[];
}

const FASTEST_DIMMING_HZ = 30_000;
const SLOWEST_DIMMING_HZ = 40;
const HIGHEST_LOGIC_V = 5.6;

function isToggling({ frequencyHz, edges }: ChannelSummary): boolean {
  return edges > 6 && frequencyHz !== null;
}

/** Which signal each channel looks like, for the user to confirm. A verdict never rests on it. */
export function guessSignals(stem: string, summaries: readonly ChannelSummary[]): Guess {
  const named = (summary: ChannelSummary): string | undefined =>
    STANDARD_SIGNALS.find(({ id }) => channelKey(id) === channelKey(summary.name))?.id;
  const byName = WAVEFORM_KINDS.find((kind) => stem.toLowerCase().startsWith(kind));
  const isFast = (summary: ChannelSummary): boolean => isToggling(summary) && summary.frequencyHz! > FASTEST_DIMMING_HZ;
  const isDimming = (summary: ChannelSummary): boolean =>
    isToggling(summary) && summary.frequencyHz! >= SLOWEST_DIMMING_HZ;
  const kind =
    byName ??
    (summaries.some(({ unit }) => unit === 'A')
      ? 'inrush'
      : summaries.every(isFast)
        ? 'video'
        : summaries.every(isDimming)
          ? 'pwm'
          : 'sequence');

  const taken = new Set(summaries.map(named));
  let free = summaries
    .filter((summary) => !named(summary))
    .sort((a, b) => (a.firstEdgeS ?? Infinity) - (b.firstEdgeS ?? Infinity));
  const channels: Record<string, string> = {};
  const assign = (signal: string, fits: (summary: ChannelSummary) => boolean = () => true): void => {
    const found = taken.has(signal) ? undefined : free.find(fits);
    if (found) channels[signal] = found.name;
    free = free.filter((summary) => summary !== found);
  };
  const isStep = (summary: ChannelSummary): boolean => summary.edges > 0 && !isToggling(summary);
  if (kind === 'sequence') {
    assign('vled', (summary) => isStep(summary) && summary.max! > HIGHEST_LOGIC_V);
    assign('vdd', (summary) => isStep(summary) && summary.unit !== 'logic');
    // Video comes on before the backlight does, and dimming before the enable.
    const isBacklightOnly = 'vled' in channels && free.length <= 2;
    if (!isBacklightOnly) assign('video', (summary) => summary.edges > 0);
    assign('pwm', isToggling);
    assign('led_en', isStep);
  } else if (kind === 'inrush') {
    assign(
      'vdd',
      (summary) => summaries.length > 1 && summary.unit !== 'A' && summary.edges === 1 && summary.max! > 2.5,
    );
    assign('idd');
  } else {
    assign({ pwm: 'pwm', ripple: 'vdd', response: 'photo', video: 'de' }[kind]);
  }
  return { kind, channels, unassigned: free.map(({ name }) => name) };
}
