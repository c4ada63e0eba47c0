import { TOO_LOOSE } from '../../datasheet/lint/loose-limits.js';
import { partsOf, valueAt } from '../../datasheet/review/items.js';
import { endsBeforeStart, isFarFrom, isReversed } from '../../datasheet/review/slips.js';
import { t } from '../../language/translate.js';
import type { WrittenInterval } from '../../test-plan/schema/profile.js';
import { unitsFor } from './choices.js';
import { findingText } from './finding-text.js';
import type { ShownProfile } from './shown-profile.js';

/** The answer to a confirmation that was not saved, because it may be a slip. */
export interface Doubts {
  doubts: string[];
}

/** What speaks against an item as it was typed. `drafted` is what the import read for it. */
export function doubtsOn(key: string, before: ShownProfile, after: ShownProfile, drafted: unknown): string[] {
  const warningsIn = ({ findings }: ShownProfile): ShownProfile['findings'] =>
    findings.filter(({ item, severity }) => item === key && severity === 'warning');
  const known = warningsIn(before).map(({ rule }) => rule);
  const doubts = warningsIn(after)
    .filter(({ rule }) => rule === TOO_LOOSE || !known.includes(rule))
    .map(findingText);
  const { kind, id } = partsOf(key);
  if (kind !== 'limits' && kind !== 'sequence' && kind !== 'conditions') return doubts;

  const saved = (valueAt(before.written, key) ?? {}) as WrittenInterval;
  const typed = (valueAt(after.written, key) ?? {}) as WrittenInterval;
  const read = (drafted ?? saved) as WrittenInterval;
  const [unit] = unitsFor(after.opened.plan, id, kind === 'sequence');
  if (isFarFrom(read, typed, unit!))
    doubts.push(t('A figure differs from what was read by about ten times or more. Check its digits and its unit.'));
  if (typed.from === saved.from && typed.to === saved.to) return doubts;
  if (endsBeforeStart(typed)) doubts.push(t('In the usual order, its end comes before its start.'));
  else if (isReversed(read, typed)) doubts.push(t('Its start and its end are the reverse of those in the draft.'));
  return doubts;
}
