import { absent } from '../../base/measurement.js';
import { convert } from '../../base/units-of-measure.js';
import { measurePwm, type AllowedFrequencies } from '../../measure/logic/pwm.js';
import { joinReasons } from '../../measure/reasons/join.js';
import { datasheetRange } from './datasheet-range.js';
import type { SignalContext } from './signal-context.js';

const PERIODS_SHOWN = 4;

export function addPwm(context: SignalContext, which: 'frequency' | 'duty'): void {
  const { findings, quantity, signal, trace, add, sketch } = context;
  const allowed = allowedHertz(context);
  const pwm = measurePwm(trace, signal, allowed);
  const unit = which === 'duty' ? '%' : 'Hz';
  if (pwm.kind !== 'pwm') return add(pwm, unit, true);
  const { value, note, remedy } = pwm.frequency;
  const looksRight = value >= (allowed.min ?? 0) && value <= (allowed.max ?? Infinity);
  const isOpen = pwm.isTooShort || (which === 'frequency' && pwm.mayBeAlias);
  // A sequence is set for its intervals. What it cannot settle it does not give, unless the frequency looks wrong.
  if (findings.kind === 'sequence' && isOpen && looksRight) {
    return add(absent(joinReasons([note, remedy])!), unit, false);
  }
  add(pwm[which], unit, true);
  const { fromS, highS, lengthS } = pwm.typical;
  const plot = sketch(signal.title);
  plot.window = [fromS - 0.75 * lengthS, fromS + (PERIODS_SHOWN - 0.75) * lengthS];
  const span = { quantity, value: pwm[which].value, fromS, fromLane: trace, toLane: trace };
  plot.spans.push(
    which === 'duty' ? { ...span, toS: fromS + highS } : { ...span, toS: fromS + lengthS, isPeriod: true },
  );
}

function allowedHertz({ findings, signal }: SignalContext): AllowedFrequencies {
  const quantity = findings.wanted(['frequency']).find(({ capture }) => capture.signal === signal.id);
  if (!quantity) return {};
  const { min, max } = datasheetRange(findings.plan, quantity.id);
  const hertz = (limit: number | undefined): number | undefined => limit && convert(limit, quantity.unit, 'Hz');
  return { min: hertz(min), max: hertz(max) };
}
