import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { edit } from '../archive/archives.js';
import { ROOT } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { railRiseCsv, stationOn } from './bench.js';

// The station of release 166909a wrote this folder of lots, and was stopped while a reading of 0019 was being retaken.
function releasedFolder() {
  const folder = folderOf();
  cpSync(join(ROOT, 'tests/fixtures/station-v1'), folder, { recursive: true });
  return folder;
}

test("the release's open lot is resumed with its units, its step and its retake", () => {
  const { view, lot, step } = stationOn(releasedFolder());
  expect(view.warnings).toEqual([]);
  expect(lot).toMatchObject({
    lot: 'L1',
    operator: 'Wang, Li',
    units: [
      { serial: '0017', verdict: 'pass' },
      { serial: 'A/18', verdict: 'fail' },
      { serial: '0019', verdict: 'fail' },
    ],
    unit: { serial: '0019' },
  });
  expect(lot.unit!.steps).toMatchObject([
    { id: 'room', tone: 'pass', value: '25 °C' },
    { id: 'meter vdd', tone: 'open' },
    { id: 'meter idd', tone: 'skipped' },
    { id: 'capture sequence', tone: 'open' },
  ]);
  expect(step).toMatchObject({ id: 'meter vdd', retakeReason: 'Typing mistake' });
});

test("work goes on in the release's own sheet and wiring, and nothing earlier is changed", async () => {
  const operator = stationOn(releasedFolder());
  const before = operator.sheet();
  await operator.type({ vdd: 3.3 });
  await operator.drop({ 'NewFile1.csv': railRiseCsv(5) });
  await operator.on('file', { wiring: { vdd: { channel: 'CH1' } } });
  expect(operator.sheet().slice(0, before.length)).toBe(before);
  expect(operator.sheet().slice(before.length)).toMatch(
    /'0019,2,vdd,3\.3,V,,typed,,,,[^,]+,"Wang, Li",Typing mistake\r\n/,
  );
  expect(readdirSync(operator.folder).filter((name) => name.startsWith('readings'))).toHaveLength(1);
  const { units, lot } = operator.judged();
  expect(lot.captures).toEqual({ 'sequence-probes1': { vdd: 'CH1' } });
  expect(units).toMatchObject([
    { verdict: 'pass', check: { t1: { earlier: [{ status: 'fail' }] } } },
    { verdict: 'fail', check: { idd: { value: 400 } } },
    {
      verdict: 'incomplete',
      check: { vdd: { value: expect.closeTo(3.3), earlier: [{ value: 2.3 }] }, t1: { status: 'pass' } },
    },
  ]);
});

describe('a lot that the release finished', () => {
  // The release sealed this run, which rejects the lot for a weight of 233 g.
  const RUN = join(ROOT, 'tests/fixtures/archive-v1/archive/V1_20261220T050355Z-3da311');
  const finished = { verdict: 'reject', reasons: ['U2 failed.'], report: join(RUN, 'index.html') };

  function finishedLot(report = finished.report) {
    const folder = folderOf();
    cpSync(join(RUN, 'inputs/lot-up-1'), folder, { recursive: true });
    cpSync(join(RUN, 'inputs/lot'), join(folder, 'V1'), { recursive: true });
    const progress = { format: 1, added: [], room: {}, finished: { ...finished, report } };
    writeFileSync(join(folder, 'V1/.station.json'), JSON.stringify(progress));
    return join(folder, 'V1');
  }

  test('still shows its verdict, which has no notices', () => {
    expect(stationOn(finishedLot(), 'simulated').lot.finished).toEqual(finished);
  });

  test.each([
    ['readings.csv', ',233', ',230'],
    ['lot.yaml', 'Simulated supplier', 'Another supplier'],
  ])('shows no verdict once %s is changed', (file, from, to) => {
    const folder = finishedLot();
    edit(join(folder, file), from, to);
    expect(stationOn(folder, 'simulated').lot.finished).toBeUndefined();
  });

  test('shows no verdict if its run cannot be found', () => {
    const { lot, view } = stationOn(finishedLot(join(folderOf(), 'index.html')), 'simulated');
    expect(lot.finished).toBeUndefined();
    expect(view.warnings).toContainEqual(expect.stringContaining('report cannot be read'));
  });
});
