import { ByName, Closed, FormatVersion, Text } from '../../../base/schema-parts.js';
import type { WrittenPanel } from '../../../test-plan/schema/profile.js';
import { readVocabulary } from '../../read-vocabulary.js';
import type { DraftLimit } from '../limits/reconcile.js';
import type { DraftPart } from '../parts/part.js';
import type { DatasheetLine } from '../sections.js';

/** By the name of each set, such as lum13. */
export type ProposedPoints = DraftPart<Record<string, { source: string; at: string }>>;

const USUAL = readVocabulary('schemes/points', Closed({ format: FormatVersion, points: ByName(Text) })).points;
// The outer points lie 10 mm inside the edge.
const SMALLEST_SIDE = 20;

export function proposePoints(
  limits: readonly DraftLimit[],
  _lines: readonly DatasheetLine[],
  { active_area: area }: WrittenPanel,
): ProposedPoints {
  const value: ProposedPoints['value'] = {};
  for (const { id, line } of limits) {
    const count = /^(?:uniformity(\d+)|lum(\d+)_avg)$/.exec(id)?.slice(1).find(Boolean);
    const at = count && USUAL[count];
    if (at) value[`lum${count}`] = { source: line.section, at };
  }
  if (Object.keys(value).length === 0) return { value, assumptions: [] };
  if (Math.min(area.width, area.height) < SMALLEST_SIDE) {
    return { value: {}, assumptions: ['The measuring points are left out until the active area is known.'] };
  }
  const assumption =
    'The measuring points are in a drawing. These are the usual places, numbered by rows; check both, as makers number them differently.';
  return { value, assumptions: [assumption] };
}
