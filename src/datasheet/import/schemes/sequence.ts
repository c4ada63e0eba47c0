import { Type } from '@sinclair/typebox';
import { Closed, FormatVersion, Text } from '../../../base/schema-parts.js';
import type { WrittenInterval, WrittenPanel, WrittenProfile } from '../../../test-plan/schema/profile.js';
import { UNDEFINED_SIGNAL } from '../../profile/draft-marks.js';
import { readVocabulary } from '../../read-vocabulary.js';
import type { DraftLimit } from '../limits/reconcile.js';
import type { DraftPart } from '../parts/part.js';
import { fits, phraseOf } from '../phrase.js';
import type { DatasheetLine } from '../sections.js';

/** A datasheet's intervals, with the edges that are proposed for them. */
export interface ProposedSequence extends DraftPart<DraftLimit[]> {
  /** By interval: what a profile says of it besides its limit. */
  definitions: Map<string, Pick<WrittenInterval, 'title' | 'from' | 'to' | 'edges' | 'group'>>;
  /** Those that the edges name and no suite defines. */
  signals: NonNullable<WrittenProfile['signals']>;
}

const WORDED = readVocabulary(
  'schemes/intervals',
  Closed({ format: FormatVersion, intervals: Type.Array(Closed({ names: Text, from: Text, to: Text })) }),
).intervals;

export function proposeSequence(
  intervals: DraftLimit[],
  _lines: readonly DatasheetLine[],
  _panel: WrittenPanel,
): ProposedSequence {
  const definitions: ProposedSequence['definitions'] = new Map();
  const signals: ProposedSequence['signals'] = {};
  for (const { id, words } of intervals) {
    const worded = WORDED.find(({ names }) => fits(phraseOf(names), words));
    const { from, to } = worded ?? { from: `${UNDEFINED_SIGNAL} on`, to: `${UNDEFINED_SIGNAL} off` };
    definitions.set(id, { from, to, edges: 'inferred-weak' });
    if (!worded) signals[UNDEFINED_SIGNAL] = { kind: 'level', title: 'Edge to be defined' };
  }
  const assumption =
    intervals.length > 0
      ? 'The edges of each interval are in a drawing. Until "from", "to" and "edges" are set from it, an interval is judged only when typed.'
      : 'No power sequence was found.';
  return { value: intervals, definitions, signals, assumptions: [assumption] };
}
