import { parse } from 'yaml';
import { bin, hex, madeUpEdid } from '../datasheet/part-sheets.js';
import { startBrowser } from '../support/browser.js';
import { panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';

const BYTES = madeUpEdid('ZX101AA1-N10');
const fieldName = (n: number) => String.fromCharCode(103 + (n % 19), 103 + (n % 17));
const edidRow = (byte: number, n: number) =>
  `<tr>${n % 32 === 0 ? '<td rowspan=32>Group' : ''}<td>${n}<td>${hex(n)}<td>${n % 9 ? '' : 'A tall<br>'}${fieldName(n)}<td>${hex(byte)}<td>${bin(byte)}`;
const label = (text: string, left: number, top: number) =>
  `<span style="position: absolute; left: ${left}pt; top: ${top}pt">${text}</span>`;

const SHEET = `
<style>
body { font: 10pt sans-serif } table { width: 100%; border-collapse: collapse }
td { border: 1px solid; padding: 2pt; text-align: center } tr { break-inside: avoid }
</style>
<p>ACME DISPLAY CO., LTD.</p><p>ZX101AA1-N10 Product Specification</p>
<h2>1. General Description</h2>
<p>ZX101AA1-N10 is a made-up panel, for tests.</p>
<table>
<tr><td colspan=2>Resolution<td>1,280 x 800<td>pixels
<tr><td rowspan=2>Active Area<td>Horizontal<td>216.96<td rowspan=2>mm
<tr><td>Vertical<td>135.60
</table>
<h2>2. Input Terminal Names</h2>
<p>Input Connector: AB-RE10S-HF (Acme)</p>
<table>
<tr><td>PIN No.<td colspan=2>Description<td>PIN No.<td colspan=2>Description
<tr><td>1 ,2<td colspan=2>VDD (12V)<td>7<td rowspan=2>LVDS<br>Clock<td>Rx1CLK_N
<tr><td>3<td colspan=2>MYSTERY<td>8<td>Rx1CLK_P
<tr><td>4<td rowspan=2>LVDS<br>Signal<td>Rx1[A]N<td>9<td colspan=2>No Connection (1)
<tr><td>5<td>Rx1[A]P<td>10<td colspan=2>GND
<tr><td>6<td colspan=2>GND<td><td colspan=2>
</table>
<div style="position: relative; height: 40pt">${label('11', 20, 15)}${label('Rear view', 120, 15)}</div>
<h2>3. Optical Characteristics</h2>
<table>
<tr><td>Item<td>Min.<td>Typ.<td>Max.<td>Unit
<tr><td>Contrast Ratio<td>400<td>500<td>-<td>-
<tr><td>Response Time Rising<td>-<td>3<td>8<td>ms
</table>
<div style="position: relative; height: 80pt">
${label('White', 20, 10)}${label('White', 320, 10)}${label('Black', 170, 35)}${label('Tf', 100, 55)}${label('Tr', 260, 55)}
</div>
<h2>4. EDID Data</h2>
<table><thead><tr><td><td>Byte (dec)<td>Byte (hex)<td>Field<td>Value (hex)<td>Value (bin)</thead>
${BYTES.map(edidRow).join('')}</table>`;

let profile: any;
let assumed: string;
beforeAll(async () => {
  const browser = await startBrowser();
  try {
    const page = await browser.newPage();
    await page.setContent(SHEET);
    const cwd = folderOf({ 'sheet.pdf': await page.pdf() });
    const { json } = await panelcheck(['profile', 'import', 'sheet.pdf', '--json'], { cwd });
    profile = parse(json.yaml);
    assumed = json.flags.map(({ message }: any) => message).join('\n');
  } finally {
    await browser.close();
  }
});

test("the panel is read from a PDF's cover and its merged cells", () => {
  expect(profile.panel).toMatchObject({
    maker: 'ACME DISPLAY',
    model: 'ZX101AA1-N10',
    interface: 'LVDS, 1 channel',
    pixels: { h: 1280, v: 800 },
    active_area: { width: 216.96, height: 135.6 },
  });
});

test("pins are read from tables side by side, without their groups' names or a drawing's labels", () => {
  expect(profile.connector).toMatchObject({
    type: 'AB-RE10S-HF (Acme)',
    pins: ['VDD', 'VDD', 'MYSTERY', 'Rx1[A]N', 'Rx1[A]P', 'GND', 'Rx1CLK_N', 'Rx1CLK_P', 'No Connection', 'GND'],
  });
  expect(assumed).not.toMatch(/these pins/);
});

test('an EDID is read over several pages', () => {
  expect(profile.edid.bytes.trim().split(/\s+/)).toEqual(BYTES.map(hex));
  expect(assumed).not.toMatch(/EDID on/);
});

test("the rise is proposed from the order of a drawing's labels, and flagged", () => {
  expect(profile.methods.response.rise).toBe('black-to-white');
  expect(assumed).toMatch(/drawing on page 1/);
});
