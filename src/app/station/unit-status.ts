import { exactly } from '../../base/interval.js';
import { measured } from '../../base/measurement.js';
import type { CheckResult } from '../../judge/check-result.js';
import { judgeValue } from '../../judge/judge-value.js';
import { highestAttempt } from '../../lot/sheets/sheet.js';
import type { UnitSources } from '../../lot/unit-sources.js';
import { TYPED, type StationReading } from '../../lot/write/station-sheet.js';
import type { ConditionId } from '../../test-plan/conditions.js';
import type { Quantity } from '../../test-plan/quantities.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import type { UnitVisit } from './lot/progress.js';
import type { StationUnit } from './lot/unit-verdicts.js';
import { needsWarmUp, type Step } from './steps.js';

const TIMER = 'Station timer';

/** How far the unit on the bench has got, at one moment. */
export class UnitStatus {
  /** Minutes since the panel was lit. */
  readonly litFor: number;

  constructor(
    readonly visit: UnitVisit,
    readonly unit: StationUnit,
    readonly steps: readonly Step[],
    readonly plan: TestPlan,
    msPerMinute: number,
  ) {
    this.litFor = Math.max(0, Date.now() - visit.lit.atMs) / msPerMinute;
  }

  judgeCondition(id: string, value: number): ReturnType<typeof judgeValue> {
    const limit = this.plan.conditions.get(id as ConditionId)!;
    const { unit } = this.plan.quantities.get(id)!;
    return judgeValue(measured(exactly(value)), limit, unit, () => undefined);
  }

  get warmUp(): StationReading {
    const value = Math.floor(this.litFor * 10) / 10;
    return { quantity: 'warmup', value, instrument: this.visit.lit.isStated ? TYPED : TIMER };
  }

  get isWarm(): boolean {
    return this.judgeCondition('warmup', this.warmUp.value).status === 'pass';
  }

  /** Whether a step must wait for the warm-up. */
  isHeld(step: Step): boolean {
    return needsWarmUp(step) && this.steps.some((other) => other.method.kind === 'warmup' && this.isOpen(other));
  }

  retakeOf({ id }: Step): UnitVisit['retake'] {
    return this.visit.retake?.step === id ? this.visit.retake : undefined;
  }

  /** The step's readings that may be given without a reason for taking them again. */
  wanted(step: Step): Quantity[] {
    if (step.method.kind === 'room' || step.method.kind === 'warmup') return step.readings;
    const since = this.retakeOf(step)?.attempt ?? this.visit.since;
    return step.readings.filter(({ id }) => lastAttempt(this.unit, [id]) < since);
  }

  /** The step's files, without those of an attempt that is being replaced. */
  files(step: Step): string[] {
    const { method, id } = step;
    const isCurrent = !this.retakeOf(step) && (this.visit.since === 0 || this.visit.filed.includes(id));
    if (method.kind !== 'capture' || !isCurrent) return [];
    return this.unit.files.flatMap(({ kind, local }) => (kind === method.file ? local : []));
  }

  hasData(step: Step): boolean {
    return this.wanted(step).length < step.readings.length || this.files(step).length > 0;
  }

  results({ checks }: Step, all: readonly CheckResult[] = this.unit.record.checks): CheckResult[] {
    return all.filter(({ id }) => checks.some(({ quantity }) => quantity.id === id));
  }

  isDone(step: Step): boolean {
    if (step.method.kind === 'warmup') return this.isWarm;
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
    const { warmUp } = this;
    return [
      ...room.map(([quantity, value]) => ({ quantity, value, instrument: TYPED })),
      ...(isTimed && !recorded('warmup').some((minutes) => minutes <= warmUp.value) ? [warmUp] : []),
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
