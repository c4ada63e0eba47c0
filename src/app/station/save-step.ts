import { listText } from '../../base/number-text.js';
import { titleText } from '../../language/title-text.js';
import { t } from '../../language/translate.js';
import type { StationReading } from '../../lot/write/station-sheet.js';
import { fileCaptures, replaceCaptures, type IncomingFile, type Wiring } from '../../lot/write/unit-captures.js';
import { limitsText } from '../../test-plan/limit-numbers.js';
import type { FileKind } from '../../test-plan/schema/quantity.js';
import type { LotWriter } from './lot/lot-writer.js';
import { say, type OperatorMessage } from './operator-message.js';
import { sentences, shownAmount, shownLimit, shownList } from './shown-text.js';
import { stepTitle } from './step-title.js';
import type { Step } from './steps.js';
import type { UnitStatus } from './unit-status.js';
import { operatorReason } from './views/results.js';
import { judgeCondition } from './warm-up.js';

const MAX_NAMED_CHECKS = 3;

/** Words what was saved. */
export type SavedText = () => string;

/** A step of the unit on the bench, as it was before anything was saved. */
export interface StepToSave {
  writer: LotWriter;
  unitStatus: UnitStatus;
  step: Step;
}

/** The conditions go first, so that a torn write can never leave a reading without them. */
function writeRows({ writer, unitStatus, step }: StepToSave, readings: readonly StationReading[], note?: string): void {
  const { serial } = unitStatus.visit;
  const { attempt, reason } = unitStatus.retakeOf(step) ?? unitStatus.visit;
  writer.write([
    ...unitStatus.conditionsFor(step, attempt).map((reading) => ({ serial, attempt, reading })),
    ...readings.map((reading) => ({ serial, attempt, reading, reason })),
    ...(note ? [{ serial, attempt, reason: `${step.title}: ${note}` }] : []),
  ]);
}

export function saveReadings(target: StepToSave, readings: readonly StationReading[], note?: string): SavedText {
  writeRows(target, readings, note);
  const { quantities } = target.unitStatus.plan;
  return () => {
    const values = readings.map(({ quantity, value }) => shownAmount(value, quantities.get(quantity)!.unit));
    return sentences(t('{title}: {text}.', { title: stepTitle(target.step), text: values.join(', ') }), note);
  };
}

/** Moves files into the unit's folder, in place of those of an earlier attempt. */
export function saveCaptures(target: StepToSave, kind: FileKind, files: IncomingFile[], wiring?: Wiring): SavedText {
  const { writer, unitStatus, step } = target;
  const { unit, visit } = unitStatus;
  const { state } = writer;
  const stem = wiring ? writer.entryFor(kind, wiring) : kind;
  const earlier = unitStatus.files(step).length > 0 ? [] : unit.files.filter((file) => file.kind === kind);
  const names = files.map(({ name }) => name);
  const replacing = earlier.length > 0 ? replacementNote(target, earlier) : '';
  writeRows(target, [], `dropped in ${listText(names)}${replacing}`);
  if (earlier.length > 0) replaceCaptures(state.folder, unit, kind);
  fileCaptures(state.folder, unit, stem, files);
  writer.changeVisit({ filed: [...visit.filed, step.id] });
  state.refresh(visit.serial);
  return () => t('{title}: {text}.', { title: stepTitle(step), text: shownList(names) });
}

/** Moves photos and documents into the unit's folder, where they are sealed with the lot and never judged. */
export function savePhotos({ writer, unitStatus, step }: StepToSave, files: readonly IncomingFile[]): OperatorMessage {
  const { state } = writer;
  const { serial, attempt } = unitStatus.visit;
  const names = files.map(({ name }) => name);
  writer.write([{ serial, attempt, reason: `${step.title}: attached ${listText(names)}` }]);
  for (const file of files) fileCaptures(state.folder, unitStatus.unit, 'photo', [file]);
  state.refresh(serial);
  return say(
    'info',
    () => t('Attached to {serial}, and not judged: {files}.', { serial, files: shownList(names) }),
    true,
  );
}

function replacementNote({ unitStatus, step }: StepToSave, earlier: readonly { local: string }[]): string {
  const { reason: why } = unitStatus.retakeOf(step) ?? unitStatus.visit;
  const failures = unitStatus
    .results(step)
    .flatMap(({ id, status, reason }) => (status === 'fail' ? ` ${id} had failed: ${reason}` : []));
  return `, in place of ${listText(earlier.map(({ local }) => local))} (${why}).${failures.join('')}`;
}

/** Saves the room's conditions. Returns a warning if one of them is new, and outside its limits. */
export function saveRoom(
  { writer, unitStatus }: StepToSave,
  readings: readonly StationReading[],
): OperatorMessage | undefined {
  const { visit, plan } = unitStatus;
  const room = { ...visit.room, ...Object.fromEntries(readings.map(({ quantity, value }) => [quantity, value])) };
  writer.save({ room, visit: { ...visit, room } });
  for (const { quantity, value } of readings) {
    const { status, limits = {} } = judgeCondition(plan, quantity, value);
    if (status === 'pass' || visit.room[quantity] === value) continue;
    const { unit } = plan.quantities.get(quantity)!;
    return say('incomplete', () =>
      t('{value} is outside {limits}, so what is measured now will not count. Correct it, or press Enter to go on.', {
        value: shownAmount(value, unit),
        limits: shownLimit(limitsText(limits, unit)),
      }),
    );
  }
  return undefined;
}

/** What to tell the operator after a save. It has the tone of a pass only if some check passed, and none did not. */
export function savedMessage(step: Step, unitStatus: UnitStatus, saved: SavedText): OperatorMessage {
  const { plan, unit } = unitStatus;
  // A result with no value is waiting for other steps, unless a capture was to give it.
  const results = unitStatus.results(step).filter(({ value }) => value !== null || step.method.kind === 'capture');
  const unjudged = (unit.record.outOfLimit ?? []).filter(({ id }) => step.readings.some((one) => one.id === id));
  const failed = results.filter(({ status }) => status === 'fail');
  const doubts = failed.length > 0 ? failed : [...unjudged, ...results.filter(({ status }) => status === 'incomplete')];
  if (doubts.length === 0) {
    const tone = results.some(({ status }) => status === 'pass') ? 'pass' : 'info';
    return say(tone, () => sentences(t('Saved.'), saved()), true);
  }
  return say(failed.length > 0 ? 'fail' : 'incomplete', () => {
    const named = doubts.slice(0, failed.length > 0 ? MAX_NAMED_CHECKS : 1);
    const doubt = unjudged.length > 0 ? t('Saved, but it is out of limit.') : t('Saved, but it is not proved.');
    return sentences(
      failed.length > 0 ? t('Saved, but it FAILS.') : doubt,
      saved(),
      ...named.map((result) =>
        t('{title}: {text}', {
          title: titleText(plan.quantities.get(result.id)!.title),
          text: operatorReason(result),
        }),
      ),
      failed.length > named.length && t('{count} more failed.', { count: failed.length - named.length }),
    );
  });
}
