import { dirname } from 'node:path';
import { readRecord } from '../../archive/read-record.js';
import { unlessFaulty } from '../../base/input-error.js';
import type { SerialInspection } from '../../history/find.js';
import { reasonOf } from '../../judge/check-result.js';
import { reasonText } from '../../language/reason-text.js';
import { currentLanguage } from '../../language/translate.js';

/** The index keeps a failure's reason in English. Its code is in the run's record, if that can still be read. */
export function withTranslatedReasons(inspection: SerialInspection): SerialInspection {
  if (currentLanguage() === 'en' || inspection.verdict !== 'fail') return inspection;
  const record = unlessFaulty(() => readRecord(dirname(inspection.run.report)));
  const unit = record?.units.find(({ serial }) => serial === inspection.serial);
  const checks = inspection.checks.map((check) => {
    const result = check.reason === undefined ? undefined : unit?.checks.find(({ id }) => id === check.id);
    return result ? { ...check, reason: reasonText(reasonOf(result)) } : check;
  });
  return { ...inspection, checks };
}
