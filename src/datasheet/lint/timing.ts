import { compare } from '../../base/interval.js';
import { amountText } from '../../base/number-text.js';
import { figuresOf, nominalOf } from '../profile/figures.js';
import type { OpenProfile } from '../profile/open-profile.js';
import { finding, limitPlace, type LintFinding } from './rule.js';

// "60 Hz" stands for anything from about 59.5 to 60.5.
export const CLOCK_SLACK = 0.01;
// A link of several channels carries several pixels in each clock.
export const PIXELS_PER_CLOCK = [1, 2, 4, 8];
const COLUMNS = { min: 'minimum', typ: 'typical', max: 'maximum' } as const;

export function* totals(profile: OpenProfile): Iterable<LintFinding> {
  const { plan } = profile;
  for (const axis of ['h', 'v'] as const) {
    const pixels = plan.profile.panel.pixels[axis];
    const stated = nominalOf(plan, `${axis}_active`) ?? figuresOf(plan, `${axis}_active`).max;
    if (stated !== undefined && pixels > 1 && !(axis === 'h' ? PIXELS_PER_CLOCK : [1]).includes(pixels / stated)) {
      const message = `${axis}_active is ${stated}, but the panel has ${pixels} pixels that way.`;
      yield finding('warning', 'active-pixels', limitPlace(profile, `${axis}_active`), message);
    }
    const active = stated ?? pixels;
    for (const column of ['min', 'typ', 'max'] as const) {
      const total = figuresOf(plan, `${axis}_total`)[column];
      const blank = figuresOf(plan, `${axis}_blank`)[column];
      if (total === undefined || blank === undefined || compare(total, active + blank) === 0) continue;
      const message = `the ${COLUMNS[column]} ${axis}_total is ${total}, but ${active} active + ${blank} blanking is ${active + blank}.`;
      yield finding('warning', 'total-not-sum', limitPlace(profile, `${axis}_total`, column), message);
    }
  }
}

export function* clock(profile: OpenProfile): Iterable<LintFinding> {
  const { plan } = profile;
  const [mhz, h, v, rate] = ['pixel_clock', 'h_total', 'v_total', 'frame_rate'].map((id) => figuresOf(plan, id));
  const rateOf = (clockMhz = NaN, clocks = NaN, lines = NaN): number => (clockMhz * 1e6) / (clocks * lines);
  const report = (column: string, clockMhz: number, clocks: number, lines: number, wanted: string): LintFinding => {
    const hz = amountText(Number(rateOf(clockMhz, clocks, lines).toFixed(1)), 'Hz');
    const message = `${clockMhz} MHz over ${clocks} x ${lines} gives ${hz}, but the frame rate is ${wanted} Hz.`;
    return finding('warning', 'clock-and-rate', limitPlace(profile, 'pixel_clock', column), message);
  };
  const typical = nominalOf(plan, 'frame_rate') ?? NaN;
  if (Math.abs(rateOf(mhz!.typ, h!.typ, v!.typ) / typical - 1) > CLOCK_SLACK) {
    yield report('typ', mhz!.typ!, h!.typ!, v!.typ!, `typically ${typical}`);
  }
  const slowest = rate!.min ?? typical;
  const fastest = rate!.max ?? typical;
  if (rateOf(mhz!.max, h!.min, v!.min) < slowest * (1 - CLOCK_SLACK)) {
    yield report('max', mhz!.max!, h!.min!, v!.min!, `to be at least ${slowest}`);
  }
  if (rateOf(mhz!.min, h!.max, v!.max) > fastest * (1 + CLOCK_SLACK)) {
    yield report('min', mhz!.min!, h!.max!, v!.max!, `to be at most ${fastest}`);
  }
}
