// Works a station through its HTTP routes, as its page does, in a small lot and in a large one.
import assert from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { parse } from 'csv-parse/sync';
import { simulate, TYPED } from './lots.mjs';
import { median, panelcheck } from './processes.mjs';
import { released } from './release.mjs';
import { atMost, memoryText, printRows, ratioText, timeText } from './table.mjs';

const FEW = 20;
const MANY = 2000;
const SAVES_PER_UNIT = 6;
const HEADING =
  '\ufeffserial,attempt,quantity,value,unit,uncertainty,instrument,range,count,spread,time,operator,reason';

export const title = `a scan and a saved reading at the station, among ${FEW} and ${MANY} units`;
/** Each run is one more unit at each station. */
export const runs = 3;

/** The units of a simulated wide sheet, each as its serial and its `[quantity, value, unit of measure]`. */
function unitsOf(lot) {
  const [headings, ...rows] = parse(readFileSync(join(lot, 'readings.csv')), { from_line: 2 });
  const columns = headings.slice(1).map((heading) => /^(\w+)(?: \((.*)\))?$/.exec(heading));
  return rows.map(([serial, ...cells]) => ({
    serial,
    readings: columns.map(([, id, unit = ''], column) => [id, cells[column], unit]),
  }));
}

/** A lot as a station leaves it, with a photograph in each unit's folder. */
function writeLot(folder, simulated, units) {
  const lines = units.flatMap(({ serial, readings }) =>
    readings.map((reading) => `${serial},1,${reading},,typed,,,,2026-01-05T09:00:00.000Z,QA,`),
  );
  for (const { serial } of units) {
    mkdirSync(join(folder, 'units', serial), { recursive: true });
    writeFileSync(join(folder, 'units', serial, 'photo.png'), '');
  }
  writeFileSync(join(folder, 'readings-station.csv'), `${[HEADING, ...lines].join('\r\n')}\r\n`);
  writeFileSync(join(folder, 'lot.yaml'), readFileSync(join(simulated, 'lot.yaml')));
}

async function startStation(command, lot) {
  const usage = `${lot}-usage.json`;
  const [program, ...args] = command('station', lot, '--simulate', '--port', '0', '--out', `${lot}-reports`, '--json');
  const env = { ...process.env, BENCH_USAGE: usage, PANELCHECK_DATABASE: '', PANELCHECK_KEY: '' };
  const start = performance.now();
  const child = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const kill = () => child.kill();
  process.prependListener('exit', kill);
  const ended = once(child, 'close');
  const [line] = await Promise.race([once(createInterface({ input: child.stdout }), 'line'), ended]);
  const { url, error } = JSON.parse(line);
  assert(url, `the station did not start: ${error}`);
  const station = {
    openSeconds: (performance.now() - start) / 1000,
    seconds: { scan: [], type: [] },
    async act(action) {
      const sent = performance.now();
      const response = await fetch(`${url}station/act`, {
        method: 'POST',
        body: JSON.stringify(action),
        // An idle connection may time out while another station has its turn.
        headers: { connection: 'close' },
      });
      const { refusal, view } = await response.json();
      station.seconds[action.do]?.push((performance.now() - sent) / 1000);
      assert.equal(refusal, undefined);
      return view.lot;
    },
    /** Gives the peak memory. On Windows a process that is stopped cannot report it. */
    async stop() {
      process.off('exit', kill);
      kill();
      await ended;
      return process.platform === 'win32' ? NaN : JSON.parse(readFileSync(usage, 'utf8')).mib;
    },
  };
  return station;
}

/** Scans a unit, types its first readings, and ends it. */
async function inspect(station, { serial, readings }) {
  const values = Object.fromEntries(readings.map(([id, value]) => [id, value]));
  let lot = await station.act({ do: 'scan', serial });
  for (let saved = 0; saved < SAVES_PER_UNIT; saved++) {
    lot = await station.act({ do: 'type', serial, step: lot.unit.step.id, values });
    assert.match(lot.message.text, /^Saved/);
  }
  lot = await station.act({ do: 'end', serial, step: lot.unit.step.id });
  assert.equal(lot.last.serial, serial);
}

export async function measure({ folder, runs: rounds }) {
  const simulated = await simulate(folder, MANY + rounds + 1, TYPED);
  const units = unitsOf(simulated);
  console.log(`  ${units[0].readings.length} readings and one file a unit; times are medians of whole requests`);
  const stations = {};
  for (const [version, command] of Object.entries({ today: panelcheck, release: released })) {
    for (const count of [FEW, MANY]) {
      const lot = join(folder, `${version}-${count}`);
      writeLot(lot, simulated, units.slice(0, count));
      stations[`${version}, ${count} units`] = await startStation(command, lot);
    }
  }
  for (const [round, unit] of units.slice(MANY).entries()) {
    for (const station of Object.values(stations)) {
      await inspect(station, unit);
      // The first unit warms the station up, and writes the date into lot.yaml.
      if (round === 0) station.seconds = { scan: [], type: [] };
    }
  }
  const results = [];
  for (const [name, { openSeconds, seconds, stop }] of Object.entries(stations))
    results.push({ name, openSeconds, save: median(seconds.type), scan: median(seconds.scan), mib: await stop() });
  printRows([
    ['', 'save', 'scan', 'start', 'memory'],
    ...results.map(({ name, save, scan, openSeconds, mib }) => [
      name,
      ...[save, scan, openSeconds].map(timeText),
      memoryText(mib),
    ]),
  ]);
  const [few, many] = results;
  const kibPerUnit = (1024 * (many.mib - few.mib)) / (MANY - FEW);
  const kibText = (kib) => `${kib.toFixed(0)} KiB`;
  const memory = atMost("the station's peak memory grows by at most 64 KiB a unit", kibPerUnit, 64, kibText);
  return [
    atMost(
      `a save among ${MANY} units takes at most 1.5 times that among ${FEW}`,
      many.save / few.save,
      1.5,
      ratioText,
    ),
    atMost(
      `a scan among ${MANY} units takes at most 1.5 times that among ${FEW}`,
      many.scan / few.scan,
      1.5,
      ratioText,
    ),
    Number.isNaN(kibPerUnit) ? { target: memory.target } : memory,
  ];
}
