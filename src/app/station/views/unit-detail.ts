import { Refusal } from '../../../base/refusal.js';
import { serialKey } from '../../../base/serial.js';
import type { UnitVerdict } from '../../../judge/unit-verdict.js';
import { reasonText } from '../../../language/reason-text.js';
import { titleText } from '../../../language/title-text.js';
import { plural, t } from '../../../language/translate.js';
import { describeSerialChange } from '../../../lot/serial-changes.js';
import { countStatuses } from '../../../record/tallies.js';
import { bySection } from '../../../report/views/wording.js';
import { voidWarning, whyNotCorrectable } from '../change-serials.js';
import type { Inspection } from '../inspection.js';
import type { LotState } from '../lot/lot-state.js';
import type { StationUnit } from '../lot/unit-verdicts.js';
import { findingsOf, passedOver, stepsFor } from '../retest.js';
import { shownAmount } from '../shown-text.js';
import type { Step } from '../steps.js';
import { latestValue, statusAsFound } from '../unit-status.js';
import { resultViews, type ResultView } from './results.js';

/** Any unit of the lot, from GET /station/unit?serial=. A serial that the lot lacks gets 422 and a sentence. */
export interface UnitDetailView {
  serial: string;
  verdict: UnitVerdict;
  summary: string;
  /** What failed, then what was not proved. */
  findings: ResultView[];
  /** Every check, in the order of the report. */
  sections: { title: string; results: ResultView[] }[];
  /** The values that count, as they were read or typed. */
  readings: { title: string; value: string }[];
  /** Its captures and photos. */
  files: string[];
  /** The corrections of its serial, a sentence each. */
  corrections: string[];
  /** How many steps `continue` would ask for. With 0, do not offer it. */
  openSteps: number;
  /** How many steps `retest` would ask for, by its `steps`. Where they are equal, there is nothing to choose. */
  retestSteps: { needed: number; all: number };
  /** Why `correct` would be refused, as for a unit whose readings are in a workbook. */
  cannotCorrect?: string;
  /** Set if it has failed. Show it before sending `void` with `despiteFailure`. */
  voidWarning?: string;
}

export function verdictView(
  state: LotState,
  serial: string,
): Pick<UnitDetailView, 'serial' | 'verdict' | 'summary' | 'findings'> {
  const { record } = state.unit(serial);
  const { pass, fail, incomplete } = countStatuses(record.checks);
  const summary = [
    plural(pass + fail + incomplete, '{pass} of {count} check passed', '{pass} of {count} checks passed', { pass }),
    ...(fail > 0 ? [t('{checks} failed', { checks: fail })] : []),
    ...(incomplete > 0 ? [t('{count} not proved', { count: incomplete })] : []),
  ].reduce((first, second) => t('{first}, {second}', { first, second }));
  return {
    serial: record.serial,
    verdict: record.verdict,
    summary,
    findings: resultViews(findingsOf(record), state.lot.plan),
  };
}

/** Follows the serial back through each of its corrections. */
function correctionsOf({ lot }: LotState, { serial }: StationUnit): string[] {
  const found: string[] = [];
  let key = serialKey(serial);
  for (const change of (lot.value.serial_changes ?? []).toReversed()) {
    // Before this, the serial was another unit's.
    if (serialKey(change.serial) === key) break;
    if (serialKey(change.corrected_to ?? '') !== key) continue;
    found.unshift(reasonText(describeSerialChange(change)));
    key = serialKey(change.serial);
  }
  return found;
}

export function unitDetailView({ writer }: Inspection, serial: string): UnitDetailView {
  const { state } = writer;
  const { plan } = state.lot;
  if (!state.has(serial)) throw new Refusal(t('{serial} is not in this lot.', { serial }));
  const unit = state.unit(serial);
  const { record } = unit;
  const measuring = (steps: readonly Step[]): Step[] => steps.filter(({ checks }) => checks.length > 0);
  const steps = measuring(stepsFor(writer, serial));
  const retested = measuring(stepsFor(writer, serial, record));
  const unitStatus = statusAsFound(unit, steps, state.lot);
  const sections = new Map(plan.checks.map(({ quantity, section }) => [quantity.id, section]));
  return {
    ...verdictView(state, serial),
    sections: bySection(record.checks, ({ id }) => sections.get(id)!).map(({ title, rows }) => ({
      title: titleText(title),
      results: resultViews(rows, plan),
    })),
    readings: [...new Set(unit.rows.flatMap(({ entries }) => entries.map(({ quantity }) => quantity)))].flatMap(
      ({ id, title, unit: unitOfMeasure }) => {
        const found = latestValue(unit, id);
        return found ? { title: titleText(title), value: shownAmount(found.value, unitOfMeasure) } : [];
      },
    ),
    files: unit.files.map(({ local }) => local),
    corrections: correctionsOf(state, unit),
    openSteps: steps.filter((step) => unitStatus.isOpen(step)).length,
    retestSteps: {
      needed: retested.length - passedOver(retested, record, state.lot.plan).skipped.length,
      all: retested.length,
    },
    cannotCorrect: whyNotCorrectable(state, unit),
    voidWarning: voidWarning(unit),
  };
}
