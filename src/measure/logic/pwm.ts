import { absent, measured, type Absent, type Measured } from '../../base/measurement.js';
import { amountText, durationText } from '../../base/number-text.js';
import { coded, withDetails, type Reason } from '../../base/reason.js';
import type { Signal } from '../../test-plan/signals.js';
import { extremes, quantile } from '../sample-statistics.js';
import { spacingOf, type Trace } from '../trace.js';
import { logicLevelsOf } from './levels.js';
import { periodsOf, type PwmPeriod } from './pwm-periods.js';

export interface Pwm {
  kind: 'pwm';
  /** In hertz and percent. */
  frequency: Measured;
  duty: Measured;
  typical: PwmPeriod;
  /** Whether faster dimming would give the same samples. */
  mayBeAlias: boolean;
  /** Whether it shows too few periods to bound anything. */
  isTooShort: boolean;
}

/** The frequencies that the datasheet allows, in hertz. */
export interface AllowedFrequencies {
  min?: number;
  max?: number;
}

// A pulse or a gap of one sample may be missed altogether.
const MIN_SAMPLES_IN_PULSE = 1.5;
// A gap this many times the usual period is a pause between two power cycles.
const PAUSE_IN_PERIODS = 3.5;
const JITTER = 0.01;
const PEAK_DETECT_ERROR = 1.25;
const MIN_SAMPLES_IN_PERIOD = 4;
const LONGEST_PERIOD_S = 0.2;
const MIN_PERIODS = 2;
// An alias begins and ends anywhere in a pulse, and a slow one wanders.
const MIN_PERIODS_OF_ALIAS = 3;
// Dimming is taken to be no faster than the usual 20 kHz and a tenth, or than twice the datasheet's maximum.
const FASTEST = { hertz: 22_000, ofMaximum: 2 };

const TYPE_FULL_DUTY = coded('type-full-duty', {}, 'A duty of 100 % has no edges: type it.');

/** The mean frequency and duty of some periods, from their total length and total high time. */
export function averageOf(
  periods: number,
  lengthS: number,
  highS: number,
): { frequencyHz: number; dutyPercent: number } {
  return { frequencyHz: periods / lengthS, dutyPercent: (100 * highS) / lengthS };
}

export function measurePwm(trace: Trace, signal: Signal, allowed: AllowedFrequencies): Pwm | Absent {
  const levels = logicLevelsOf(trace, signal);
  if (levels.kind === 'absent') return absent(withDetails(levels.reason, TYPE_FULL_DUTY));
  const { periods: seen, spikes } = periodsOf(trace, levels);
  const spacing = spacingOf(trace);
  // In peak detect a pulse fills every pair that it touches, which is one more than its length, give or take one.
  const all = trace.minima ? seen.map((period) => ({ ...period, highS: period.highS - spacing })) : seen;
  const median = (part: (period: PwmPeriod) => number): number => quantile(new Float64Array(all.map(part)), 0.5);
  const usualS = median(({ lengthS }) => lengthS);
  if (!(usualS <= LONGEST_PERIOD_S)) {
    return absent(
      coded(
        'pwm-no-whole-period',
        { signal: signal.id },
        `${signal.title} shows no whole period. Capture ten or more, at a duty below 100 %.`,
      ),
    );
  }
  const narrowestS = Math.min(
    median(({ highS }) => highS),
    median(({ highS, lengthS }) => lengthS - highS),
  );
  if (usualS < MIN_SAMPLES_IN_PERIOD * spacing || narrowestS < MIN_SAMPLES_IN_PULSE * spacing) {
    return absent(
      coded(
        'pwm-pulses-may-be-missed',
        { signal: signal.id, spacingS: spacing },
        `With samples ${durationText(spacing)} apart, pulses of ${signal.title} may be missed. Capture 100 samples a period.`,
      ),
    );
  }
  const isRunning = (period: PwmPeriod | undefined): boolean =>
    period !== undefined && period.lengthS <= PAUSE_IN_PERIODS * usualS;
  // The first period after a pause may have begun part of the way through a pulse.
  const inner = all.filter((period, n) => isRunning(period) && isRunning(all[n - 1]));
  const periods = inner.length >= MIN_PERIODS ? inner : all.filter(isRunning);
  const runs = periods.filter(
    (period, n) => n === 0 || period.fromS > periods[n - 1]!.fromS + 1.5 * periods[n - 1]!.lengthS,
  ).length;
  const total = (part: 'highS' | 'lengthS'): number => periods.reduce((sum, period) => sum + period[part], 0);
  const { frequencyHz, dutyPercent } = averageOf(periods.length, total('lengthS'), total('highS'));
  const meanS = 1 / frequencyHz;
  const [shortest, longest] = bounds(
    periods.map(({ lengthS }) => lengthS),
    meanS,
    (runs * spacing) / periods.length,
    spacing + JITTER * meanS,
  );
  const share = ((trace.minima ? PEAK_DETECT_ERROR : 1) * spacing) / meanS;
  const [least, most] = bounds(
    periods.map(({ highS, lengthS }) => highS / lengthS),
    dutyPercent / 100,
    share,
    2 * share + JITTER,
  );
  const explanation = {
    note: spikes > 0 ? spikesLeftOut(spikes) : undefined,
    remedy: coded('capture-more-periods', {}, 'Capture more periods, sampled faster, at one steady setting.'),
  };
  const frequency = measured({ value: frequencyHz, low: 1 / longest, high: 1 / shortest }, explanation);
  const duty = measured(
    { value: dutyPercent, low: Math.max(0, 100 * least), high: Math.min(100, 100 * most) },
    explanation,
  );
  // The next frequency that gives these samples. Peak detect and a list of changes miss no pulse.
  const aliasHz = spacing > 0 && !trace.minima ? 1 / spacing - frequency.high : Infinity;
  const fastestHz = Math.max(FASTEST.hertz, FASTEST.ofMaximum * (allowed.max ?? 0));
  const mayBeAlias = aliasHz <= fastestHz;
  const isTooShort = periods.length < (mayBeAlias ? MIN_PERIODS_OF_ALIAS : MIN_PERIODS);
  const found: Pwm = { kind: 'pwm', frequency, duty, typical: periods[periods.length >> 1]!, mayBeAlias, isTooShort };
  if (isTooShort) {
    const tooFewPeriods = {
      remedy: coded(
        'pwm-too-few-periods',
        { signal: signal.id },
        `${signal.title} shows too few whole periods to judge. Capture ten or more.`,
      ),
    };
    return {
      ...found,
      frequency: measured({ value: frequencyHz, low: 0, high: Infinity }, tooFewPeriods),
      duty: measured({ value: dutyPercent, low: 0, high: 100 }, tooFewPeriods),
    };
  }
  if (!mayBeAlias) return found;
  // An alias is high for the same share of the time as the signal, so only its frequency is uncertain.
  const alias = { note: mayBeAliasOf(aliasHz, spacing), remedy: sampleFasterThan(fastestHz, signal) };
  const failsEitherWay = frequency.high < (allowed.min ?? 0) && aliasHz > (allowed.max ?? Infinity);
  return { ...found, frequency: measured({ ...frequency, high: failsEitherWay ? frequency.high : Infinity }, alias) };
}

function spikesLeftOut(count: number): Reason {
  return count === 1
    ? coded('one-spike-left-out', {}, 'A stray sample was left out.')
    : coded('spikes-left-out', { count }, `${count} stray samples were left out.`);
}

function mayBeAliasOf(aliasHz: number, spacingS: number): Reason {
  const rate = amountText(Number((0.001 / spacingS).toPrecision(3)), 'kS/s');
  const frequency = amountText(Number(aliasHz.toPrecision(3)), 'Hz');
  return coded(
    'pwm-may-be-alias',
    { sampleRateHz: 1 / spacingS, aliasHz },
    `At ${rate} this may be an alias of a frequency above ${frequency}.`,
  );
}

function sampleFasterThan(fastestHz: number, { id, title }: Signal): Reason {
  const sampleRateHz = Math.ceil((1.25 * fastestHz) / 10_000) * 10_000;
  return coded(
    'capture-pwm-faster',
    { signal: id, sampleRateHz },
    `Capture ${title} as "pwm" at ${amountText(sampleRateHz / 1000, 'kS/s')} or more.`,
  );
}

/**
 * The mean's own bounds. A period that differs by more than sampling and jitter explain has also moved the mean, so
 * the bounds then cover every period.
 */
function bounds(values: readonly number[], mean: number, meanError: number, scatter: number): [number, number] {
  const { min, max } = extremes(new Float64Array(values));
  if (min >= mean - scatter && max <= mean + scatter) return [mean - meanError, mean + meanError];
  return [Math.min(min, mean - meanError), Math.max(max, mean + meanError)];
}
