import { measurePwm } from '../pwm.js';
import type { Subject } from './subject.js';

const PERIODS_SHOWN = 4;

export function addPwm({ quantity, signal, trace, add, sketch }: Subject, which: 'frequency' | 'duty'): void {
  const pwm = measurePwm(trace, signal);
  add(pwm.kind === 'pwm' ? pwm[which] : pwm, which === 'duty' ? '%' : 'Hz', true);
  if (pwm.kind !== 'pwm') return;
  const { fromS, highS, lengthS } = pwm.typical;
  const plot = sketch(signal.title);
  plot.window = [fromS - 0.75 * lengthS, fromS + (PERIODS_SHOWN - 0.75) * lengthS];
  const span = { quantity, value: pwm[which].value, fromS, fromLane: trace, toLane: trace };
  plot.spans.push(
    which === 'duty' ? { ...span, toS: fromS + highS } : { ...span, toS: fromS + lengthS, isPeriod: true },
  );
}
