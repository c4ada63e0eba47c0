import { withLookups } from '../datasheet/import-drafts.js';
import { startBrowser } from '../support/browser.js';
import { panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';

const SHEET = `
<style>body { font: 10pt sans-serif } table { width: 100% } td { border: 1px solid; padding: 3pt; text-align: center }</style>
<p>Model No.: ZX140AA1</p>
<h2>1. Absolute Maximum Ratings</h2>
<table><tr><td>Item<td>Min.<td>Max.<td>Unit<tr><td>Power Supply Voltage<td>-0.3<td>4.0<td>V</table>
<h2 style="break-before: page">2. Electrical Characteristics</h2>
<table>
<tr><td rowspan=2>Parameter<td rowspan=2>Symbol<td colspan=3>Value<td rowspan=2>Unit<td rowspan=2>Note
<tr><td>Min.<td>Typ.<td>Max.
<tr><td>Power Supply Voltage<td>V<sub>DD</sub><td>3.0<td>3.3<td>3.6<td>V<td>1
<tr><td>Power Supply Current<td>I<sub>DD</sub><td><td>210<td><td rowspan=2>mA<td>2
<tr><td>Inrush Current<td>I<sub>RUSH</sub><td><td><td>150<sup>3</sup><td>
</table>
<h2>3. Optical Characteristics</h2>
<table>
<tr><td colspan=2>Item<td>Symbol<td>Min.<td>Typ.<td>Max.<td>Unit
<tr><td colspan=2>Contrast Ratio<td>CR<td>400<td><td><td>
<tr><td rowspan=2>Response Time<td>Rising<td>T<sub>R</sub><td><td>3<td>8<td rowspan=2>ms
<tr><td>Falling<td>T<sub>F</sub><td><td>7<td>12
</table>`;

const IN_WORDS = `${SHEET}
<style>table { border-collapse: collapse }</style>
<h2>4. Power Supply</h2>
<table>
<tr><td>Item<td>Symbol<td>Min.<td>Typ.<td>Max.<td>Unit
<tr><td>Power Supply Voltage<td>VDD<td>3.0<td>3.3<td>3.6<td>V
<tr><td>Ripple Voltage<td>VRP<td>-<td>-<td>see figure<td>mV
</table>`;

const SCAN = '<svg width="500" height="700"><rect width="500" height="700" fill="grey"/></svg>';

let cwd: string;
beforeAll(async () => {
  const browser = await startBrowser();
  const print = async (html: string) => {
    const page = await browser.newPage();
    await page.setContent(html);
    return page.pdf();
  };
  try {
    cwd = folderOf({
      'sheet.pdf': await print(SHEET),
      'words.pdf': await print(IN_WORDS),
      'scan.pdf': await print(SCAN),
    });
  } finally {
    await browser.close();
  }
});

test("a PDF's columns are found from where its text is printed", async () => {
  const { json } = await panelcheck(['profile', 'import', 'sheet.pdf', '--json'], { cwd });
  const { limit, flags } = withLookups(json);
  expect(limit).toEqual({
    contrast: { min: 400 },
    response_rise: { typ: 3, max: 8, unit: 'ms' },
    response_fall: { typ: 7, max: 12, unit: 'ms' },
    vdd: { min: 3, typ: 3.3, max: 3.6, unit: 'V' },
    idd: { typ: 210, unit: 'mA' },
    inrush: { max: 150, unit: 'mA' },
    vdd_peak: { min: -0.3, max: 4, unit: 'V' },
  });
  expect(flags).toContainEqual(
    expect.objectContaining({ id: 'inrush', page: 2, message: expect.stringMatching(/footnote/) }),
  );
});

test('a ruled row with words for its limit is seen, and not absent', async () => {
  const { json } = await panelcheck(['profile', 'import', 'words.pdf', '--json'], { cwd });
  const { checklist } = withLookups(json).profile;
  expect(checklist.vdd_ripple).toMatchObject({ state: 'seen', quote: expect.stringContaining('see figure') });
});

test('a PDF without a text layer is refused, with what to do', async () => {
  const { code, stderr } = await panelcheck(['profile', 'import', 'scan.pdf'], { cwd });
  expect(code).toBe(2);
  expect(stderr).toMatch(/^scan\.pdf .*no text layer.*OCR/);
});
