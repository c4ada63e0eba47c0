import { coded, withDetails, type Reason } from '../../base/reason.js';
import { joinReasons } from '../reasons/join.js';
import type { HumResult } from './best-timing.js';
import type { EdgeProblem } from './edge-timing.js';

const HUM_REMEDY = coded(
  'shield-photodiode',
  {},
  'Shield the photodiode and its cable, ground them at one point, and turn the room lights off.',
);
export const DROOPING = coded(
  'light-ac-coupled',
  {},
  'The signal falls most of the way back after each edge. Set the input and the amplifier to DC coupling.',
);
export const GREY = coded(
  'light-at-grey',
  {},
  'The light rests at a third level between black and white. A grey pattern, a dimmed backlight or AC coupling can do this. ' +
    'Show only black and white, run the backlight at 100 % duty, use DC coupling, and keep the photodiode still.',
);

export const LOGIC_CHANNEL = coded(
  'light-on-logic-channel',
  {},
  'A logic channel does not show how the light changes. Capture the photodiode on an analog one.',
);
export const TOO_FEW_SAMPLES = coded(
  'light-too-few-samples',
  {},
  'The capture has too few samples. Capture 400 ms at 50 kS/s or more.',
);
export const FLAT = coded(
  'light-flat',
  {},
  'The light is flat, or any step in it is lost in noise and flicker. ' +
    'Check the photodiode and its gain, and capture while the pattern changes between black and white every 200 ms.',
);
export const FOLLOWS_MAINS = withDetails(
  coded(
    'light-follows-mains',
    {},
    'The signal changes 100 or 120 times a second, too often to settle. If the pattern does that, hold each pattern ' +
      'for 200 ms or more. If not, mains hum hides the light.',
  ),
  HUM_REMEDY,
);
const PATTERN_TOO_SHORT = coded(
  'pattern-too-short',
  {},
  'The light has not settled before the pattern changes again. Hold each pattern for 200 ms or more.',
);

/** `isCutOff` is whether the capture begins or ends too close to the edge. */
export function reasonFor(problem: EdgeProblem, isCutOff: boolean): Reason {
  switch (problem) {
    case 'unsettled-before':
      return isCutOff
        ? coded(
            'light-capture-begins-late',
            {},
            'The light is not seen steady before the edge. Begin the capture at least 30 ms before the pattern changes.',
          )
        : PATTERN_TOO_SHORT;
    case 'unsettled-after':
      return isCutOff
        ? coded(
            'light-capture-ends-early',
            {},
            'The light has not settled when the capture ends. Capture 200 ms or more after the pattern changes.',
          )
        : PATTERN_TOO_SHORT;
    case 'noisy':
      return coded(
        'light-too-noisy',
        {},
        'The light is too noisy or flickers too much to find 10 % and 90 % of the step. ' +
          'Run the backlight at 100 % duty, sample faster, shield the photodiode from mains hum, or average several captures.',
      );
    case 'switched':
      return coded(
        'backlight-switched',
        {},
        'The light changes faster than liquid crystal can, so the backlight was switched or dimmed by PWM. ' +
          'Keep the backlight on at 100 % duty and change only the pattern, or capture 30 ms or more on each side of ' +
          'the edge with ten samples or more in each period of the PWM.',
      );
    case 'wandering':
      return coded(
        'flicker-unsteady',
        {},
        "The backlight's flicker is too unsteady, or too coarsely sampled, to be removed. " +
          'Run the backlight at 100 % duty, or drive its PWM from a signal generator and sample faster.',
      );
    case 'unseen':
      return coded(
        'edge-between-samples',
        {},
        'The whole edge falls between two samples. Sample faster, and run the backlight at 100 % duty.',
      );
    case 'grey':
      return GREY;
    case 'drooping':
      return DROOPING;
    case 'coarse':
      return coded(
        'edge-too-few-values',
        {},
        'The edge passes through too few values to be timed. Raise the gain to fill the screen, and sample faster.',
      );
  }
}

export function levelClipped(level: 'dark' | 'bright'): Reason {
  return coded(
    level === 'dark' ? 'dark-level-clipped' : 'bright-level-clipped',
    {},
    `The ${level} level is clipped, which makes the edge look faster than it is. ` +
      'Lower the gain or move the offset until both levels, with their noise, are on the screen.',
  );
}

export function changeNotShown(brightens: boolean): Reason {
  return coded(
    brightens ? 'no-black-to-white' : 'no-white-to-black',
    {},
    `The capture holds no change from ${brightens ? 'black to white' : 'white to black'}. Capture that change too.`,
  );
}

export function humFound({ mainsHz, isRemoved }: HumResult): Reason {
  const found = isRemoved
    ? coded('has-hum', { mainsHz }, `The trace has ${mainsHz} Hz mains hum.`)
    : coded('may-have-hum', { mainsHz }, `The trace may have ${mainsHz} Hz mains hum.`);
  return withDetails(found, HUM_REMEDY);
}

/** What was filtered out of the trace before the edge was timed. Undefined if nothing was. */
export function filteringNote(flickerHz: number | undefined, hum: HumResult | undefined): Reason | undefined {
  return joinReasons([
    flickerHz
      ? coded(
          'flicker-removed',
          { flickerHz },
          `Backlight flicker, seen at ${Number(flickerHz.toPrecision(3))} Hz, was removed.`,
        )
      : undefined,
    hum?.isRemoved &&
      coded('hum-removed', { mainsHz: hum.mainsHz }, `Hum or flicker from the ${hum.mainsHz} Hz mains was removed.`),
  ]);
}

export function timingRemedy(flickerHz: number | undefined, hum: HumResult | undefined): Reason {
  const remedy = flickerHz
    ? coded(
        'response-remove-flicker',
        {},
        'Run the backlight at 100 % duty, sample faster, or average several captures.',
      )
    : coded('response-sample-faster', {}, 'Sample faster, average several captures, or hold each pattern longer.');
  return withDetails(remedy, hum && humFound(hum));
}
