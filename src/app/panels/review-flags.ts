import { EDGES_TO_CONFIRM, TO_CONFIRM } from '../../datasheet/profile/draft-marks.js';
import type { ReviewItem } from '../../datasheet/review/items.js';
import type { ReviewFlag, ReviewNotes } from '../../datasheet/review/review-notes.js';
import type { WrittenLimit } from '../../test-plan/schema/limit.js';
import type { ShownProfile } from './shown-profile.js';

/** A draft from the command has no notes beside it, and carries each limit's first doubt in the limit. */
export function flagsOn({ key, value }: ReviewItem, notes: ReviewNotes): ReviewFlag[] {
  const flags = notes.flags.filter(({ item }) => item === key);
  const { note } = (value ?? {}) as WrittenLimit;
  if (flags.length > 0 || !note?.startsWith(TO_CONFIRM) || note === EDGES_TO_CONFIRM) return flags;
  return [{ item: key, kind: 'check', text: note.slice(TO_CONFIRM.length).trim().replace(/\.$/, '') }];
}

export function isFlagged(item: ReviewItem, { findings }: ShownProfile, notes: ReviewNotes): boolean {
  return (
    flagsOn(item, notes).length > 0 ||
    (item.kind === 'rest' && notes.unread.some(({ matters }) => matters)) ||
    findings.some((finding) => finding.item === item.key && finding.severity !== 'note')
  );
}
