import { titleText } from '../../language/title-text.js';
import { currentLanguage, t } from '../../language/translate.js';
import type { FileKind } from '../../test-plan/schema/quantity.js';
import { shownList } from './shown-text.js';
import { LONGEST_TITLE, type Step, type StepMethod } from './steps.js';

function fileTitle(kind: FileKind): string {
  const titles: Record<FileKind, string> = {
    sequence: t('Power sequence'),
    inrush: t('Inrush'),
    ripple: t('Supply ripple'),
    pwm: 'PWM',
    response: t('Response time'),
    video: t('Video timing'),
    edid: 'EDID',
    optical: t('Colorimeter file'),
  };
  return titles[kind];
}

export function placeText({ spot, place }: Extract<StepMethod, { kind: 'light' }>): string {
  if (spot.number !== undefined) return t('point {number}', { number: spot.number });
  const places: Record<string, string> = {
    'the left': t('the left'),
    'the right': t('the right'),
    'the top': t('the top'),
    'the bottom': t('the bottom'),
  };
  return places[place] ?? t('the centre');
}

/** A step's title in the app's language. */
export function stepTitle({ title, method, pattern, picture, readings }: Step): string {
  if (currentLanguage() === 'en') return title;
  if (method.kind === 'room') return t('Room');
  if (method.kind === 'warmup') return t('Warm-up');
  if (method.kind === 'capture') return fileTitle(method.file);
  if (method.kind === 'light')
    return t('{pattern} at {place}', { pattern: titleText(pattern!.text), place: placeText(method) });
  const titles = readings.map((reading) => (picture ? reading.title.replace(`, on ${picture}`, '') : reading.title));
  const list = shownList(titles.map(titleText), titles.join().length > LONGEST_TITLE ? 1 : Infinity);
  return picture ? t('{title}: {text}', { title: titleText(picture), text: list }) : list;
}

export function groupTitle(step: Step): string {
  const { kind } = step.method;
  if (kind === 'room' || kind === 'warmup') return stepTitle(step);
  if (kind === 'capture') return t('Captures');
  return kind === 'light' ? t('Luminance and colour') : titleText(step.group);
}
