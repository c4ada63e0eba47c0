import { amountText } from '../../base/number-text.js';
import { coded, type Reason, withDetails } from '../../base/reason.js';
import type { Signal } from '../../test-plan/signals.js';

export const MORE_VOLTS_PER_DIVISION = coded(
  'use-more-volts-per-division',
  {},
  'Capture it at more volts per division.',
);
export const CHECK_PROBE_AND_SWITCHING = coded(
  'check-probe-capture-switching',
  {},
  'Check its probe, and capture while it switches.',
);
export const CHECK_PROBE_AND_POWER = coded(
  'check-probe-capture-power',
  {},
  'Check its probe, and capture while the panel powers on or off.',
);

export function signalClipped({ id, title }: Signal): Reason {
  return withDetails(coded('signal-clipped', { signal: id }, `${title} is clipped.`), MORE_VOLTS_PER_DIVISION);
}

export function signalFlat({ id, title }: Signal, volts: number, fix: Reason): Reason {
  return withDetails(
    coded('signal-flat', { signal: id, volts }, `${title} is flat at ${amountText(volts, 'V')}.`),
    fix,
  );
}

export function signalNeverSwitches({ id, title }: Signal): Reason {
  return coded(
    'signal-never-switches',
    { signal: id },
    `${title} neither starts nor stops in the capture. Capture while the panel powers on or off.`,
  );
}
