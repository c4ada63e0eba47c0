import { describeSize } from '../base/byte-source.js';
import { amountText, durationText, exactText, numberText } from '../base/number-text.js';
import type { Params } from '../base/reason.js';
import { YES_NO } from '../base/units-of-measure.js';
import { yamlName } from '../lot/set-aside.js';
import { hexBytes, hexNumber } from '../measure/edid/hex.js';
import { CONDITIONS, type ConditionId } from '../test-plan/conditions.js';
import { limitsText } from '../test-plan/limit-numbers.js';
import { STANDARD_SIGNALS } from '../test-plan/signals.js';
import { titleText } from './title-text.js';
import { t } from './translate.js';

/** Shows one value, or one item of a list. Undefined if the value is not of the kind that it takes. */
type Format = (value: unknown, params: Params, options: readonly string[]) => string | undefined;

const LIMIT_PARAMS = ['limit', 'min', 'above', 'max', 'below', 'limits', 'otherLimits'];
const LIMIT_DIGITS = 7;
const EDGE = /^(next )?(\w+) (steps \w+|\w+)(?: (.+))?$/;

function ofNumber(show: (value: number, params: Params, options: readonly string[]) => string): Format {
  return (value, params, options) => (typeof value === 'number' ? show(value, params, options) : undefined);
}

function ofText(show: (text: string, params: Params) => string): Format {
  return (value, params) => (typeof value === 'string' ? show(value, params) : undefined);
}

function unitOf({ unit }: Params): string {
  return typeof unit === 'string' ? unit : '';
}

/** Every limit among the parameters, so that a value keeps the digits that show which side of it it is on. */
function limitsAmong(params: Params): number[] {
  return LIMIT_PARAMS.flatMap((name): unknown => params[name] ?? [])
    .flatMap((one): unknown => (typeof one === 'object' && one ? Object.values(one) : one))
    .filter((one) => typeof one === 'number');
}

/** The option `.2` rounds to two decimals, and `3` to three digits, where the English does. */
function inUnit(unit: string, factor = 1): Format {
  return ofNumber((value, _, [rounding]) => {
    const scaled = value * factor;
    if (!rounding) return amountText(scaled, unit);
    const rounded = rounding.startsWith('.') ? scaled.toFixed(+rounding.slice(1)) : scaled.toPrecision(+rounding);
    return amountText(Number(rounded), unit);
  });
}

function signalText(id: string): string {
  return titleText(STANDARD_SIGNALS.find((signal) => signal.id === id)?.title ?? id.toUpperCase());
}

/** An edge as a profile writes it, such as "vdd rises 10%". */
function edgeText(edge: string): string {
  const [, next, id, event, threshold] = EDGE.exec(edge) ?? [];
  if (!id || !event) return edge;
  const words = [next && titleText('next'), signalText(id), titleText(event), threshold];
  return words
    .filter(Boolean)
    .join(' ')
    .replace(/(?<=\p{Script=Han}) (?=\p{Script=Han})/gu, '');
}

export function plainText(value: unknown): string | undefined {
  if (typeof value === 'number') return exactText(value);
  return typeof value === 'string' ? value : undefined;
}

export const FORMATS: Readonly<Record<string, Format>> = {
  amount: ofNumber((value, params) => {
    const text = amountText(value, unitOf(params), limitsAmong(params));
    return params.unit === YES_NO ? titleText(text) : text;
  }),
  number: ofNumber((value, params) => numberText(value, limitsAmong(params))),
  limit: ofNumber((value, params) => exactText(Number(value.toPrecision(LIMIT_DIGITS)), unitOf(params))),
  limits: (value, params) =>
    typeof value === 'object' && value
      ? titleText(limitsText(value, unitOf(params)) || 'no limit').replace(' to ', '～')
      : undefined,
  readings: (value) =>
    typeof value === 'object' && value
      ? Object.entries(value as Record<string, number>)
          .map(([name, reading]) => `${name} = ${numberText(reading)}`)
          .join(', ')
      : undefined,
  V: inUnit('V'),
  mV: inUnit('mV', 1e3),
  mA: inUnit('mA', 1e3),
  ms: inUnit('ms', 1e3),
  Hz: inUnit('Hz'),
  'kS/s': inUnit('kS/s', 1e-3),
  'MS/s': inUnit('MS/s', 1e-6),
  time: ofNumber(durationText),
  size: ofNumber(describeSize),
  hex: ofNumber((value, _, [digits = '2']) => hexNumber(value, Number(digits))),
  byte: ofNumber((value) => hexBytes([value])),
  word: ofText(titleText),
  side: ofText((status) => titleText(status === 'pass' ? 'inside the limit' : 'outside the limit')),
  signal: ofText(signalText),
  edge: ofText(edgeText),
  condition: ofText((id) => titleText(CONDITIONS[id as ConditionId]?.title ?? id)),
  quoted: ofText((text) => t('"{quoted}"', { quoted: text })),
  yaml: ofText(yamlName),
  heading: ofText((id, params) => (['', 'ratio'].includes(unitOf(params)) ? id : `${id} (${unitOf(params)})`)),
};
