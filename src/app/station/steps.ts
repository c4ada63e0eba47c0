import { listText } from '../../base/number-text.js';
import type { Lot } from '../../lot/lot.js';
import { neededReadings, type NeededReading } from '../../test-plan/check-inputs.js';
import { CONDITION_IDS, type ConditionId } from '../../test-plan/conditions.js';
import { pictureOf } from '../../test-plan/patterns/pattern-text.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { LightPart, MeterMeasure, Rail } from '../../test-plan/reading-instrument.js';
import type { FileKind } from '../../test-plan/schema/quantity.js';
import type { Check, TestPlan } from '../../test-plan/test-plan.js';
import { requestOf, type PatternRequest } from '../patterns/catalogue.js';
import type { Spot } from '../patterns/drawing.js';

/** How a step's readings are obtained. Any of them may also be typed. */
export type StepMethod =
  | { kind: 'room' }
  | { kind: 'warmup' }
  | { kind: 'typed' }
  | { kind: 'meter'; rail: Rail; measure: MeterMeasure }
  | { kind: 'light'; spot: Spot; place: string; set?: string }
  | { kind: 'capture'; file: FileKind };

export interface Step {
  id: string;
  /** In English, as the sheet's notes have it. */
  title: string;
  /** The pattern that the title begins with, where a limit names one. */
  picture?: string;
  /** Steps that follow each other under one heading. */
  group: string;
  method: StepMethod;
  readings: Quantity[];
  /** Those that depend on the readings. */
  checks: Check[];
  pattern?: PatternRequest;
}

interface StationReading extends Pick<NeededReading, 'quantity' | 'checks'> {
  method: StepMethod;
  pattern?: string;
}

/** What needs no warm panel is done while it warms up, and what switches it off comes last. */
const PHASES = [
  'room',
  'meter',
  'typed with the panel on',
  'warm-up',
  'light at the points',
  'light at the centre',
  'light elsewhere',
  'warm reading',
  'warm capture',
  'capture',
  'typed with the panel off',
] as const;

/** Fractions of the active area, midway between the cross-talk box and the edge. */
const LOCATIONS = new Map<string, Spot>([
  ['left', { x: 1 / 8, y: 1 / 2 }],
  ['right', { x: 7 / 8, y: 1 / 2 }],
  ['top', { x: 1 / 2, y: 1 / 8 }],
  ['bottom', { x: 1 / 2, y: 7 / 8 }],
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

const CENTRE = 'the centre';
export const LONGEST_TITLE = 45;

/** Which of a light meter's three numbers a reading is. */
export function lightPart({ instrument }: Quantity): LightPart | undefined {
  return instrument?.kind === 'light' ? instrument.part : undefined;
}

export function needsWarmUp({ checks }: Step): boolean {
  return checks.some(({ conditions }) => conditions.includes('warmup'));
}

type LotTerms = Pick<Lot, 'plan' | 'conditions'>;

function askedConditions({ plan, conditions: stated }: LotTerms, checks: readonly Check[]): ConditionId[] {
  return CONDITION_IDS.filter(
    (id) =>
      !stated.has(id) && plan.profile.conditions?.[id] && checks.some(({ conditions }) => conditions.includes(id)),
  );
}

/** Whether the station times the warm-up for any of the lot's checks. */
export function timesWarmUp(lot: LotTerms): boolean {
  return askedConditions(lot, lot.plan.checks).includes('warmup');
}

/** What an operator does to one unit, in order, for the checks of every unit and for the others that are `added`. */
export function stepsOf(lot: LotTerms, added: readonly string[]): Step[] {
  const { plan } = lot;
  const checks = plan.checks.filter(
    ({ optional, isSubsampled, quantity }) => !(optional || isSubsampled) || added.includes(quantity.id),
  );
  const byStep = new Map<string, StationReading[]>();
  for (const reading of stationReadings(plan, checks)) {
    const id = stepIdOf(reading);
    byStep.set(id, [...(byStep.get(id) ?? []), reading]);
  }
  const asked = askedConditions(lot, checks);
  const room = asked.filter((id) => id !== 'warmup');
  const steps = [...byStep].map(([id, readings]) => stepOf(id, readings, checks));
  if (room.length > 0) steps.push(conditionStep(plan, 'room', 'Room', room));
  if (asked.includes('warmup')) steps.push(conditionStep(plan, 'warmup', 'Warm-up', ['warmup']));
  return steps.sort((a, b) => PHASES.indexOf(phaseOf(a)) - PHASES.indexOf(phaseOf(b)));
}

function conditionStep(plan: TestPlan, kind: 'room' | 'warmup', title: string, ids: readonly ConditionId[]): Step {
  const readings = ids.map((id) => plan.quantities.get(id)!);
  const method = { kind };
  return {
    id: kind,
    title,
    group: title,
    method,
    readings,
    checks: [],
  };
}

function phaseOf(step: Step): (typeof PHASES)[number] {
  const { method, pattern, checks } = step;
  switch (method.kind) {
    case 'room':
      return 'room';
    case 'warmup':
      return 'warm-up';
    case 'light':
      if (method.set) return 'light at the points';
      return method.place === CENTRE ? 'light at the centre' : 'light elsewhere';
    case 'capture':
      return needsWarmUp(step) ? 'warm capture' : 'capture';
    case 'meter':
      return needsWarmUp(step) ? 'warm reading' : 'meter';
    case 'typed': {
      if (needsWarmUp(step)) return 'warm reading';
      const isPanelOn = pattern !== undefined || checks.some(({ conditions }) => conditions.length > 0);
      return isPanelOn ? 'typed with the panel on' : 'typed with the panel off';
    }
  }
}

/** In the order of the measuring points, then of the checks. */
function stationReadings(plan: TestPlan, checks: readonly Check[]): StationReading[] {
  const order = [...plan.points.map(({ id }) => id), ...checks.map(({ quantity }) => quantity.id)];
  const rank = ({ quantity, checks: users }: NeededReading): number =>
    order.indexOf(order.includes(quantity.id) ? quantity.id : users[0]!.quantity.id);
  return neededReadings(plan, checks, inputsAtStation)
    .sort((a, b) => rank(a) - rank(b))
    .map((needed) => stationReading(plan, needed));
}

/** All of a formula's inputs are read at one location before the probe moves to the next. */
function inputsAtStation({ formulas, locations }: Quantity): readonly string[] {
  const { names } = formulas[0]!;
  const known = locations.filter((location) => LOCATIONS.has(location));
  return known.length > 0 ? known.flatMap((location) => names.toSorted().map((name) => `${name}_${location}`)) : names;
}

function stationReading(plan: TestPlan, { quantity, checks, paths }: NeededReading): StationReading {
  const family = quantity.family && LOCATIONS.has(quantity.family.suffix) ? quantity.family : undefined;
  const declared = family ? plan.quantities.get(family.id)! : quantity;
  const pattern = declared.pattern ?? paths.map(inheritedPattern).find((text) => text !== undefined);
  const { id, instrument, capture } = declared;
  const file = plan.intervals.some((interval) => interval.id === id) ? 'sequence' : capture?.from[0];
  let method: StepMethod = file ? { kind: 'capture', file } : { kind: 'typed' };
  if (instrument?.kind === 'meter') method = instrument;
  if (instrument?.kind === 'light' && pattern) method = lightMethod(plan, id, family?.suffix);
  return { quantity, checks, method, pattern };
}

/** A reading with no pattern of its own takes that of the nearest formula, unless that names several patterns. */
function inheritedPattern(path: readonly Quantity[]): string | undefined {
  const text = path.findLast(({ pattern }) => pattern !== undefined)?.pattern;
  return text !== undefined && requestOf(text).patterns.length <= 1 ? text : undefined;
}

function lightMethod({ points, profile }: TestPlan, id: string, location: string | undefined): StepMethod {
  const point = points.find((candidate) => candidate.id === id);
  if (point) return { kind: 'light', spot: point, place: `point ${point.number}`, set: point.set };
  const { width, height } = profile.panel.active_area;
  const { x, y } = LOCATIONS.get(location ?? '') ?? { x: 1 / 2, y: 1 / 2 };
  return { kind: 'light', spot: { x: width * x, y: height * y }, place: location ? `the ${location}` : CENTRE };
}

/** Readings with the same id are taken in one step. */
function stepIdOf({ quantity, method, pattern = '', checks }: StationReading): string {
  if (method.kind === 'light') return `light ${method.spot.x.toFixed(2)} ${method.spot.y.toFixed(2)} ${pattern}`;
  if (method.kind === 'capture') return `capture ${method.file}`;
  return method.kind === 'typed' ? `typed ${checks[0]!.section} ${pattern}` : `meter ${quantity.id}`;
}

function stepOf(id: string, members: readonly StationReading[], allChecks: readonly Check[]): Step {
  const { method, pattern: text } = members[0]!;
  const readings = members.map(({ quantity }) => quantity);
  const checks = allChecks.filter((check) => members.some((member) => member.checks.includes(check)));
  const step = {
    id,
    method,
    readings,
    checks,
    pattern: text === undefined ? undefined : requestOf(text),
  };
  if (method.kind === 'capture') return { ...step, group: 'Captures', title: FILE_TITLES[method.file] };
  if (method.kind === 'light') {
    const title = capitalised(`${text} at ${method.place}`);
    return { ...step, group: 'Luminance and colour', title };
  }
  const titles = readings.map(({ title }, n) =>
    n > 0 ? title.replace(/^[A-Z][a-z]/, (start) => start.toLowerCase()) : title,
  );
  const title = listText(titles, titles.join().length > LONGEST_TITLE ? 1 : Infinity);
  const picture = pictureOf(text);
  const namesPattern = picture !== '' && checks.some(({ limit }) => limit.written.pattern !== undefined);
  if (!namesPattern) return { ...step, group: checks[0]!.section, title };
  // The pattern comes first, because the list of steps cuts a long title short.
  return {
    ...step,
    picture,
    group: checks[0]!.section,
    title: `${capitalised(picture)}: ${title.replace(`, on ${picture}`, '')}`,
  };
}

function capitalised(text: string): string {
  return text.replace(/^./, (first) => first.toUpperCase());
}
