import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readBenchFile } from '../../src/instruments/bench-file.js';
import { LIGHT_DRIVER_NAMES, METER_DRIVER_NAMES } from '../../src/instruments/drivers.js';
import { openBench } from '../../src/instruments/open-bench.js';
import { panelcheck, ROOT } from '../support/command.js';
import { folderOf } from '../support/lots.js';

const fileOf = (content: string | Uint8Array) => join(folderOf({ 'bench.yaml': content }), 'bench.yaml');
const pair = (vdd: string, vled: string) => `vdd: { driver: ut61e, ${vdd} }\nvled: { driver: ut61e, ${vled} }`;

test.each([
  ['format: 2', /:1:9 .*format 2.*Upgrade/],
  ['vdd: { driver: ut61 }', /:1:16 .*use one of: ut61e-plus, ut61e,/],
  ['vdd: { driver: ca-410 }', /:1:16 .*use one of/],
  ['vleds: { driver: ut61e }', /:1:1 .*Did you mean vled\?/],
  ['vdd:\n  driver: ut61e\n  calibration_due: 03/04/2027', /:3:20 .*not a date.*year-month-day/],
  ['instruments:\n  - { name: A, use: B, calibration_due: 2027-02-30 }', /:2:41 .*"2027-02-30" is not a date/],
  ['light: { driver: colorhug2, calibration_due: 2027-13-01 }', /:1:46 .*not a date/],
  ['light: { driver: ca-410 }', /:1:1 .*never scanned. Add "path"/],
  ['light: { driver: colorhug2, timeout_s: 5 }', /:1:29 .*colorhug2 has no "timeout_s"/],
  ['light: { driver: spotread, correction: lost.ccss }', /:1:40 .*there is no file .*lost\.ccss/],
  [pair('', ''), /:2:1 .*nothing here tells the two meters apart/],
  [pair('usb_serial: A', 'usb_serial: A'), /nothing here tells/],
  [pair('usb_serial: A', 'usb_port: 1-2'), /nothing here tells/],
  [pair('path: /dev/hidraw0', 'path: /dev/hidraw1'), /could swap.*usb_port/],
])('%j is refused at its place', async (text, message) => {
  expect(() => readBenchFile(fileOf(text))).toThrow(message);
});

test('a bench file that is not there is refused by name', async () => {
  await expect(openBench(join(folderOf(), 'b.yaml'))).rejects.toThrow(/b\.yaml .*no such file/);
});

test.each([
  pair('usb_serial: A', 'usb_serial: B'),
  pair('usb_port: 1-2', 'usb_port: 1-3.1'),
  pair("path: '\\\\?\\HID#1'", "path: '\\\\?\\HID#2'"),
])('two meters of one kind are allowed where they cannot swap: %j', (text) => {
  expect(Object.keys(readBenchFile(fileOf(text)))).toEqual(['vdd', 'vled']);
});

test('a file from Notepad keeps its text, and a serial keeps its zeros', () => {
  const text = '\ufeffvdd:\r\n  driver: km003c\r\n  name: Prüfplatz 2\r\n  usb_serial: 007810\r\n';
  for (const encoding of ['utf8', 'utf16le'] as const) {
    const { vdd } = readBenchFile(fileOf(Buffer.from(text, encoding)));
    expect(vdd).toEqual({ driver: 'km003c', name: 'Prüfplatz 2', usb_serial: '007810' });
  }
});

test("the manual's bench files are valid, and the manual and the help name every driver", async () => {
  const manual = readFileSync(join(ROOT, 'docs/reference/instruments.md'), 'utf8');
  const examples = [...manual.matchAll(/```yaml\n([^`]+)```/g)].map(([, text]) => readBenchFile(fileOf(text)));
  expect(examples[0].vdd!.driver).toBe('brymen-bm86x');
  const help = await panelcheck(['meter', 'read', '--help']);
  for (const driver of [...METER_DRIVER_NAMES, ...LIGHT_DRIVER_NAMES]) {
    expect(manual).toContain(`\`${driver}\``);
    expect(help.stdout).toContain(driver);
  }
});

test.each([
  [[], /give --bench, or --driver with one of: ut61e-plus/],
  [['--driver', 'km003'], /unknown driver "km003". Did you mean km003c\?/],
  [['--driver', 'ut61e', '--count', '0'], /--count is "0"/],
  [['--driver', 'ca-410'], /never scanned. Add --path/],
  [['--driver', 'ut61e', '--bench', 'bench.yaml'], /Leave out --driver/],
  [['--bench', 'bench.yaml'], /give --use with one of its meters: vdd, light/],
  [['--bench', 'bench.yaml', '--use', 'vdd', '--csv', 'bench.yaml'], /not a log for this type of meter/],
  [['--bench', 'bench.yaml', '--use', 'vdd', '--csv', 'no/log.csv'], /cannot write the log/],
])('meter read %j stops with exit 2 before any meter is touched', async (args, message) => {
  const bench = 'vdd: { driver: ut61e, usb_serial: none }\nlight: { driver: colorhug2 }\n';
  const cwd = folderOf({ 'bench.yaml': bench });
  const { code, json } = await panelcheck(['meter', 'read', ...args, '--json'], { cwd });
  expect({ code, ...json }).toEqual({ code: 2, error: expect.stringMatching(message) });
  expect(readFileSync(join(cwd, 'bench.yaml'), 'utf8')).toBe(bench);
});
