import { dimensionOf, isKnownUnit } from '../../base/units-of-measure.js';

/** What a log can give, each with the unit of measure in which its readings are held. */
export const BASE_UNITS: Readonly<Record<string, string>> = { current: 'A', voltage: 'V', power: 'W' };

/** Matches any of some words where no other Latin letter touches it, so "_" and digits separate words too. */
export function words(list: string): RegExp {
  return new RegExp(`(?<![a-z])(?:${list})(?![a-z])`, 'i');
}

const DIMENSION_WORDS: [string, RegExp][] = [
  [
    'current',
    words(
      'current|curr|amps?|[ad]ci|i[ad]c|[ad]c ?[muµμ]?a|[muµμ]?a ?[ad]c|i(?:bus|out|in)|^i|(?:gleich)?strom|电流|電流|전류',
    ),
  ],
  ['voltage', words('voltage|volts?|[ad]c ?m?v|m?v ?[ad]c|v(?:bus|out|in)|(?:gleich)?spannung|电压|電壓|電圧|전압')],
  ['power', words('power|watts?|leistung|功率|電力|전력')],
  ['resistance', words('resistance|f?res|ohms?|diode|continuity|widerstand|电阻|電阻|抵抗|저항')],
  ['frequency', words('freq|frequency|frequenz|频率|頻率|周波数|주파수')],
  ['capacitance', words('capacitance')],
  ['temperature', words('temp|temperature|temperatur|温度|溫度|온도')],
];

const COUPLING = /(?:ac\s*\+\s*dc|[ad]c|直流|交流|직류|교류|[=~⎓])/gi;
const DISPLAY_WORDS = new RegExp(words('auto|manual|manu|t?rms|hold|rel|relative|min|max|avg|peak').source, 'gi');
const EITHER_COUPLING = /[ad]c\s*[/_-]\s*[ad]c/gi;

const AC = words('ac|ac[iva]|ac[muµμ][av]|[muµμ]?[avi]ac|wechsel(?:strom|spannung)|交流|교류|[av] ?~');
export const OVERLOAD = words('o\\.?l|0\\.?l|ovld|ovl|over ?(?:load|flow|range)|inf|infinity|open|leads?|过载|過載');
export const TIME = words(
  'time|timestamp|date|datetime|elapsed|duration|t|zeit|uhrzeit|datum|时间|時間|時刻|日期|日時|시간',
);
export const READING = words(
  'readings?|values?|measured|measurement|meas|data|main|primary|(?:mess)?wert|[读讀][数數]|值|値|값',
);
export const MEAN = words('average|avg|mean|mittelwert|平均|평균');
export const PEAK = words('min|max|minimum|maximum|最大|最小|최대|최소');
export const ACCURACY = words('accuracy|uncertainty');
export const UNIT = words('units?|uom|einheit|单位|單位|単位|단위');
export const FUNCTION = words('function|func|mode|measurement|type|coupling|funktion|功能|機能|기능');
export const FAILURE = words(
  'error|err|invalid|lost|timeout|timed out|aborted|disconnected|fehler|错误|錯誤|エラー|오류',
);

const PATTERN_WORDS: Record<string, string> = {
  white: 'white|wei(?:ß|ss)(?:bild)?|白|백색|화이트',
  black: 'black|schwarz(?:bild)?|黑|黒|흑색|블랙',
  grey: 'gr[ae]y|grau|灰',
  red: 'red',
  green: 'green',
  blue: 'blue',
  mosaic: 'mosaic|checker(?:board)?',
  stripes: 'stripes?',
};
export const PATTERN = words(Object.values(PATTERN_WORDS).join('|'));

/** The test patterns that a text names, in English. */
export function patternsIn(text: string): string[] {
  if (!PATTERN.test(text)) return [];
  return Object.keys(PATTERN_WORDS).filter((name) => words(PATTERN_WORDS[name]!).test(text));
}

export function dimensionIn(text: string): string | undefined {
  return DIMENSION_WORDS.find(([, pattern]) => pattern.test(text))?.[0];
}

/** A heading "DC/AC" does not say which. */
export function saysAc(text: string): boolean {
  return AC.test(text.replace(EITHER_COUPLING, ''));
}

/** A unit of measure without what a meter shows beside it: "mA" of "mADC" and of "mA DC AUTO". */
export function bareUnit(text: string): string {
  if (text === '' || /^min$/i.test(text)) return text;
  return text
    .replace(DISPLAY_WORDS, '')
    .replace(COUPLING, '')
    .replace(/[\s_,()-]+/g, '');
}

export function isMeterUnit(unit: string): boolean {
  return isKnownUnit(unit) && Object.hasOwn(BASE_UNITS, dimensionOf(unit));
}

/** The unit of measure in "Current (mA)", "current_A", "I/mA", "amps" or "V DC". Empty if there is none. */
export function unitInHeading(heading: string): string {
  const bracketed = [...heading.normalize('NFKC').matchAll(/[([]([^()[\]]*)[)\]]/g)].map(([, inner]) => inner!);
  const units = bracketed.filter((text) => !PATTERN.test(text) && !MEAN.test(text)).map(bareUnit);
  const last = heading.split(/[\s_/,]+/).findLast((word) => bareUnit(word) !== '') ?? '';
  // "DCA" names a function, whose readings may be in A or in mA.
  const trailing = /^[ad]c[av]$/i.test(last) ? '' : bareUnit(last);
  return units.find(isKnownUnit) ?? (isMeterUnit(trailing) ? trailing : (units.find(Boolean) ?? ''));
}

/** Whether a name says no more than a meter's dial does: "DC Current (A)", but not "LED current". */
export function isGeneric(name: string): boolean {
  const isDialWord = (word: string): boolean =>
    bareUnit(word) === '' ||
    isKnownUnit(bareUnit(word)) ||
    [READING, ...DIMENSION_WORDS.map(([, pattern]) => pattern)].some((pattern) => word.replace(pattern, '') === '');
  return name.split(/[\s\d_/,()[\]（）-]+/).every(isDialWord);
}
