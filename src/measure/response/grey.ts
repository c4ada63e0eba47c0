import { extremes } from '../sample-statistics.js';
import { endOf, startOf, type Trace } from '../trace.js';
import { positionOf, type IsotonicFit } from './isotonic-regression.js';
import { averagedOver, movingAverage, seriesOf, type LightSeries } from './series.js';

// A panel may itself pause for one frame on its way, and the slowest frame, at 40 Hz, lasts this long.
const LONGEST_PAUSE_S = 25e-3;
const MAX_SAMPLES = 1 << 17;
const CELL_S = 1e-3;
// Noise needs little smoothing and slow PWM much, which shortens what is left of a grey pattern. Each is tried.
const SMOOTHINGS_S = [2e-3, 5e-3, 10e-3, 20e-3];
// Steady light moves by less than this share of the swing. A level this far from both black and white is grey.
const STEADY_SHARE = 0.03;
const GREY_SHARE = 0.04;
// The tail of the slowest edge covers more than this share of the way that it has left, in one frame.
const TAIL_SHARE = 0.15;
// The edge of an exponential spends at most a sixth of its time within this share of the step on each side of a level.
const PAUSE_REACH = 0.02;
const MIN_PAUSE_SHARE = 0.3;

/** Whether the light rests at a third level, between the darkest and the brightest at which it rests. */
export function showsGrey(photo: Trace): boolean {
  const series = seriesOf(photo, startOf(photo), endOf(photo), MAX_SAMPLES);
  const cells = averagedOver(series, Math.max(1, Math.round(CELL_S / series.intervalS)));
  return SMOOTHINGS_S.some((smoothingS) => restsAtGrey(cells, smoothingS));
}

function restsAtGrey({ values, intervalS }: LightSeries, smoothingS: number): boolean {
  const width = Math.max(1, Math.round(smoothingS / intervalS));
  const length = Math.max(4, Math.ceil(LONGEST_PAUSE_S / intervalS));
  if (values.length < 2 * width + 3 * length) return false;
  const smooth = movingAverage(movingAverage(values, width), width);
  const whole = extremes(smooth);
  const rests: { level: number; movement: number }[] = [];
  for (let from = 0; from + length <= smooth.length; from++) {
    const { min, max } = extremes(smooth, from, from + length);
    if (max - min < STEADY_SHARE * (whole.max - whole.min)) rests.push({ level: (min + max) / 2, movement: max - min });
  }
  const black = rests.reduce((least, { level, movement }) => Math.min(least, level + movement), Infinity);
  const white = rests.reduce((most, { level, movement }) => Math.max(most, level - movement), -Infinity);
  return rests.some(({ level, movement }) => {
    const distance = Math.min(level - black, white - level);
    return distance > GREY_SHARE * Math.abs(white - black) && movement < TAIL_SHARE * distance;
  });
}

/** Whether an edge stops between 10 % and 90 % for longer than a frame. This sees a short grey through any flicker. */
export function pausesAtGrey(fit: IsotonicFit, intervalS: number): boolean {
  const length = positionOf(fit, 0.9) - positionOf(fit, 0.1);
  const longest = Math.max(LONGEST_PAUSE_S / intervalS, MIN_PAUSE_SHARE * length);
  if (!(length > longest)) return false;
  for (let level = 0.1; level <= 0.9; level += PAUSE_REACH / 2) {
    if (positionOf(fit, level + PAUSE_REACH) - positionOf(fit, level - PAUSE_REACH) > longest) return true;
  }
  return false;
}
