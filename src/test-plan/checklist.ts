import { InputError } from '../base/input-error.js';
import { entriesOf, type Located } from '../base/yaml/document.js';
import type { WrittenLimit } from './schema/limit.js';
import type { WrittenProfile } from './schema/profile.js';

export type ChecklistEntry = NonNullable<WrittenProfile['checklist']>[string];

// Datasheets state some things in one of several ways, and any of them settles the checklist's item.
const WAYS: Record<string, RegExp> = {
  lum_white: /^lum\d+_avg$/,
  uniformity: /^uniformity\d+$/,
  response_total: /^response_(?:rise|fall|gtg)$/,
  view_left: /^view_horizontal$/,
  view_right: /^view_horizontal$/,
  view_up: /^view_vertical$/,
  view_down: /^view_vertical$/,
};
const BOUNDS = ['min', 'above', 'max', 'below', 'tolerance', 'cases', 'patterns'] as const;

export function coversQuantity(item: string, id: string): boolean {
  return item === id || (Object.hasOwn(WAYS, item) && WAYS[item]!.test(id));
}

/** The items that the datasheet has, and that are neither given a limit nor dismissed. */
export function openItems({ checklist = {}, limits = {}, sequence = {} }: WrittenProfile): string[] {
  const isBounded = (limit: WrittenLimit): boolean => BOUNDS.some((key) => limit[key] !== undefined);
  const isEmpty = (limit: WrittenLimit): boolean => !isBounded(limit) && limit.typ === undefined && !limit.tbd;
  return Object.entries(checklist).flatMap(([item, { state, dismissed }]) => {
    if (state === 'absent' || dismissed?.trim()) return [];
    const own = Object.entries(item === 'sequence' ? sequence : limits).flatMap(([id, limit]) =>
      item === 'sequence' || coversQuantity(item, id) ? limit : [],
    );
    // A row whose figures were not read has a note that says so. Another row of the same item does not settle it.
    const hasGap = own.some((limit) => isEmpty(limit) && limit.note !== undefined);
    return (state === 'seen' ? own.some(isBounded) && !hasGap : own.length > 0) ? [] : item;
  });
}

export function openItemText(item: string, { state, page }: ChecklistEntry): string {
  const where = page ? `on page ${page} of the datasheet` : 'in the datasheet';
  const what = state === 'seen' ? `${item} was seen ${where}, and not read` : `the drafted limit of ${item} is gone`;
  const section = item === 'sequence' ? 'sequence' : 'limits';
  return `${what}. Give it a minimum or a maximum under "${section}", or say here why it needs none, as dismissed: REASON.`;
}

/** A profile is not reviewed while a limit of its datasheet may be missing from it. */
export function refuseOpenChecklist(profile: Located<WrittenProfile>): void {
  if (profile.value.status === 'draft') return;
  const open = openItems(profile.value);
  const problems = entriesOf(profile, profile.value.checklist, 'checklist').flatMap(([item, { value }]) =>
    open.includes(item)
      ? {
          place: profile.atKey('checklist', item),
          message: `the profile is not a draft, but ${openItemText(item, value)}`,
        }
      : [],
  );
  if (problems.length > 0) throw new InputError(...problems);
}
