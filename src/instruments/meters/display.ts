import { coded } from '../../base/reason.js';
import { trouble, type MeterQuantity } from '../instrument.js';
import { accuracyAt, type Accuracy } from './accuracy.js';
import type { DecodedEvent } from './protocol.js';

const UNITS = {
  µA: { quantity: 'amps', exponent: -6 },
  mA: { quantity: 'amps', exponent: -3 },
  A: { quantity: 'amps', exponent: 0 },
  mV: { quantity: 'volts', exponent: -3 },
  V: { quantity: 'volts', exponent: 0 },
} as const satisfies Record<string, { quantity: MeterQuantity; exponent: number }>;
export type DisplayUnit = keyof typeof UNITS;

// In the order in which the operator is told of them.
const REFUSALS = {
  ac: coded('meter-on-ac', {}, 'it is set to AC. Select DC.'),
  hold: coded('meter-on-hold', {}, 'HOLD is on, so the display is frozen. Press HOLD to release it.'),
  relative: coded('meter-on-relative', {}, 'REL is on, so it shows a relative value. Press REL to turn it off.'),
  minMax: coded('meter-on-min-max', {}, 'MIN/MAX is on, so it shows a stored value. Hold that key down to leave it.'),
  peak: coded('meter-on-peak', {}, 'PEAK is on, so it shows a stored min/max value. Hold that key down to leave it.'),
  overload: coded(
    'meter-overload',
    {},
    'overload (OL). Choose a higher range; for the A range, move the red lead to the A socket.',
  ),
  lowBattery: coded(
    'meter-battery-low',
    {},
    'its battery is low, so its readings cannot be trusted. Change the battery.',
  ),
};
export type DisplayFlag = keyof typeof REFUSALS;

export interface DisplayRange {
  /** In the display's unit. */
  fullScale: number;
  decimals: number;
  accuracy?: Accuracy;
}

/** What a multimeter shows. */
export interface Display {
  /** The number with its sign and point, or whatever stands in its place. */
  text: string;
  /** Left out on a function that gives neither current nor voltage. */
  unit?: DisplayUnit;
  range?: DisplayRange;
  flags: DisplayFlag[];
}

export function flagsOf(states: Partial<Record<DisplayFlag, number | boolean>>): DisplayFlag[] {
  return (Object.keys(REFUSALS) as DisplayFlag[]).filter((flag) => states[flag]);
}

export function decimalsOf(text: string): number {
  return text.split('.')[1]?.length ?? 0;
}

/** Only a live DC current or voltage is a value. */
export function valueOf({ text, unit, range, flags }: Display): DecodedEvent {
  if (!unit)
    return trouble(
      coded(
        'meter-wrong-function',
        {},
        'it is on the wrong function. Turn the dial to DC current (mA or A), or to DC V.',
      ),
    );
  if (flags[0]) return trouble(REFUSALS[flags[0]]);
  if (!/^-?(?:\d+\.?\d*|\.\d+)$/.test(text))
    return trouble(
      coded(
        'meter-shows-no-number',
        {},
        'it shows no number. Check that the leads are in the sockets for this function.',
      ),
    );
  const { quantity, exponent } = UNITS[unit];
  const value = Number(`${text}e${exponent}`) || 0;
  const count = Number(`1e${exponent - decimalsOf(text)}`);
  return {
    kind: 'sample',
    [quantity]: value,
    range: range ? `${range.fullScale} ${unit} DC` : `${unit} DC, ${Number(`1e-${decimalsOf(text)}`)} a count`,
    resolution: { [quantity]: count },
    ...(range?.accuracy && { accuracy: { [quantity]: accuracyAt(value, count, range.accuracy) } }),
  };
}
