import { InputError } from '../base/input-error.js';
import type { Located } from '../base/yaml/document.js';
import type { WrittenLimit } from './schema/limit.js';
import type { WrittenProfile } from './schema/profile.js';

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
const NO_REASON = /^[\s\p{P}]*(?:true|false|yes|no|null|reason|why)?[\s\p{P}]*$/iu;

export function coversQuantity(item: string, id: string): boolean {
  return item === id || (Object.hasOwn(WAYS, item) && WAYS[item]!.test(id));
}

export function isReason(text: string): boolean {
  return !NO_REASON.test(text);
}

/** Something that the datasheet has, and that is neither given a limit nor dismissed. */
interface OpenItem {
  item: string;
  message: string;
}

export function openItems({ checklist = {}, limits = {}, sequence = {} }: WrittenProfile): OpenItem[] {
  const isBounded = (limit: WrittenLimit): boolean => BOUNDS.some((key) => limit[key] !== undefined);
  return Object.entries(checklist).flatMap(([item, { state, page, dismissed }]): OpenItem[] => {
    if (state === 'absent' || (dismissed !== undefined && isReason(dismissed))) return [];
    const section = item === 'sequence' ? 'sequence' : 'limits';
    const own = Object.entries(item === 'sequence' ? sequence : limits).filter(
      ([id]) => item === 'sequence' || coversQuantity(item, id),
    );
    // A row whose figures were not read has a note that says so. Another row of the same item does not settle it.
    const [gap] = own.find(([, one]) => !isBounded(one) && one.typ === undefined && !one.tbd && one.note) ?? [];
    if (own.some(([, limit]) => isBounded(limit))) {
      const message = `${gap} has no figures under "${section}". Give it a minimum or a maximum, or remove it.`;
      return gap ? [{ item, message }] : [];
    }
    const where = page ? `on page ${page} of the datasheet` : 'in the datasheet';
    const what = state === 'seen' ? `${item} was seen ${where}, and not read` : `the drafted limit of ${item} is gone`;
    const fix = `Give it a minimum or a maximum under "${section}", or say here why it needs none, as dismissed: REASON.`;
    return [{ item, message: `${what}. ${fix}` }];
  });
}

/** A profile is not reviewed while a limit of its datasheet may be missing from it. */
export function refuseOpenChecklist(profile: Located<WrittenProfile>): void {
  if (profile.value.status === 'draft') return;
  const problems = openItems(profile.value).map(({ item, message }) => ({
    place: profile.atKey('checklist', item),
    message: `the profile is not a draft, but ${message}`,
  }));
  if (problems.length > 0) throw new InputError(...problems);
}
