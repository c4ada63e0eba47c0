import { Refusal } from '../../base/refusal.js';
import type { CheckResult } from '../../judge/check-result.js';
import { t } from '../../language/translate.js';
import type { Lot } from '../../lot/lot.js';
import { highestAttempt } from '../../lot/sheets/sheet.js';
import type { UnitSources } from '../../lot/unit-sources.js';
import { TYPED, type StationReading } from '../../lot/write/station-sheet.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import type { UnitVisit } from './lot/progress.js';
import type { StationUnit } from './lot/unit-verdicts.js';
import { needsWarmUp, type Step } from './steps.js';
import { minutesSince, warmUpAfter, type WarmUp } from './warm-up.js';

const TIMER = 'Station timer';
const RACK_TIMER = 'Station timer, from the rack (not watched while it was moved)';

/** How the warm-up is timed. */
export interface Clock {
  msPerMinute: number;
  isFromRack: boolean;
}

/** How far the unit on the bench has got, at one moment. */
export class UnitStatus {
  readonly plan: TestPlan;
  /** Minutes since the panel was lit. */
  private readonly litFor: number;

  constructor(
    readonly visit: UnitVisit,
    readonly unit: StationUnit,
    readonly steps: readonly Step[],
    lot: Lot,
    readonly clock: Clock,
  ) {
    this.plan = lot.plan;
    this.litFor = minutesSince(visit.lit.atMs, clock.msPerMinute);
  }

  get warmUp(): WarmUp {
    return warmUpAfter(this.plan, this.litFor);
  }

  /** Whether a retest passes over a step, so that its earlier readings stand. */
  isKept(step: Step): boolean {
    if (this.visit.since === 0) return false;
    if (step.method.kind === 'warmup') return !this.steps.some((other) => needsWarmUp(other) && !this.isKept(other));
    return step.checks.length > 0 && this.visit.skipped.includes(step.id) && !this.hasData(step);
  }

  /** Whether a step must wait for the warm-up. */
  isHeld(step: Step): boolean {
    return needsWarmUp(step) && this.steps.some((other) => other.method.kind === 'warmup' && this.isOpen(other));
  }

  refuseIfCold(step: Step): void {
    if (this.isHeld(step)) throw new Refusal(t('This needs a warm panel. Finish the warm-up first.'));
  }

  retakeOf({ id }: Step): UnitVisit['retake'] {
    return this.visit.retake?.step === id ? this.visit.retake : undefined;
  }

  /** The step's readings that may be given without a reason for taking them again. */
  wanted(step: Step): Quantity[] {
    if (step.method.kind === 'room' || step.method.kind === 'warmup') return step.readings;
    const since = this.retakeOf(step)?.attempt ?? this.visit.since;
    return this.asked(step).filter(({ id }) => lastAttempt(this.unit, [id]) < since);
  }

  /** The step's readings, without those that a retest lets stand. */
  asked(step: Step): Quantity[] {
    const { kept = [] } = this.visit;
    return this.retakeOf(step) ? step.readings : step.readings.filter(({ id }) => !kept.includes(id));
  }

  /** The step's files, without those of an attempt that is being replaced. */
  files(step: Step): string[] {
    const { method, id } = step;
    const isCurrent = !this.retakeOf(step) && (this.visit.since === 0 || this.visit.filed.includes(id));
    if (method.kind !== 'capture' || !isCurrent) return [];
    return this.unit.files.flatMap(({ kind, local }) => (kind === method.file ? local : []));
  }

  hasData(step: Step): boolean {
    return this.wanted(step).length < this.asked(step).length || this.files(step).length > 0;
  }

  results({ checks }: Step, all: readonly CheckResult[] = this.unit.record.checks): CheckResult[] {
    return all.filter(({ id }) => checks.some(({ quantity }) => quantity.id === id));
  }

  isDone(step: Step): boolean {
    if (step.method.kind === 'warmup') return this.warmUp.isWarm;
    if (step.method.kind === 'room') return step.readings.every(({ id }) => id in this.visit.room);
    if (this.wanted(step).length === 0) return true;
    return (
      this.hasData(step) &&
      step.method.kind === 'capture' &&
      this.results(step).every(({ status }) => status !== 'incomplete')
    );
  }

  isOpen(step: Step): boolean {
    return !this.isDone(step) && !this.visit.skipped.includes(step.id);
  }

  /** The first open step after one, or else before it. The room and the warm-up are left out if no open step needs them. */
  next(after?: Step): Step | undefined {
    const start = after ? this.steps.indexOf(after) + 1 : 0;
    const open = [...this.steps.slice(start), ...this.steps.slice(0, start)].filter((step) => this.isOpen(step));
    const measuring = open.filter(({ checks }) => checks.length > 0);
    return open.find(({ method }) => (method.kind === 'warmup' ? measuring.some(needsWarmUp) : measuring.length > 0));
  }

  /** The conditions that a reading of this step needs beside it, and that its attempt does not yet record. */
  conditionsFor(step: Step, attempt: number): StationReading[] {
    const recorded = (id: string): number[] =>
      this.unit.rows
        .filter((row) => row.attempt === attempt)
        .flatMap(({ entries }) =>
          entries.flatMap(({ quantity, cell }) => (quantity.id === id && cell.kind === 'value' ? cell.value : [])),
        );
    const room = Object.entries(this.visit.room).filter(([id, value]) => !recorded(id).includes(value));
    const isTimed = needsWarmUp(step) && this.steps.some(({ method }) => method.kind === 'warmup');
    const timer = this.clock.isFromRack ? RACK_TIMER : TIMER;
    const instrument = this.visit.lit.isStated ? TYPED : timer;
    const warmUp = isTimed ? [{ quantity: 'warmup', value: this.warmUp.minutes, instrument }] : [];
    return [
      ...room.map(([quantity, value]) => ({ quantity, value, instrument: TYPED })),
      ...warmUp.filter(({ value }) => !recorded('warmup').some((minutes) => minutes <= value)),
    ];
  }
}

/** The highest attempt that gives any of some quantities, or of anything at all; -1 for none. */
export function lastAttempt({ rows }: UnitSources, ids?: readonly string[]): number {
  const giving = rows.filter(
    ({ attempt, entries }) =>
      Number.isFinite(attempt) &&
      (!ids || entries.some(({ quantity, cell }) => cell.kind !== 'blank' && ids.includes(quantity.id))),
  );
  return highestAttempt(giving);
}

/** How far a unit has got by all that it has, apart from any visit to the bench. */
export function statusAsFound(unit: StationUnit, steps: readonly Step[], lot: Lot): UnitStatus {
  const lit = { atMs: Date.now(), isStated: false };
  const visit = { serial: unit.serial, attempt: 0, since: 0, lit, room: {}, skipped: [], filed: [] };
  return new UnitStatus(visit, unit, steps, lot, { msPerMinute: Infinity, isFromRack: false });
}

/** The value that counts, and what read it. */
export function latestValue({ rows }: UnitSources, id: string): { value: number; instrument?: string } | undefined {
  const given = rows.flatMap(({ attempt, entries }) =>
    entries.flatMap(({ quantity, cell, instrument }) =>
      quantity.id === id && cell.kind === 'value' ? { attempt, value: cell.value, instrument } : [],
    ),
  );
  return given.sort((a, b) => a.attempt - b.attempt).at(-1);
}
