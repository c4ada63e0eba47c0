import { around } from '../../base/interval.js';
import { absent, measured, type Measurement } from '../../base/measurement.js';
import { coded } from '../../base/reason.js';
import type { Signal } from '../../test-plan/signals.js';
import { signalClipped } from '../reasons/signal.js';
import { quantile, wholeExtremes } from '../sample-statistics.js';
import { stepOf, USE_MULTIMETER } from '../samples/level-accuracy.js';
import { peakDetectBand } from '../samples/peak-detect.js';
import type { Trace } from '../trace.js';
import { logicLevelsOf, MAX_CLIPPED_SPIKES } from './levels.js';

export function logicLevel(trace: Trace, signal: Signal, which: 'high' | 'low'): Measurement {
  if (trace.unit === 'logic')
    return absent(
      coded(
        'logic-channel-has-no-voltage',
        { signal: signal.id },
        `${signal.title} is on a logic channel, which shows no voltages.`,
      ),
    );
  const levels = logicLevelsOf(trace, signal);
  if (levels.kind === 'absent') return levels;
  const { clippedHigh, clippedLow } = wholeExtremes(trace.values);
  if ((which === 'high' ? clippedHigh : clippedLow) > MAX_CLIPPED_SPIKES) {
    return absent(signalClipped(signal));
  }
  const halfWidth = levels.noise / 2 + stepOf(trace, levels.high - levels.low) / 2;
  if (!trace.minima) return measured(around(levels[which], halfWidth), { remedy: USE_MULTIMETER });
  // Peak detect adds the peaks of the noise to the upper trace.
  const band = quantile(peakDetectBand(trace.values, trace.minima), 0.1);
  return measured(around(levels[which] - band / 2, halfWidth + band / 4), { remedy: USE_MULTIMETER });
}
