import { numberText } from '../../../base/number-text.js';
import { titleText } from '../../../language/title-text.js';
import { t } from '../../../language/translate.js';
import type { Equipment } from '../equipment.js';
import { sentences, shownList } from '../shown-text.js';
import { placeText } from '../step-title.js';
import type { Step } from '../steps.js';
import type { UnitStatus } from '../unit-status.js';

/** What the operator is to do, in a sentence or two. */
export function instructionOf(step: Step, unitStatus: UnitStatus, instrument: string | undefined): string {
  const { method, pattern } = step;
  const isDone = unitStatus.isDone(step);
  if (method.kind === 'room') return t('Check the room, and confirm or correct what is shown.');
  if (method.kind === 'warmup')
    return isDone
      ? t('The panel is warm.')
      : t('Leave the panel lit. If it was lit before the scan, type for how many minutes.');
  if (isDone) return t('This step is done and saved.');
  if (unitStatus.isHeld(step)) return t('This needs a warm panel. Finish the warm-up first.');
  if (method.kind === 'capture' && unitStatus.hasData(step))
    return t('Some checks are not proved yet. Drop in another capture, type them, or go on.');
  return sentences(
    unitStatus.isKept(step) && t('This retest passes over this step. If you take it, the new reading counts.'),
    pattern?.isFullBrightness && t('Set the backlight to full brightness.'),
    taskOf(step, unitStatus, instrument !== undefined),
  );
}

function taskOf({ method, pattern, readings }: Step, { plan }: UnitStatus, hasInstrument: boolean): string {
  if (method.kind === 'meter') {
    const rail = method.rail.toUpperCase();
    if (method.measure === 'amps')
      return hasInstrument
        ? t('Press Enter to take the current of {rail} once it settles.', { rail })
        : t('Measure the current of {rail}, and type it.', { rail });
    return hasInstrument
      ? t('Press Enter to take the voltage of {rail} once it settles.', { rail })
      : t("Measure the voltage of {rail} at the panel's connector, and type it.", { rail });
  }
  if (method.kind === 'light') {
    const mmText = (mm: number): string => numberText(Math.round(mm * 10) / 10);
    const where = { place: placeText(method), x: mmText(method.spot.x), y: mmText(method.spot.y) };
    return hasInstrument
      ? t('Put the probe at {place}, {x} mm from the left and {y} mm from the top, and press Enter.', where)
      : t('Put the probe at {place}, {x} mm from the left and {y} mm from the top, and type what it reads.', where);
  }
  if (method.kind !== 'capture')
    return (pattern?.patterns.length ?? 0) > 1
      ? t('Go through the patterns with Alt+P, then type what you found.')
      : t('Type what you find.');
  const needed = readings.flatMap(({ id, capture }) => {
    const interval = plan.intervals.find((one) => one.id === id);
    return interval ? [interval.from.signal, interval.to.signal] : (plan.signals.get(capture?.signal ?? '') ?? []);
  });
  const signals = shownList([...new Set(needed.map(({ title }) => titleText(title)))]);
  if (!signals) return t('Save the file from the instrument, and drop it here.');
  return method.file === 'sequence'
    ? t('Capture {signals} through a whole power cycle and the next power-on, and drop the file here.', { signals })
    : t('Capture {signals}, and drop the file here.', { signals });
}

/** Where the station cannot put the step's pattern on the panel, the operator must. */
export function patternNoteOf(step: Step, { screen, simulation }: Equipment): string | undefined {
  if (!step.pattern) return undefined;
  const pattern = titleText(step.pattern.text);
  if (!step.pattern.isDrawable)
    return t('The station cannot draw "{pattern}". Put it on the panel yourself first.', { pattern });
  return screen.sizes().length > 0 || simulation
    ? undefined
    : t('No pattern page is open. Put this on the panel yourself first: {pattern}.', { pattern });
}
