import { amountText, exactText } from '../../../base/number-text.js';
import { convert } from '../../../base/units-of-measure.js';
import { RAILS } from '../../lint/power.js';
import type { DraftLimit } from './reconcile.js';
import { isBounded } from './statement.js';

type Column = 'min' | 'typ' | 'max';
type Lookup = (id: string, column: Column, unit: string) => number | undefined;
type Doubt = [id: string, doubt: string];

// Datasheets round a power to two digits or so, and may state it at either end of the supply's range.
const ROUNDING = 1.08;

/** Doubts the figures that do not agree with one another. One of them is often another quantity than it seems. */
export function doubtByArithmetic(limits: readonly DraftLimit[]): void {
  const limitOf = (id: string): DraftLimit | undefined => limits.find((one) => one.id === id && !one.isWithheld);
  const figure: Lookup = (id, column, unit) => {
    const limit = limitOf(id);
    const value = limit?.bounds[column];
    return typeof value === 'number' ? convert(value, limit!.unit, unit) : undefined;
  };
  const comparable = RAILS.filter(({ current, power }) => {
    const [a, b] = [current, power].map((id) => limitOf(id)?.pattern);
    return !a || !b || a === b;
  });
  for (const [id, doubt] of [
    ...powers(comparable, figure),
    ...totalPower(figure),
    ...periods(figure),
    ...sides(figure),
  ]) {
    const limit = limitOf(id)!;
    if (isBounded(limit)) limit.doubts.push(doubt);
  }
}

function powers(rails: (typeof RAILS)[number][], figure: Lookup): Doubt[] {
  return rails.flatMap(({ volts, current, power }): Doubt[] => {
    const column = (['max', 'typ'] as const).find((one) => figure(current, one, 'A') && figure(power, one, 'W'));
    const supplies = (['min', 'typ', 'max'] as const).flatMap((one) => figure(volts, one, 'V') ?? []);
    if (!column || supplies.length === 0) return [];
    const amps = figure(current, column, 'A')!;
    const watts = figure(power, column, 'W')!;
    const implied = watts / amps;
    if (implied * ROUNDING >= Math.min(...supplies) && implied <= Math.max(...supplies) * ROUNDING) return [];
    const sum = `${exactText(watts, 'W')} at ${exactText(amps, 'A')} needs ${amountText(Number(implied.toPrecision(3)), 'V')}`;
    return [current, power].map((id) => [id, `${power} and ${current} disagree: ${sum}, which ${volts} cannot be`]);
  });
}

function totalPower(figure: Lookup): Doubt[] {
  const [logic, backlight, total] = ['pdd', 'pled', 'power_total'].map((id) => figure(id, 'max', 'W'));
  const least = Math.max(logic ?? 0, backlight ?? figure('pled', 'typ', 'W') ?? 0);
  const isSum =
    logic === undefined ||
    backlight === undefined ||
    Math.abs(Math.log((logic + backlight) / total!)) < Math.log(ROUNDING);
  if (total === undefined || (total > least && isSum)) return [];
  const parts = Object.entries({ pdd: logic, pled: backlight }).flatMap(([id, watts]) =>
    watts === undefined ? [] : `${id} ${exactText(watts, 'W')}`,
  );
  return [
    ['power_total', `it is not the sum of the logic and the backlight${parts[0] ? ` (${parts.join(', ')})` : ''}`],
  ];
}

function periods(figure: Lookup): Doubt[] {
  return Object.entries({ h: 'clocks', v: 'lines' }).flatMap(([axis, unit]): Doubt[] => {
    const active = figure(`${axis}_active`, 'typ', unit) ?? figure(`${axis}_active`, 'max', unit);
    if (active === undefined) return [];
    const least = figure(`${axis}_total`, 'min', unit) ?? Infinity;
    const sums = (['min', 'typ', 'max'] as const).flatMap((column): Doubt[] => {
      const [total, blank] = ['total', 'blank'].map((part) => figure(`${axis}_${part}`, column, unit));
      if (total === undefined || blank === undefined || total === active + blank) return [];
      return [
        [
          `${axis}_blank`,
          `the ${column} ${axis}_total is ${total}, but ${active} active + ${blank} is ${active + blank}`,
        ],
      ];
    });
    const isShort = least <= active;
    return [
      ...sums.slice(0, 1),
      ...(isShort ? [[`${axis}_total`, `its minimum is not above the ${active} active ${unit}`] as Doubt] : []),
    ];
  });
}

function sides(figure: Lookup): Doubt[] {
  const [length, width] = ['length', 'width'].map((id) => figure(id, 'typ', 'mm') ?? figure(id, 'max', 'mm') ?? NaN);
  const doubt = 'the length is the horizontal side, and on this panel it is the shorter one';
  return length! < width! ? ['length', 'width'].map((id) => [id, doubt]) : [];
}
