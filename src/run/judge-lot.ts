import { randomBytes } from 'node:crypto';
import type { Switches } from '../judge/lot-sample.js';
import { decideLot } from '../judge/lot-verdict.js';
import { asIfWaived } from '../judge/waivers.js';
import { RECORD_FORMAT, RECORD_VERSION, type LotRecord } from '../record/record.js';
import { packageVersion } from '../spec/package.js';
import { checkRecord, conditionRecords } from './describe-plan.js';
import { lotNotices } from './lot-notices.js';
import { openLot, type OpenLot } from './open-lot.js';
import { readPresentation } from './presentation.js';
import { readSheets } from './sheets.js';
import { gatherUnits, judgeUnit } from './units.js';

export interface JudgeOptions {
  onProgress?: (done: number, total: number) => void;
  /** For `severity: auto`: what the switching rules made of the earlier lots. */
  switches?: Switches;
}

const MOST_DOUBTS = 3;

/** A lot folder in, a record out. Throws an InputError only where nothing can be judged. */
export function judgeLot(given: string | OpenLot, { onProgress, switches }: JudgeOptions = {}): LotRecord {
  const opened = typeof given === 'string' ? openLot(given) : given;
  const { folder, lot, locate } = opened;
  const { plan } = lot;
  const inputs = [...opened.inputs];
  const presentation = readPresentation(lot, locate, inputs);
  const sheets = readSheets(lot, folder, inputs);
  const sources = gatherUnits(sheets.rows, folder.units);
  const judged = sources.map((unit, index) => {
    onProgress?.(index, sources.length);
    return judgeUnit(unit, lot);
  });
  const units = judged.map(({ record }) => record);
  const notices = [...folder.notices, ...sheets.notices, ...lotNotices(lot, units)];

  const { sampling, size, simulated = false } = lot.value;
  const classes = new Map(plan.checks.map(({ quantity, defectClass }) => [quantity.id, defectClass]));
  const terms = sampling && { ...sampling, switches, lotSize: size!, classOf: (id: string) => classes.get(id)! };
  const lost = notices.filter(({ losesData }) => losesData).slice(0, MOST_DOUBTS);
  const doubts = lost.map(({ where, message }) => `Some data was not judged. ${where}: ${message}`);
  if (plan.profile.status === 'draft') {
    doubts.push(
      `The profile ${plan.profile.name} is a draft. Check it against the datasheet, then set "status: reviewed".`,
    );
  }
  const isWaived = units.some(({ checks }) => checks.some(({ waiver }) => waiver));

  const createdAt = new Date().toISOString();
  const typedIds = new Set(units.flatMap(({ rows }) => rows.flatMap(({ values }) => Object.keys(values))));
  return {
    format: RECORD_FORMAT,
    version: RECORD_VERSION,
    run: {
      id: `${createdAt.replace(/[-:]|\.\d+/g, '')}-${randomBytes(3).toString('hex')}`,
      createdAt,
      panelcheck: packageVersion(),
    },
    simulated,
    ...decideLot(units, terms, doubts),
    verdictIfWaived: isWaived ? decideLot(units.map(asIfWaived), terms, doubts).verdict : undefined,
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
