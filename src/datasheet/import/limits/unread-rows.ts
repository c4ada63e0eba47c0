import { convert } from '../../../base/units-of-measure.js';
import { DOCUMENT } from '../../document-words.js';
import { isAbout } from '../sections.js';
import { figureOf } from '../tables/figure.js';
import type { DatasheetRow, DatasheetTable } from '../tables/table.js';
import { centreOf, filled } from '../text/line.js';
import { termOf, unitOfMeasureOf } from '../vocabulary.js';
import { offsetsIn } from './bounds.js';
import { matchesOf, type Naming, type TermMatch } from './identify.js';
import type { Leftover } from './statement.js';

// A section may have several topics. The first of these is the one that its rows are about.
const TOPICS = ['backlight', 'optical', 'timing', 'electrical'];
const UNCHECKED_TOPICS = ['lamp', 'ratings', 'touch'];

/** Why a table's row gave no limit, and which quantities it may be. */
export function unreadRow(
  row: DatasheetRow,
  table: DatasheetTable,
  naming: Naming,
  best: readonly TermMatch[],
): Leftover[] {
  if (!isWorthListing(row, table)) return [];
  return [{ line: row.line, ...whyUnread(naming, best), idsByUnit: idsByUnit(naming, row) }];
}

function whyUnread(naming: Naming, best: readonly TermMatch[]): Omit<Leftover, 'line'> {
  const ids = best.map(({ term }) => term.id);
  if (ids.length > 1) return { reason: `it could be ${ids.slice(0, -1).join(', ')} or ${ids.at(-1)}`, ids };
  if (naming.topics.includes('ratings')) return { reason: 'it is an absolute rating that no suite checks' };
  const [match] = naming.unit === undefined ? [] : matchesOf({ ...naming, unit: undefined });
  if (!match?.isSure) return { reason: 'no suite checks a quantity of this name' };
  const { id } = match.term;
  const reason = `its name is like ${id}, but its unit is "${naming.unit}"`;
  // In a known unit it is usually something else, such as a clock's period beside its frequency.
  return unitOfMeasureOf(naming.unit!) ? { reason, idByName: id } : { reason, ids: [id] };
}

function idsByUnit({ unit, topics }: Naming, { figures = {} }: DatasheetRow): string[] {
  const topic = TOPICS.find((one) => topics.includes(one));
  if (unit === undefined || topic === undefined || UNCHECKED_TOPICS.some((one) => topics.includes(one))) return [];
  const limits = [figures.min, figures.max].filter((figure) => figure?.kind === 'number');
  return DOCUMENT.known_by_unit.filter((id) => {
    const term = termOf(id);
    const { min, max } = term.range ?? term.plausible!;
    const values = limits.flatMap(({ value }) => convert(value, unit, term.unit) ?? []);
    return DOCUMENT.checklist[topic]!.includes(id) && values.some((value) => value >= min && value <= max);
  });
}

/** Not a tolerance on a line of its own, nor a summary's line that follows a table of dimensions. */
function isWorthListing({ label, figures }: DatasheetRow, table: DatasheetTable): boolean {
  if (!figures) return !isAbout(table, 'general') || isAbout(table, 'optical');
  return label.length > 0 || Object.keys(offsetsIn(figures)).length === 0;
}

/** Lines that name a quantity and have something under Min, Typ or Max that makes no number. */
export function garbledLines(rows: readonly DatasheetRow[], { header, lines, topics }: DatasheetTable): Leftover[] {
  const from = header.bounds[0]!.from;
  const to = header.bounds.at(-1)!.to;
  return lines.flatMap((line) => {
    if (!header.isAligned || rows.some((row) => row.line === line)) return [];
    // Without rules, words in these columns may be a sentence that runs across the table.
    const isGarbled = line.cells.some((cell) =>
      header.layout === 'ruled'
        ? line.layout === 'ruled' &&
          centreOf(cell) > from &&
          centreOf(cell) < to &&
          figureOf(cell.text).kind === 'words'
        : cell.to > from && cell.from >= from - (to - from) / 2 && cell.from < to && /\d/.test(cell.text),
    );
    const [match] = isGarbled ? matchesOf({ label: filled(line.cells.filter((cell) => cell.to <= from)), topics }) : [];
    const id = match?.term.id;
    return id ? [{ line, reason: `it is named like ${id}, and its figures are not numbers`, ids: [id] }] : [];
  });
}
