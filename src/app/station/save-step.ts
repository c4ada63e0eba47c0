import { amountText, listText } from '../../base/number-text.js';
import type { StationReading } from '../../lot/write/station-sheet.js';
import { fileCaptures, replaceCaptures, type IncomingFile, type Wiring } from '../../lot/write/unit-captures.js';
import { limitsText } from '../../test-plan/limit-numbers.js';
import type { FileKind } from '../../test-plan/schema/quantity.js';
import type { LotWriter } from './lot/lot-writer.js';
import type { OperatorMessage } from './operator-message.js';
import type { Step } from './steps.js';
import type { UnitStatus } from './unit-status.js';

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

/** Returns what was saved, in words. */
export function saveReadings(target: StepToSave, readings: readonly StationReading[], note?: string): string {
  writeRows(target, readings, note);
  const { quantities } = target.unitStatus.plan;
  const values = readings.map(({ quantity, value }) => amountText(value, quantities.get(quantity)!.unit));
  return `${values.join(', ')}.${note ? ` ${note}` : ''}`;
}

/** Moves files into the unit's folder, in place of those of an earlier attempt. Returns what was saved, in words. */
export function saveCaptures(target: StepToSave, kind: FileKind, files: IncomingFile[], wiring?: Wiring): string {
  const { writer, unitStatus, step } = target;
  const { unit, visit } = unitStatus;
  const { state } = writer;
  const stem = wiring ? writer.entryFor(kind, wiring) : kind;
  const earlier = unitStatus.files(step).length > 0 ? [] : unit.files.filter((file) => file.kind === kind);
  const names = listText(files.map(({ name }) => name));
  const replacing = earlier.length > 0 ? replacementNote(target, earlier) : '';
  writeRows(target, [], `dropped in ${names}${replacing}`);
  if (earlier.length > 0) replaceCaptures(state.folder, unit, kind);
  fileCaptures(state.folder, unit, stem, files);
  writer.changeVisit({ filed: [...visit.filed, step.id] });
  state.refresh(visit.serial);
  return `${names}.`;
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
    const { status, limits = {} } = unitStatus.judgeCondition(quantity, value);
    if (status === 'pass' || visit.room[quantity] === value) continue;
    const { unit } = plan.quantities.get(quantity)!;
    const text = `${amountText(value, unit)} is outside ${limitsText(limits, unit)}, so what is measured now will not count. Correct it, or press Enter to go on.`;
    return { tone: 'incomplete', text };
  }
  return undefined;
}

/** What to tell the operator after a save. It has the tone of a pass only if some check passed. */
export function savedMessage(step: Step, unitStatus: UnitStatus, saved: string): OperatorMessage {
  // A result with no value is waiting for other steps.
  const results = unitStatus.results(step).filter(({ value }) => value !== null);
  const worst =
    results.find(({ status }) => status === 'fail') ?? results.find(({ status }) => status === 'incomplete');
  const text = `Saved. ${step.title}: ${saved}`;
  if (!worst) return { tone: results.some(({ status }) => status === 'pass') ? 'pass' : 'info', text, isSaved: true };
  return { tone: worst.status, text: `${text} ${unitStatus.plan.quantities.get(worst.id)!.title}: ${worst.reason}` };
}
