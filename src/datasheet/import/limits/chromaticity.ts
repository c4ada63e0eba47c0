import { anywhere, wordsOf } from '../phrase.js';
import type { DatasheetLine } from '../sections.js';
import type { DatasheetRow } from '../tables/table.js';
import { placeText } from '../text/line.js';
import { termOf } from '../vocabulary.js';
import type { TermMatch } from './identify.js';
import { isBounded, withDoubt, type DatasheetStatement } from './statement.js';

const TOLERANCE = /(?:±|typ\.? ?[+-]|(?:^| )\+) ?(0?\.0\d{1,2})\b/gi;

/** A row that is only "x" or "y" has the colour of the row that completes it. */
export function colourFromPartner(
  rows: readonly DatasheetRow[],
  matches: readonly TermMatch[][],
  n: number,
): TermMatch[] {
  const words = wordsOf(rows[n]!.label.join(' '));
  const axis = ['x', 'y'].find((one) => anywhere(one).test(words));
  const [partner, rival] = matches[axis === 'x' ? n + 1 : n - 1] ?? [];
  if (!axis || !partner?.term.spread || rival || partner.term.id.endsWith(axis)) return [];
  return [{ ...partner, term: termOf(partner.term.id.slice(0, -1) + axis), isSure: false }];
}

/** A colour that has only a typical value may have its tolerance in a remark, a note or another row. */
export function withDistantTolerance(
  statement: DatasheetStatement,
  lines: readonly DatasheetLine[],
): DatasheetStatement {
  const { term, bounds, line } = statement;
  if (!term.spread || typeof bounds.typ !== 'number' || isBounded(statement)) return statement;
  const tolerancesIn = (one: DatasheetLine): number[] =>
    [...one.text.matchAll(TOLERANCE)].map(([, size]) => Number(size));
  const isOtherColour = (one: DatasheetLine): boolean =>
    one.layout === 'ruled' && line.layout === 'ruled' && /(?<![\d.])0\.\d{3}/.test(one.text.replace(TOLERANCE, ''));
  const own = tolerancesIn(line).length > 0;
  const sources = own
    ? [line]
    : lines.filter((one) => one.section === line.section && tolerancesIn(one)[0] && !isOtherColour(one));
  const sizes = new Set(sources.flatMap(tolerancesIn));
  if (sizes.size === 0) return statement;
  if (sizes.size > 1)
    return withDoubt({ ...statement, isPartlyUnread: true }, 'its section has several tolerances; add its own');
  const [tolerance] = sizes;
  const doubt = `a tolerance of ${tolerance} (${placeText(sources[0]!)}) is taken to cover this row`;
  return withDoubt({ ...statement, bounds: { ...bounds, tolerance } }, doubt);
}
