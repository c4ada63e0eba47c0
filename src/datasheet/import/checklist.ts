import { coversQuantity, type ChecklistEntry } from '../../test-plan/checklist.js';
import { fitsUnit, isOnlyAbout, isUnitless, withoutConditions } from './limits/identify.js';
import { INTERVAL } from './limits/intervals.js';
import type { DraftLimit } from './limits/reconcile.js';
import { amountsIn } from './limits/running-text.js';
import { isBounded, type Leftover } from './limits/statement.js';
import { isAbout, mayStateLimits, type DatasheetLine } from './sections.js';
import { DOCUMENT, TERMS, type Term } from './vocabulary.js';

/** What became of one of the quantities that most datasheets limit. */
export type ChecklistItem =
  | { id: string; state: Exclude<ChecklistEntry['state'], 'seen'> }
  | { id: string; state: 'seen'; line: DatasheetLine; reason: string };

type Sighting = Pick<Leftover, 'line' | 'reason'>;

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
    const heading = isBlank
      ? lines.find((line) => line.isHeading && mayStateLimits(line) && isAbout(line, topic))
      : undefined;
    return items.map((id): ChecklistItem => {
      const own = limitsFor(id);
      const lost = own.find((one) => !isBounded(one) && (one.isWithheld === true || one.isPartlyUnread === true));
      if (!lost && own.some(isBounded)) return { id, state: 'drafted' };
      const sighting: Sighting | undefined = lost
        ? { line: lost.line, reason: lost.doubts[0] ?? 'its figures cannot be read' }
        : (leftovers.find(({ ids }) => ids?.some((one) => one === id || coversQuantity(id, one))) ??
          (own.length > 0
            ? undefined
            : (mentionOf(id, topic, unread) ??
              byUnit(id, leftovers) ??
              partnerOf(id, limits) ??
              (heading && inPicture(heading)))));
      if (sighting) return { id, state: 'seen', line: sighting.line, reason: sighting.reason };
      return { id, state: own.length > 0 ? 'drafted' : 'absent' };
    });
  });
}

/** No datasheet limits x without y, or the angle to one side alone. */
function partnerOf(item: string, limits: readonly DraftLimit[]): Sighting | undefined {
  const family = /^view_|^[a-z]+_(?=[xy]$)/.exec(item)?.[0];
  const partner = limits.find((one) => family && one.id.startsWith(family) && isBounded(one));
  return partner && { line: partner.line, reason: `${partner.id} has a limit, so its row is probably near` };
}

function inPicture(heading: DatasheetLine): Sighting {
  return {
    line: heading,
    reason: 'its section has no figures that could be read; they may be in a picture or in words',
  };
}

function byUnit(item: string, leftovers: readonly Leftover[]): Sighting | undefined {
  const line = leftovers.find(({ idsByUnit }) => idsByUnit?.includes(item))?.line;
  return line && { line, reason: 'it was not found, and this row has its unit and a name that is not known' };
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
