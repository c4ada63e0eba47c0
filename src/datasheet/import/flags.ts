import { groupBy } from '../../base/group-by.js';
import { listText } from '../../base/number-text.js';
import { isCore } from './checklist.js';
import type { ProfileDraft } from './draft.js';
import { INTERVAL } from './limits/intervals.js';
import type { DraftLimit } from './limits/reconcile.js';
import { boundsText, isBounded, type Leftover } from './limits/statement.js';
import { chapterOf } from './notes.js';
import type { DraftPart } from './parts/part.js';
import { quoteOf, type PageBox, type TextLine } from './text/line.js';

/** Where in the datasheet something is. */
interface FlagPlace {
  line?: number;
  page?: number;
  box?: PageBox;
  quote?: string;
}

/** Something in a draft that needs an engineer. */
export interface DraftFlag extends FlagPlace {
  /** `check`: a drafted limit is doubtful. `unread`: figures were left out. `assumed`: the datasheet's text is silent. */
  kind: 'check' | 'unread' | 'assumed';
  message: string;
  id?: string;
  /** Set where it is unlikely to change a verdict. These come last. */
  minor?: true;
  /** Each of the rows that one flag stands for. */
  rows?: (FlagPlace & { message: string })[];
}

/** What needs an engineer: first what may be missing, then what may be wrong, then what is assumed, then the rest. */
export function flagsOf(draft: ProfileDraft): DraftFlag[] {
  const { panel, conditions, points, methods, sequence, connector, edid, leftovers } = draft;
  const doubted = [...draft.limits, ...sequence.value].filter(({ doubts, remarks }) => doubts[0] ?? remarks[0]);
  const seen = draft.checklist.filter((item) => item.state === 'seen');
  const unflagged = seen.filter((item) => !doubted.some(({ line }) => line === item.line));
  const assumed = (parts: DraftPart<unknown>[]): DraftFlag[] =>
    parts.flatMap(({ assumptions }) => assumptions.map((message): DraftFlag => ({ kind: 'assumed', message })));
  // A row that may be a core quantity matters, though another row gave that quantity a limit.
  const rivals = leftovers.filter(({ ids }) => ids?.some(isCore));
  const flags = [
    ...[...groupBy(unflagged, ({ line }) => line)].map(([line, items]): DraftFlag => {
      const ids = items.map(({ id }) => id);
      const message = `${items[0]!.reason}.${ids.length > 1 ? ` The same goes for ${listText(ids.slice(1))}.` : ''}`;
      return { kind: 'unread', id: ids[0], message, ...placeOf(line) };
    }),
    ...rivals.map(({ line, reason }): DraftFlag => ({ kind: 'unread', message: `${reason}.`, ...placeOf(line) })),
    ...doubted.filter((limit) => !isBounded(limit)).map(limitFlag),
    ...doubted.filter(isBounded).map(limitFlag),
    ...assumed([sequence, points, methods, panel, ...(edid.value ? [edid] : [])]),
    ...[
      ...assumed([conditions, connector, ...(edid.value ? [] : [edid])]),
      ...folded(leftovers.filter((one) => !rivals.includes(one))),
    ].map((flag): DraftFlag => ({
      ...flag,
      minor: true,
    })),
  ];
  return [...flags.filter(({ minor }) => !minor), ...flags.filter(({ minor }) => minor)];
}

/** A typical value fails no unit, and signal levels and ratings are seldom measured on a delivery. */
function isMinor(limit: DraftLimit): boolean {
  return (
    limit.doubts.length === 0 ||
    !(limit.term === INTERVAL || isCore(limit.id)) ||
    !(isBounded(limit) || limit.isWithheld === true || limit.isPartlyUnread === true)
  );
}

function limitFlag(limit: DraftLimit): DraftFlag {
  const { id, line, isWithheld } = limit;
  const flag: DraftFlag = { kind: isWithheld ? 'unread' : 'check', id, message: doubtText(limit), ...placeOf(line) };
  return isMinor(limit) ? { ...flag, minor: true } : flag;
}

/** What the engineer is asked to look at. */
export function doubtText({ doubts, remarks, isWithheld, bounds }: DraftLimit): string {
  const likely = isWithheld && boundsText(bounds) ? ` As the columns stand, it reads ${boundsText(bounds)}.` : '';
  return `${isWithheld ? 'no figure is drafted, as ' : ''}${[...new Set([...doubts, ...remarks])].join('; ')}.${likely}`;
}

/** One flag for the unread rows of each chapter. */
function folded(leftovers: readonly Leftover[]): DraftFlag[] {
  return [...groupBy(leftovers, ({ line }) => chapterOf(line)).values()].map((own): DraftFlag => {
    const rows = own.map(({ line, reason }) => ({ message: `${reason}.`, ...placeOf(line) }));
    if (rows.length === 1) return { kind: 'unread', ...rows[0]! };
    return {
      kind: 'unread',
      ...rows[0]!,
      message: `this row and ${rows.length - 1} more near it gave no limit.`,
      rows,
    };
  });
}

function placeOf(line: TextLine): FlagPlace {
  return { ...line.place, ...(line.box && { box: line.box }), quote: quoteOf(line) };
}
