import { randomBytes } from 'node:crypto';
import type { Switches } from '../judge/lot-sample.js';
import { decideLot } from '../judge/lot-verdict.js';
import { asIfWaived } from '../judge/waivers.js';
import { RECORD_FORMAT, RECORD_VERSION, type LotRecord, type Notice } from '../record/record.js';
import type { Lot } from '../spec/lot.js';
import { packageVersion } from '../spec/package.js';
import { withoutCopiedFiles } from './copied-files.js';
import { checkRecord, conditionRecords } from './describe-plan.js';
import { lotNotices } from './lot-notices.js';
import { openLot, type OpenLot } from './open-lot.js';
import { readPresentation } from './presentation.js';
import { readLot } from './read-lot.js';
import { withoutCopiedRows } from './repeated-readings.js';
import type { UnitSources } from './unit-sources.js';
import { judgeUnit, type JudgedUnit } from './units.js';

export interface JudgeOptions {
  onProgress?: (done: number, total: number) => void;
  /** For `severity: auto`: what the switching rules made of the earlier lots. */
  switches?: Switches;
}

const MOST_DOUBTS = 3;

export interface Judging {
  sources: UnitSources[];
  /** The files that were not read and yet bear on the verdict. */
  unread: string[];
  /** Takes the units in the order of `sources`. */
  finish: (judged: readonly JudgedUnit[]) => LotRecord;
}

/** A lot folder in, a record out. Throws an InputError only where nothing can be judged. */
export function judgeLot(given: string | OpenLot, { onProgress, switches }: JudgeOptions = {}): LotRecord {
  const opened = typeof given === 'string' ? openLot(given) : given;
  const { sources, finish } = beginJudging(opened, switches);
  return finish(
    sources.map((unit, index) => {
      onProgress?.(index, sources.length);
      return judgeUnit(unit, opened.lot);
    }),
  );
}

/** Reads the sheets, and leaves the units for the caller to judge. */
export function beginJudging({ folder, lot, locate, ...opened }: OpenLot, switches: Switches | undefined): Judging {
  const inputs = [...opened.inputs];
  const presentation = readPresentation(lot, locate, inputs);
  const { units, notices, unread } = readLot(lot, folder, inputs);
  const sources = withoutCopiedRows(units, lot.plan);
  const finish = (judged: readonly JudgedUnit[]): LotRecord =>
    recordOf(lot, { inputs, presentation, notices }, withoutCopiedFiles(judged, sources, lot), switches);
  return { sources, unread, finish };
}

/** Whatever was not judged, and is neither set aside nor plainly no evidence, is a reason not to accept. */
function doubtsOf(notices: readonly Notice[], { plan }: Lot): string[] {
  const open = notices.filter(({ outcome }) => outcome === 'stops-accept');
  const doubts = open
    .slice(0, MOST_DOUBTS)
    .map(({ where, message }) => `Some data was not judged. ${where}: ${message}`);
  if (open.length > MOST_DOUBTS) doubts.push(`${open.length - MOST_DOUBTS} more such things are in the notices.`);
  if (plan.profile.status === 'draft') {
    doubts.push(
      `The profile ${plan.profile.name} is a draft. Check it against the datasheet, then set "status: reviewed".`,
    );
  }
  return doubts;
}

function recordOf(
  lot: Lot,
  { inputs, presentation, ...read }: Pick<LotRecord, 'inputs' | 'presentation' | 'notices'>,
  judged: readonly JudgedUnit[],
  switches: Switches | undefined,
): LotRecord {
  const { plan } = lot;
  const units = judged.map(({ record }) => record);
  const typedIds = new Set<string>();
  for (const { rows } of units) for (const { values } of rows) for (const id in values) typedIds.add(id);
  const createdAt = new Date().toISOString();
  const notices = [...read.notices, ...lotNotices(lot, judged, typedIds, createdAt)];

  const { sampling, size, simulated = false } = lot.value;
  const classes = new Map(plan.checks.map(({ quantity, defectClass }) => [quantity.id, defectClass]));
  const terms = sampling && { ...sampling, switches, lotSize: size!, classOf: (id: string) => classes.get(id)! };
  const doubts = doubtsOf([...notices, ...units.flatMap((unit) => unit.notices)], lot);
  const scope = { plan, lotSize: size };
  const isWaived = units.some(({ checks }) => checks.some(({ waiver }) => waiver));

  return {
    format: RECORD_FORMAT,
    version: RECORD_VERSION,
    run: {
      id: `${createdAt.replace(/[-:]|\.\d+/g, '')}-${randomBytes(3).toString('hex')}`,
      createdAt,
      panelcheck: packageVersion(),
    },
    simulated,
    ...decideLot(units, terms, doubts, scope),
    verdictIfWaived: isWaived ? decideLot(units.map(asIfWaived), terms, doubts, scope).verdict : undefined,
    lot: lot.value,
    profile: plan.profile,
    suites: plan.suites.map(({ name, value }) => ({ name, ...value })),
    conditions: conditionRecords(lot, judged),
    checks: plan.checks.map(checkRecord),
    readingUnits: Object.fromEntries([...typedIds].map((id) => [id, plan.quantities.get(id)!.unit])),
    points: plan.points,
    ...{ presentation, inputs, notices, units },
  };
}
