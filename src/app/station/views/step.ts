import { exactText, numberText } from '../../../base/number-text.js';
import { YES_NO } from '../../../base/units-of-measure.js';
import type { CheckResult } from '../../../judge/check-result.js';
import { titleText } from '../../../language/title-text.js';
import { t } from '../../../language/translate.js';
import { TYPED } from '../../../lot/write/station-sheet.js';
import { limitsText } from '../../../test-plan/limit-numbers.js';
import type { Quantity } from '../../../test-plan/quantities.js';
import type { Drawing } from '../../patterns/drawing.js';
import type { UnassignedChannel } from '../lot/examine-uploads.js';
import { shownAmount, shownLimit } from '../shown-text.js';
import { stepTitle } from '../step-title.js';
import type { StepMethod, Step } from '../steps.js';
import type { UnitSession } from '../unit-session.js';
import { latestValue, type UnitStatus } from '../unit-status.js';
import { judgeCondition } from '../warm-up.js';
import { instructionOf, patternNoteOf } from './instructions.js';
import { liveOf, type LiveReadingView } from './live-reading.js';
import { resultView, resultViews, type ResultView } from './results.js';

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

export function takenOf(
  step: Step,
  unitStatus: UnitStatus,
): { quantity: Quantity; value: number; instrument?: string }[] {
  const wanted = unitStatus.wanted(step);
  return step.readings.flatMap((quantity) => {
    const inRoom = unitStatus.visit.room[quantity.id];
    const found =
      inRoom === undefined
        ? !wanted.includes(quantity) && latestValue(unitStatus.unit, quantity.id)
        : { value: inRoom };
    return found ? { quantity, ...found } : [];
  });
}

/** In a retest, `before` is the unit as it was. */
export function stepView(session: UnitSession, unitStatus: UnitStatus, before?: UnitStatus): StepView {
  const { step, equipment, pictures } = session;
  const { id, method } = step;
  const { plan } = unitStatus;
  const { question } = session.drop;
  const picture = equipment.screen.view.drawing ?? pictures[0]!;
  const earlierValues = before && step.checks.length > 0 ? takenOf(step, before) : [];
  const earlierOf = (quantity: Quantity): string | undefined => {
    const found = earlierValues.find((one) => one.quantity.id === quantity.id);
    return found && shownAmount(found.value, quantity.unit);
  };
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
    title: stepTitle(step),
    isDone,
    live,
    instruction: instructionOf(step, unitStatus, instrument),
    patternNote: patternNoteOf(step, equipment),
    enter:
      isDone || (method.kind === 'capture' && hasData)
        ? t('Go on')
        : instrument
          ? t('Take the reading')
          : isSimulatedCapture
            ? t('Use a simulated capture')
            : undefined,
    canRetake: hasData,
    retakeReason: unitStatus.retakeOf(step)?.reason,
    isTaking: session.acquisition.isRunning,
    takesNote: fields.some(({ whole, unit }) => whole || unit === YES_NO),
    fields: fields.map((quantity) => ({
      id: quantity.id,
      title: method.kind === 'warmup' ? t('Lit for') : titleText(quantity.title),
      hint: quantity.unit === YES_NO ? t('y or n') : quantity.unit === 'count' ? t('count') : quantity.unit,
      earlier: earlierOf(quantity),
      suggestion: suggest(quantity),
    })),
    taken: [
      ...unitStatus.files(step),
      ...(method.kind === 'room' ? [] : takenOf(step, unitStatus)).map(({ quantity, value, instrument: by }) =>
        t('{title}: {value} ({by})', {
          title: titleText(quantity.title),
          value: shownAmount(value, quantity.unit),
          by: by === undefined || by === TYPED ? t('typed') : by,
        }),
      ),
    ],
    results:
      method.kind === 'room'
        ? step.readings.map((quantity) => conditionView(quantity, unitStatus))
        : step.checks.map((check) => resultView(check, shown(known.find((result) => result.id === check.quantity.id)))),
    earlier: before && step.checks.length > 0 ? resultViews(before.results(step), plan) : undefined,
    picture: { ...picture, title: titleText(picture.title) },
    pictures: pictures.length,
    showsPanel: method.kind === 'light' || (step.pattern?.patterns.length ?? 0) > 0,
    spots: spotsOf(session, unitStatus),
    wiring:
      question?.about !== 'wiring'
        ? undefined
        : {
            files: question.files.map(({ name }) => name),
            channels: question.channels,
            signals: [...unitStatus.plan.signals.values()].map((signal) => ({
              id: signal.id,
              title: titleText(signal.title),
              isCurrent: signal.kind === 'current',
            })),
          },
  };
}

function conditionView(quantity: Quantity, unitStatus: UnitStatus): ResultView {
  const { id, unit } = quantity;
  const title = titleText(quantity.title);
  const value = unitStatus.visit.room[id];
  const { status, limits = {} } = judgeCondition(unitStatus.plan, id, value ?? 0);
  const limit = shownLimit(limitsText(limits, unit));
  if (value === undefined) return { title, limit, tone: 'open', value: '' };
  return { title, limit, tone: status === 'pass' ? 'pass' : 'incomplete', value: shownAmount(value, unit) };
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
