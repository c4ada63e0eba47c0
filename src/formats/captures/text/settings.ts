import type { ByteSource } from '../../../base/byte-source.js';
import type { InputError } from '../../../base/input-error.js';
import { coded, withDetails } from '../../../base/reason.js';
import { refusal, excerpt } from '../refusal.js';
import { channelUnit, perSecond } from '../units.js';
import { splitHeading } from './headings.js';
import type { HeadRow } from './rows.js';

const LONGEST_SETTING = 200;
// "timebase=40000000(ps)", "Scale: 20 mV/div" or "Model:". A heading such as "CH1: vdd" has no number for its value.
const KEY_AND_VALUE = /=|\p{L}[^:]*:\s*(?:[-+]?[.\d]+(?:e[-+]?\d+)?\s*[([]?[\p{L}/]{0,8}[)\]]?)?$|^:$/iu;
const KEY_AND_UNIT = /\bunits?\s*[:=]/i;
const SCALE_NAME = /(?:time|volt)[ _]?base|(?:\/|per )\s*div|(?:horizontal|vertical|time|[xy])[ _]?scale/i;
const OTHER_NAME =
  /^(?:(?:sampl(?:e|ing)|time)[ _]?(?:rate|interval|period|step)|record length|x_dimension|dt|delta[ _]?[tx]|increment)$/i;
// A time of day, a date or a duration, which follows a key such as "Time".
const VALUE = /^(?:\d\d?:\d\d|\d{1,4}([-/.])\d\d?\1\d{1,4}|[-+]?[.\d]+(?:e[-+]?\d+)? ?[muµμnp]?s$)/i;
const SCALING =
  /\b(?:scale|gain|multiplier|ymult|adc)\b|(?<![\p{L}\d]|\d )[muµμ][VA](?!\p{L})|(?:milli|micro)(?:volt|amp)/iu;
const STATED_UNIT = /\bunits?\s*[:=]?\s*[([]?(\p{L}+)/giu;

export const HEADER_UNKNOWN = coded(
  'csv-header-unknown',
  {},
  "The lines above the numbers were not recognised as any instrument's header.",
);

/** Whether a row holds an instrument's settings. Their names and units say nothing of the columns below. */
export function isSettings({ cells }: HeadRow): boolean {
  const texts = cells.map((cell) => cell.replace(/^[#%]+\s*/, '')).filter((text) => text.length <= LONGEST_SETTING);
  const isSetting = (text: string): boolean => {
    // "CH1 (20 mV/div)" is a heading with a remark.
    const name = splitHeading(text).name.replace(/\s*[([].*/, '');
    return KEY_AND_VALUE.test(text) || KEY_AND_UNIT.test(name) || isSettingName(name);
  };
  const values = texts.slice(1).filter((text) => text !== '');
  return texts.some(isSetting) || (values.length > 0 && values.every((text) => VALUE.test(text)));
}

function isSettingName(name: string): boolean {
  return OTHER_NAME.test(name) || (SCALE_NAME.test(name) && !/\d ?\p{L}+\/div/iu.test(name));
}

/** Whether a row mentions a scale, so that bare numbers below it need not be seconds and volts. */
export function mentionsScale(row: HeadRow): boolean {
  const text = row.cells.join(' ');
  return SCALE_NAME.test(text) || SCALING.test(text) || statedMultiples(row).length > 0;
}

/** What a row such as "Vertical units: mV" says is not in seconds, volts or amperes. */
export function statedMultiples({ cells }: HeadRow): ('time' | 'channel')[] {
  return [...cells.join(' ').matchAll(STATED_UNIT)].flatMap(([, unit = '']) => {
    if ((perSecond(unit) ?? 1) !== 1) return ['time' as const];
    return (channelUnit(unit)?.perBase ?? 1) !== 1 ? ['channel' as const] : [];
  });
}

export function unitsUnknown(source: ByteSource, { cells, line }: HeadRow): InputError {
  const setting = excerpt(cells.filter((cell) => cell !== '').join(' '));
  const cause = `"${setting}" looks like a setting and not a column heading, so the units of the columns are not known`;
  const fix = `Put a heading with each column's true unit, such as "time (s),vdd (mV)", directly above the numbers`;
  const message = `${cause}. ${fix}, and remove any settings beside them.`;
  return refusal(source, withDetails(coded('csv-setting-for-heading', { setting }, message), HEADER_UNKNOWN), line);
}
