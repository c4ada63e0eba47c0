import { amountText, exactText, numberText } from '../../../base/number-text.js';
import { YES_NO } from '../../../base/units-of-measure.js';
import { STATUSES, type CheckResult } from '../../../judge/check-result.js';
import { limitsText, lowerOf } from '../../../test-plan/limit-numbers.js';
import type { Quantity } from '../../../test-plan/quantities.js';
import type { Drawing } from '../../patterns/drawing.js';
import type { UnassignedChannel } from '../lot/examine-uploads.js';
import type { StationUnit } from '../lot/unit-verdicts.js';
import type { StepMethod, Step } from '../steps.js';
import type { UnitSession } from '../unit-session.js';
import type { UnitStatus } from '../unit-status.js';
import { instructionOf, patternNoteOf } from './instructions.js';
import { liveOf, type LiveReadingView } from './live-reading.js';
import { resultView, type ResultView, type Tone } from './results.js';

export interface FieldView {
  id: string;
  title: string;
  /** Its unit, or what to type. */
  hint: string;
  suggestion?: string;
  /** In a retest: its value before, with its unit. */
  earlier?: string;
}

export interface StepView {
  id: string;
  kind: StepMethod['kind'];
  title: string;
  instruction: string;
  patternNote?: string;
  isDone: boolean;
  /** Whether Enter does something when nothing is typed, and what. */
  enter?: string;
  canRetake: boolean;
  retakeReason?: string;
  isTaking: boolean;
  takesNote: boolean;
  fields: FieldView[];
  taken: string[];
  live?: LiveReadingView;
  results: ResultView[];
  /** In a retest: the step's checks as they were before it. */
  earlier?: ResultView[];
  showsPanel: boolean;
  picture: Drawing;
  pictures: number;
  /** As shares of the panel's width and height. */
  spots: { x: number; y: number; label: string; value?: string; isCurrent: boolean }[];
  /** Asks for the signals of a dropped capture, which may belong to another step than this one. */
  wiring?: {
    files: readonly string[];
    channels: UnassignedChannel[];
    signals: { id: string; title: string; isCurrent: boolean }[];
  };
}

export interface UnitView {
  serial: string;
  retestReason?: string;
  /** In a retest: what had failed, then what was not proved, with the values of then. */
  retestFindings?: ResultView[];
  /** Set if it has failed. Show it before sending `void` with `despiteFailure`. */
  voidWarning?: string;
  /** With `rackNote`, the timer began on the rack: show the note, and offer `relit`. */
  timer?: { leftS: number; share: number; isWarm: boolean; rackNote?: string };
  steps: {
    id: string;
    title: string;
    group: string;
    tone: Tone | 'skipped' | 'taken';
    value: string;
    file?: string;
    /** A retest passes over it, and `tone` and `value` are the earlier ones. `go` still reaches it. */
    isKept?: boolean;
    /** In a retest, for a step that is taken again: what it gave before. */
    earlier?: { tone: Tone | 'taken'; value: string };
  }[];
  /** The names of the photos and documents that are attached to it. */
  photos?: string[];
  /** Asks which step a dropped capture is for. Answer with `file` and `to`, or with `cancel`. */
  whichStep?: { files: string[]; steps: { id: string; title: string }[] };
  step: StepView;
}

/** The value that counts, and what read it. */
function latest({ rows }: StationUnit, id: string): { value: number; instrument?: string } | undefined {
  const given = rows.flatMap(({ attempt, entries }) =>
    entries.flatMap(({ quantity, cell, instrument }) =>
      quantity.id === id && cell.kind === 'value' ? { attempt, value: cell.value, instrument } : [],
    ),
  );
  return given.sort((a, b) => a.attempt - b.attempt).at(-1);
}

function takenOf(step: Step, unitStatus: UnitStatus): { quantity: Quantity; value: number; instrument?: string }[] {
  const wanted = unitStatus.wanted(step);
  return step.readings.flatMap((quantity) => {
    const inRoom = unitStatus.visit.room[quantity.id];
    const found =
      inRoom === undefined ? !wanted.includes(quantity) && latest(unitStatus.unit, quantity.id) : { value: inRoom };
    return found ? { quantity, ...found } : [];
  });
}

function toneOf(step: Step, unitStatus: UnitStatus): UnitView['steps'][number]['tone'] {
  if (!unitStatus.isDone(step) && !unitStatus.hasData(step)) return unitStatus.isOpen(step) ? 'open' : 'skipped';
  if (step.method.kind === 'warmup') return 'pass';
  if (step.method.kind === 'room')
    return step.readings.every(({ id }) => unitStatus.judgeCondition(id, unitStatus.visit.room[id]!).status === 'pass')
      ? 'pass'
      : 'incomplete';
  const all = unitStatus.results(step).filter(({ value }) => value !== null || step.method.kind === 'capture');
  // A good voltage is not to blame for too much power, nor each point for their uniformity.
  const own = all.filter(({ id, status }) => status !== 'info' && step.readings.some((reading) => reading.id === id));
  const isPoint = step.method.kind === 'light' && step.method.set !== undefined;
  const results =
    step.method.kind !== 'typed' && step.method.kind !== 'capture' && (own.length > 0 || isPoint) ? own : all;
  const worst = STATUSES.find((status) => results.some((result) => result.status === status));
  return worst === undefined || worst === 'info' ? 'taken' : worst;
}

export function unitView(session: UnitSession): UnitView {
  const { unitStatus, steps } = session;
  return {
    serial: session.serial,
    retestReason: unitStatus.visit.reason,
    timer: steps.some(({ method }) => method.kind === 'warmup') ? timerOf(unitStatus) : undefined,
    steps: steps.map((step) => {
      const [first] = takenOf(step, unitStatus);
      const value =
        first && step.method.kind !== 'capture'
          ? amountText(first.value, first.quantity.unit.replace(/^count$/, ''))
          : '';
      return {
        id: step.id,
        title: step.title,
        group: step.group,
        tone: toneOf(step, unitStatus),
        value,
        file: step.method.kind === 'capture' ? step.method.file : undefined,
      };
    }),
    step: stepView(session, unitStatus),
  };
}

function timerOf(unitStatus: UnitStatus): UnitView['timer'] {
  const needed = lowerOf(unitStatus.judgeCondition('warmup', 0).limits) ?? 0;
  const leftS = Math.ceil(Math.max(0, needed - unitStatus.litFor) * 60);
  return { leftS, share: needed > 0 ? 1 - leftS / (needed * 60) : 1, isWarm: unitStatus.isWarm };
}

function stepView(session: UnitSession, unitStatus: UnitStatus): StepView {
  const { step, equipment, pictures } = session;
  const { id, title, method } = step;
  const isDone = unitStatus.isDone(step);
  const hasData = unitStatus.hasData(step);
  const instrument = equipment.instrumentFor(step);
  const isSimulatedCapture = equipment.simulation?.captureFor(step) !== undefined;
  const { live, results } = isDone ? {} : liveOf(session, unitStatus);
  const known = unitStatus.results(step, results);
  const shown = (result: CheckResult | undefined): CheckResult | undefined =>
    result && (live?.value || hasData) && (result.value !== null || method.kind === 'capture') ? result : undefined;
  const fields = (isDone && method.kind !== 'room' && method.kind !== 'warmup' ? [] : unitStatus.wanted(step)).filter(
    (quantity) =>
      !(
        method.kind === 'capture' &&
        hasData &&
        known.some((one) => one.id === quantity.id && one.status !== 'incomplete')
      ),
  );
  const suggest = (quantity: Quantity): string | undefined => {
    const inRoom =
      method.kind === 'room'
        ? (unitStatus.visit.room[quantity.id] ?? session.writer.progress.room[quantity.id])
        : undefined;
    if (inRoom !== undefined) return exactText(inRoom);
    return instrument || isSimulatedCapture || method.kind === 'warmup'
      ? undefined
      : equipment.simulation?.unit?.text(quantity.id);
  };
  return {
    id,
    kind: method.kind,
    title,
    isDone,
    live,
    instruction: instructionOf(step, unitStatus, instrument),
    patternNote: patternNoteOf(step, equipment),
    enter:
      isDone || (method.kind === 'capture' && hasData)
        ? 'Go on'
        : instrument
          ? 'Take the reading'
          : isSimulatedCapture
            ? 'Use a simulated capture'
            : undefined,
    canRetake: hasData,
    retakeReason: unitStatus.retakeOf(step)?.reason,
    isTaking: session.acquisition.isRunning,
    takesNote: fields.some(({ whole, unit }) => whole || unit === YES_NO),
    fields: fields.map((quantity) => ({
      id: quantity.id,
      title: method.kind === 'warmup' ? 'Lit for' : quantity.title,
      hint: quantity.unit === YES_NO ? 'y or n' : quantity.unit,
      suggestion: suggest(quantity),
    })),
    taken: [
      ...unitStatus.files(step),
      ...(method.kind === 'room' ? [] : takenOf(step, unitStatus)).map(
        ({ quantity, value, instrument: by }) =>
          `${quantity.title}: ${amountText(value, quantity.unit)} (${by ?? 'typed'})`,
      ),
    ],
    results:
      method.kind === 'room'
        ? step.readings.map((quantity) => conditionView(quantity, unitStatus))
        : step.checks.map((check) => resultView(check, shown(known.find((result) => result.id === check.quantity.id)))),
    picture: equipment.screen.view.drawing ?? pictures[0]!,
    pictures: pictures.length,
    showsPanel: method.kind === 'light' || (step.pattern?.patterns.length ?? 0) > 0,
    spots: spotsOf(session, unitStatus),
    wiring:
      session.unassigned.length === 0
        ? undefined
        : {
            files: session.staging.files.map(({ name }) => name),
            channels: session.unassigned,
            signals: [...unitStatus.plan.signals.values()].map((signal) => ({
              id: signal.id,
              title: signal.title,
              isCurrent: signal.kind === 'current',
            })),
          },
  };
}

function conditionView({ id, title, unit }: Quantity, unitStatus: UnitStatus): ResultView {
  const value = unitStatus.visit.room[id];
  const { status, limits = {} } = unitStatus.judgeCondition(id, value ?? 0);
  const limit = limitsText(limits, unit);
  if (value === undefined) return { title, limit, tone: 'open', value: '' };
  return { title, limit, tone: status === 'pass' ? 'pass' : 'incomplete', value: amountText(value, unit) };
}

function spotsOf({ step: { method }, steps }: UnitSession, unitStatus: UnitStatus): StepView['spots'] {
  if (method.kind !== 'light') return [];
  const { width, height } = unitStatus.plan.profile.panel.active_area;
  return steps.flatMap((other) => {
    if (other.method.kind !== 'light' || (method.set ? !other.method.set : other.method !== method)) return [];
    const { x, y, number } = other.method.spot;
    const [first] = takenOf(other, unitStatus);
    return {
      x: x / width,
      y: y / height,
      label: String(number ?? ''),
      value: first && numberText(first.value),
      isCurrent: other.method === method,
    };
  });
}
