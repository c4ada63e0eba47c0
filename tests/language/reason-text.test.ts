import fc from 'fast-check';
import { messageOf } from '../../src/app/error-text.js';
import { InputError } from '../../src/base/input-error.js';
import { measured } from '../../src/base/measurement.js';
import { coded, inFile, withDetails, type Reason } from '../../src/base/reason.js';
import { InstrumentError, troubleOf } from '../../src/instruments/instrument-error.js';
import { failReason } from '../../src/judge/value-reasons.js';
import { translations } from '../../src/language/catalogue.js';
import { reasonText } from '../../src/language/reason-text.js';
import { parseTemplate } from '../../src/language/template.js';
import { setLanguage, type Language } from '../../src/language/translate.js';
import { cleanName } from '../../src/lot/names.js';
import { verdictReasons } from '../../src/record/reach.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import type { LotRecord } from '../../src/record/record.js';
import { GOOD_OUTLINE, judge, sheetOf } from '../support/lots.js';
import { CHINESE } from './source-calls.js';

const speak = (language: Language) => setLanguage(language, translations('pages', language));
const inHans = (reason: Parameters<typeof reasonText>[0]) => (speak('zh-Hans'), reasonText(reason));
const numbersIn = (text: string): string[] => text.match(/\d+(?:\.\d+)?/g) ?? [];
const exactly = (value: number) => measured({ value, low: value, high: value });

function reasonsOf(record: LotRecord) {
  const checks = record.units.flatMap((unit) => unit.checks.map((check) => ({ ...check, message: check.reason })));
  return [...verdictReasons(record), ...record.notices, ...record.units.flatMap(({ notices }) => notices), ...checks];
}

function thrownBy(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

afterEach(() => speak('en'));

test('a value that just fails is not rounded into a pass', () => {
  expect(inHans(failReason(exactly(1.2504), { max: 1.25 }, 'ratio'))).toBe('1.2504，高于上限 1.25。');
  const nearLimit = fc.tuple(fc.integer({ min: 1, max: 99_999 }), fc.integer({ min: 1, max: 8 }));
  fc.assert(
    fc.property(nearLimit, ([hundredths, digit]) => {
      const max = hundredths / 100;
      const reason = failReason(exactly(max * (1 + 10 ** -digit)), { min: 0, max }, 'mA');
      expect(numbersIn(inHans(reason))).toEqual(numbersIn(reason.message));
    }),
    { seed: 1 },
  );
});

test.each(CHINESE)('every reason of the example lots is in %s, with the numbers of the English', (language) => {
  const reasons = ['examples/accepted', 'examples/rejected'].flatMap((lot) => reasonsOf(judgeLot(lot)));
  speak(language);
  expect(new Set(reasons.map(({ code }) => code)).size).toBeGreaterThan(8);
  for (const reason of reasons) {
    const text = reasonText(reason);
    expect(text).not.toBe(reason.message);
    expect(numbersIn(text)).toEqual(expect.arrayContaining(numbersIn(reason.message)));
  }
});

test('a file, a cell and the further sentences are all said', () => {
  const clipped = withDetails(coded('signal-clipped', { signal: 'video' }, ''), coded('sample-faster', {}, ''));
  expect(inHans(inFile('pwm.csv', clipped))).toBe('pwm.csv：视频信号被削顶。请提高采样率。');
  const files = { 'readings.csv': sheetOf([{ ...GOOD_OUTLINE, weight: 'heavy' }]) };
  const { weight } = judge('B116XW01-V0', ['mechanical'], files).units[0]!.check;
  expect(inHans({ ...weight, message: weight.reason })).toBe('readings.csv:2 的 weight“heavy”不是数字。请只输入读数。');
});

test('a long list is cut where the English is', () => {
  const reason = coded('unit-lacks-checks', { serial: 'A1', ids: [...'abcdefg'] }, '');
  expect(inHans(reason)).toBe('A1 缺少 a、b、c、d 及另外 3 项。');
});

test("a user's braces and dollars stay text", () => {
  expect(inHans(coded('file-set-aside', { reason: '{end} $& {reason}' }, ''))).toBe('不予判定：{end} $& {reason}。');
});

test.each<[string, Partial<Reason>]>([
  ['no code', {}],
  ['an unknown code', { code: 'constructor' }],
  ['an unknown detail', { code: 'within-limits', details: [{ code: 'from-a-later-version' }] }],
  ['a missing parameter', { code: 'above-maximum', params: { value: 2 } }],
  ['a parameter of another kind', { code: 'above-maximum', params: { value: 'two', limit: 1 } }],
  ['lists of two lengths', { code: 'subsamples', params: { suites: ['optical', 'edid'], counts: [5] } }],
])('a reason with %s stays in English, whole', (_, reason) => {
  expect(inHans({ ...reason, message: 'In English.' })).toBe('In English.');
});

test('in English the app points to its pages, and the record to lot.yaml', () => {
  const rows = [{ ...GOOD_OUTLINE, 'Luminance (cd/m2)': 210, 'Current (mA)': 240, 'Gap (mm)': 0.31 }];
  const files = { 'readings.csv': sheetOf(rows), 'trial.csv': 'weight\n230\n', 'readings-2.csv': 'a,b\n1,2\n' };
  const reasons = reasonsOf(judge('B116XW01-V0', ['incoming'], files)).filter(({ message }) =>
    /lot\.yaml/.test(message),
  );
  expect(reasons.length).toBeGreaterThan(3);
  for (const language of ['en', ...CHINESE] as const) {
    speak(language);
    expect(reasons.map(reasonText).filter((text) => /lot\.yaml|panelcheck answer/.test(text))).toEqual([]);
  }
});

test('errors and troubles are translated', () => {
  const full = Object.assign(new Error('ENOSPC'), { code: 'ENOSPC', syscall: 'write', path: 'a.csv' });
  const badTerms = thrownBy(() => judge('B116XW01-V0', ['mechanical'], {}, { sise: 5 }));
  const onHold = troubleOf('UT61E', new InstrumentError(coded('meter-on-hold', {}, '')));
  speak('zh-Hant');
  expect(messageOf(full)).toBe('未能儲存到 a.csv。磁碟已滿。請騰出空間後再試一次。');
  expect(messageOf(badTerms)).toMatch(/^lot\.yaml:\d+:\d+ {2}不明的鍵「sise」。是否應為 size？$/);
  expect(messageOf(thrownBy(() => cleanName(' ', 'serial')))).toBe('序號是空白。請掃描或輸入。');
  expect(messageOf(new InputError({ message: 'it has no code.' }))).toBe('it has no code.');
  expect(reasonText(onHold)).toBe('UT61E：HOLD 已開啟，顯示被鎖定。請按 HOLD 解除。');
});

test.each(['{if a}b', 'a{end}', '{else}'])('the template %s is refused', (template) => {
  expect(() => parseTemplate(template)).toThrow(SyntaxError);
});
