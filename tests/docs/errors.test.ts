import { appendFileSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { panelcheck } from '../support/command.js';
import { folderOf, lotOf } from '../support/lots.js';
import { rail, scopeCsv } from '../support/power-cycle.js';
import { readPage } from './page.js';

const PROFILE = 'B140XW03-V1';
const HEADINGS = 'serial,length,width,thickness,weight';
const GOOD_SHEET = `${HEADINGS}\n0017,320.4,205.1,3.4,305\n`;

/** The messages in the list under one heading of the page. */
function messagesUnder(heading: string): string[] {
  const section = readPage('docs/errors.md').split(`## ${heading}\n`)[1]!.split('\n## ')[0]!;
  return [...section.matchAll(/^- `([^`]+)`/gm)].map(([, message]) => message!);
}

function expectEveryMessage(heading: string, outputs: string[]): void {
  const messages = messagesUnder(heading);
  expect(messages.length).toBeGreaterThan(0);
  for (const message of messages) expect(outputs.join('\n')).toContain(message);
}

async function printedBy(args: string[], exitCode: number, env = {}): Promise<string> {
  const { code, stdout, stderr } = await panelcheck(args, { env });
  expect([args[0], code]).toEqual([args[0], exitCode]);
  return stdout + stderr;
}

function mechanicalLot(sheet: string, more: object = {}): string {
  return lotOf(PROFILE, ['mechanical'], { 'readings.csv': sheet }, more);
}

test('the messages that stop a command are real', async () => {
  const server = createServer().listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  const busyPort = String((server.address() as AddressInfo).port);
  const outputs = [
    await printedBy(['run', 'nowhere'], 2),
    await printedBy(['init', '--profile', 'B140XW03'], 2),
    await printedBy(['run', mechanicalLot(GOOD_SHEET, { suplier: 'Example' })], 2),
    await printedBy(['run', folderOf({ 'lot.yaml': 'lot: L1\nnotes: Rework: yes\n' })], 2),
    await printedBy(['init', mechanicalLot(GOOD_SHEET), '--profile', PROFILE], 2),
    await printedBy(['run', mechanicalLot(GOOD_SHEET), '--pdf'], 2, { PANELCHECK_BROWSER: 'no-browser' }),
    await printedBy(['station', '--simulate', '--port', busyPort], 2),
  ];
  server.close();
  expectEveryMessage('The command stops', outputs);
});

test('the messages about sheets are real', async () => {
  const badCells = [
    `${HEADINGS},Bow (mm)`,
    '0017,320.4,205.1,3.4,0.305,0.2',
    '0017,320.4,205.2,3.4,0.305,0.2',
    '1.23457E+11,320.4,205.1,3.4,305,0.3',
    '0019,OL,205.1,,305,0.1',
  ];
  const lots = [
    mechanicalLot(GOOD_SHEET.replace('serial', 'Panel')),
    mechanicalLot(`${badCells.join('\n')}\n`),
    mechanicalLot(GOOD_SHEET.replace('205.1', '205.55'), { uncertainty: { width: '0.1 mm' } }),
    mechanicalLot(GOOD_SHEET, { size: 40, sampling: { aql: { major: 2.5 } } }),
  ];
  const outputs = [];
  for (const lot of lots) outputs.push(await printedBy(['run', lot], 3));
  expectEveryMessage('A sheet makes the lot incomplete', outputs);
});

test('the messages about captures are real', async () => {
  const coarse = scopeCsv({ vdd: rail(3.3, [[1, 3]]) }, { fromMs: -100, toMs: 400, stepMs: 5 });
  const lots = [
    { 'units/A/NewFile1.csv': coarse },
    { 'units/A/sequence.csv': coarse.replace('vdd', 'CH1') },
    { 'units/A/sequence.csv': 'hello\n' },
    { 'units/A/sequence.csv': coarse },
  ].map((files) => lotOf(PROFILE, ['power-sequence'], files));
  const outputs = [];
  for (const lot of lots) outputs.push(await printedBy(['run', lot], 3));
  expectEveryMessage('A capture makes the lot incomplete', outputs);
});

test('the messages about the archive are real', async () => {
  const archive = folderOf();
  const first = await panelcheck(['run', mechanicalLot(GOOD_SHEET, { lot: 'L001' }), '--out', archive, '--json']);
  const second = await printedBy(['run', mechanicalLot(GOOD_SHEET, { lot: 'L002' }), '--out', archive], 0);
  const run = dirname(first.json.report);
  appendFileSync(join(run, 'results.csv'), 'Checked again\n');
  writeFileSync(join(run, 'Thumbs.db'), '');
  expectEveryMessage('The archive', [second, await printedBy(['verify', archive], 1)]);
});
