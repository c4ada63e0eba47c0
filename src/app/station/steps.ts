import { listText } from '../../base/number-text.js';
import type { Lot } from '../../lot/lot.js';
import { isComputed } from '../../prepare/init/readings.js';
import { CONDITION_IDS, type ConditionId } from '../../test-plan/conditions.js';
import { limitInputs } from '../../test-plan/limit.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { FileKind } from '../../test-plan/schema/quantity.js';
import type { Check, TestPlan } from '../../test-plan/test-plan.js';
import { requestOf, type PatternRequest } from '../patterns/catalogue.js';
import type { Spot } from '../patterns/drawing.js';

export type Rail = 'vdd' | 'vled';
export type Measure = 'amps' | 'volts';

/** How a step's readings are obtained, other than by typing them. */
export type Means =
  | { kind: 'room' }
  | { kind: 'warmup' }
  | { kind: 'typed' }
  | { kind: 'meter'; rail: Rail; measure: Measure }
  | { kind: 'light'; spot: Spot; place: string; set?: string }
  | { kind: 'capture'; file: FileKind };

export interface Step {
  id: string;
  title: string;
  /** Steps that follow each other under one heading. */
  group: string;
  means: Means;
  readings: Quantity[];
  /** Those that rest on the readings. */
  checks: Check[];
  pattern?: PatternRequest;
}

interface Need {
  quantity: Quantity;
  means: Means;
  pattern?: string;
  checks: Set<Check>;
}

const ON_RAILS = new Map<string, Means>([
  ['vdd', { kind: 'meter', rail: 'vdd', measure: 'volts' }],
  ['idd', { kind: 'meter', rail: 'vdd', measure: 'amps' }],
  ['vled', { kind: 'meter', rail: 'vled', measure: 'volts' }],
  ['iled', { kind: 'meter', rail: 'vled', measure: 'amps' }],
]);

/** Shares of the active area, midway between the cross-talk box and the edge. */
const LOCATIONS = new Map<string, [number, number]>([
  ['left', [1 / 8, 1 / 2]],
  ['right', [7 / 8, 1 / 2]],
  ['top', [1 / 2, 1 / 8]],
  ['bottom', [1 / 2, 7 / 8]],
]);

const FILE_TITLES: Record<FileKind, string> = {
  sequence: 'Power sequence',
  inrush: 'Inrush',
  ripple: 'Supply ripple',
  pwm: 'PWM',
  response: 'Response time',
  video: 'Video timing',
  edid: 'EDID',
  optical: 'Colorimeter file',
};

/** Which of a light meter's three numbers a reading is. */
export function lightPart({ id, unit, capture }: Quantity): 'luminance' | 'x' | 'y' | undefined {
  if (unit === 'cd/m²') return /_tri_[xz]$/.test(id) ? undefined : 'luminance';
  return capture?.measure === 'colorimeter' ? (/_([xy])$/.exec(id)?.[1] as 'x' | 'y' | undefined) : undefined;
}

export function needsWarmUp({ means, checks }: Step): boolean {
  return (
    means.kind !== 'room' && means.kind !== 'warmup' && checks.some(({ conditions }) => conditions.includes('warmup'))
  );
}

/** What an operator does to one unit, in order, for the checks of every unit and for the others that are `added`. */
export function stepsOf(
  { plan, conditions: stated }: Pick<Lot, 'plan' | 'conditions'>,
  added: readonly string[],
): Step[] {
  const checks = plan.checks.filter(
    ({ optional, isSubsampled, quantity }) => !(optional || isSubsampled) || added.includes(quantity.id),
  );
  const together = new Map<string, Need[]>();
  for (const need of needsOf(plan, checks)) together.set(keyOf(need), [...(together.get(keyOf(need)) ?? []), need]);
  const steps = [...together].map(([id, needs]) => stepOf(id, needs, checks));

  const asked = CONDITION_IDS.filter(
    (id) =>
      !stated.has(id) && plan.profile.conditions?.[id] && checks.some(({ conditions }) => conditions.includes(id)),
  );
  const preparation = (kind: 'room' | 'warmup', title: string, ids: ConditionId[]): Step[] => {
    const readings = ids.map((id) => plan.quantities.get(id)!);
    return ids.length > 0 ? [{ id: kind, title, group: title, means: { kind }, readings, checks: [] }] : [];
  };
  return [
    ...preparation(
      'room',
      'Room',
      asked.filter((id) => id !== 'warmup'),
    ),
    ...preparation(
      'warmup',
      'Warm-up',
      asked.filter((id) => id === 'warmup'),
    ),
    ...steps,
  ].sort((a, b) => phaseOf(a) - phaseOf(b));
}

/** What needs no warm panel is done while it warms up, and what switches it off comes last. */
function phaseOf(step: Step): number {
  const { means, pattern, checks } = step;
  switch (means.kind) {
    case 'room':
      return 0;
    case 'warmup':
      return 3;
    case 'light':
      return means.set ? 4 : means.place === CENTRE ? 5 : 6;
    case 'capture':
      return needsWarmUp(step) ? 8 : 9;
    case 'meter':
      return needsWarmUp(step) ? 7 : 1;
    case 'typed':
      return needsWarmUp(step) ? 7 : pattern || checks.some(({ conditions }) => conditions.length > 0) ? 2 : 10;
  }
}

const CENTRE = 'the centre';
const LONGEST_TITLE = 45;

function needsOf(plan: TestPlan, checks: readonly Check[]): Need[] {
  const needs = new Map<string, Need>();
  const { width, height } = plan.profile.panel.active_area;
  const lightAt = (id: string, location?: string): Means => {
    const point = plan.points.find((candidate) => candidate.id === id);
    if (point) return { kind: 'light', spot: point, place: `point ${point.number}`, set: point.set };
    const [across, down] = LOCATIONS.get(location ?? '') ?? [1 / 2, 1 / 2];
    return {
      kind: 'light',
      spot: { x: width * across, y: height * down },
      place: location ? `the ${location}` : CENTRE,
    };
  };
  const visit = (id: string, check: Check, inherited?: string, location?: string): void => {
    const base = plan.quantities.get(id)!;
    const quantity = location ? plan.quantities.get(`${id}_${location}`)! : base;
    const pattern = base.pattern ?? inherited;
    const part = lightPart(base);
    if (isComputed(base) && !location) {
      const { names } = base.formulas[0]!;
      const known = base.locations.filter((name) => LOCATIONS.has(name));
      const single = pattern && requestOf(pattern).patterns.length <= 1 ? pattern : undefined;
      for (const place of known.length > 0 ? known : [undefined])
        for (const name of place ? names.toSorted() : names) visit(name, check, single, place);
      return;
    }
    const file = plan.intervals.some((interval) => interval.id === id) ? 'sequence' : base.capture?.from[0];
    const means: Means =
      ON_RAILS.get(id) ??
      (part && pattern ? lightAt(id, location) : file ? { kind: 'capture', file } : { kind: 'typed' });
    if (!needs.has(quantity.id)) needs.set(quantity.id, { quantity, means, pattern, checks: new Set() });
    const need = needs.get(quantity.id)!;
    need.pattern ??= pattern;
    need.checks.add(check);
  };
  for (const check of checks) for (const id of [check.quantity.id, ...limitInputs(check.limit)]) visit(id, check);
  // A reading is not taken where one that stands in for it is.
  const servant = ({ standIn }: Quantity): Need | undefined =>
    standIn === undefined ? undefined : (servant(plan.quantities.get(standIn)!) ?? needs.get(standIn));
  const kept = [...needs.values()].filter(({ quantity, checks: own }) => {
    const other = servant(quantity);
    for (const check of own) other?.checks.add(check);
    return !other;
  });
  const order = [...plan.points.map(({ id }) => id), ...checks.map(({ quantity }) => quantity.id)];
  const rank = ({ quantity, checks: own }: Need): number =>
    order.indexOf(order.includes(quantity.id) ? quantity.id : [...own][0]!.quantity.id);
  return kept.sort((a, b) => rank(a) - rank(b));
}

function keyOf({ quantity, means, pattern = '', checks }: Need): string {
  if (means.kind === 'light') return `light ${means.spot.x.toFixed(2)} ${means.spot.y.toFixed(2)} ${pattern}`;
  if (means.kind === 'capture') return `capture ${means.file}`;
  return means.kind === 'typed' ? `typed ${[...checks][0]!.section} ${pattern}` : `meter ${quantity.id}`;
}

function stepOf(id: string, needs: readonly Need[], all: readonly Check[]): Step {
  const { means, pattern: text } = needs[0]!;
  const readings = needs.map(({ quantity }) => quantity);
  const checks = all.filter((check) => needs.some((need) => need.checks.has(check)));
  const pattern = text === undefined ? undefined : requestOf(text);
  const step = { id, means, readings, checks, pattern, group: checks[0]!.section };
  if (means.kind === 'capture') return { ...step, group: 'Captures', title: FILE_TITLES[means.file] };
  if (means.kind === 'light') {
    const title = `${text} at ${means.place}`.replace(/^./, (first) => first.toUpperCase());
    return { ...step, group: 'Luminance and colour', title };
  }
  const titles = readings.map(({ title }, n) =>
    n > 0 ? title.replace(/^[A-Z][a-z]/, (start) => start.toLowerCase()) : title,
  );
  return { ...step, title: listText(titles, titles.join().length > LONGEST_TITLE ? 1 : Infinity) };
}
