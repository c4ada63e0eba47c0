import { listText } from '../../base/number-text.js';
import { serialKey } from '../../base/serial.js';
import { t } from '../../language/translate.js';
import { checkUnitCount } from '../../lot/read-lot.js';
import type { UnitRecord } from '../../record/record.js';
import type { LotAction } from './actions.js';
import { checkSerial } from './change-serials.js';
import type { LotWriter } from './lot/lot-writer.js';
import { isExpired } from './lot/rack.js';
import type { StationUnit } from './lot/unit-verdicts.js';
import { say, type OperatorMessage } from './operator-message.js';
import { failedIds, passedOver, stepsFor } from './retest.js';
import { typedReason } from './typed-values.js';
import { lastAttempt } from './unit-status.js';

export type ScanAction = Extract<LotAction, { do: 'scan' | 'continue' | 'retest' }>;

const MAX_NAMED_FAILURES = 6;

function retestNote(record: UnitRecord, reason: string): string {
  const failed = failedIds(record);
  return `Retest after ${record.verdict}${failed.length > 0 ? ` (${listText(failed, MAX_NAMED_FAILURES)})` : ''}: ${reason}`;
}

/** Puts a unit on the bench. Returns what the operator must know before the first step. */
export function beginVisit(writer: LotWriter, unit: StationUnit, action: ScanAction): OperatorMessage | undefined {
  const { state, rack } = writer;
  const { serial, record } = unit;
  const isKnown = state.has(serial);
  if (!isKnown) checkUnitCount(state.units.size + 1);
  checkSerial(state, serial);
  const reason = action.do === 'retest' ? typedReason(action.reason, (text) => state.has(text)) : undefined;
  const isPartial = action.do === 'retest' && action.steps !== 'all';
  const passed = isPartial ? passedOver(stepsFor(writer, serial, record), record, state.lot.plan) : { skipped: [] };
  const attempt = isKnown ? Math.max(1, lastAttempt(unit)) + 1 : 1;
  const racked = rack.find(serial);
  const isStale = racked !== undefined && isExpired(racked);
  const lit = { atMs: racked && !isStale ? racked.litAtMs : Date.now(), isStated: false };
  if (reason) writer.write([{ serial, attempt, reason: retestNote(record, reason) }]);
  writer.save({
    visit: { serial, attempt, since: reason ? attempt : 0, reason, lit, room: {}, ...passed, filed: [] },
    finished: undefined,
  });
  const sample = state.lot.value.sampling?.sample?.map(serialKey);
  if (sample && !sample.includes(serialKey(serial)))
    return say('incomplete', () =>
      t('{serial} is not in the sample that was drawn, and will not count towards it.', { serial }),
    );
  if (!isStale) return undefined;
  return say('incomplete', () =>
    t(
      'The timer of {serial} on the rack is too old, so its warm-up starts again. If it has stayed lit, type for how many minutes.',
      { serial },
    ),
  );
}
