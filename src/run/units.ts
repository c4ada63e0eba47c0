import type { SheetRow } from '../formats/sheets/sheet.js';
import type { CheckResult } from '../judge/check-result.js';
import { underRule } from '../judge/decision-rule.js';
import type { Observation } from '../judge/evidence.js';
import { judgeChecks } from '../judge/judge-check.js';
import type { Measurement } from '../judge/measurement.js';
import { unitVerdict } from '../judge/unit-verdict.js';
import { withWaivers } from '../judge/waivers.js';
import { UnitEvidence } from '../measure/evidence.js';
import { preferredObservations } from '../measure/observe/findings.js';
import { plotOf, type Sketch } from '../measure/sketch.js';
import type { Notice, UnitRecord } from '../record/record.js';
import { CONDITION_IDS, type ConditionId } from '../spec/conditions.js';
import { InputError, type Place } from '../spec/input-error.js';
import type { Lot } from '../spec/lot.js';
import { serialKey } from '../spec/serial.js';
import type { UnitFile, UnitFolder } from './lot-folder.js';
import { typedReadings } from './typed-readings.js';
import { readUnitFiles } from './unit-files.js';

/** Everything in a lot that is about one serial. */
export interface UnitSources {
  serial: string;
  rows: SheetRow[];
  files: UnitFile[];
  notices: Notice[];
}

export interface JudgedUnit {
  record: UnitRecord;
  conditions: Map<ConditionId, Measurement>;
}

// The largest sample of the standard's tables is 3150.
const MOST_UNITS = 50_000;

/** Joins rows and folders by serial, in the order in which they first appear. */
export function gatherUnits(rows: readonly SheetRow[], folders: readonly UnitFolder[]): UnitSources[] {
  const units = new Map<string, UnitSources>();
  const unitOf = (serial: string, place: Place): UnitSources => {
    const key = serialKey(serial);
    if (!units.has(key)) units.set(key, { serial, rows: [], files: [], notices: [] });
    if (units.size > MOST_UNITS) {
      throw new InputError({
        place,
        message: `a lot can have ${MOST_UNITS} units. Check the serial column, or split the lot.`,
      });
    }
    return units.get(key)!;
  };
  for (const row of rows) unitOf(row.serial, row.place).rows.push(row);
  for (const { serial, files, notices } of folders) {
    const unit = unitOf(serial, { file: 'units' });
    unit.files.push(...files);
    unit.notices.push(...notices);
  }
  return [...units.values()];
}

/** Judges the unit again with guard bands, where anything has an uncertainty, and lets the lot's rule decide. */
function underDecisionRule(
  bare: CheckResult[],
  direct: Map<string, Observation[]>,
  { plan, uncertainty, value }: Lot,
): CheckResult[] {
  if (uncertainty.size === 0 && ![...direct.values()].some((all) => all.some((one) => one.uncertainty))) return bare;
  const { rule = 'guard-band', factor = 1 } = value.decision ?? {};
  const guarded = judgeChecks(plan, new UnitEvidence(plan, direct, { stated: uncertainty, factor }));
  return bare.map((result, n) => underRule(rule, guarded[n]!, result, plan.quantities.get(result.id)!.unit));
}

function isJudgedFrom(result: CheckResult | undefined, file: string): boolean {
  return [result, ...(result?.others ?? [])].some((source) => source?.where === file);
}

export function judgeUnit({ serial, rows, files, notices }: UnitSources, lot: Lot): JudgedUnit {
  const { plan } = lot;
  const typed = typedReadings(rows, lot);
  const read = readUnitFiles(files, lot);
  const { findings } = read;
  const direct = typed.observations;
  for (const [id, captured] of preferredObservations(findings))
    direct.set(id, [...(direct.get(id) ?? []), ...captured]);
  const evidence = new UnitEvidence(plan, direct);
  const checks = withWaivers(
    serial,
    underDecisionRule(judgeChecks(plan, evidence), direct, lot),
    lot.value.waivers ?? [],
  );

  const sketches = findings.flatMap(({ sketches: own }) => own);
  const results = new Map(sketches.length > 0 ? checks.map((result) => [result.id, result]) : []);
  const isShown = ({ spans, levels, file }: Sketch): boolean =>
    spans.some(({ quantity }) => isJudgedFrom(results.get(quantity.id), file)) ||
    levels.some(({ quantity }) => isJudgedFrom(results.get(quantity.id), file)) ||
    // A capture that gave nothing is shown where a check complains of it, so that one can see why.
    (spans.length + levels.length === 0 &&
      checks.some(({ status, reason }) => status === 'incomplete' && reason.includes(file)));
  const luminance: UnitRecord['luminance'] = {};
  for (const { id } of plan.points) {
    const summary = evidence.observations(id).length > 0 ? evidence.summary(id) : undefined;
    if (summary?.kind === 'measured') luminance[id] = summary.value;
  }
  const plots = sketches.filter(isShown).map((sketch) => plotOf(sketch, results));
  const [{ inputs, edids }, verdict] = [read, unitVerdict(checks)];
  return {
    record: {
      serial,
      verdict,
      checks,
      rows: typed.rows,
      inputs,
      notices: [...notices, ...read.notices],
      edids,
      luminance,
      plots,
    },
    conditions: new Map(CONDITION_IDS.map((id) => [id, evidence.summary(id)])),
  };
}
