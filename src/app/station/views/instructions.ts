import { listText, numberText } from '../../../base/number-text.js';
import type { Equipment } from '../equipment.js';
import type { Step } from '../steps.js';
import type { UnitStatus } from '../unit-status.js';

/** What the operator is to do, in a sentence or two. */
export function instructionOf(step: Step, unitStatus: UnitStatus, instrument: string | undefined): string {
  const { method, pattern, readings } = step;
  const isDone = unitStatus.isDone(step);
  if (method.kind === 'room') return 'Check the room, and confirm or correct what is shown.';
  if (method.kind === 'warmup')
    return isDone
      ? 'The panel is warm.'
      : 'Leave the panel lit. If it was lit before the scan, type for how many minutes.';
  if (isDone) return 'This step is done and saved.';
  if (unitStatus.isHeld(step)) return 'This needs a warm panel. Finish the warm-up first.';
  const brightness = pattern?.isFullBrightness ? 'Set the backlight to full brightness. ' : '';
  switch (method.kind) {
    case 'meter': {
      const what = `the ${method.measure === 'amps' ? 'current' : 'voltage'} of ${method.rail.toUpperCase()}`;
      const where = method.measure === 'volts' ? " at the panel's connector" : '';
      return (
        brightness +
        (instrument ? `Press Enter to take ${what} once it settles.` : `Measure ${what}${where}, and type it.`)
      );
    }
    case 'light': {
      const [x, y] = [method.spot.x, method.spot.y].map((mm) => numberText(Math.round(mm * 10) / 10));
      const then = instrument ? 'press Enter' : 'type what it reads';
      return `${brightness}Put the probe at ${method.place}, ${x} mm from the left and ${y} mm from the top, and ${then}.`;
    }
    case 'capture': {
      if (unitStatus.hasData(step))
        return 'Some checks are not proved yet. Drop in another capture, type them, or go on.';
      const signals = readings.flatMap(({ id, capture }) => {
        const interval = unitStatus.plan.intervals.find((one) => one.id === id);
        return interval
          ? [interval.from.signal, interval.to.signal]
          : (unitStatus.plan.signals.get(capture?.signal ?? '') ?? []);
      });
      const titles = listText([...new Set(signals.map(({ title }) => title))]);
      const span = method.file === 'sequence' ? ' through a whole power cycle and the next power-on' : '';
      return (
        brightness +
        (titles
          ? `Capture ${titles}${span}, and drop the file here.`
          : 'Save the file from the instrument, and drop it here.')
      );
    }
    case 'typed': {
      const isSeveral = (pattern?.patterns.length ?? 0) > 1;
      const look = isSeveral ? 'Go through the patterns with Alt+P, then type what you found.' : 'Type what you find.';
      return brightness + look;
    }
  }
}

/** Where the station cannot put the step's pattern on the panel, the operator must. */
export function patternNoteOf({ pattern }: Step, { screen, simulation }: Equipment): string | undefined {
  if (!pattern) return undefined;
  if (!pattern.isDrawable) return `The station cannot draw "${pattern.text}". Put it on the panel yourself first.`;
  return screen.sizes().length > 0 || simulation
    ? undefined
    : `No pattern page is open. Put this on the panel yourself first: ${pattern.text}.`;
}
