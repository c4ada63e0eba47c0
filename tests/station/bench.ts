import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Bench } from '../../src/instruments/instrument.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { Equipment } from '../../src/app/station/equipment.js';
import { LotDirectory } from '../../src/app/station/lot/lot-directory.js';
import { PatternScreen } from '../../src/app/patterns/screen.js';
import { simulatedBench } from '../../src/app/station/simulation/bench.js';
import { SimulatedPanel } from '../../src/app/station/simulation/panel.js';
import { Station } from '../../src/app/station/station.js';
import { stationView } from '../../src/app/station/views/station.js';
import { folderOf } from '../support/lots.js';
import { uniform } from '../support/random.js';

// A browser takes seconds to print a PDF. The test that wants one takes this away.
beforeEach(() => void (process.env.PANELCHECK_BROWSER = 'none'));

const closers: (() => unknown)[] = [];
afterEach(async () => {
  for (const close of closers.splice(0)) await close();
});

export async function until(isSo: () => unknown) {
  while (!(await isSo())) await sleep(10);
}

/** A station in this process, worked as its page would work it. */
export function stationOn(folder: string, instruments: Partial<Bench> | 'simulated' = {}) {
  const screen = new PatternScreen();
  const panel = instruments === 'simulated' ? new SimulatedPanel(screen, 0) : undefined;
  const bench = panel ? simulatedBench(panel) : { instruments: [], close: async () => {}, ...(instruments as object) };
  closers.push(bench.close);
  const station = new Station(
    new LotDirectory(folder, !!panel),
    new Equipment(bench, screen, panel),
    join(folder, '.reports'),
  );
  closers.push(() => station.close());
  const operator = {
    station,
    screen,
    get view() {
      return stationView(station);
    },
    get lot() {
      return operator.view.lot!;
    },
    get step() {
      return operator.lot.unit!.step;
    },
    get folder() {
      return station.inspection!.writer.state.folder;
    },
    act: (action: any) => station.act(action),
    scan: (serial: string) => station.act({ do: 'scan', serial }),
    on: (action: string, more: object = {}) =>
      operator.act({ do: action, serial: operator.lot.unit!.serial, step: operator.step.id, ...more }),
    type: (values: Record<string, string | number>, note?: string) =>
      operator.on('type', {
        note,
        values: Object.fromEntries(Object.entries(values).map(([id, value]) => [id, `${value}`])),
      }),
    go: (title: string) => operator.on('go', { to: operator.lot.unit!.steps.find((step) => step.title === title)!.id }),
    settled: () => until(() => !station.inspection!.session?.acquisition.isRunning),
    async take() {
      await operator.on('take');
      await operator.settled();
    },
    async drop(files: Record<string, string | Uint8Array>) {
      for (const [name, content] of Object.entries(files))
        await station.inspection!.session!.staging.receive(name, [Buffer.from(content)]);
      return operator.on('file');
    },
    sheet: () => readFileSync(join(operator.folder, 'readings-station.csv'), 'utf8'),
    /** The lot as `run` finds it on the disk. */
    judged() {
      const record = judgeLot(operator.folder);
      const units = record.units.map((unit) => ({
        ...unit,
        check: Object.fromEntries(unit.checks.map((one) => [one.id, one])),
      }));
      return { ...record, units };
    },
  };
  return operator;
}

/** A suite of some shipped checks. */
export const suiteOf = (...ids: string[]) => `title: Some\nchecks: { ${ids.map((id) => `${id}: {}`).join(', ')} }\n`;

export type Operator = ReturnType<typeof stationOn>;

/** A station at which QA 1 has opened lot L1, of some shipped checks. `terms` are more lines of its lot.yaml. */
export async function stationWith(checks: string[], terms = '', files: Record<string, string> = {}) {
  const room = terms.includes('conditions') ? '' : 'conditions: { ambient: 25, warmup: 30 }\n';
  const operator = stationOn(
    folderOf({
      'L1/lot.yaml': `lot: L1\nprofile: B116XW01-V0\nsuites: [../some.yaml]\n${room}${terms}\n`,
      'some.yaml': suiteOf(...checks),
      ...files,
    }),
  );
  await operator.act({ do: 'resume', operator: 'QA 1', folder: 'L1' });
  return operator;
}

/** A small capture of a rail that rises to 3.3 V in a straight line, with noise that depends on the seed. */
export function railRiseCsv(riseMs: number, channel = 'CH1', seed = 1) {
  const random = uniform(seed);
  const rows = Array.from({ length: 1200 }, (_, n) => {
    const ms = n / 20 - 15;
    const volts = 3.3 * Math.min(1, Math.max(0, ms / riseMs)) + (random() - 0.5) / 100;
    return `${(ms / 1000).toFixed(5)},${volts.toFixed(4)}\n`;
  });
  return `time (s),${channel}\n${rows.join('')}`;
}
