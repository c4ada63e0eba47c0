import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { openLightMeter } from '../../src/instruments/drivers.js';
import { COMMAND, panelcheck } from '../support/command.js';
import { withBed } from '../support/hid-bed/bed.js';
import { folderOf } from '../support/lots.js';
import { startNode } from '../support/running.js';
import { openTerminal } from '../support/terminal.js';

// The tests mostly wait. They are in no describe blocks, because Jest overlaps only the tests of one block.

// X 190, Y 200, Z 210 sum to 600.
const WHITE = { luminance: 200, x: expect.closeTo(190 / 600, 6), y: expect.closeTo(200 / 600, 6) };

const READ = ['meter', 'read', '--driver', 'colorhug2', '--json'];

test.concurrent('ColorHug2: measures with the LCD matrix, and asks again after an incomplete request', () =>
  withBed(async (bed) => {
    const meter = await bed.plug('colorhug2', { statuses: [18] });
    const { json, stderr } = await panelcheck([...READ, '--count', '2'], { env: bed.env });
    expect({ ...json, stderr }).toMatchObject({ readings: [WHITE, WHITE], stderr: '' });
    expect(meter.writes.map((hex) => hex.slice(2, 8))).toEqual(['070000', '234000', '234000', '070000', '234000']);
    expect(meter.violations).toEqual([]);
  }),
);

test.concurrent('ColorHug2: gives advice and no value when unplugged, too dark, uncalibrated or overflowing', () =>
  withBed(async (bed) => {
    const bench = join(folderOf({ 'b.yaml': 'light: { driver: colorhug2, matrix: led }' }), 'b.yaml');
    const command = startNode([COMMAND, 'meter', 'read', '--bench', bench], bed.env);
    await command.line(/not found on USB/);
    const meter = await bed.plug('colorhug2', { statuses: [4, 12, 14] });
    for (const advice of [/too little light/, /no calibration/, /overflowed/]) await command.line(advice);
    expect(await command.ended).toBe(0);
    expect(command.output.stdout).toBe('Hughski ColorHug2  200 cd/m²  x 0.3167  y 0.3333\n');
    expect(meter.writes.at(-1)).toMatch(/^00234300/);
  }),
);

test.concurrent('ColorHug2: never returns a measurement that was begun earlier', () =>
  withBed(async (bed) => {
    const device = await bed.add({ vid: 0x273f, pid: 0x1004 });
    const reply = (command: number, luminance: number) => [0, command, ...Array(3).fill([0, 0, luminance, 0]).flat()];
    device.report(reply(0x23, 9));
    device.events.on('write', (bytes) => device.report(reply(bytes[1], 150)));
    expect((await panelcheck(READ, { env: bed.env })).json.readings).toMatchObject([{ luminance: 150 }]);
  }),
);

test.concurrent('ColorHug2: silence ends the command with exit 3', () =>
  withBed(async (bed) => {
    await bed.plug('colorhug2', { fault: 'silence' });
    const { code, json } = await panelcheck(READ, { env: bed.env });
    expect({ code, ...json }).toMatchObject({ code: 3, readings: [], error: expect.stringMatching(/silent/) });
  }),
);

const IDENTITY = 'OK00,CA-410,00800,CA-P427         ,Ver.1.00.0000,00000001,';
const measurement = (status: string, xyz: string) => `${status},P1,0,0.3,0.3,1.0,+0.00,-99999999,${xyz}`;
const GOOD = measurement('OK00', '190.00000,200.00000,210.00000');

/** A probe on a pseudo-terminal. A list of replies is used up in turn; `null` is silence. */
async function withProbe(replies: Record<string, (string | null)[]>, act: (probe: any) => Promise<void>) {
  const terminal = await openTerminal();
  const usual = { 'IDO,0,1': IDENTITY, 'STR,23': 'OK00,2', 'STR,6': 'OK00,1', ZRC: 'OK00', 'MES,2': GOOD };
  const requests: string[] = [];
  let partial = '';
  terminal.output.on('data', (text) => {
    const lines = (partial + text).split('\r');
    partial = lines.pop()!;
    for (const request of lines) {
      requests.push(request);
      const reply = replies[request]?.length ? replies[request].shift() : (usual[request] ?? 'ER10');
      if (reply !== null) terminal.send(`${reply}\r`);
    }
  });
  const args = ['meter', 'read', '--driver', 'ca-410', '--path', terminal.path, '--json'];
  await act({ ...terminal, requests, args }).finally(() => terminal.close());
}

test.concurrent(
  'CA-410: is zeroed when it asks to be, and measures over 38400 baud with two stop bits and RTS/CTS',
  () =>
    withProbe({ 'STR,23': ['OK00,0'] }, async ({ args, requests, path }) => {
      const { json, stderr } = await panelcheck([...args, '--count', '2']);
      expect({ ...json, stderr }).toMatchObject({ readings: [WHITE, WHITE], stderr: '' });
      expect(requests.join(' ')).toBe('IDO,0,1 STR,23 ZRC STR,6 MES,2 IDO,0,1 STR,23 STR,6 MES,2');
      // A pseudo-terminal keeps every setting but the character size and parity.
      expect(`${execFileSync('stty', ['-a', '-F', path])}`).toMatch(/38400 baud[^]* cstopb .* crtscts/);
    }),
);

test.concurrent('CA-410: converts foot-lamberts, and passes its warnings on', () =>
  withProbe({ 'STR,6': ['OK00,0'], 'MES,2': [measurement('OK06', '95.0,100.0,105.0')] }, async ({ args }) => {
    const warnings = [expect.stringMatching(/temperature/), expect.stringMatching(/below the range/)];
    expect((await panelcheck(args)).json.readings).toMatchObject([{ ...WHITE, luminance: 342.6259, warnings }]);
  }),
);

test.concurrent(
  'CA-410: gives advice and no value for a light leak, too much light, no value or a damaged reply',
  () => {
    const bad = ['ER22', measurement('OK00', '-99999999,-99999999,-99999999'), measurement('OK00', '190.0,20')];
    return withProbe({ 'STR,23': ['OK00,1'], ZRC: ['ER21'], 'MES,2': bad }, async ({ args }) => {
      const { json, stderr } = await panelcheck(args);
      expect(stderr).toMatch(/ER21: light leaked.*\n.*ER22: .*out of its range.*\n.*no value.*\n.*damaged/);
      expect(json.readings).toMatchObject([WHITE]);
    });
  },
);

test.concurrent('CA-410: after silence, the late reply is not taken for the new measurement', () =>
  withProbe({ 'IDO,0,1': [null, `${measurement('OK00', '9.0,9.0,9.0')}\r${IDENTITY}`] }, async ({ args }) => {
    const { json, stderr } = await panelcheck(args);
    expect(stderr).toMatch(/silent: no reply to IDO,0,1/);
    expect(json.readings).toMatchObject([WHITE]);
  }),
);

test.concurrent('CA-410: unplugging in the middle of a measurement is noticed', () =>
  withProbe({ 'MES,2': [null] }, async ({ args, output, close }) => {
    const command = startNode([COMMAND, ...args]);
    await new Promise((resolve) => output.on('data', (text) => text.includes('MES') && resolve(0)));
    await close();
    await command.line(/unplugged/);
    command.child.kill('SIGINT');
    expect(await command.ended).toBe(3);
    expect(JSON.parse(command.output.stdout).readings).toEqual([]);
  }),
);

test.concurrent('CA-410: a port that does not exist is named', async () => {
  const path = join(folderOf(), 'no-port');
  const command = startNode([COMMAND, 'meter', 'read', '--driver', 'ca-410', '--path', path]);
  expect(await command.line(/no port/)).toContain(`there is no port ${path}. Plug it in`);
  command.child.kill('SIGINT');
  await command.ended;
});

// The real spotread searches the machine's serial ports, so every test here names a stand-in by its path.
const RESULT = "echo ' Result is XYZ: 190.000000 200.000000 210.000000, Yxy: 200.000000 0.316667 0.333333'";

function standIn(script: string) {
  const folder = folderOf({ 'lcd $HOME.ccss': '' });
  const path = join(folder, 'stand in');
  writeFileSync(path, `#!/bin/sh\ncd "${folder}"\necho $$ > pid\n${script}\n`, { mode: 0o755 });
  const text = (name: string) => readFileSync(join(folder, name), 'utf8');
  return { folder, path, text, isRunning: () => existsSync(`/proc/${text('pid').trim()}`) };
}

test.concurrent("spotread: is run with the bench's settings and no shell", async () => {
  const { folder, text } = standIn(
    `printf '%s\\n' "$@" $ARGYLL_NOT_INTERACTIVE $ARGYLL_EXCLUDE_SERIAL_SCAN > seen\n${RESULT}`,
  );
  const settings = {
    instrument: 2,
    display_type: 'e',
    correction: 'lcd $HOME.ccss',
    exclude_ports: ['COM3', 'COM4'],
  };
  writeFileSync(join(folder, 'b.yaml'), stringify({ light: { driver: 'spotread', path: './stand in', ...settings } }));
  const args = ['meter', 'read', '--bench', join(folder, 'b.yaml'), '--json', '--csv', join(folder, 'log.csv')];
  expect((await panelcheck(args, { env: { ARGYLL_EXCLUDE_SERIAL_SCAN: '' } })).json.readings).toMatchObject([WHITE]);
  const flags = ['-e', '-x', '-c', '2', '-y', 'e', '-X', join(folder, 'lcd $HOME.ccss'), '-O'];
  expect(text('seen').trim().split('\n')).toEqual([...flags, '1', 'COM3;COM4']);
  expect(text('log.csv')).toMatch(/time,luminance,x,y,meter,note\n.*Z,200,0.3166667,0.3333333,ArgyllCMS spotread,\n$/);
});

test.concurrent('spotread: is answered if it prompts, and run again if it only calibrated', async () => {
  const once = '[ -e calibrated ] || { touch calibrated; echo "Calibration complete"; exit 0; }';
  const { path } = standIn(`${once}\nprintf 'any other key to take a reading: '\nread key\necho\n${RESULT}`);
  const { json, stderr } = await panelcheck(['meter', 'read', '--driver', 'spotread', '--path', path, '--json']);
  expect(stderr).toMatch(/ended without a reading, saying "Calibration complete"/);
  expect(json.readings).toMatchObject([WHITE]);
});

test.concurrent('spotread: is stopped when it reports a failure and waits for a key', async () => {
  const { path, isRunning } = standIn(
    "echo 'Spot read failed due to misread'\nprintf 'any other key to retry:'\nread key",
  );
  const result = await openLightMeter('spotread', { path }).measure();
  expect(result).toMatchObject({
    kind: 'trouble',
    message: expect.stringContaining('"Spot read failed due to misread"'),
  });
  expect(isRunning()).toBe(false);
});

test.concurrent('spotread: is stopped at the time-out, even if it ignores a polite request', async () => {
  const { path, isRunning } = standIn("trap '' TERM\nread key");
  const result = await openLightMeter('spotread', { path, timeoutS: 2 }).measure();
  expect(result).toMatchObject({ kind: 'trouble', message: expect.stringContaining('no reading in 2 s') });
  expect(isRunning()).toBe(false);
});

test.concurrent('spotread: a program that is missing says what to install', async () => {
  const result = await openLightMeter('spotread', { path: join(folderOf(), 'absent') }).measure();
  expect(result).toMatchObject({ kind: 'trouble', message: expect.stringContaining('Install ArgyllCMS') });
});
