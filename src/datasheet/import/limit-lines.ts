import { EDGES_TO_CONFIRM, TO_CONFIRM } from '../profile/draft-marks.js';
import { doubtText } from './flags.js';
import type { DraftLimit } from './limits/reconcile.js';
import { isBounded } from './limits/statement.js';
import type { ProposedSequence } from './schemes/sequence.js';
import { placeText, quoteOf, type PageBox, type TextLine } from './text/line.js';
import { comment, fields } from './yaml-text.js';

const BOUND_ORDER = ['min', 'above', 'typ', 'tolerance', 'max', 'below'] as const;

/** The entries of a draft's `limits`, under the headings of their groups. */
export function limitLines(limits: readonly DraftLimit[]): string[] {
  return limits.flatMap((limit, n) => {
    const { heading } = limit.term;
    const title = heading === limits[n - 1]?.term.heading ? [] : [...(n > 0 ? [''] : []), comment(heading, '  ')];
    const patterns = Object.keys(limit.patterns).length > 0 ? limit.patterns : undefined;
    return [...title, ...entryLines(limit, widthOf(limits), { patterns })];
  });
}

export function intervalLines({ value: intervals, definitions }: ProposedSequence): string[] {
  return intervals.flatMap((limit) =>
    entryLines(limit, widthOf(intervals), definitions.get(limit.id), isBounded(limit) ? EDGES_TO_CONFIRM : undefined),
  );
}

export function printedAt({ place, box }: TextLine): { page?: number; box?: PageBox } {
  return 'page' in place ? { page: place.page, box } : {};
}

function entryLines(limit: DraftLimit, width: number, more: object = {}, otherwise?: string): string[] {
  const { id, line, unit, pattern, tbd, provisional, isWithheld, doubts, also } = limit;
  const bounds = Object.fromEntries(BOUND_ORDER.map((key) => [key, isWithheld ? undefined : limit.bounds[key]]));
  const first = {
    ...bounds,
    tbd,
    provisional,
    unit: unit && unit !== 'ratio' ? unit : undefined,
    pattern,
    source: line.section,
    ...printedAt(line),
    also: also.length > 0 && !isWithheld ? also : undefined,
  };
  const note = doubts.length > 0 ? `${TO_CONFIRM} ${limit.shortDoubt ?? doubts[0]}.` : otherwise;
  const label = doubts.length > 0 ? `CHECK ${id}` : id;
  const rows = [first, more, { quote: quoteOf(line) }, { note }].map(fields).filter(Boolean);
  return [
    ...(doubts.length + limit.remarks.length > 0
      ? [comment(`${label} (${placeText(line)}): ${doubtText(limit)}`, '  ')]
      : []),
    `  ${`${id}:`.padEnd(width)} { ${rows.join(`,\n${' '.repeat(width + 5)}`)} }`,
  ];
}

function widthOf(limits: readonly DraftLimit[]): number {
  return Math.max(...limits.map(({ id }) => id.length)) + 1;
}
