import { amountText, exactText, numberText } from '../../../base/number-text.js';
import { YES_NO } from '../../../base/units-of-measure.js';
import { STATUSES, type CheckResult } from '../../../judge/check-result.js';
import { limitsText, lowerOf } from '../../../test-plan/limit-numbers.js';
import type { Quantity } from '../../../test-plan/quantities.js';
import type { Drawing } from '../../patterns/drawing.js';
import type { Guide } from '../guide.js';
import type { Unit } from '../lot/ledger.js';
import type { LooseChannel } from '../lot/tray.js';
import type { Standing } from '../standing.js';
import type { Means, Step } from '../steps.js';
import { inUnitOf } from '../take-readings.js';
import { instructionOf, patternNoteOf } from './instructions.js';
import { resultView, type ResultView, type Tone } from './results.js';

export interface Field {
  id: string;
  title: string;
  /** Its unit, or what to type. */
  hint: string;
  suggestion?: string;
}

export interface Live {
  tone: Tone;
  value: string;
  unit: string;
  about: string;
  trouble?: string;
}

export interface StepView {
  id: string;
  kind: Means['kind'];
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
  fields: Field[];
  taken: string[];
  live?: Live;
  results: ResultView[];
  showsPanel: boolean;
  picture: Drawing;
  pictures: number;
  /** As shares of the panel's width and height. */
  spots: { x: number; y: number; label: string; value?: string; isCurrent: boolean }[];
  wiring?: {
    files: readonly string[];
    channels: LooseChannel[];
    signals: { id: string; title: string; isCurrent: boolean }[];
  };
}

export interface UnitView {
  serial: string;
  retestReason?: string;
  timer?: { leftS: number; share: number; isWarm: boolean };
  steps: { id: string; title: string; group: string; tone: Tone | 'skipped' | 'taken'; value: string; file?: string }[];
  step: StepView;
}

/** The value that counts, and what read it. */
function latest({ rows }: Unit, id: string): { value: number; instrument?: string } | undefined {
  const given = rows.flatMap(({ attempt, entries }) =>
    entries.flatMap(({ quantity, cell, instrument }) =>
      quantity.id === id && cell.kind === 'value' ? { attempt, value: cell.value, instrument } : [],
    ),
  );
  return given.sort((a, b) => a.attempt - b.attempt).at(-1);
}

function takenOf(step: Step, standing: Standing): { quantity: Quantity; value: number; instrument?: string }[] {
  const wanted = standing.wanted(step);
  return step.readings.flatMap((quantity) => {
    const inRoom = standing.visit.room[quantity.id];
    const found =
      inRoom === undefined ? !wanted.includes(quantity) && latest(standing.unit, quantity.id) : { value: inRoom };
    return found ? { quantity, ...found } : [];
  });
}

function toneOf(step: Step, standing: Standing): UnitView['steps'][number]['tone'] {
  if (!standing.isDone(step) && !standing.hasData(step)) return standing.isOpen(step) ? 'open' : 'skipped';
  if (step.means.kind === 'warmup') return 'pass';
  if (step.means.kind === 'room')
    return step.readings.every(({ id }) => standing.judgeCondition(id, standing.visit.room[id]!).status === 'pass')
      ? 'pass'
      : 'incomplete';
  const all = standing.results(step).filter(({ value }) => value !== null || step.means.kind === 'capture');
  // A good voltage is not to blame for too much power, nor each point for their uniformity.
  const own = all.filter(({ id, status }) => status !== 'info' && step.readings.some((reading) => reading.id === id));
  const isPoint = step.means.kind === 'light' && step.means.set !== undefined;
  const results =
    step.means.kind !== 'typed' && step.means.kind !== 'capture' && (own.length > 0 || isPoint) ? own : all;
  const worst = STATUSES.find((status) => results.some((result) => result.status === status));
  return worst === undefined || worst === 'info' ? 'taken' : worst;
}

export function unitView(guide: Guide): UnitView {
  const { standing, steps } = guide;
  return {
    serial: guide.serial,
    retestReason: standing.visit.reason,
    timer: steps.some(({ means }) => means.kind === 'warmup') ? timerOf(standing) : undefined,
    steps: steps.map((step) => {
      const [first] = takenOf(step, standing);
      const value =
        first && step.means.kind !== 'capture'
          ? amountText(first.value, first.quantity.unit.replace(/^count$/, ''))
          : '';
      return {
        id: step.id,
        title: step.title,
        group: step.group,
        tone: toneOf(step, standing),
        value,
        file: step.means.kind === 'capture' ? step.means.file : undefined,
      };
    }),
    step: stepView(guide, standing),
  };
}

function timerOf(standing: Standing): UnitView['timer'] {
  const needed = lowerOf(standing.judgeCondition('warmup', 0).limits) ?? 0;
  const leftS = Math.ceil(Math.max(0, needed - standing.litFor) * 60);
  return { leftS, share: needed > 0 ? 1 - leftS / (needed * 60) : 1, isWarm: standing.isWarm };
}

function stepView(guide: Guide, standing: Standing): StepView {
  const { step, equipment, pictures } = guide;
  const { id, title, means } = step;
  const [isDone, hasData] = [standing.isDone(step), standing.hasData(step)];
  const instrument = equipment.instrumentFor(step);
  const isSimulatedCapture = equipment.simulation?.captureFor(step) !== undefined;
  const { live, results } = isDone ? {} : liveOf(guide, standing);
  const known = standing.results(step, results);
  const shown = (result: CheckResult | undefined): CheckResult | undefined =>
    result && (live?.value || hasData) && (result.value !== null || means.kind === 'capture') ? result : undefined;
  const fields = (isDone && means.kind !== 'room' && means.kind !== 'warmup' ? [] : standing.wanted(step)).filter(
    (quantity) =>
      !(
        means.kind === 'capture' &&
        hasData &&
        known.some((one) => one.id === quantity.id && one.status !== 'incomplete')
      ),
  );
  const suggest = (quantity: Quantity): string | undefined => {
    const inRoom =
      means.kind === 'room' ? (standing.visit.room[quantity.id] ?? guide.log.progress.room[quantity.id]) : undefined;
    if (inRoom !== undefined) return exactText(inRoom);
    return instrument || isSimulatedCapture || means.kind === 'warmup'
      ? undefined
      : equipment.simulation?.unit?.text(quantity.id);
  };
  return {
    ...{ id, kind: means.kind, title, isDone, live },
    instruction: instructionOf(step, standing, instrument),
    patternNote: patternNoteOf(step, equipment),
    enter:
      isDone || (means.kind === 'capture' && hasData)
        ? 'Go on'
        : instrument
          ? 'Take the reading'
          : isSimulatedCapture
            ? 'Use a simulated capture'
            : undefined,
    canRetake: hasData,
    retakeReason: standing.retakeOf(step)?.reason,
    isTaking: guide.taking !== undefined,
    takesNote: fields.some(({ whole, unit }) => whole || unit === YES_NO),
    fields: fields.map((quantity) => ({
      id: quantity.id,
      title: means.kind === 'warmup' ? 'Lit for' : quantity.title,
      hint: quantity.unit === YES_NO ? 'y or n' : quantity.unit,
      suggestion: suggest(quantity),
    })),
    taken: [
      ...standing.files(step),
      ...(means.kind === 'room' ? [] : takenOf(step, standing)).map(
        ({ quantity, value, instrument: by }) =>
          `${quantity.title}: ${amountText(value, quantity.unit)} (${by ?? 'typed'})`,
      ),
    ],
    results:
      means.kind === 'room'
        ? step.readings.map((quantity) => conditionView(quantity, standing))
        : step.checks.map((check) => resultView(check, shown(known.find((result) => result.id === check.quantity.id)))),
    picture: equipment.screen.view.drawing ?? pictures[0]!,
    pictures: pictures.length,
    showsPanel: means.kind === 'light' || (step.pattern?.patterns.length ?? 0) > 0,
    spots: spotsOf(guide, standing),
    wiring:
      guide.loose.length === 0
        ? undefined
        : {
            files: guide.tray.files,
            channels: guide.loose,
            signals: [...standing.plan.signals.values()].map((signal) => ({
              id: signal.id,
              title: signal.title,
              isCurrent: signal.kind === 'current',
            })),
          },
  };
}

function conditionView({ id, title, unit }: Quantity, standing: Standing): ResultView {
  const value = standing.visit.room[id];
  const { status, limits = {} } = standing.judgeCondition(id, value ?? 0);
  const limit = limitsText(limits, unit);
  if (value === undefined) return { title, limit, tone: 'open', value: '' };
  return { title, limit, tone: status === 'pass' ? 'pass' : 'incomplete', value: amountText(value, unit) };
}

function spotsOf({ step: { means }, steps }: Guide, standing: Standing): StepView['spots'] {
  if (means.kind !== 'light') return [];
  const { width, height } = standing.plan.profile.panel.active_area;
  return steps.flatMap((other) => {
    if (other.means.kind !== 'light' || (means.set ? !other.means.set : other.means !== means)) return [];
    const { x, y, number } = other.means.spot;
    const [first] = takenOf(other, standing);
    return {
      x: x / width,
      y: y / height,
      label: String(number ?? ''),
      value: first && numberText(first.value),
      isCurrent: other.means === means,
    };
  });
}

/** What the meter says now, and what the step's checks would say if that were recorded. */
function liveOf(
  { step, equipment, log, taking, trouble }: Guide,
  standing: Standing,
): { live?: Live; results?: CheckResult[] } {
  const { means } = step;
  const meter = equipment.instrumentFor(step);
  if (means.kind !== 'meter' || !meter) return {};
  const quantity = step.readings[0]!;
  const event = equipment.latest[means.rail];
  const blank = { tone: 'open', value: '', unit: quantity.unit, about: meter } as const;
  if (event?.kind === 'trouble') return { live: { ...blank, trouble: event.message } };
  if (!event || event.notBeforeMs < equipment.screen.changedAtMs) return { live: blank };
  const amount = event[means.measure];
  if (amount === undefined)
    return { live: { ...blank, trouble: `The meter is on ${event.range}. Set it to DC current.` } };

  const own = (number: number): number => inUnitOf(quantity, means.measure, number);
  const [value, accuracy, resolution] = [
    own(amount),
    event.accuracy?.[means.measure],
    event.resolution?.[means.measure],
  ];
  const entry = {
    quantity,
    cell: { kind: 'value', value } as const,
    text: '',
    instrument: meter,
    uncertainty: accuracy && own(accuracy),
  };
  const row = {
    serial: standing.unit.serial,
    place: { file: 'live' },
    attempt: Number.MAX_SAFE_INTEGER,
    entries: [entry],
    notes: [],
  };
  const { checks } = log.ledger.judge({ ...standing.unit, files: [], rows: [...standing.unit.rows, row] });
  const results = standing.results(step, checks);
  const isJudged = (result: CheckResult): boolean => result.value !== null || result.id === quantity.id;
  const tone =
    STATUSES.find((status) => results.some((result) => isJudged(result) && result.status === status)) ?? 'open';
  const decimals = resolution && Math.min(6, Math.max(0, Math.ceil(-Math.log10(own(resolution)) - 1e-9)));
  const text = decimals === undefined ? numberText(value, [], 5) : value.toFixed(decimals);
  return {
    live: { ...blank, tone, trouble: taking && trouble, value: text, about: `${meter}, ${event.range}` },
    results: checks,
  };
}
