import { chmodSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { appOn } from './app.js';

// No test here opens a USB meter, or runs a program other than its own stand-in.

type App = ReturnType<typeof appOn>;
const save = ({ ask }: App, form: object) => ask('/api/bench', { form, changed: Object.keys(form) });
const CALIPERS = { name: 'Calipers', use: 'outline', calibration_due: '2020-01-31' };
const STAND_IN = `#!/bin/sh\necho ' Result is XYZ: 190.000000 200.000000 210.000000, Yxy: 200.000000 0.316667 0.333333'\n`;
const LOT = {
  'suites/quick.yaml': 'title: Quick\nchecks: { weight: {} }\n',
  'A/lot.yaml': 'lot: A\nprofile: B116XW01-V0\nsuites: ../suites/quick.yaml\n',
};

function withStandIn(script = STAND_IN) {
  const app = appOn(
    { ...LOT, 'own.yaml': 'light: { driver: spotread, path: ./stand-in }\n', 'stand-in': script },
    { bench: 'own.yaml' },
  );
  chmodSync(join(app.folder, 'stand-in'), 0o755);
  return app;
}

test('a new bench is an ordinary bench file in the folder of lots', async () => {
  const app = appOn();
  const accuracy = [{ range: '500 mA DC', percent: 0.5, counts: 30 }];
  const { form } = await save(app, {
    vdd: { driver: 'brymen-bm86x', serial: '0012', name: '', accuracy },
    light: { driver: 'ca-410', path: 'COM3' },
  });
  expect(app.yaml('bench.yaml')).toEqual({
    format: 1,
    vdd: { driver: 'brymen-bm86x', serial: '0012', accuracy: { '500 mA DC': { percent: 0.5, counts: 30 } } },
    light: { driver: 'ca-410', path: 'COM3' },
  });
  expect(form.vdd.accuracy).toEqual(accuracy);
});

test('the file that the command named keeps its comments', async () => {
  const written = '# Bench 2\nvdd:\n  driver: ut61e # the yellow one\n  calibration_due: 2026-01-31 # sticker\n';
  const app = appOn({ 'own.yaml': written }, { bench: 'own.yaml' });
  await save(app, { vdd: { driver: 'ut61e', calibration_due: '2027-01-31' } });
  expect(app.text('own.yaml')).toBe(written.replace('2026', '2027'));
  expect(existsSync(join(app.folder, 'bench.yaml'))).toBe(false);
});

test("a new calibration date is one instrument's, even if another's was written as an alias of it", async () => {
  const app = appOn({
    'bench.yaml':
      'vdd: { driver: ut61e, calibration_due: &due 2026-01-31 }\nvled: { driver: km003c, calibration_due: *due }\n',
  });
  const { form } = await save(app, { vdd: { driver: 'ut61e', calibration_due: '2027-01-31' } });
  expect([form.vdd.calibration_due, form.vled.calibration_due]).toEqual(['2027-01-31', '2026-01-31']);
});

test.each([
  [{ vdd: { driver: 'ut61e' }, vled: { driver: 'ut61e' } }, 'Choose the USB device of each'],
  [{ vdd: { driver: 'ut61e', accuracy: [{ range: '2 A' }] } }, 'its percentage'],
  [{ vdd: { driver: 'ut61e', calibration_due: '31/1/27' } }, 'not a date'],
  [{ light: { driver: 'ca-410' } }, 'COM port'],
  [{ light: { driver: 'ca-410', path: 'notes.txt' } }, 'COM port'],
  [{ light: { driver: 'ca-410', path: '/dev/pts/../notes' } }, 'COM port'],
  [{ light: { driver: 'spotread', correction: '../a.ccss' } }, 'from the list'],
  [{ instruments: [{ name: 'Scope' }] }, 'a name and a use'],
])('%j is refused, and nothing is written', async (form, message) => {
  const app = appOn();
  await expect(save(app, form)).rejects.toThrow(message);
  expect(existsSync(join(app.folder, 'bench.yaml'))).toBe(false);
});

test('a page cannot choose the program that is run, even by way of another driver', async () => {
  const app = withStandIn();
  await save(app, { light: { driver: 'spotread', path: './other', serial: '1' } });
  expect(app.yaml('own.yaml').light).toEqual({ driver: 'spotread', path: './stand-in', serial: '1' });
  await save(app, { light: { driver: 'colorhug2', path: './other' } });
  await save(app, { light: { driver: 'spotread', path: './other' } });
  expect(app.yaml('own.yaml').light).toEqual({ driver: 'spotread' });
});

test('a file that is only found runs no program, and the station opens without it and says why', async () => {
  const app = appOn({ 'bench.yaml': 'light: { driver: spotread, path: ./stand-in }\n' });
  await expect(app.ask('/api/bench/try', { role: 'light' })).rejects.toThrow('names a program');
  const { view } = await app.ask('/station/act', { do: 'leave' });
  expect(view.warnings.join()).toContain('names a program');
  expect(app.workspace.station!.equipment.bench.light).toBeUndefined();
});

test('a file that cannot be read is told by its line, and is kept when the bench is started again', async () => {
  const app = appOn({ 'bench.yaml': 'vdd: { drivr: ut61e }\n' });
  expect((await app.ask('/api/bench')).fault).toContain('bench.yaml:1');
  await app.ask('/api/bench/start-again', {});
  await save(app, { instruments: [CALIPERS] });
  await app.ask('/api/bench/start-again', {});
  expect([app.text('bench.yaml.old'), app.yaml('bench.yaml').instruments]).toEqual([
    'vdd: { drivr: ut61e }\n',
    [CALIPERS],
  ]);
});

test("a change reaches the station's open lot, but waits while a unit is on the bench", async () => {
  const app = withStandIn();
  const act = (action: object) => app.ask('/station/act', action);
  await act({ do: 'resume', operator: 'QA 1', folder: 'A' });
  await save(app, { instruments: [CALIPERS] });
  expect(await app.ask('/api/bench/try', { role: 'light' })).toMatchObject({ luminance: 200 });
  const { view } = await act({ do: 'scan', serial: 'U1' });
  expect(view.warnings.join()).toContain('2020-01-31');
  await expect(save(app, { instruments: [] })).rejects.toThrow('A unit is on the bench');
  await expect(app.ask('/api/bench/try', { role: 'light' })).rejects.toThrow('A unit is on the bench');
  const { id } = app.workspace.station!.inspection!.session!.step;
  await act({ do: 'type', serial: 'U1', step: id, values: { weight: '228' } });
  expect(app.yaml('A/lot.yaml').instruments).toContainEqual(CALIPERS);
});

test('a try that hangs gives way to the station', async () => {
  const app = withStandIn('#!/bin/sh\ntouch "$0.started"\nread key\n');
  const trial = app.ask('/api/bench/try', { role: 'light' });
  while (!existsSync(join(app.folder, 'stand-in.started'))) await new Promise((resolve) => setTimeout(resolve, 20));
  await app.workspace.openStation();
  expect(await trial).toMatchObject({ kind: 'trouble', message: expect.stringContaining('cancelled') });
});

test('a try uses the file as it is now, also after an edit by hand', async () => {
  const app = withStandIn();
  await app.workspace.openStation();
  writeFileSync(join(app.folder, 'own.yaml'), 'light: { driver: spotread, path: ./missing }\n');
  expect((await app.ask('/api/bench/try', { role: 'light' })).message).toMatch(/cannot run .*missing/);
});

test('with --simulate the simulated instruments are tried, and no file is written', async () => {
  const app = appOn({}, { simulate: true });
  expect((await app.ask('/api/bench/try', { role: 'vdd' })).volts).toBeCloseTo(3.3, 0);
  expect((await app.ask('/api/bench/try', { role: 'light' })).luminance).toBeGreaterThan(100);
  await expect(save(app, { instruments: [CALIPERS] })).rejects.toThrow('simulated');
});
