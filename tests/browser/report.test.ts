import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright-core';
import { extractText } from 'unpdf';
import { startBrowser } from '../support/browser.js';
import { panelcheck, ROOT } from '../support/command.js';
import { folderOf, GOOD_OUTLINE, lotOf, sheetOf } from '../support/lots.js';
import { scopeCsv } from '../support/power-cycle.js';
import { gaussian } from '../support/random.js';

let browser: Browser;
let example: { report: string; pdf: string };

beforeAll(async () => {
  browser = await startBrowser();
  example = (await panelcheck(['run', join(ROOT, 'examples/rejected'), '--pdf', '--json'])).json;
});
afterAll(() => browser.close());

async function open(path: string, options = {}) {
  const page = await browser.newPage({ javaScriptEnabled: false, offline: true, ...options });
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(path).href);
  return Object.assign(page, { requests });
}

async function reportOf(...lot: Parameters<typeof lotOf>) {
  return open((await panelcheck(['run', lotOf(...lot), '--json'])).json.report);
}

const textOf = async (page: Page, selector: string) =>
  (await page.locator(selector).first().innerText()).replace(/\s+/g, ' ');
const section = (page: Page, heading: string) => textOf(page, `section:has(> h2:text-is("${heading}"))`);
const goToUnit = (page: Page, serial: string) =>
  page.locator('table.units').getByRole('link', { name: serial }).click();

describe('the lot page, with JavaScript off and no network', () => {
  test('opens with the verdict and why, and fetches nothing', async () => {
    const page = await open(example.report);
    expect(await textOf(page, '.verdict')).toMatch(/✕ REJECT 2 of 4 units failed.*Uniformity, 13 points \(2 units\)/);
    expect((await page.locator('.verdict').boundingBox())!.y).toBeLessThan(300);
    expect(await textOf(page, '.simulated')).toContain('SIMULATED');
    expect(await textOf(page, '.facts')).toMatch(/SIM-2612-R.*Simulated supplier.*25\.3 °C.*Simulated colorimeter/);
    expect(page.requests).toHaveLength(1);
  });

  test('then gives the failures, what is missing, the distributions and the units', async () => {
    const page = await open(example.report);
    expect(await page.locator('article > section > h2').allInnerTexts()).toEqual([
      ...[
        'What this verdict covers',
        'Failures by check',
        'Not proved',
        'Measurements against their limits',
        'Units',
        'How this was judged',
        'Particulars',
      ],
    ]);
    expect(await section(page, 'Failures by check')).toMatch(
      /White x .* 1 of 4 0\.3472 0\.283 to 0\.343 -0\.0042 2\.2 SIM-R002/,
    );
    const chart = page.locator('tr:has(th:text-is("White x")) svg');
    const [band, cross] = await Promise.all(
      ['.allowed', '.mark.fail'].map((part) => chart.locator(part).boundingBox()),
    );
    expect(cross!.x).toBeGreaterThan(band!.x + band!.width);
    expect(await chart.locator('.mark.pass').count()).toBe(3);
  });

  test('shows every status by a sign and a word', async () => {
    const badges = await (await open(example.report)).locator('.badge').allTextContents();
    expect(new Set(badges)).toEqual(new Set(['✓Pass', '✕Fail', '?Incomplete', 'iInfo']));
  });

  test.each([390, 1280])('and its unit pages fit a screen %d px wide', async (width) => {
    const page = await open(example.report, { javaScriptEnabled: true, viewport: { width, height: 800 } });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    await goToUnit(page, 'SIM-R002');
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
  });
});

describe("a unit's page", () => {
  let page: Page;
  beforeAll(async () => goToUnit((page = await open(example.report)), 'SIM-R002'));

  test('gives each check with its value, limits, margin, section and reason', async () => {
    expect(await textOf(page, 'tr[data-check=white_x]')).toMatch(
      /Fail White x .* 0\.3472 0\.283 to 0\.343 .* -0\.0042 2\.2 0\.3472 is above the maximum/,
    );
    expect(await textOf(page, 'tr[data-check=t9]')).toMatch(
      /pwm on → led_en on .* 6\.5 edges corroborated .* B116XW03 V0/,
    );
  });

  test('maps the 13 points, the dimmest in its corner', async () => {
    const map = page.locator('svg.luminance');
    expect(await map.locator('.reading').count()).toBe(13);
    const whole = (await map.boundingBox())!;
    const dimmest = (await map.getByText('131.8').boundingBox())!;
    expect([dimmest.x > whole.x + 0.8 * whole.width, dimmest.y < whole.y + 0.2 * whole.height]).toEqual([true, true]);
  });

  test('draws four colours in their boxes, and marks the one outside', async () => {
    const count = (part: string) => page.locator(`svg.chromaticity ${part}`).count();
    expect([await count('.tolerance'), await count('.mark.pass'), await count('.mark.fail')]).toEqual([4, 6, 2]);
  });

  test('draws every Tn, each wide enough to see and no label over another', async () => {
    for (let n = 1; n <= 12; n++)
      expect((await page.locator(`g[data-check=t${n}] .arrow`).boundingBox())!.width).toBeGreaterThan(30);
    expect(await page.locator('g[data-check=t1]').textContent()).toMatch(/✕ T1 13\.\d+ ms/);
    const labels = await Promise.all((await page.locator('g.span > .halo').all()).map((label) => label.boundingBox()));
    const meets = (a: any, b: any) =>
      a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    expect(labels.filter((a) => labels.some((b) => meets(a, b)))).toEqual([]);
  });
});

test("a large lot's unit page takes its look from the shared stylesheet, and is readable without it", async () => {
  const rows = Array.from({ length: 201 }, () => ({ ...GOOD_OUTLINE, weight: 228 }));
  const page = await reportOf('B116XW01-V0', ['mechanical'], { 'readings.csv': sheetOf(rows) });
  await goToUnit(page, 'U101');
  await page.waitForLoadState();
  expect(await page.locator('.unstyled').isVisible()).toBe(false);
  const alone = join(folderOf(), 'page.html');
  copyFileSync(fileURLToPath(page.url()), alone);
  const copy = await open(alone);
  expect(await textOf(copy, '.unstyled')).toContain('units.css');
  expect(await textOf(copy, 'tr:has-text("Weight")')).toMatch(/Pass Weight weight 228 g ≤ 235 g \+7 2\.1/);
});

test('the PDF is A4, and holds the lot and every unit', async () => {
  const bytes = readFileSync(example.pdf);
  const [, width, height] = /MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/.exec(bytes.toString('latin1'))!.map(Number);
  expect([(width / 72) * 25.4, (height / 72) * 25.4]).toEqual([expect.closeTo(210, 0), expect.closeTo(297, 0)]);
  const { text: pages } = await extractText(new Uint8Array(bytes));
  expect(pages[0]).toContain('REJECT');
  expect(pages.filter((page) => /Unit\s*report/i.test(page.replaceAll(' ', '')))).toHaveLength(4);
  expect(pages.filter((page) => !page.includes('SIMULATED'))).toEqual([]);
});

test("users' text stays text", async () => {
  const hostile = '<img src=x onerror=alert(1)></style><script>1</script>{{styles}}';
  const files = {
    'readings.csv': sheetOf([{ ...GOOD_OUTLINE, serial: hostile, weight: hostile, [hostile]: 1, note: hostile }]),
  };
  const page = await reportOf('B116XW01-V0', ['mechanical'], files, {
    lot: hostile,
    supplier: hostile,
    notes: hostile,
  });
  expect([await textOf(page, 'h1'), await page.locator('img, script').count()]).toEqual([`Lot ${hostile}`, 0]);
  await goToUnit(page, hostile);
  expect([await textOf(page, 'h1'), await page.locator('img, script').count()]).toEqual([hostile, 0]);
});

test('conditions that were not recorded are said to be so, and a retest shows both attempts', async () => {
  const files = {
    'readings.csv': sheetOf([
      { serial: 'A', attempt: 1, lum5_avg: 160 },
      { serial: 'A', attempt: 2, lum5_avg: 190 },
    ]),
  };
  const page = await reportOf('B116XW01-V0', ['optical'], files);
  expect(await textOf(page, '.facts')).toMatch(/Ambient temperature not recorded must be 23 to 27 °C/);
  await goToUnit(page, 'A');
  expect(await section(page, 'Readings as given')).toMatch(/Attempt 1 .*160 cd\/m² retested Attempt 2 .*190 cd\/m²/);
});

test('a spike of one sample in 100,000 shows in its plot, above the limit', async () => {
  const vdd = (ms: number) => 0.02 * Math.sin(ms) + (Math.abs(ms - 41.234) < 0.0005 ? 0.2 : 0);
  const page = await reportOf('B116XW01-V0', ['electrical'], {
    'units/A/ripple.csv': scopeCsv({ vdd }, { fromMs: 0, toMs: 100, stepMs: 0.001 }),
  });
  await goToUnit(page, 'A');
  const [trace, limit] = await Promise.all(
    ['.trace', '.bound'].map((part) => page.locator(`svg.waveform ${part}`).first().boundingBox()),
  );
  expect(trace!.y).toBeLessThan(limit!.y - 20);
});

test('a sampled lot shows its plan, risks, rule, Ppk, waivers, particulars and an overdue instrument', async () => {
  const random = gaussian(5);
  const rows = Array.from({ length: 80 }, (_, n) => ({
    ...GOOD_OUTLINE,
    length: (278 + 0.1 * random()).toFixed(3),
    weight: n === 7 ? 240 : 228,
  }));
  const page = await reportOf(
    'B116XW01-V0',
    ['mechanical'],
    { 'readings.csv': sheetOf(rows) },
    {
      size: 1000,
      date: '2026-12-01',
      sampling: { aql: { major: 0.65 } },
      uncertainty: { length: '0.02 mm' },
      waivers: [{ by: 'Engineering', reason: 'The hinge takes it.', units: ['U8'], checks: ['weight'] }],
      instruments: [
        { name: 'Scale', calibration_due: '2026-11-30' },
        { name: 'Caliper', calibration_due: '2026-12-01' },
      ],
      report: { laboratory: 'Incoming QA', authorised_by: 'Lab manager' },
    },
  );
  expect(await section(page, 'Sampling plan')).toMatch(
    /AQL 0\.65, letter J normal 80 80 1 1 2 ✓ Accept MIL-STD-105E.*rejected 9\.6 %.*4\.8 % defective/,
  );
  expect(await page.locator('svg.operating path.curve').count()).toBe(1);
  expect(await section(page, 'Failures by check')).toMatch(/Weight.*240 g.*U8 ?waiver 1/);
  expect(await section(page, 'Waivers')).toContain('The hinge takes it.');
  expect(await section(page, 'How this was judged')).toMatch(/Guard band w = U \(ILAC-G8/);
  expect(await section(page, 'Particulars')).toMatch(
    /Incoming QA.*Customer not recorded.*Lab manager.*no accreditation/,
  );
  expect(await page.getByText(/^Calibration overdue:/).allInnerTexts()).toEqual([
    'Calibration overdue: Scale was due on 2026-11-30.',
  ]);
  // A spread of 0.1 mm in a tolerance of ±0.5 mm is a Ppk of about 1.67.
  expect(await textOf(page, '.distributions tr:has(th:text-is("Length"))')).toMatch(
    / 1\.[4-9]\d 1\.\d\d to [12]\.\d\d /,
  );
});
