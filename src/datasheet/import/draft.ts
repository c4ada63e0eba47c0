import { parse } from 'node:path';
import type { Edid } from '../../measure/edid/edid.js';
import type { WrittenPanel, WrittenProfile } from '../../test-plan/schema/profile.js';
import { NOT_FOUND } from '../profile/draft-marks.js';
import { entriesOf } from './entries.js';
import { INTERVAL } from './limits/intervals.js';
import { readLimits } from './limits/read-limits.js';
import type { DraftLimit } from './limits/reconcile.js';
import type { Leftover } from './limits/statement.js';
import { pointCountOf } from './limits/uniformity.js';
import { readConnector } from './parts/connector.js';
import { readEdid } from './parts/edid.js';
import { readConditions, readMethods } from './parts/methods.js';
import { readPanel } from './parts/panel.js';
import type { DraftPart } from './parts/part.js';
import { readReliability } from './parts/reliability.js';
import { placeInSections } from './sections.js';
import type { TextLine } from './text/line.js';
import { DOCUMENT, TERMS } from './vocabulary.js';

/** All that was read from a datasheet. */
export interface ProfileDraft {
  name: string;
  panel: DraftPart<WrittenPanel>;
  conditions: DraftPart<NonNullable<WrittenProfile['conditions']>>;
  /** The section that needs each number of points. */
  points: DraftPart<Map<string, string>>;
  methods: DraftPart<NonNullable<WrittenProfile['methods']>>;
  limits: DraftPart<DraftLimit[]>;
  sequence: DraftPart<DraftLimit[]>;
  reliability: NonNullable<WrittenProfile['reliability']>;
  connector: DraftPart<WrittenProfile['connector']>;
  edid: DraftPart<{ edid: Edid; source: string } | undefined>;
  leftovers: Leftover[];
}

// The outer points lie 10 mm inside the edge.
const SMALLEST_SIDE = 20;

export function draftOf(text: readonly TextLine[], file: string): ProfileDraft {
  const lines = placeInSections(text);
  const everyEntry = entriesOf(lines);
  const connector = readConnector(lines, everyEntry);
  const entries = everyEntry.filter(({ line }) => !connector.lines.has(line));
  const { limits: found, leftovers } = readLimits(lines, entries, connector.statements);
  const edid = readEdid(lines);
  const panel = readPanel({ file, lines, entries, limits: found, edid: edid.value?.edid });

  const order = ({ term }: DraftLimit): number => TERMS.findIndex(({ id }) => id === term.id);
  const limits = found
    .filter(({ term, id }) => term !== INTERVAL && !id.startsWith('active_'))
    .sort((a, b) => order(a) - order(b));
  for (const [id, pixels] of Object.entries({ h_active: panel.value.pixels.h, v_active: panel.value.pixels.v })) {
    const limit = limits.find((one) => one.id === id);
    const figure = limit?.bounds.typ ?? limit?.bounds.max;
    if (pixels > 1 && figure !== undefined && figure !== pixels)
      limit!.doubts.push(`the panel has ${pixels} pixels that way`);
  }
  const sequence = found.filter(({ term }) => term === INTERVAL);
  const absent = DOCUMENT.usual.filter((ids) => !limits.some(({ id }) => ids.split(' or ').includes(id)));
  const { model } = panel.value;
  return {
    name: (model === NOT_FOUND ? parse(file).name : model).replace(/\s+/g, '-') || 'draft',
    panel,
    connector,
    edid,
    leftovers,
    limits: { value: limits, assumptions: absent.length > 0 ? [`Nothing was found for: ${absent.join('; ')}.`] : [] },
    conditions: readConditions(lines),
    points: pointsFor(limits, panel.value),
    methods: readMethods(
      lines,
      limits.map(({ id }) => id),
    ),
    sequence: {
      value: sequence,
      assumptions: [
        sequence.length > 0
          ? 'The edges of each interval are in a drawing. Until "from", "to" and "edges" are set from it, an interval is judged only when typed.'
          : 'No power sequence was found.',
      ],
    },
    reliability: readReliability(lines, entries),
  };
}

function pointsFor(limits: readonly DraftLimit[], { active_area: area }: WrittenPanel): ProfileDraft['points'] {
  const needed = new Map(
    limits.flatMap(({ id, line }) => [pointCountOf(id) ?? []].flat().map((n) => [n, line.section])),
  );
  if (needed.size === 0) return { value: needed, assumptions: [] };
  if (Math.min(area.width, area.height) < SMALLEST_SIDE) {
    return { value: new Map(), assumptions: ['The measuring points are left out until the active area is known.'] };
  }
  const assumption =
    'The measuring points are in a drawing. These are the usual places, numbered by rows; check both, as makers number them differently.';
  return { value: needed, assumptions: [assumption] };
}
