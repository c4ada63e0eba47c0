import type { Dice } from './dice.js';
import type { Word } from './lab-words.js';

export const PANEL = 'B116XW01-V0';

/** One thing that the lab measures, as its form shows it. */
export interface Item {
  /** Its name in a plain sheet. A decoy has none: no check may take its values. */
  id?: string;
  section: string;
  name: string;
  /** Its name as two headings, the first of which it shares with its neighbours. */
  split?: [string, string];
  point?: number;
  unit: string;
  limits: { min?: number; typ?: number; max?: number };
  suffix?: string;
  /** A value for each unit, or a blank. */
  values: (number | undefined)[];
  toPlain?: (written: number) => number;
}

export interface Lot {
  serials: string[];
  items: Item[];
  hasDecoy: boolean;
}

const SERIAL_STYLES: ((n: number) => string)[] = [
  (n) => `QA${String(n).padStart(4, '0')}`,
  (n) => `L2612-017-${String(n).padStart(2, '0')}`,
  (n) => `${26120400 + n}`,
  (n) => `00${4100 + n}`,
  (n) => `7K${(n * 7919 + 50000).toString(36).toUpperCase()}0ZA${n.toString(36).toUpperCase()}B`,
  (n) => `SN_${100 + n}`,
];

export const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** A simulated lot. Its limits are the datasheet's. */
export function randomLot(dice: Dice, words: Record<Word, string>, needsPoints: boolean): Lot {
  const style = dice.pick(SERIAL_STYLES);
  const step = dice.pick([1, 1, 3]);
  const serials = Array.from({ length: dice.pick([1, 2, 3, 4, 5, 6]) }, (_, n) => style(1 + n * step));
  const failing = dice.pick([0, 0, 0.1]);
  const items: Item[] = [];
  const nits = dice.pick(['cd/m2', 'cd/m²', 'nit', 'nits']);
  let section = words.optical;

  const draw = (good: number, bad: number, decimals: number) =>
    serials.map(() => rounded((dice.chance(failing) ? bad : good) * dice.between(0.97, 1.03), decimals));
  const add = (id: string | undefined, name: string, unit: string, values: number[], more: Partial<Item> = {}) => {
    items.push({ id, section, name, unit, values, limits: {}, ...more });
  };
  const addPart = (id: string, split: [string, string], unit: string, values: number[], limits: Item['limits']) =>
    add(id, split.join(' '), unit, values, { split, limits });

  const count = dice.pick(needsPoints ? [13, 13, 13, 5, 5, 5, 9] : [13, 13, 5, 5, 0, 0, 0, 0, 0, 9]);
  for (let point = 1; point <= count; point++) {
    const label = words.pointNumber.replace('#', String(point));
    const id = count === 9 ? undefined : `lum${count}_${point}`;
    add(id, `${words.luminance} ${label}`, nits, draw(200, 140, 1), { point, split: [words.luminance, label] });
  }
  if (count === 0 && dice.chance(0.15)) {
    add(undefined, words.luminance, nits, draw(200, 150, 1), { limits: { min: 170 } });
  } else if (count === 0) {
    add('lum_white', words.lum_white, nits, draw(210, 150, 1));
    if (dice.chance(0.5)) add('lum5_avg', words.lum5_avg, nits, draw(200, 150, 1), { limits: { min: 170, typ: 200 } });
  }
  if (count === 0 && dice.chance(0.5)) {
    const asPercent = { limits: { min: 62.5 }, toPlain: (percent: number) => 100 / percent };
    if (dice.chance(0.5)) add('uniformity13', words.uniformity13, '%', draw(80, 55, 1), asPercent);
    else add('uniformity13', words.uniformity13, '', draw(1.3, 1.8, 2), { limits: { max: 1.6 } });
  }
  if (dice.chance(0.5)) {
    add('lum_black', words.lum_black, nits, draw(0.41, 0.7, 3));
  } else if (dice.chance(0.7)) {
    const suffix = dice.pick(['', ':1']);
    add('contrast', words.contrast, '', draw(480, 330, 0), { limits: { min: 400, typ: 500 }, suffix });
  }
  if (dice.chance(0.6)) {
    const short = dice.chance(0.4);
    const parts = (colour: string, letter: string, axis: string): [string, string] =>
      short ? [words.colour, letter + axis] : [colour, axis];
    const around = (typ: number) => ({ min: rounded(typ - 0.03, 3), typ, max: rounded(typ + 0.03, 3) });
    addPart('white_x', parts(words.white, 'W', 'x'), '', draw(0.313, 0.36, 3), around(0.313));
    addPart('white_y', parts(words.white, 'W', 'y'), '', draw(0.329, 0.28, 3), around(0.329));
    if (dice.chance(0.4)) {
      addPart('red_x', parts(words.red, 'R', 'x'), '', draw(0.584, 0.52, 3), around(0.584));
      addPart('red_y', parts(words.red, 'R', 'y'), '', draw(0.333, 0.38, 3), around(0.333));
    }
  }
  if (dice.chance(0.3)) {
    addPart('response_rise', [words.response, words.rise], 'ms', draw(6, 9, 1), { typ: 6, max: 8 });
    addPart('response_fall', [words.response, words.fall], 'ms', draw(2.2, 5, 1), { typ: 2, max: 4 });
  }
  if (dice.chance(0.25)) {
    const degrees = dice.pick(['°', 'deg']);
    for (const [side, min] of [
      ['left', 40],
      ['right', 40],
      ['up', 10],
      ['down', 30],
    ] as const)
      addPart(`view_${side}`, [words.view, words[side]], degrees, draw(min + 6, min - 4, 0), { min });
  }

  section = words.electrical;
  const scale = dice.pick([1, 1, 1000]);
  const amps = scale === 1 ? 'mA' : 'A';
  const currents = (good: number, bad: number) => draw(good / scale, bad / scale, scale === 1 ? 0 : 3);
  const toPlain = (written: number) => written * scale;
  if (dice.chance(0.6)) {
    const limits = { max: 450 / scale };
    const split = (word: string): [string, string] => [words.logic, word];
    add('vdd', words.vdd, 'V', draw(3.3, 2.8, 2), {
      split: split(words.voltage),
      limits: { min: 3, typ: 3.3, max: 3.6 },
    });
    const patterns = dice.pick(['none', 'none', 'none', 'none', 'black', 'black', 'both', 'white']);
    const on = (word: string): [string, Partial<Item>] => [
      `${words.idd} (${word})`,
      { split: [words.idd, word], limits, toPlain },
    ];
    if (patterns === 'none')
      add('idd', words.idd, amps, currents(230, 480), { split: split(words.current), limits, toPlain });
    if (patterns === 'white' || patterns === 'both')
      add(undefined, on(words.white)[0], amps, currents(170, 180), on(words.white)[1]);
    if (patterns === 'black' || patterns === 'both')
      add('idd', on(words.black)[0], amps, currents(230, 480), on(words.black)[1]);
  }
  if (dice.chance(0.4)) {
    add('vled', words.vled, 'V', draw(12, 5, 1), {
      split: [words.backlight, words.voltage],
      limits: { min: 6, max: 21 },
    });
    add('iled', words.iled, amps, currents(220, 230), { split: [words.backlight, words.current], toPlain });
  }

  section = words.mechanical;
  if (dice.chance(0.3)) {
    add(
      'length',
      words.length,
      'mm',
      draw(1, 1.5, 3).map((factor) => rounded(276 + 2 * factor, 2)),
      { split: [words.outline, words.length] },
    );
    add('thickness', words.thickness, 'mm', draw(3.3, 4.4, 2), { split: [words.outline, words.thickness] });
  }
  if (dice.chance(0.4)) add('weight', words.weight, 'g', draw(220, 300, 1));

  if (dice.chance(0.25) && items.length > 1) {
    const { values } = dice.pick(items.slice(1));
    values[dice.pick([...values.keys()])] = undefined;
  }
  return { serials, items, hasDecoy: items.some(({ id }) => !id) };
}

export function isWithin({ limits, values }: Item, unit: number): boolean {
  const value = values[unit];
  return value === undefined || (value >= (limits.min ?? -Infinity) && value <= (limits.max ?? Infinity));
}
