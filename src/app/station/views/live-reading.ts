import { withoutBinaryNoise } from '../../../base/interval.js';
import { numberText } from '../../../base/number-text.js';
import { STATUSES, type CheckResult } from '../../../judge/check-result.js';
import { reasonText } from '../../../language/reason-text.js';
import { t } from '../../../language/translate.js';
import { judgeUnit } from '../../../run/judge-unit.js';
import { inUnitOf } from '../take-readings.js';
import type { UnitSession } from '../unit-session.js';
import type { UnitStatus } from '../unit-status.js';
import type { Tone } from './results.js';

export interface LiveReadingView {
  tone: Tone;
  value: string;
  unit: string;
  about: string;
  trouble?: string;
}

const MAX_DECIMALS = 6;
/** For a meter that does not state its resolution. */
const DIGITS = 5;

function decimalsOf(resolution: number): number {
  return Math.min(MAX_DECIMALS, Math.max(0, Math.ceil(withoutBinaryNoise(-Math.log10(resolution)))));
}

/** What the meter says now, and what the step's checks would say if that were recorded. */
export function liveOf(
  { step, equipment, writer, acquisition }: UnitSession,
  unitStatus: UnitStatus,
): { live?: LiveReadingView; results?: CheckResult[] } {
  const { method } = step;
  const meter = equipment.instrumentFor(step);
  if (method.kind !== 'meter' || !meter) return {};
  const quantity = step.readings[0]!;
  const event = equipment.latest[method.rail];
  const blank = { tone: 'open', value: '', unit: quantity.unit, about: meter } as const;
  if (event?.kind === 'trouble') return { live: { ...blank, trouble: reasonText(event) } };
  if (!event || event.notBeforeMs < equipment.screen.changedAtMs) return { live: blank };
  const amount = event[method.measure];
  if (amount === undefined)
    return { live: { ...blank, trouble: t('The meter is on {range}. Set it to DC current.', { range: event.range }) } };

  const own = (number: number): number => inUnitOf(quantity, method.measure, number);
  const value = own(amount);
  const accuracy = event.accuracy?.[method.measure];
  const resolution = event.resolution?.[method.measure];
  const entry = {
    quantity,
    cell: { kind: 'value', value } as const,
    text: '',
    instrument: meter,
    uncertainty: accuracy && own(accuracy),
  };
  const row = {
    serial: unitStatus.unit.serial,
    place: { file: 'live' },
    attempt: Number.MAX_SAFE_INTEGER,
    entries: [entry],
    notes: [],
  };
  const { checks } = judgeUnit(
    { ...unitStatus.unit, files: [], rows: [...unitStatus.unit.rows, row] },
    writer.state.lot,
  ).record;
  const results = unitStatus.results(step, checks);
  const isJudged = (result: CheckResult): boolean => result.value !== null || result.id === quantity.id;
  const tone =
    STATUSES.find((status) => results.some((result) => isJudged(result) && result.status === status)) ?? 'open';
  const decimals = resolution && decimalsOf(own(resolution));
  const text = decimals === undefined ? numberText(value, [], DIGITS) : value.toFixed(decimals);
  return {
    live: {
      ...blank,
      tone,
      trouble: acquisition.isRunning ? acquisition.trouble : undefined,
      value: text,
      about: `${meter}, ${event.range}`,
    },
    results: checks,
  };
}
