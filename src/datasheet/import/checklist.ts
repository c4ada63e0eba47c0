import { coversQuantity } from '../../test-plan/checklist.js';
import { DOCUMENT } from '../document-words.js';
import { fitsUnit, isOnlyAbout, isUnitless, withoutConditions } from './limits/identify.js';
import { INTERVAL } from './limits/intervals.js';
import type { DraftLimit } from './limits/reconcile.js';
import { amountsIn } from './limits/running-text.js';
import { isBounded, type Leftover } from './limits/statement.js';
import { isAbout, mayStateLimits, type DatasheetLine } from './sections.js';
import { pageOf } from './text/line.js';
import { TERMS, type Term } from './vocabulary.js';

/** What became of one of the quantities that most datasheets limit. */
export type ChecklistItem =
  | { id: string; state: 'absent' }
  /** One that is not limited has only a typical value, or is TBD. */
  | { id: string; state: 'drafted'; isLimited: boolean }
  | { id: string; state: 'seen'; line: DatasheetLine; reason: string };

type Sighting = Pick<Leftover, 'line' | 'reason'>;

const OPTIONAL_PARTS = ['backlight', 'sequence'];
const CORE = Object.values(DOCUMENT.checklist).flat();

export function isCore(id: string): boolean {
  return CORE.some((item) => coversQuantity(item, id));
}

export function checklistOf(
  limits: readonly DraftLimit[],
  leftovers: readonly Leftover[],
  lines: readonly DatasheetLine[],
): ChecklistItem[] {
  const read = new Set([...limits, ...leftovers].map(({ line }) => line));
  const unread = lines.filter((line) => mayStateLimits(line) && !line.isHeading && !read.has(line));
  const limitsFor = (item: string): DraftLimit[] =>
    limits.filter(({ id, term }) => (term === INTERVAL ? item === 'sequence' : coversQuantity(item, id)));
  return Object.entries(DOCUMENT.checklist).flatMap(([topic, items]) => {
    const isBlank = items.every((item) => limitsFor(item).length === 0);
    const unreadPart = isBlank ? (inPicture(topic, lines) ?? onEmptyPage(topic, lines)) : undefined;
    return items.map((id): ChecklistItem => {
      const own = limitsFor(id);
      const lost = own.find((one) => !isBounded(one) && (one.isWithheld === true || one.isPartlyUnread === true));
      if (lost) return { id, state: 'seen', line: lost.line, reason: lost.doubts[0] ?? 'its figures cannot be read' };
      if (own.some(isBounded)) return { id, state: 'drafted', isLimited: true };
      let sighting: Sighting | undefined = leftovers.find(({ ids }) => ids?.some((one) => coversQuantity(id, one)));
      if (own.length === 0) {
        sighting ??= mentionOf(id, topic, unread) ?? lookAlike(id, leftovers) ?? partnerOf(id, limits) ?? unreadPart;
      }
      if (sighting) return { id, state: 'seen', line: sighting.line, reason: sighting.reason };
      return own.length > 0 ? { id, state: 'drafted', isLimited: false } : { id, state: 'absent' };
    });
  });
}

/** No datasheet limits x without y, or the angle to one side alone. */
function partnerOf(item: string, limits: readonly DraftLimit[]): Sighting | undefined {
  const family = /^view_|^[a-z]+_(?=[xy]$)/.exec(item)?.[0];
  const partner = limits.find((one) => family && one.id.startsWith(family) && isBounded(one));
  return partner && { line: partner.line, reason: `${partner.id} has a limit, so its row is probably near` };
}

function inPicture(topic: string, lines: readonly DatasheetLine[]): Sighting | undefined {
  const line = lines.find((one) => one.isHeading && mayStateLimits(one) && isAbout(one, topic));
  return line && { line, reason: 'no figures could be read in its section; they may be in a picture' };
}

/** One page of a PDF may be a scan. Every panel has the parts that are not optional. */
function onEmptyPage(topic: string, lines: readonly DatasheetLine[]): Sighting | undefined {
  const before = lines.find((line, n) => pageOf(lines[n + 1] ?? line) > pageOf(line) + 1);
  if (!before || OPTIONAL_PARTS.includes(topic)) return undefined;
  const page = pageOf(before) + 1;
  const line = { ...before, place: { page }, box: undefined, cells: [], text: '' };
  return { line, reason: `it was not found, and page ${page} has no text; it may be a picture of the table` };
}

function lookAlike(item: string, leftovers: readonly Leftover[]): Sighting | undefined {
  const named = leftovers.find(({ idByName }) => idByName === item);
  if (named) return named;
  const line = leftovers.find(({ idsByUnit }) => idsByUnit?.includes(item))?.line;
  return line && { line, reason: 'it was not found by name, but this row has the right unit' };
}

/** A line that names a quantity beside a figure that could be its own, or as a row of its usual section would. */
function mentionOf(item: string, topic: string, lines: readonly DatasheetLine[]): Sighting | undefined {
  const terms = TERMS.filter(({ id }) => coversQuantity(item, id));
  const line = lines.find((one) => {
    if (isAbout(one, 'reliability', 'ratings', 'sequence', 'touch')) return false;
    const text = withoutConditions(one.text);
    const isRow = one.layout !== 'spaced' || /\b(?:min|max)|[<>≤≥±]/i.test(text);
    const isName =
      isAbout(one, topic) &&
      !isAbout(one, 'pins') &&
      one.cells.length > 1 &&
      / (?:[\d.]+|-) (?:[\d.]+|-)(?: |$)/.test(text);
    const hasFigureOf = (term: Term): boolean =>
      amountsIn(text).some(
        (figure) =>
          figure.kind === 'number' &&
          (figure.unit ? fitsUnit(term, figure.unit) : isUnitless(term) && one.layout !== 'spaced'),
      );
    return (
      (isRow || isName) && terms.some((term) => isOnlyAbout(text, term, one.topics) && (isName || hasFigureOf(term)))
    );
  });
  return line && { line, reason: 'it is named beside a figure that was not understood' };
}
