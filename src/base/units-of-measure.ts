import { withoutBinaryNoise } from './interval.js';

/** The unit of a quantity that is answered rather than measured. It is held as 1 or 0. */
export const YES_NO = 'yes/no';

interface UnitOfMeasure {
  dimension: string;
  /** base = (value + offset) x factor */
  factor: number;
  offset: number;
}

// Spellings are folded to lower case: no lab measures a panel in megaamperes or millihertz.
const SPELLINGS: Record<string, Record<string, number>> = {
  voltage: { 'v volt volts vdc 伏 伏特': 1, 'mv mvdc 毫伏': 1e-3, uv: 1e-6, kv: 1e3 },
  current: { 'a amp amps ampere amperes adc apk apeak 安 安培': 1, 'ma madc mapk mapeak 毫安': 1e-3, ua: 1e-6 },
  // No limit is stated so. They are listed so that a ripple in mV rms is not taken for one from peak to peak.
  'rms voltage': { 'vrms vac': 1, 'mvrms mvac': 1e-3 },
  'rms current': { 'arms aac': 1, 'marms maac': 1e-3 },
  power: { 'w watt watts 瓦': 1, mw: 1e-3 },
  resistance: { 'ω ohm ohms': 1, 'mω mohm mohms': 1e-3 },
  time: {
    's sec secs second seconds': 1,
    'ms msec 毫秒': 1e-3,
    'us usec': 1e-6,
    ns: 1e-9,
    'min mins minute minutes': 60,
    'h hr hrs hour hours': 3600,
  },
  frequency: { 'hz fps': 1, khz: 1e3, mhz: 1e6, ghz: 1e9 },
  luminance: { 'cd/m2 cd/m? cd/m^2 cd/sqm cdm-2 cd·m-2 cdm2 nit nits nt 尼特': 1, 'fl ftl ft-l': 3.426259 },
  illuminance: { 'lx lux': 1 },
  length: { 'mm 毫米': 1, um: 1e-3, 'cm 厘米 公分': 10, m: 1e3, 'in inch inches zoll 英寸 英吋 インチ 인치': 25.4 },
  mass: {
    'g gram grams gramm 克 公克': 1,
    'kg 公斤 千克': 1e3,
    'oz ounce ounces': 28.349523125,
    'lb lbs pound pounds': 453.59237,
  },
  angle: { '° deg degree degrees 度': 1 },
  percent: { '% percent pct %rh': 1 },
  ratio: { 'ratio :1 max/min': 1 },
  clocks: { 'clocks clock clk tclock pixels px': 1 },
  lines: { 'lines line tline': 1 },
  count: { 'count pcs dots ea 个 個 개': 1 },
  answer: { 'yes/no y/n ok/ng pass/fail': 1 },
  temperature: { '°c c degc celsius': 1 },
  'colour temperature': { 'k °k kelvin': 1 },
  decibels: { db: 1 },
};

const UNITS = new Map<string, UnitOfMeasure>(
  Object.entries(SPELLINGS).flatMap(([dimension, groups]) =>
    Object.entries(groups).flatMap(([names, factor]) =>
      names.split(' ').map((name): [string, UnitOfMeasure] => [name, { dimension, factor, offset: 0 }]),
    ),
  ),
);
for (const name of ['°f', 'degf']) UNITS.set(name, { dimension: 'temperature', factor: 5 / 9, offset: -32 });

function fold(spelling: string): string {
  return spelling
    .replace(/[º˚]/g, '°')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+/g, '')
    .replace(/[μµ]/g, 'u')
    .replace(/v_?(?:p-?p|pk-pk)$/, 'v');
}

const cache = new Map<string, UnitOfMeasure>();
const MAX_CACHED = 1000;

// A profile may bring a unit of its own. It converts only to itself.
function unitOf(spelling: string): UnitOfMeasure {
  let unit = cache.get(spelling);
  if (unit) return unit;
  const folded = fold(spelling);
  unit = UNITS.get(folded) ?? { dimension: folded, factor: 1, offset: 0 };
  if (cache.size < MAX_CACHED) cache.set(spelling, unit);
  return unit;
}

export function isKnownUnit(spelling: string): boolean {
  return UNITS.has(fold(spelling));
}

export function dimensionOf(spelling: string): string {
  return unitOf(spelling).dimension;
}

/** Undefined where the two units measure different things. */
export function convert(value: number, from: string, to: string): number | undefined {
  if (from === to) return value;
  // The word "current" is a dimension's name, and no unit of it.
  if (isKnownUnit(from) !== isKnownUnit(to)) return undefined;
  const source = unitOf(from);
  const target = unitOf(to);
  if (source.dimension !== target.dimension) return undefined;
  if (source.factor === target.factor) return value;
  return withoutBinaryNoise(((value + source.offset) * source.factor) / target.factor - target.offset);
}

export interface Amount {
  value: number;
  /** Empty where none was written. */
  unit: string;
}

/** Reads "25 °C", "0,5 ms" or a bare number, as written in YAML. "1,250" is ambiguous and is not read. */
export function parseAmount(written: number | string): Amount | undefined {
  if (typeof written === 'number') return Number.isFinite(written) ? { value: written, unit: '' } : undefined;
  const match = /^([+-]?(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[+-]?\d+)?)\s*([^\d\s.,].*)?$/i.exec(written.trim());
  if (!match || /^[+-]?[1-9]\d{0,2},\d{3}$/.test(match[1]!)) return undefined;
  const value = Number(match[1]!.replace(',', '.'));
  return Number.isFinite(value) ? { value, unit: match[2] ?? '' } : undefined;
}

/** An amount in a given unit; a bare number is taken to be in it already. */
export function amountIn(written: number | string, unit: string): number | undefined {
  const amount = parseAmount(written);
  return amount && convert(amount.value, amount.unit || unit, unit);
}

/** What follows a number in running text: " mA", "°", or nothing for a ratio. */
export function unitSuffix(unit: string): string {
  if (unit === '' || unit === 'ratio' || unit === 'count' || unit === YES_NO) return '';
  return unit === 'degrees' ? '°' : ` ${unit}`;
}
