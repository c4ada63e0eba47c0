import { once } from 'node:events';
import { spawn } from 'node:child_process';
import { openSync, closeSync, constants, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { COMMAND, panelcheck } from '../support/command.js';
import { withBed } from '../support/hid-bed/bed.js';
import { MODELS, type ModelName } from '../support/hid-bed/models.js';
import { fnirsiPacket, padded, type Fault } from '../support/hid-bed/packets.js';
import { folderOf } from '../support/lots.js';
import { startNode } from '../support/running.js';
import { openTerminal } from '../support/terminal.js';

const driverOf = (model: string) => model.split(' ')[0];
const read = (model: string, ...more: string[]) => ['meter', 'read', '--driver', driverOf(model), ...more];
const CURRENT_METERS = Object.keys(MODELS).filter((model) => model !== 'colorhug2') as ModelName[];

test.concurrent.each(CURRENT_METERS)('%s is set up and read as its protocol says', (model) =>
  withBed(async (bed) => {
    const meter = await bed.plug(model, { amps: 0.18735, volts: 12.01 });
    const { code, json, stderr } = await panelcheck(read(model, '--count', '6', '--json'), { env: bed.env });
    expect({ code, stderr, violations: meter.violations }).toEqual({ code: 0, stderr: '', violations: [] });
    const volts = /km003c|fnirsi/.test(model) ? 12.01 : undefined;
    expect(json.readings.map(({ amps, volts }) => ({ amps, volts }))).toEqual(Array(6).fill({ amps: 0.18735, volts }));
  }),
);

const ADVICE: Record<Fault, RegExp> = {
  overload: /overload.*higher range/,
  hold: /HOLD is on.*release/,
  relative: /REL is on.*turn it off/,
  'min-max': /MIN\/MAX is on/,
  peak: /PEAK is on/,
  ac: /set to AC. Select DC/,
  'wrong-function': /wrong function. Turn the dial/,
  'low-battery': /Change the battery/,
  damaged: /bad checksum|damaged|cut short/,
  rejection: /rejected the request/,
  silence: /silent/,
};
const OF_MULTIMETERS = ['overload', 'hold', 'relative', 'min-max', 'ac', 'wrong-function', 'low-battery'] as const;

test.concurrent.each<[ModelName, Fault[]]>([
  ['ut61e-plus', [...OF_MULTIMETERS, 'peak']],
  ['ut61e-plus on CH9329', [...OF_MULTIMETERS, 'peak']],
  ['ut61e', [...OF_MULTIMETERS, 'peak']],
  ['brymen-bm86x', [...OF_MULTIMETERS]],
  ['km003c', ['rejection']],
  ['fnirsi', []],
  ['fnirsi as FNB48', []],
])('%s gives advice and no value for each fault, and carries on once it is fixed', (model, faults) =>
  withBed(async (bed) => {
    const meter = await bed.plug(model, { amps: 0.111, fault: 'damaged' });
    const command = startNode([COMMAND, ...read(model)], bed.env);
    for (const fault of ['damaged', ...faults, 'silence'] as const) {
      meter.set({ fault });
      await command.line(ADVICE[fault]);
    }
    expect(command.output.stdout).toBe('');
    meter.set({ amps: 0.15, fault: undefined });
    await command.line(/ 150\.0.* mA/);
    await meter.unplug();
    await command.line(/unplugged.*Plug it in/);
    meter.set({ amps: 0.06 });
    await meter.replug();
    await command.line(/ 60\.0.* mA/);
    command.child.kill('SIGINT');
    expect(await command.ended).toBe(0);
    expect(new Set(command.output.stdout.match(/(?<= {2})\d+(?=\.\d+( ± \S+)? mA)/g))).toEqual(new Set(['150', '60']));
    expect(meter.violations).toEqual([]);
  }),
);

test.concurrent.each([
  ['a meter on HOLD', 'ut61e-plus', /10 s.*HOLD is on/],
  ['a meter that is not there', 'km003c', /10 s.*not found on USB/],
])('%s ends the command with exit 3 and the reason', (_, driver, reason) =>
  withBed(async (bed) => {
    await bed.plug('ut61e-plus', { fault: 'hold' });
    const { code, json, stderr } = await panelcheck(read(driver, '--count', '2', '--json'), { env: bed.env });
    expect({ code, ...json }).toMatchObject({ code: 3, readings: [], error: expect.stringMatching(reason) });
    expect(stderr).toMatch(reason);
  }),
);

test.concurrent('a stream that dries up keeps the readings that came, and skips packets that are not data', () =>
  withBed(async (bed) => {
    const device = await bed.add({ vid: 0x2e3c, pid: 0x5558 });
    device.report(padded([0xaa, 0x03], 64));
    device.report(fnirsiPacket([0.24, 0.241, 0.239, 0.24].map((amps) => ({ amps, volts: 12 }))));
    const { code, json } = await panelcheck(read('fnirsi', '--count', '5', '--json'), { env: bed.env });
    expect(json.readings.map(({ amps }) => amps)).toEqual([0.24, 0.241, 0.239, 0.24]);
    expect({ code, error: json.error }).toEqual({ code: 3, error: expect.stringMatching(/silent.*frozen/) });
  }),
);

test.concurrent('listing names each meter once, by its documented interface, and writes to none', () =>
  withBed(async (bed) => {
    const list = (...more: string[]) => panelcheck(['meter', 'list', ...more], { env: bed.env });
    expect((await list('--json')).json).toEqual({ meters: [] });
    await bed.add({ vid: 0x046d, pid: 0xc31c });
    await bed.add({ vid: 0x5fc9, pid: 0x0063, iface: 1 });
    const expected = [];
    const meters = [];
    for (const model of Object.keys(MODELS) as ModelName[]) {
      meters.push(await bed.plug(model));
      expected.push([driverOf(model), meters.at(-1)!.path]);
    }
    const { json } = await list('--json');
    expect(json.meters.map(({ driver, path }) => [driver, path]).sort()).toEqual(expected.sort());
    expect((await list()).stdout).toMatch(/^ut61e-plus +UNI-T UT61E\+ +SN2 +1-3 +\/dev\/hidraw2$/m);
    expect(meters.flatMap(({ writes }) => writes)).toEqual([]);
  }),
);

test.concurrent('of two meters, the one that is read is named, and --path picks the other', () =>
  withBed(async (bed) => {
    await bed.plug('km003c', { amps: 0.1 });
    const second = await bed.plug('km003c', { amps: 0.2 });
    const unchosen = await panelcheck(read('km003c', '--json'), { env: bed.env });
    expect(unchosen.stderr).toBe('Reading /dev/hidraw0. For another, give --path: /dev/hidraw1.\n');
    expect(unchosen.json.readings).toMatchObject([{ amps: 0.1 }]);
    const chosen = await panelcheck(read('km003c', '--json', '--path', second.path), { env: bed.env });
    expect(chosen.json.readings).toMatchObject([{ amps: 0.2 }]);
  }),
);

test.concurrent('a log keeps earlier runs, explains its gaps, and holds no formula', () =>
  withBed(async (bed) => {
    const meter = await bed.plug('brymen-bm86x', { amps: 0.4 });
    const accuracy = '{ 500 mA DC: { percent: 0.5, counts: 20 } }';
    const cwd = folderOf({ 'bench.yaml': `vdd: { driver: brymen-bm86x, name: '=A1,"2"', accuracy: ${accuracy} }` });
    const args = ['meter', 'read', '--bench', join(cwd, 'bench.yaml'), '--count', '1', '--csv', join(cwd, 'log.csv')];
    expect((await panelcheck(args, { env: bed.env })).code).toBe(0);
    writeFileSync(join(cwd, 'log.csv'), readFileSync(join(cwd, 'log.csv'), 'utf8').trimEnd());
    meter.set({ amps: 0.6 });
    const second = startNode([COMMAND, ...args], bed.env);
    await second.line(/no accuracy for "5 A DC"/);
    meter.set({ amps: 0.2 });
    expect(await second.ended).toBe(0);
    // 0.5 % of the reading, and 20 counts of 0.01 mA.
    expect(parse(readFileSync(join(cwd, 'log.csv')), { bom: true, columns: true })).toMatchObject([
      { amps: '0.4', volts: '', amps_accuracy: '0.0022', range: '500 mA DC', meter: `'=A1,"2"`, note: '' },
      { amps: '', note: expect.stringMatching(/^'=A1.*no accuracy/) },
      { amps: '0.2', amps_accuracy: '0.0012', time: expect.stringMatching(/^\d{4}-.*Z$/) },
    ]);
  }),
);

test.concurrent('a terminal shows one changing line', () =>
  withBed(async (bed) => {
    await bed.plug('ut61e-plus', { dial: 'volts', volts: 3.301 });
    const terminal = await openTerminal();
    const screen = openSync(terminal.path, constants.O_RDWR | constants.O_NOCTTY);
    try {
      const options = { env: { ...process.env, ...bed.env }, stdio: ['ignore', screen, screen] };
      const ended = once(
        spawn(process.execPath, [COMMAND, ...read('ut61e-plus', '--count', '2')], options as object),
        'exit',
      );
      let shown = '';
      const whole = new Promise((resolve) =>
        terminal.output.on('data', (text) => (shown += text).endsWith('\n') && resolve(0)),
      );
      expect((await ended)[0]).toBe(0);
      await whole;
      // 0.05 % of 3.301 V, and 5 counts of 1 mV.
      expect(shown).toBe(`${'\r\x1b[KUNI-T UT61E+  3.301 ± 0.0067 V  (22 V DC)'.repeat(2)}\n`);
    } finally {
      closeSync(screen);
      await terminal.close();
    }
  }),
);

test.concurrent('reading ends when the pipe that it feeds is closed', () =>
  withBed(async (bed) => {
    await bed.plug('km003c');
    const command = startNode([COMMAND, ...read('km003c')], bed.env);
    await command.line(/200\.000 mA {2}3\.300000 V/);
    command.child.stdout.destroy();
    expect(await command.ended).toBe(0);
  }),
);

test.concurrent('a device that may not be opened gives the commands that install the udev rules', () =>
  withBed(async (bed) => {
    await bed.plug('km003c', {}, { forbidden: true });
    const command = startNode([COMMAND, ...read('km003c')], bed.env);
    const advice = await command.line(/no permission to open \/dev\/hidraw0/);
    const [, rules] = /sudo cp '(.+)' \/etc\/udev\/rules\.d\/ && sudo udevadm control --reload/.exec(advice)!;
    expect(readFileSync(rules, 'utf8')).toContain('ATTRS{idVendor}=="5fc9", ATTRS{idProduct}=="0063"');
    command.child.kill('SIGINT');
    expect(await command.ended).toBe(3);
  }),
);

test.concurrent('without libusb the meter commands name the package, and a lot is still judged', async () => {
  const env = { LD_LIBRARY_PATH: folderOf({ 'libusb-1.0.so.0': '' }) };
  for (const args of [['meter', 'list'], read('ut61e')]) {
    const { code, stderr } = await panelcheck(args, { env });
    expect({ code, stderr }).toEqual({ code: 2, stderr: expect.stringContaining('sudo apt-get install libusb-1.0-0') });
  }
  const run = await panelcheck(['run', join(COMMAND, '../../../examples/accepted'), '--json'], { env });
  expect(run.json.verdict).toBe('accept');
});
