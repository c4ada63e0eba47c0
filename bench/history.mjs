import assert from 'node:assert';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runName } from '../dist/archive/write-run.js';
import { withHistory } from '../dist/history/history.js';
import { rowsOf } from '../dist/history/run-rows.js';
import { sealed, simulate, TYPED } from './lots.mjs';
import { compare, inProject, median, node, panelcheck } from './processes.mjs';
import { atMost, printResults, timeText } from './table.mjs';

const LOTS = 1000;
const UNITS = 125;
const YEAR = 2025;
const YEAR_MS = 365 * 86_400_000;
const SERIAL = 'SIM-500-60';
const CHECK = 'lum5_avg';

export const title = 'queries among 1,000 lots of 125 units, all of one year, in SQLite';
export const runs = 5;

/** One of many lots, made of some of the units of one judged lot. */
function lotFrom(record, number) {
  const createdAt = new Date(Date.UTC(YEAR, 0) + (number * YEAR_MS) / LOTS).toISOString();
  const id = `${createdAt.replace(/[-:]|\.\d+/g, '')}-${number.toString(16).padStart(6, '0')}`;
  const first = (37 * number) % (record.units.length - UNITS);
  return {
    ...record,
    run: { ...record.run, id, createdAt },
    lot: { ...record.lot, lot: `SIM-${number}`, supplier: `Simulated supplier ${number % 3}` },
    units: record.units.slice(first, first + UNITS).map((unit, at) => ({ ...unit, serial: `SIM-${number}-${at}` })),
  };
}

export async function measure(context) {
  const { folder } = context;
  const run = await sealed(await simulate(folder, 1000, TYPED), folder);
  const record = JSON.parse(readFileSync(run.record, 'utf8'));
  const lots = Array.from({ length: LOTS }, (_, number) => lotFrom(record, number));
  const known = new Map(lots.map((lot) => [runName(lot), rowsOf(lot)]));
  const archive = join(folder, 'year');
  for (const name of known.keys()) mkdirSync(join(archive, name), { recursive: true });
  await withHistory({ archive, database: '' }, async ({ warnings }) => assert.deepEqual(warnings, []), { known });
  console.log("  The index was filled through its own code, not by 1,000 runs: the runs' folders are empty.");

  const history = (...args) => panelcheck('history', ...args, '--archive', archive, '--json');
  const year = ['--from', String(YEAR), '--to', String(YEAR), '--simulated'];
  const whole = await compare(
    { 'history serial': history('serial', SERIAL), 'history trend': history('trend', CHECK, ...year) },
    context,
  );
  assert.equal(JSON.parse(whole['history serial'].outputs[0]).inspections.length, 1);
  assert.equal(JSON.parse(whole['history trend'].outputs[0]).series.flatMap((one) => one.lots).length, LOTS);
  printResults(whole);

  const query = (...args) => node(inProject('bench/history-query.mjs'), archive, ...args);
  const { serial, trend } = await compare({ serial: query(SERIAL), trend: query(CHECK, String(YEAR)) }, context);
  const queryTime = ({ outputs }) => median(outputs.map(Number));
  return [
    atMost("a serial's history takes at most 0.1 s of query time", queryTime(serial), 0.1, timeText),
    atMost("a year's trend takes at most 1 s of query time", queryTime(trend), 1, timeText),
  ];
}
