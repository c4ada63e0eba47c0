export interface Channel {
  name: string;
  /** Volts by default. */
  unit?: 'V' | 'A';
  values: number[];
}

export interface Waveform {
  startS: number;
  intervalS: number;
  channels: Channel[];
  /** The scope input of the first channel; 1 by default. */
  firstInput?: number;
}

/** Samples functions of time, in seconds. A channel named `idd` or `iled` is in amperes. */
export function sampled(
  { startS = 0, intervalS, count }: { startS?: number; intervalS: number; count: number },
  signals: Record<string, (timeS: number) => number>,
): Waveform {
  const channels = Object.entries(signals).map(([name, at]): Channel => ({
    name,
    unit: /^i(?:dd|led)$/.test(name) ? 'A' : 'V',
    values: Array.from({ length: count }, (_, index) => at(startS + index * intervalS)),
  }));
  return { startS, intervalS, channels };
}

export function lengthOf({ channels }: Waveform): number {
  return channels[0]!.values.length;
}

export function peakOf({ values }: Channel): number {
  return values.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);
}

export function asLevels(waveform: Waveform): Waveform {
  const channels = waveform.channels.map((channel) => {
    const threshold = peakOf(channel) / 2;
    return { ...channel, values: channel.values.map((value) => Number(value > threshold)) };
  });
  return { ...waveform, channels };
}
