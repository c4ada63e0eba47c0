import { readdirSync } from 'node:fs';
import { PATTERNS } from '../../src/app/patterns/catalogue.js';
import { COMPOSED_TITLES, titleText, translatedTitle } from '../../src/language/title-text.js';
import { setLanguage } from '../../src/language/translate.js';
import { openTestPlan } from '../../src/lot/open-test-plan.js';
import { withIncluded } from '../../src/test-plan/suites.js';
import { CHINESE, entriesIn } from './source-calls.js';

const shipped = (folder: string) => readdirSync(folder).map((file) => file.replace(/\.yaml$/, ''));
const plans = shipped('profiles').map((profile) => openTestPlan(profile, shipped('suites')));
const titles = new Set(
  plans
    .flatMap(({ profile, suites, quantities, signals, checks }) => [
      ...withIncluded(suites).flatMap(({ value }) => [value.title, value.description]),
      ...[...quantities.values()].flatMap(({ title, pattern }) => [title, pattern]),
      ...[...signals.values()].map(({ title }) => title),
      ...checks.map(({ section }) => section),
      ...Object.values(profile.reliability ?? {}).map(({ condition }) => condition),
      ...shipped('suites'),
      ...PATTERNS.map(({ title }) => title),
    ])
    .filter((title) => title !== undefined),
);

afterEach(() => setLanguage('en', {}));

test.each(CHINESE)('no title of a shipped profile or suite is missing in %s', (language) => {
  setLanguage(language, {});
  expect(titles.size).toBeGreaterThan(500);
  expect([...titles, ...Object.keys(COMPOSED_TITLES)].filter((title) => !translatedTitle(title))).toEqual([]);
});

test('each entry has both languages, the values of its English, and a key of its own', () => {
  const entries = entriesIn('titles');
  const values = (text: string) => (text.match(/\{\w+\}/g) ?? []).sort().join();
  expect(
    entries.filter(({ key, texts }) => CHINESE.some((one) => !texts[one] || values(texts[one]) !== values(key))),
  ).toEqual([]);
  expect(new Set(entries.map(({ key }) => key)).size).toBe(entries.length);
});

test.each([
  ['Luminance at point 4 of 13', '第 4 点亮度（共 13 点）'],
  ['LED T2 PWM to enable', 'LED T2 PWM 至背光使能'],
  ['Logic supply current, on mosaic 8x6', '逻辑电源电流（8x6 棋盘格画面）'],
  ['Contrast from the left, 40°', '左视角对比度（40°）'],
  ['red, green, blue', '红色、绿色、蓝色'],
  ['white, at full brightness', '白色（最大亮度）'],
  ['Gap at the hinge, left', 'Gap at the hinge, left'],
  ['T3 our own interval', 'T3 our own interval'],
  ['constructor', 'constructor'],
])('"%s" is translated only if all its parts are shipped', (english, chinese) => {
  expect(titleText(english)).toBe(english);
  setLanguage('zh-Hans', {});
  expect(titleText(english)).toBe(chinese);
});
