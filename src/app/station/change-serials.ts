import { Refusal } from '../../base/refusal.js';
import { serialKey } from '../../base/serial.js';
import { t } from '../../language/translate.js';
import { cleanName } from '../../lot/names.js';
import type { SerialChange } from '../../lot/serial-changes.js';
import { SetAside } from '../../lot/set-aside.js';
import { beginSerialChange, completeSerialChange } from '../../lot/write/change-serial.js';
import { canRenameUnit } from '../../lot/write/rename-unit.js';
import { survivesSheet } from '../../lot/write/station-sheet.js';
import type { LotAction } from './actions.js';
import type { LotState } from './lot/lot-state.js';
import type { LotWriter } from './lot/lot-writer.js';
import { isExpired } from './lot/rack.js';
import type { StationUnit } from './lot/unit-verdicts.js';
import { say, type OperatorMessage } from './operator-message.js';
import { failedIds } from './retest.js';
import { typedReason } from './typed-values.js';

const reasonSetAside = ({ lot }: LotState, serial: string): string | undefined =>
  new SetAside(lot.value.set_aside).reasonFor(serial);

/** Refuses a serial under which no reading would count. */
export function checkSerial(state: LotState, serial: string): void {
  const reason = reasonSetAside(state, serial);
  if (reason !== undefined)
    throw new Refusal(
      t('{serial} is set aside in this lot, so no reading of it would count: {reason}', { serial, reason }),
    );
  if (!survivesSheet(serial, state.lot))
    throw new Refusal(t(`A sheet would not take "{serial}" for a serial. Scan the panel's own label.`, { serial }));
}

export function whyNotCorrectable({ folder }: LotState, unit: StationUnit): string | undefined {
  if (canRenameUnit(folder, unit)) return undefined;
  const { serial } = unit;
  return t(
    '{serial} has data in a file that the station did not write. Correct the serial in that file, or void the unit.',
    { serial },
  );
}

export function voidWarning({ serial, record }: StationUnit): string | undefined {
  if (record.verdict !== 'fail') return undefined;
  return t(
    '{serial} has failed. If you void it, its failure no longer counts, and the report says so beside the verdict.',
    { serial },
  );
}

function changeOf(
  writer: LotWriter,
  action: { serial: string; reason: string },
): { unit: StationUnit; change: SerialChange } {
  const { state, progress } = writer;
  state.reload();
  state.refresh(action.serial);
  if (!state.has(action.serial) && !writer.isOnBench(action.serial))
    throw new Refusal(t('{serial} is not in this lot.', { serial: action.serial }));
  const by = progress.operator;
  if (by === undefined)
    throw new Refusal(t('This is recorded with your name. Leave the lot, and resume it with your name.'));
  const reason = typedReason(action.reason, (text) => state.has(text)).replace(/[\s\p{Cc}]+/gu, ' ');
  const unit = state.unit(action.serial);
  const at = new Date().toISOString().replace(/\.\d+/, '');
  return { unit, change: { serial: unit.serial, by, at, reason } };
}

export function beginCorrection(writer: LotWriter, action: Extract<LotAction, { do: 'correct' }>): SerialChange {
  const { state } = writer;
  const { unit, change } = changeOf(writer, action);
  const to = cleanName(action.to, 'serial');
  if (serialKey(to) === serialKey(unit.serial))
    throw new Refusal(t('That is the serial that it has. Type the right one.'));
  state.refresh(to);
  if (state.has(to) || writer.isOnBench(to))
    throw new Refusal(
      t('{serial} is already in this lot. Two units cannot be joined: void the wrong one instead.', { serial: to }),
    );
  checkSerial(state, to);
  const obstacle = whyNotCorrectable(state, unit);
  if (obstacle) throw new Refusal(obstacle);
  const { serial, ...signed } = change;
  const correction = { serial, corrected_to: to, ...signed };
  beginSerialChange(state.folder, correction);
  return correction;
}

/** The data is kept under another name where it can be, so that the panel that really has the serial can be scanned. */
function nameToKeep(state: LotState, unit: StationUnit): string | undefined {
  if (!state.has(unit.serial)) return undefined;
  if (!canRenameUnit(state.folder, unit)) return unit.serial;
  for (let number = 1; ; number++) {
    const name = `${unit.serial}-void${number}`;
    if (!state.has(name) && reasonSetAside(state, name) === undefined) return name;
  }
}

export function beginVoid(writer: LotWriter, action: Extract<LotAction, { do: 'void' }>): SerialChange {
  const { state } = writer;
  const { unit, change } = changeOf(writer, action);
  const warning = voidWarning(unit);
  if (warning && !action.despiteFailure) throw new Refusal(warning);
  const { serial, ...signed } = change;
  const voiding = {
    serial,
    kept_as: nameToKeep(state, unit),
    failed: warning ? failedIds(unit.record) : undefined,
    ...signed,
  };
  beginSerialChange(state.folder, voiding);
  return voiding;
}

export function changeMessage({ serial, corrected_to: to, failed }: SerialChange): OperatorMessage {
  if (to !== undefined)
    return say('info', () => t('{serial} is now {to}, with all its readings and files.', { serial, to }), true);
  return failed
    ? say('incomplete', () => t('{serial} is voided. The report will say that it had failed.', { serial }))
    : say('info', () => t('{serial} is voided. The report will say so.', { serial }), true);
}

/** Carries out a correction or a void that was begun, now or before a crash. Returns whether there was one. */
export function settleSerialChange(writer: LotWriter): boolean {
  const { state, rack } = writer;
  const wasBegun = completeSerialChange(state.folder, ({ serial, corrected_to: to }) => {
    const { visit, last } = writer.progress;
    const isOnBench = writer.isOnBench(serial);
    const waiting = to === undefined ? undefined : rack.find(to);
    // A serial that was mistyped at the bench missed the timer that its panel has on the rack.
    const isTimerMissed = isOnBench && waiting && !isExpired(waiting) && !visit!.lit.isStated && !rack.find(serial);
    const lit = isTimerMissed ? { atMs: waiting.litAtMs, isStated: false } : visit?.lit;
    if (to === undefined) rack.remove(serial);
    else rack.rename(serial, to);
    const renamed = to === undefined ? undefined : { ...visit!, serial: to, lit: lit! };
    writer.save({
      visit: isOnBench ? renamed : visit,
      last: last !== undefined && serialKey(last) === serialKey(serial) ? to : last,
    });
  });
  if (wasBegun && !state.reload()) state.refresh();
  return wasBegun;
}
