import { amountText, durationText } from '../../base/number-text.js';
import { coded, type Reason } from '../../base/reason.js';
import type { Signal } from '../../test-plan/signals.js';

export const ALL_CLIPPED = coded(
  'current-all-clipped',
  {},
  'Every sample of the current is clipped. Capture it on a larger range.',
);
export const FLAT = coded(
  'current-flat',
  {},
  'The current is flat. Check its probe, and trigger on the supply rising.',
);
export const NEGATIVE = coded(
  'current-negative',
  {},
  'The current is negative. Turn the probe round, or give it a negative scale in lot.yaml.',
);

export const PEAK_CLIPPED = coded('inrush-clipped', {}, 'The peak is clipped, so this is a lower bound only.');
export const BEGINS_LATE = coded(
  'inrush-begins-late',
  {},
  'The capture does not begin with the supply off and no current. It may not hold the whole pulse, so this is a lower bound only.',
);
export const ENDS_EARLY = coded(
  'inrush-ends-early',
  {},
  'The capture ends before the current is steady. It may not hold the whole pulse, so this is a lower bound only.',
);
export const SUPPLY_NOT_SHOWN = coded(
  'inrush-supply-not-shown',
  {},
  'The capture does not show the supply at its voltage, so this is a lower bound only.',
);
export const SINGLE_SAMPLE_PEAK = coded(
  'inrush-single-sample',
  {},
  'The highest sample stands alone, and may be pick-up.',
);

export const USE_LARGER_RANGE = coded('use-larger-range', {}, 'Capture it on a larger range.');
export const CAPTURE_WHOLE_PULSE = coded(
  'capture-whole-pulse',
  {},
  'Capture from before power-on until the current is steady.',
);
export const ZERO_PROBE = coded('zero-current-probe', {}, 'Zero the probe, or capture the supply voltage too.');
export const SAMPLE_FASTER = coded('sample-faster-or-peak-detect', {}, 'Sample faster, or use peak detect.');
export const REDUCE_NOISE = coded(
  'inrush-reduce-noise',
  {},
  'Capture it with less noise, on a smaller range, and sample faster.',
);

function millisecondsText(seconds: number): string {
  return amountText(1000 * seconds, 'ms');
}

export function peakTooNarrow(spacingS: number): Reason {
  return coded(
    'inrush-too-narrow',
    { spacingS },
    `The peak may be too narrow for samples ${durationText(spacingS)} apart, so this is a lower bound only.`,
  );
}

export function rampTooSlow({ id, title }: Signal, rampS: number, methodRampS: number): Reason {
  return coded(
    'inrush-ramp-too-slow',
    { signal: id, rampS, methodRampS },
    `The ${title} ramp took ${durationText(rampS)}, slower than the method's ${millisecondsText(methodRampS)}, so this is a lower bound only.`,
  );
}

export function rampTooFast(rampS: number, methodRampS: number): Reason {
  return coded(
    'inrush-ramp-too-fast',
    { rampS, methodRampS },
    `The supply rose in ${durationText(rampS)}, faster than the method's ${millisecondsText(methodRampS)}, which raises the peak.`,
  );
}

export function rampNotShown(methodRampS: number): Reason {
  return coded(
    'inrush-ramp-not-shown',
    { methodRampS },
    `The capture does not show whether the supply rose in the method's ${millisecondsText(methodRampS)}.`,
  );
}

export function useMethodRamp(methodRampS: number): Reason {
  return coded('use-method-ramp', { methodRampS }, `Switch the supply on in ${millisecondsText(methodRampS)}.`);
}

export function offsetRemoved(offsetA: number): Reason {
  return coded(
    'probe-offset-removed',
    { offsetA },
    `The probe's offset of ${amountText(1000 * offsetA, 'mA')} was taken off.`,
  );
}
