import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import type { Browser, Page } from 'playwright-core';
import { requireBrowser } from '../../src/report/browser.js';
import { until } from '../station/bench.js';
import { serve } from '../station/served.js';
import { startBrowser } from '../support/browser.js';
import { folderOf, lotOf } from '../support/lots.js';
import { profileOf } from '../support/own-profile.js';

// B140XW03 V1: 1366 x 768 pixels on 309.399 x 173.952 mm.
const PANEL = 'B140XW03-V1';
const WIDTH = 1366;
const HEIGHT = 768;
const WHITE = 0xffffff;
const BLACK = 0x000000;
const GREY = 0x828282;
// Found now, because station/bench.ts hides the browser from each test.
const BROWSER = requireBrowser();

let browser: Browser;
let page: Page;
let url: string;
beforeAll(async () => {
  [browser, { url }] = await Promise.all([startBrowser(), serve(['patterns', PANEL])]);
  page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } });
});
afterAll(() => browser.close());

/** A screenshot as the colour of each pixel. Chromium writes 8-bit PNGs, not interlaced. */
async function pixelsOf(shown: Page) {
  const png = await shown.screenshot();
  const width = png.readUInt32BE(16);
  const height = png.readUInt32BE(20);
  const size = png[25] === 6 ? 4 : 3;
  const chunks = [];
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at))
    if (png.toString('latin1', at + 4, at + 8) === 'IDAT')
      chunks.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  const bytes = inflateSync(Buffer.concat(chunks));
  const line = 1 + width * size;
  const { abs } = Math;
  for (let y = 0; y < height; y++) {
    const filter = bytes[y * line];
    for (let n = 1, at = y * line + 1; n < line; n++, at++) {
      const a = n > size ? bytes[at - size]! : 0;
      const b = y > 0 ? bytes[at - line]! : 0;
      const c = n > size && y > 0 ? bytes[at - line - size]! : 0;
      const paeth =
        abs(b - c) <= abs(a - c) && abs(b - c) <= abs(a + b - 2 * c) ? a : abs(a - c) <= abs(a + b - 2 * c) ? b : c;
      bytes[at]! += filter === 1 ? a : filter === 2 ? b : filter === 3 ? (a + b) >> 1 : filter === 4 ? paeth : 0;
    }
  }
  expect([width, height]).toEqual([WIDTH, HEIGHT]);
  return (x: number, y: number) => bytes.readUIntBE(y * line + 1 + x * size, 3);
}

async function show(name: string, on = page) {
  await on.goto(`${url}?show=${name}`);
  await on.waitForSelector(`body[data-pattern=${name}]`, { state: 'attached' });
  return pixelsOf(on);
}

type Picture = (x: number, y: number) => number;

function wrongPixels(actual: Picture, wanted: Picture) {
  let count = 0;
  for (let y = 0; y < HEIGHT; y++) for (let x = 0; x < WIDTH; x++) if (actual(x, y) !== wanted(x, y)) count++;
  return count;
}

const COLUMN_STARTS = [170, 341, 512, 683, 853, 1024, 1195];
const columnOf = Array.from({ length: WIDTH }, (_, x) => COLUMN_STARTS.filter((start) => x >= start).length);
const mosaic: Picture = (x, y) => ((columnOf[x]! + (y >> 7)) % 2 ? BLACK : WHITE);

// Level 48 of 63 is 194 (C2) of 255, and level 32 is 130 (82).
test.each<[string, Picture]>([
  ['white', () => WHITE],
  ['black', () => BLACK],
  ['red', () => 0xff0000],
  ['green', () => 0x00ff00],
  ['blue', () => 0x0000ff],
  ['cyan', () => 0x00c2c2],
  ['yellow', () => 0xc2c200],
  ['magenta', () => 0xc200c2],
  ['grey', () => GREY],
  ['crosstalk', (x, y) => (x >= 341 && x < 1025 && y >= 192 && y < 576 ? BLACK : GREY)],
  ['mosaic', mosaic],
  ['dot', (x, y) => ((x + y) % 2 ? BLACK : WHITE)],
  ['vertical-stripes', (x) => (x % 2 ? BLACK : WHITE)],
  ['horizontal-stripes', (_, y) => (y % 2 ? BLACK : WHITE)],
  ['colour-bars', (x) => [WHITE, 0xffff00, 0x00ffff, 0x00ff00, 0xff00ff, 0xff0000, 0x0000ff, BLACK][columnOf[x]!]!],
  ['grey-scale', (x) => 0x010101 * Math.round(((Math.ceil(((x + 1) * 64) / WIDTH) - 1) * 255) / 63)],
])('every pixel of %s is exact', async (name, wanted) => {
  expect(wrongPixels(await show(name), wanted)).toBe(0);
});

test('the station shows the pattern that each limit is stated on, and only words for one that it cannot draw', async () => {
  const idd = { max: 375, pattern: 'mosaic 2x3', patterns: { n_pattern: { max: 500 } } };
  const station = await serve(['station', lotOf('own.yaml', ['electrical'], { 'own.yaml': profileOf({ idd }) })]);
  await page.goto(station.patterns);
  const { step } = (await station.act({ do: 'scan', serial: 'A' })).view.lot.unit;
  expect(step.title).toBe('Mosaic 2x3: Logic supply current');
  await page.waitForSelector('body[data-pattern=mosaic-2x3]', { state: 'attached' });
  expect(wrongPixels(await pixelsOf(page), (x, y) => ((Number(x >= 683) + (y >> 8)) % 2 ? BLACK : WHITE))).toBe(0);
  await station.act({ do: 'skip', serial: 'A', step: step.id });
  await page.getByText('put "n pattern" on the panel yourself').waitFor();
  expect(await page.isVisible('canvas')).toBe(false);
});

test('it is as exact on a desktop scaled to 200 %', async () => {
  const scaled = await browser.newPage({ viewport: { width: WIDTH / 2, height: HEIGHT / 2 }, deviceScaleFactor: 2 });
  expect(wrongPixels(await show('mosaic', scaled), mosaic)).toBe(0);
  await scaled.close();
});

// 10 mm is 44.15 pixels.
const FIVE = [
  [341, 192],
  [1024, 192],
  [683, 384],
  [341, 576],
  [1024, 576],
];
const RIM = [44, 683, 1321].flatMap((x) => [44, 384, 723].map((y) => [x, y]));

test.each([
  ['lum5', FIVE],
  ['lum13', [...FIVE, ...RIM]],
])("the markers of %s point at the profile's coordinates and leave them white", async (name, points) => {
  const at = await show(name);
  for (const [x, y] of points as [number, number][]) {
    const across = [-2, -1, 0, 1, 2];
    const tick = [WHITE, BLACK, BLACK, BLACK, WHITE];
    for (const away of [-20, 20]) {
      expect(across.map((by) => at(x + by, y + away))).toEqual(tick);
      expect(across.map((by) => at(x + away, y + by))).toEqual(tick);
    }
    expect(at(x, y)).toBe(WHITE);
  }
});

test('the toggle is all black and all white in turn', async () => {
  const seen = new Set<number>();
  for (let at = await show('toggle'); seen.size < 2; at = await pixelsOf(page)) {
    const colour = at(0, 0);
    if (!seen.has(colour)) expect(wrongPixels(at, () => colour)).toBe(0);
    seen.add(colour);
  }
  expect(seen).toEqual(new Set([BLACK, WHITE]));
});

test('the arrow keys change the pattern, and a page of the wrong size says so', async () => {
  const small = await browser.newPage({ viewport: { width: 800, height: 600 } });
  await small.goto(url);
  await small.getByText('This page is 800 × 600, and the panel is 1366 × 768').waitFor();
  await small.keyboard.press('ArrowRight');
  expect(await small.title()).toBe('black · panelcheck patterns');
  await small.close();
});

(process.platform === 'win32' ? test.skip : test)(
  'the station opens the pattern window itself, full screen on the panel',
  async () => {
    const wrapper = join(folderOf(), 'browser');
    const screens = `{0,0 1920x1080}{1920,0 ${WIDTH}x${HEIGHT}}`;
    writeFileSync(wrapper, `#!/bin/sh\nexec "${BROWSER}" --headless "--screen-info=${screens}" "$@"\n`, {
      mode: 0o755,
    });
    const station = await serve(['station', lotOf(PANEL, undefined, {}), '--panel-at', '1920,0'], {
      env: { PANELCHECK_BROWSER: wrapper },
    });
    let view: any;
    await until(async () =>
      (view = (await station.act({ do: 'scan', serial: '' })).view).lamps.at(-1).text.includes('×'),
    );
    expect(view.lamps.at(-1).text).toBe('1366 × 768');
    expect(view.warnings).toEqual([]);
    expect((await station.act({ do: 'window' })).refusal).toBeUndefined();
    expect((await station.stop())[0]).toBe(0);
  },
);
