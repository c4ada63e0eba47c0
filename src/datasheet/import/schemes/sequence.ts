import { listText } from '../../../base/number-text.js';
import type { WrittenInterval, WrittenProfile } from '../../../test-plan/schema/profile.js';
import { UNDEFINED_SIGNAL } from '../../profile/draft-marks.js';
import type { DraftLimit } from '../limits/reconcile.js';
import type { DraftPart } from '../parts/part.js';
import type { DatasheetLine } from '../sections.js';
import { placeText } from '../text/line.js';
import { fitSequence, type IntervalProposal, type PanelHints } from './fit-sequence.js';
import { intervalTables } from './interval-tables.js';
import { INTERVAL_WORDS, isStep, SEQUENCE_SCHEMES, signalsOf, type IntervalKind } from './sequence-schemes.js';

type IntervalDefinition = Pick<WrittenInterval, 'title' | 'from' | 'to' | 'edges' | 'group'>;

/** A datasheet's intervals, with the edges that are proposed for them. */
export interface ProposedSequence extends DraftPart<DraftLimit[]> {
  /** By interval: what a profile says of it besides its limit. */
  definitions: Map<string, IntervalDefinition>;
  /** Those that the edges name and no suite defines. */
  signals: NonNullable<WrittenProfile['signals']>;
}

// A time from a capture is not judged on such edges.
const ASSUMED = 'inferred-weak';
const UNDEFINED: IntervalDefinition = { from: `${UNDEFINED_SIGNAL} on`, to: `${UNDEFINED_SIGNAL} off`, edges: ASSUMED };

export function proposeSequence(
  intervals: DraftLimit[],
  lines: readonly DatasheetLine[],
  panel: PanelHints,
  schemes = SEQUENCE_SCHEMES,
): ProposedSequence {
  const proposals = new Map(
    intervalTables(intervals, lines).flatMap((table) => [...fitSequence(table, panel, schemes)]),
  );
  const definitions = new Map(intervals.map(({ id }) => [id, definitionOf(id, proposals.get(id)?.kind)]));
  const signals: ProposedSequence['signals'] = {};
  for (const id of [...proposals.values()].flatMap(({ kind }) => signalsOf(kind))) {
    const signal = INTERVAL_WORDS.signals[id];
    if (signal) signals[id] = { kind: signal.kind, title: signal.title };
  }
  if (proposals.size < intervals.length) signals[UNDEFINED_SIGNAL] = { kind: 'level', title: 'Edge to be defined' };
  return { value: intervals, definitions, signals, assumptions: [assumptionOf(intervals, proposals)] };
}

function definitionOf(id: string, kind: IntervalKind | undefined): IntervalDefinition {
  if (!kind) return UNDEFINED;
  const { from, to, title } = kind;
  const needsSetUp = isStep(kind) || signalsOf(kind).some((one) => INTERVAL_WORDS.signals[one]?.marker);
  return {
    from,
    to,
    edges: ASSUMED,
    title: `${id
      .replace(/^table\d+_/, '')
      .replace(/^led_/, 'led ')
      .toUpperCase()} ${title}`,
    group: needsSetUp ? 'sequence_special' : undefined,
  };
}

function assumptionOf(intervals: readonly DraftLimit[], proposals: ReadonlyMap<string, IntervalProposal>): string {
  if (intervals.length === 0) return 'No power sequence was found.';
  const drawing = `the drawing near ${placeText(intervals[0]!.line)}`;
  const untilThen = 'Until then, only a typed time is judged.';
  if (proposals.size === 0) {
    return `No known scheme fits the power sequence. Set "from" and "to" from ${drawing}, and "edges: stated". ${untilThen}`;
  }
  const schemes = [...new Set([...proposals.values()].flatMap(({ scheme }) => scheme ?? []))];
  const worded = [...proposals].flatMap(([id, { scheme }]) => (scheme ? [] : id));
  const open = intervals.flatMap(({ id }) => (proposals.has(id) ? [] : id));
  const origins = [
    schemes.length > 0 &&
      `the scheme${schemes.length > 1 ? 's' : ''} ${listText(schemes.map(({ title }) => `"${title}"`))}`,
    worded.length > 0 && `the datasheet's words for ${listText(worded)}`,
  ];
  return [
    `The edges are assumed from ${origins.filter(Boolean).join(', and from ')}.`,
    ...schemes.flatMap(({ caution }) => caution ?? []),
    ...(open.length > 0 ? [`No edges are proposed for ${listText(open)}.`] : []),
    `Compare "from" and "to" with ${drawing}, then set "edges: stated".`,
    untilThen,
  ].join(' ');
}
