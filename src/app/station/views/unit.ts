import { STATUSES } from '../../../judge/check-result.js';
import { t } from '../../../language/translate.js';
import { ATTACHMENT } from '../../../lot/lot-folder.js';
import { voidWarning } from '../change-serials.js';
import { findingsOf } from '../retest.js';
import { shownAmount } from '../shown-text.js';
import { groupTitle, stepTitle } from '../step-title.js';
import type { Step } from '../steps.js';
import type { UnitSession } from '../unit-session.js';
import { statusAsFound, type UnitStatus } from '../unit-status.js';
import { judgeCondition } from '../warm-up.js';
import { resultViews, type ResultView, type Tone } from './results.js';
import { stepView, takenOf, type StepView } from './step.js';

export type { StepView } from './step.js';

export interface UnitView {
  serial: string;
  /** Tells this visit to the bench from any other. A corrected serial leaves it the same. */
  visit: string;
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

type ListedStep = UnitView['steps'][number];

function toneOf(step: Step, unitStatus: UnitStatus): ListedStep['tone'] {
  if (!unitStatus.isDone(step) && !unitStatus.hasData(step)) return unitStatus.isOpen(step) ? 'open' : 'skipped';
  if (step.method.kind === 'warmup') return 'pass';
  if (step.method.kind === 'room')
    return step.readings.every(
      ({ id }) => judgeCondition(unitStatus.plan, id, unitStatus.visit.room[id]!).status === 'pass',
    )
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

/** Of several values, the one that failed or was not proved, or else the first that was asked for. */
function valueOf(step: Step, unitStatus: UnitStatus): string {
  const taken = step.method.kind === 'capture' ? [] : takenOf(step, unitStatus);
  const telling = [...findingsOf(unitStatus.unit.record), ...unitStatus.asked(step)];
  const [first = taken[0]] = telling.flatMap(({ id }) => taken.filter(({ quantity }) => quantity.id === id));
  return first ? shownAmount(first.value, first.quantity.unit.replace(/^count$/, '')) : '';
}

function listedStep(step: Step, unitStatus: UnitStatus, before: UnitStatus | undefined): ListedStep {
  const isKept = unitStatus.isKept(step);
  const hadData = before !== undefined && step.checks.length > 0 && before.hasData(step);
  const shown = isKept && hadData ? before : unitStatus;
  const earlierTone = hadData && !isKept ? toneOf(step, before) : 'skipped';
  return {
    id: step.id,
    title: stepTitle(step),
    group: groupTitle(step),
    tone: isKept && !hadData ? 'skipped' : toneOf(step, shown),
    value: valueOf(step, shown),
    file: step.method.kind === 'capture' ? step.method.file : undefined,
    isKept: isKept || undefined,
    earlier: earlierTone === 'skipped' ? undefined : { tone: earlierTone, value: valueOf(step, before!) },
  };
}

function timerOf({ warmUp: { leftS, share, isWarm }, clock }: UnitStatus): UnitView['timer'] {
  const rackNote = clock.isFromRack
    ? t(
        'Timed from the rack. The station cannot see whether the panel stayed lit. If it was switched off on the way, start the warm-up again.',
      )
    : undefined;
  return { leftS, share, isWarm, rackNote };
}

export function unitView(session: UnitSession): UnitView {
  const { unitStatus, steps, earlier, drop, writer } = session;
  const { unit, visit, plan } = unitStatus;
  const { question } = drop;
  const before = earlier && statusAsFound(earlier, steps, writer.state.lot);
  return {
    serial: session.serial,
    visit: `${visit.lit.atMs} ${visit.attempt}`,
    retestReason: visit.reason,
    retestFindings: earlier && resultViews(findingsOf(earlier.record), plan),
    voidWarning: voidWarning(unit),
    timer: steps.some(({ method }) => method.kind === 'warmup') ? timerOf(unitStatus) : undefined,
    steps: steps.map((step) => listedStep(step, unitStatus, before)),
    photos: unit.files.flatMap(({ local }) => (ATTACHMENT.test(local) ? local : [])),
    whichStep:
      question?.about === 'step'
        ? {
            files: question.files.map(({ name }) => name),
            steps: question.steps.map((step) => ({ id: step.id, title: stepTitle(step) })),
          }
        : undefined,
    step: stepView(session, unitStatus, before),
  };
}
