import { unusable, type Unusable } from '../base/measurement.js';
import { listText } from '../base/number-text.js';
import { type Reason, coded } from '../base/reason.js';
import type { Capture, CaptureTrace } from '../formats/captures/capture.js';
import { scaleQuestion } from '../formats/captures/read-capture.js';
import type { Probe } from '../lot/probes.js';
import { wholeExtremes } from '../measure/sample-statistics.js';
import { timeAt, type Samples, type Trace } from '../measure/trace.js';
import type { WaveformKind } from '../test-plan/schema/quantity.js';
import type { Signal } from '../test-plan/signals.js';

const MAX_CHANNELS_LISTED = 8;

/** The traces of a capture by signal: scaled, and with no empty samples. A signal that cannot be used says why. */
export type Channels = ReadonlyMap<string, Trace | Unusable>;

/** What a capture with a single channel must be showing. */
const ONLY_SIGNAL: Partial<Record<WaveformKind, string>> = {
  pwm: 'pwm',
  ripple: 'vdd',
  inrush: 'idd',
  response: 'photo',
  video: 'de',
};

export function isTrace(channel: Trace | Unusable | undefined): channel is Trace {
  return channel !== undefined && 'values' in channel;
}

export function noChannelFor(signal: string): Reason {
  return coded('no-channel-for-signal', { signal }, `No channel is ${signal}. Name it under "captures" in lot.yaml.`);
}

/** CH1, C1, "Channel 1" and a bare 1 are the same input; LED_EN and "led en" the same signal. */
export function channelKey(name: string): string {
  const squashed = name.toLowerCase().replace(/[\s_-]+/g, '');
  return squashed.replace(/^(?:channel|chan|ch|c)(?=\d+$)|^(?:channel|kanal|ch)(?=[a-h]$)/, '');
}

/** The question that a capture asks about its scale, unless its entry in lot.yaml has an answer. */
export function unansweredScale(capture: Capture, probes: ReadonlyMap<string, Probe> | undefined): Reason | undefined {
  return [...(probes?.values() ?? [])].some(({ isStep }) => isStep) ? undefined : scaleQuestion(capture);
}

export function connect(
  traces: readonly CaptureTrace[],
  kind: WaveformKind,
  probes: ReadonlyMap<string, Probe>,
  signals: ReadonlyMap<string, Signal>,
): Channels {
  const named = (name: string): CaptureTrace[] => {
    const exact = traces.filter((trace) => trace.name === name);
    return exact.length > 0 ? exact : traces.filter((trace) => channelKey(trace.name) === channelKey(name));
  };
  const claimed = new Set([...probes.values()].flatMap(({ channel }) => named(channel)));
  const channels = new Map<string, Trace | Unusable>();
  for (const signal of signals.values()) {
    const probe = probes.get(signal.id);
    const assigned = probe ? named(probe.channel) : [];
    const [trace, duplicate] = assigned.length > 0 ? assigned : named(signal.id).filter((one) => !claimed.has(one));
    if (duplicate) channels.set(signal.id, unusable(duplicateChannel(duplicate.name)));
    else if (trace) channels.set(signal.id, prepareTrace(trace, signal, assigned.length > 0 ? probe : undefined));
    else if (probe) channels.set(signal.id, unusable(channelNotInFile(signal.id, probe.channel, traces)));
  }
  const only = signals.get(ONLY_SIGNAL[kind] ?? '');
  if (only && traces.length === 1 && channels.size === 0)
    channels.set(only.id, prepareTrace(traces[0]!, only, undefined));
  return channels;
}

function duplicateChannel(channel: string): Reason {
  return coded('duplicate-channel', { channel }, `Two channels are called ${channel}. Rename one.`);
}

function channelNotInFile(signal: string, channel: string, traces: readonly Trace[]): Reason {
  const channels = traces.map(({ name }) => name);
  return coded(
    'channel-not-in-file',
    { signal, channel, channels },
    `lot.yaml puts ${signal} on ${channel}, but the file has ${listText(channels, MAX_CHANNELS_LISTED)}.`,
  );
}

/** Why a channel's numbers cannot be turned into the signal's unit by what the lot states. */
function faultOfStep(
  { name: channel, unit, openScale }: CaptureTrace,
  { kind }: Signal,
  probe?: Probe,
): Reason | undefined {
  if (!probe?.isStep) return openScale?.question;
  if (unit !== 'none') {
    const message = `The file gives the unit of ${channel}, so its scale in lot.yaml cannot be an amount. Remove it, or write it like 10 or "10 A/V".`;
    return coded('channel-has-unit', { channel }, message);
  }
  const step = openScale?.step;
  const size = Math.abs(probe.factor!);
  if (!step || (step.unit === (kind === 'current' ? 'A' : 'V') && size >= step.least && size <= step.most))
    return undefined;
  const message = `The scale in lot.yaml does not fit the vertical scale and unit with which ${channel} was saved. Use the same settings for every unit.`;
  return coded('channel-step-does-not-fit', { channel }, message);
}

function prepareTrace(raw: CaptureTrace, signal: Signal, probe: Probe | undefined): Trace | Unusable {
  const fault = faultOfStep(raw, signal, probe);
  if (fault) return unusable(fault);
  const { id, kind } = signal;
  const factor = probe?.factor;
  const params = { channel: raw.name, signal: id };
  const isCurrent = kind === 'current';
  const isNamedForIt = channelKey(raw.name) === channelKey(id);
  if (isCurrent && factor === undefined && raw.unit !== 'A' && !(raw.unit === 'none' && isNamedForIt)) {
    const entry = `${id}: { channel: ${raw.name}, scale: 10 A/V }`;
    return unusable(
      coded(
        'channel-not-in-amperes',
        params,
        `${raw.name} is not in amperes. Give the probe's scale or the shunt in lot.yaml, as in "${entry}".`,
      ),
    );
  }
  if (isCurrent && raw.unit === 'A' && factor !== undefined && Math.abs(factor) !== 1) {
    return unusable(
      coded(
        'channel-scaled-twice',
        params,
        `${raw.name} is already in amperes, so the scale in lot.yaml would be applied twice. Remove it.`,
      ),
    );
  }
  if (!isCurrent && kind !== 'light' && raw.unit === 'A')
    return unusable(coded('channel-is-current', params, `${raw.name} is a current, so it cannot be ${id}.`));
  const trace = withoutBlanks(raw);
  if (trace.values.length < 2)
    return unusable(coded('channel-empty', params, `${raw.name} has no samples. Was the channel switched off?`));
  if (trace.unit === 'logic' || (kind !== 'light' && !isCurrent && factor === undefined && isZeroOrOne(trace.values))) {
    return { ...trace, unit: 'logic' };
  }
  const unit = isCurrent ? 'A' : kind === 'light' ? trace.unit : 'V';
  if (factor === undefined) return { ...trace, unit };
  const values = scaled(trace.values, factor);
  const minima = trace.minima && scaled(trace.minima, factor);
  // A scale such as 10 is a probe's ratio, and says nothing of which way is brighter.
  const polarity =
    kind === 'light' && ((factor === 1 && !probe?.isStep) || factor < 0) ? { isPolarityStated: true } : {};
  const samples = minima && factor < 0 ? { values: minima, minima: values } : { values, minima };
  return { ...trace, unit, ...samples, ...polarity };
}

function scaled(samples: Samples, factor: number): Samples {
  const products = new Float64Array(samples.length);
  for (let index = 0; index < samples.length; index++) products[index] = samples[index]! * factor;
  return products;
}

function isZeroOrOne(values: Samples): boolean {
  let index = 0;
  while (index < values.length && (values[index] === 0 || values[index] === 1)) index++;
  return index === values.length && wholeExtremes(values).max === 1;
}

/** Leaves out the samples that have no value. The times of the rest are kept, so a gap stays a gap. */
function withoutBlanks(trace: Trace): Trace {
  const { values, minima, time } = trace;
  if (wholeExtremes(values).blanks + (minima ? wholeExtremes(minima).blanks : 0) === 0) return trace;
  let kept = new Uint32Array(values.length);
  let count = 0;
  for (let index = 0; index < values.length; index++) {
    if (!Number.isNaN(values[index]) && !Number.isNaN(minima?.[index])) kept[count++] = index;
  }
  kept = kept.subarray(0, count);
  const pick = (valueAt: (index: number) => number): Float64Array => {
    const picked = new Float64Array(count);
    for (let at = 0; at < count; at++) picked[at] = valueAt(kept[at]!);
    return picked;
  };
  const timesS = pick((index) => timeAt(time, index));
  const isUnbroken = time.kind === 'even' && kept.length > 0 && kept.at(-1)! - kept[0]! === kept.length - 1;
  return {
    ...trace,
    values: pick((index) => values[index]!),
    minima: minima && pick((index) => minima[index]!),
    time: isUnbroken
      ? { ...time, startS: timesS[0]! }
      : { kind: time.kind === 'changes' ? 'changes' : 'uneven', timesS },
  };
}
