import { withoutBinaryNoise } from '../base/interval.js';
import { numberText } from '../base/number-text.js';
import { coded, type Reason } from '../base/reason.js';
import { isSteady, meanOf, spreadOf } from '../measure/steadiness.js';
import { troubleWith } from './instrument-error.js';
import { type Meter, type MeterQuantity, type MeterSample, type SettledReading, type Trouble } from './instrument.js';

export interface SettleOptions {
  /** `performance.now()` when the panel reached the state that is to be measured. */
  notBeforeMs: number;
  signal?: AbortSignal;
  /** Told of each trouble, and of each sample that is new enough to count until it is overdue to settle. */
  onEvent?: (event: MeterSample | Trouble) => void;
}

// Samples are compared in blocks of time, since most meters repeat one conversion for as long as they display it.
const BLOCK_MS = 400;
const BLOCKS = 3;
const SETTLE_TIMEOUT_MS = 10_000;

const NOISE_COUNTS = 3;

const QUANTITIES = {
  amps: { word: 'current', dial: 'DC mA or A', unit: 'mA', factor: 1000, noise: 1e-4 },
  volts: { word: 'voltage', dial: 'DC V', unit: 'V', factor: 1, noise: 1e-3 },
} as const;

/** Waits for a steady value that was taken wholly after `notBeforeMs`. It rejects only on abort. */
export function settledReading(meter: Meter, quantity: MeterQuantity, options: SettleOptions): Promise<SettledReading> {
  const { notBeforeMs, signal, onEvent } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    let blocks: MeterSample[][] = [];
    let deadlineMs = 0;
    let isOver = false;

    const finish = (): void => {
      isOver = true;
      signal?.removeEventListener('abort', abort);
      // Later, since a meter may call its listener before `listen` has returned.
      queueMicrotask(() => stop());
    };
    const abort = (): void => {
      finish();
      reject(signal!.reason as Error);
    };
    const startAgain = (cause: Trouble): void => {
      blocks = [];
      onEvent?.(cause);
    };
    const take = (event: MeterSample | Trouble): void => {
      if (isOver) return;
      if (event.kind === 'trouble') return startAgain(event);
      if (event.notBeforeMs < notBeforeMs) return;
      const unusable = whyUnusable(event, quantity);
      if (unusable) return startAgain(troubleWith(meter.name, unusable));

      const first = blocks.at(-1)?.[0];
      if (!first) deadlineMs = event.notBeforeMs + SETTLE_TIMEOUT_MS;
      const isOverdue = event.notBeforeMs >= deadlineMs;
      onEvent?.(isOverdue ? troubleWith(meter.name, notSettled([...blocks.flat(), event], quantity)) : event);

      if (first?.range !== event.range) return void (blocks = [[event]]);
      if (event.notBeforeMs - first.notBeforeMs < BLOCK_MS) return void blocks.at(-1)!.push(event);
      const whole = blocks.slice(-BLOCKS);
      blocks = [...whole, [event]];
      if (whole.length < BLOCKS || !hasSettled(whole, quantity)) return;
      finish();
      resolve(readingOf(whole.flat(), quantity, meter.name));
    };

    signal?.addEventListener('abort', abort, { once: true });
    const stop = meter.listen(take);
  });
}

function noiseOf(sample: MeterSample, quantity: MeterQuantity): number {
  return Math.max(QUANTITIES[quantity].noise, NOISE_COUNTS * (sample.resolution?.[quantity] ?? 0));
}

function valuesOf(samples: readonly MeterSample[], quantity: MeterQuantity): number[] {
  return samples.map((sample) => sample[quantity]!);
}

function shown(value: number, quantity: MeterQuantity): string {
  return `${numberText(value * QUANTITIES[quantity].factor)} ${QUANTITIES[quantity].unit}`;
}

function whyUnusable(sample: MeterSample, quantity: MeterQuantity): Reason | undefined {
  const { word, dial, factor, unit } = QUANTITIES[quantity];
  const value = sample[quantity];
  if (value === undefined)
    return coded(
      'meter-on-other-function',
      { range: sample.range, word, dial },
      `it is on ${sample.range}, which gives no ${word}. Set it to ${dial}.`,
    );
  if (value < -noiseOf(sample, quantity))
    return coded(
      'meter-reads-negative',
      { value: value * factor, unit },
      `it reads ${shown(value, quantity)}. Swap its leads.`,
    );
  return undefined;
}

function hasSettled(blocks: readonly MeterSample[][], quantity: MeterQuantity): boolean {
  const values = blocks.map((block) => valuesOf(block, quantity));
  return isSteady(values, withoutBinaryNoise(noiseOf(blocks[0]![0]!, quantity)));
}

function notSettled(samples: readonly MeterSample[], quantity: MeterQuantity): Reason {
  const values = valuesOf(samples, quantity);
  const { factor, unit } = QUANTITIES[quantity];
  const low = Math.min(...values);
  const high = Math.max(...values);
  const between = `${shown(low, quantity)} and ${shown(high, quantity)}`;
  return coded(
    'meter-not-settled',
    { low: low * factor, high: high * factor, unit },
    `the reading has not settled: it moves between ${between}. Check the leads and the supply, or fix the range.`,
  );
}

function readingOf(samples: readonly MeterSample[], quantity: MeterQuantity, meter: string): SettledReading {
  const values = valuesOf(samples, quantity);
  const accuracies = samples.flatMap((sample) => sample.accuracy?.[quantity] ?? []);
  return {
    kind: 'settled',
    value: Number(meanOf(values).toPrecision(7)),
    count: values.length,
    spread: spreadOf(values),
    range: samples[0]!.range,
    ...(accuracies.length === samples.length && { uncertainty: Math.max(...accuracies) }),
    meter,
    time: new Date().toISOString(),
  };
}
