import { randomBytes } from 'node:crypto';
import { decideLot } from '../judge/verdicts.js';
import { RECORD_FORMAT, RECORD_VERSION, type InputRecord, type LotRecord } from '../record/record.js';
import { loadLot } from '../spec/lot.js';
import { packageVersion } from '../spec/package.js';
import { checkRecord, conditionRecords } from './describe-plan.js';
import { specReader } from './inputs.js';
import { surveyLot } from './lot-folder.js';
import { lotNotices } from './lot-notices.js';
import { readSheets } from './sheets.js';
import { gatherUnits, judgeUnit } from './units.js';

export type Progress = (done: number, total: number) => void;

const MOST_DOUBTS = 3;

/** A lot folder in, a record out. Throws an InputError only where nothing can be judged. */
export function judgeLot(path: string, onProgress?: Progress): LotRecord {
  const folder = surveyLot(path);
  const inputs: InputRecord[] = [];
  const lot = loadLot(folder.lotFile, specReader(folder.folder, inputs));
  const { plan } = lot;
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
  const terms = sampling && { ...sampling, lotSize: size!, classOf: (id: string) => classes.get(id)! };
  const doubts = notices.filter(({ losesData }) => losesData).slice(0, MOST_DOUBTS);
  const decision = decideLot(
    units,
    terms,
    doubts.map(({ where, message }) => `Some data was not judged. ${where}: ${message}`),
  );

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
    ...decision,
    lot: lot.value,
    profile: plan.profile,
    suites: plan.suites.map(({ name, value }) => ({ name, ...value })),
    conditions: conditionRecords(lot, judged),
    checks: plan.checks.map(checkRecord),
    readingUnits: Object.fromEntries([...typedIds].map((id) => [id, plan.quantities.get(id)!.unit])),
    points: plan.points,
    ...{ inputs, notices, units },
  };
}
