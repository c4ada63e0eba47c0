import { parse } from 'node:path';
import type { WrittenPanel, WrittenProfile } from '../../test-plan/schema/profile.js';
import { PIXELS_PER_CLOCK } from '../lint/timing.js';
import { NOT_FOUND } from '../profile/draft-marks.js';
import { checklistOf, type ChecklistItem } from './checklist.js';
import { entriesOf } from './entries.js';
import { INTERVAL } from './limits/intervals.js';
import { readLimits } from './limits/read-limits.js';
import type { DraftLimit } from './limits/reconcile.js';
import type { Leftover } from './limits/statement.js';
import { readConditions } from './parts/conditions.js';
import { readConnector } from './parts/connector.js';
import { withNames, type IdentifiedEdid } from './parts/edid-identity.js';
import { readEdid } from './parts/edid.js';
import { readMethods } from './parts/methods.js';
import { readPanel } from './parts/panel.js';
import type { DraftPart } from './parts/part.js';
import { readReliability } from './parts/reliability.js';
import { proposePoints, type ProposedPoints } from './schemes/points.js';
import { proposeSequence, type ProposedSequence } from './schemes/sequence.js';
import { placeInSections, type DatasheetLine } from './sections.js';
import { withOneTableAtATime } from './tables/column-sets.js';
import type { TextLine } from './text/line.js';
import { TERMS } from './vocabulary.js';

/** All that was read from a datasheet. */
export interface ProfileDraft {
  name: string;
  lines: readonly DatasheetLine[];
  panel: DraftPart<WrittenPanel>;
  conditions: DraftPart<NonNullable<WrittenProfile['conditions']>>;
  points: ProposedPoints;
  methods: DraftPart<NonNullable<WrittenProfile['methods']>>;
  checklist: ChecklistItem[];
  limits: DraftLimit[];
  sequence: ProposedSequence;
  reliability: NonNullable<WrittenProfile['reliability']>;
  connector: DraftPart<WrittenProfile['connector']>;
  edid: DraftPart<IdentifiedEdid | undefined>;
  /** The rows that gave no limit, except those that the checklist names. */
  leftovers: Leftover[];
}

export function draftOf(text: readonly TextLine[], file: string): ProfileDraft {
  const lines = withOneTableAtATime(placeInSections(text.filter(({ isRunningHead }) => !isRunningHead)));
  const everyEntry = entriesOf(lines);
  const connector = readConnector(lines, everyEntry);
  const entries = everyEntry.filter(({ line }) => !connector.lines.has(line));
  const { limits: found, leftovers } = readLimits(lines, entries, connector.statements, file);
  const edid = readEdid(lines);
  const heads = text.filter(({ isRunningHead }) => isRunningHead);
  const panel = readPanel({ file, lines, heads, entries, limits: found, pins: connector.pins, edid: edid.value?.edid });

  const order = ({ term }: DraftLimit): number => TERMS.findIndex(({ id }) => id === term.id);
  const limits = found
    .filter(({ term, id }) => term !== INTERVAL && !id.startsWith('active_'))
    .sort((a, b) => order(a) - order(b));
  for (const [id, pixels] of Object.entries({ h_active: panel.value.pixels.h, v_active: panel.value.pixels.v })) {
    const limit = limits.find((one) => one.id === id);
    const figure = limit?.bounds.typ ?? limit?.bounds.max;
    if (pixels > 1 && typeof figure === 'number' && !PIXELS_PER_CLOCK.includes(pixels / figure))
      limit!.doubts.push(`the panel has ${pixels} pixels that way`);
  }
  const sequence = found.filter(({ term }) => term === INTERVAL);
  const checklist = checklistOf(
    found,
    leftovers,
    lines.filter((line) => !connector.lines.has(line)),
  );
  const { model } = panel.value;
  return {
    name: (model === NOT_FOUND ? parse(file).name : model).replace(/\s+/g, '-') || 'draft',
    lines,
    panel,
    connector,
    edid: withNames(edid, model),
    leftovers: leftovers.filter(({ line }) => !checklist.some((item) => item.state === 'seen' && item.line === line)),
    limits,
    checklist,
    conditions: readConditions(lines),
    points: proposePoints(limits, lines, panel.value),
    methods: readMethods(
      lines,
      limits.map(({ id }) => id),
    ),
    sequence: proposeSequence(sequence, lines, panel.value),
    reliability: readReliability(lines, entries),
  };
}
