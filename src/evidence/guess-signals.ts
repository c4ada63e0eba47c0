import type { ChannelSummary } from '../measure/channel-summary.js';
import { WAVEFORM_KINDS, type WaveformKind } from '../test-plan/schema/quantity.js';
import { STANDARD_SIGNALS } from '../test-plan/signals.js';
import { channelKey } from './channels.js';

export interface SignalGuess {
  kind: WaveformKind;
  /** By signal. A channel that is named after its signal is left out, since it needs no entry. */
  channels: Record<string, string>;
  unassigned: string[];
}

const MAX_EDGES_OF_STEP = 6;
const LOWEST_VDD_V = 2.5;
const FASTEST_DIMMING_HZ = 30_000;
const SLOWEST_DIMMING_HZ = 40;
// An LVDS wire swings about 1.2 V, and the lowest logic is 1.8 V.
const LINK_PEAK_V = { from: 0.9, to: 1.6 };
export const HIGHEST_LOGIC_V = 5.6;

function isToggling({ frequencyHz, edges }: ChannelSummary): boolean {
  return edges > MAX_EDGES_OF_STEP && frequencyHz !== null;
}

/** One wire of a video link: a small swing about an offset, which it may leave while the link is off. */
function isLinkWire({ unit, min, max, edges }: ChannelSummary): boolean {
  if (unit === 'logic' || edges === 0 || max! >= LOWEST_VDD_V) return false;
  return min! > max! / 2 || (max! > LINK_PEAK_V.from && max! < LINK_PEAK_V.to);
}

function kindFromContent(summaries: readonly ChannelSummary[]): WaveformKind {
  if (summaries.some(({ unit }) => unit === 'A')) return 'inrush';
  if (!summaries.every(isToggling)) return 'sequence';
  if (summaries.every(({ frequencyHz }) => frequencyHz! > FASTEST_DIMMING_HZ)) return 'video';
  return summaries.every(({ frequencyHz }) => frequencyHz! >= SLOWEST_DIMMING_HZ) ? 'pwm' : 'sequence';
}

/** Which signal each channel looks like, for the user to confirm. A verdict never rests on it. */
export function guessSignals(stem: string, summaries: readonly ChannelSummary[]): SignalGuess {
  const named = (summary: ChannelSummary): string | undefined =>
    STANDARD_SIGNALS.find(({ id }) => channelKey(id) === channelKey(summary.name))?.id;
  const kind = WAVEFORM_KINDS.find((name) => stem.toLowerCase().startsWith(name)) ?? kindFromContent(summaries);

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
  const isStep = (summary: ChannelSummary): boolean =>
    summary.edges > 0 && !isToggling(summary) && !isLinkWire(summary);
  if (kind === 'sequence') {
    assign('vled', (summary) => isStep(summary) && summary.max! > HIGHEST_LOGIC_V);
    // In a capture of the backlight alone, a step that comes after its supply is the enable.
    const vled = summaries.find(({ name }) => name === channels.vled);
    const isEnable = (summary: ChannelSummary): boolean =>
      free.length <= 2 && summary.firstEdgeS! > (vled?.firstEdgeS ?? Infinity);
    assign('vdd', (summary) => isStep(summary) && summary.unit !== 'logic' && !isEnable(summary));
    // Video comes on before the backlight does, and dimming before the enable.
    const isBacklightOnly = 'vled' in channels && free.length <= 2;
    if (free.some(isLinkWire)) assign('video', isLinkWire);
    else if (!isBacklightOnly) assign('video', (summary) => summary.edges > 0);
    assign('pwm', (summary) => isToggling(summary) && !isLinkWire(summary));
    assign('led_en', isStep);
  } else if (kind === 'inrush') {
    assign(
      'vdd',
      (summary) => summaries.length > 1 && summary.unit !== 'A' && summary.edges === 1 && summary.max! > LOWEST_VDD_V,
    );
    assign('idd');
  } else {
    assign({ pwm: 'pwm', ripple: 'vdd', response: 'photo', video: 'de' }[kind]);
  }
  return { kind, channels, unassigned: free.map(({ name }) => name) };
}
