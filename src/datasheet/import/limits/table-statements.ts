import { convert } from '../../../base/units-of-measure.js';
import { citedNumbers } from '../notes.js';
import { wordsOf } from '../phrase.js';
import { isAbout } from '../sections.js';
import { figureOf, isStated } from '../tables/figure.js';
import type { DatasheetRow } from '../tables/rows.js';
import type { DatasheetTable } from '../tables/tables.js';
import { filled } from '../text/line.js';
import { DOCUMENT, termOf, unitOfMeasureOf, type Term } from '../vocabulary.js';
import { offsetsIn, readBounds, unitInFigures, type PrintedFigures } from './bounds.js';
import { colourFromPartner } from './chromaticity.js';
import { bestOf, isUnitless, matchesOf, fitsUnit, type TermMatch, type Naming } from './identify.js';
import { patternFromPartner } from './patterns.js';
import type { Leftover, StatementsRead, DatasheetStatement } from './statement.js';
import { topicsOfRow, topicsOfTable } from './topics.js';
import { isOfBothAxes, withSidesSettled } from './viewing-angles.js';

// These can be in no other unit.
const EVIDENT_UNITS = ['clocks', 'lines', 'degrees', '%', 'cd/m²', 'K'];

export function readRows(rows: readonly DatasheetRow[], table: DatasheetTable): StatementsRead {
  const reading: StatementsRead = { statements: [], leftovers: [] };
  const shared = topicsOfTable(rows, table);
  const spreads = rows.map(({ figures = {} }) => offsetsIn(figures)).filter((one) => one.min ?? one.max);

  const namings = rows.map((row): Naming => {
    const guessedGroup = row.line.layout === 'ruled' && row.title ? [row.title, ...row.guessedGroup] : row.guessedGroup;
    const unit = row.unit ?? unitInFigures(row.figures ?? {});
    return {
      ...row,
      guessedGroup,
      topics: topicsOfRow(row, shared),
      unit,
      likelyUnits: [row.unitAbove, row.unitBelow],
    };
  });
  const matches = namings.map((naming, n) => withSidesSettled(bestOf(matchesOf(naming)), rows[n]!.figures));

  for (const [index, row] of rows.entries()) {
    const naming = namings[index]!;
    const [partnered] =
      matches[index]!.length === 1
        ? []
        : [...colourFromPartner(rows, matches, index), ...patternFromPartner(rows, matches, index)];
    const best = partnered ? [partnered] : matches[index]!;
    const stacked = unstack(row.figures ?? {}, best.length);
    if (stacked) {
      const inOrder = best.sort((a, b) => a.position - b.position);
      const doubts = [...row.doubts, `${best.length} rows are run together, and are read in order`];
      reading.statements.push(
        ...inOrder.map((one, n) => statementOf({ ...row, figures: stacked[n], doubts }, one, table)),
      );
    } else if (best.length === 1 || isOfBothAxes(best)) {
      const statements = best.map((one) => statementOf(withSpread(row, one.term, spreads), one, table));
      reading.statements.push(...statements.map((one) => ({ ...one, topics: naming.topics })));
    } else if (isWorthListing(row, table)) {
      reading.leftovers.push({ line: row.line, ...whyUnread(naming, best), idsByUnit: idsByUnit(naming, row) });
    }
  }
  reading.leftovers.push(...garbledLines(rows, table));
  return reading;
}

function whyUnread(naming: Naming, best: readonly TermMatch[]): Omit<Leftover, 'line'> {
  const ids = best.map(({ term }) => term.id);
  if (ids.length > 1) return { reason: `it could be ${ids.slice(0, -1).join(', ')} or ${ids.at(-1)}`, ids };
  if (naming.topics.includes('ratings')) return { reason: 'it is an absolute rating that no suite checks' };
  const [match] = naming.unit === undefined ? [] : matchesOf({ ...naming, unit: undefined });
  if (!match?.isSure) return { reason: 'no suite checks a quantity of this name' };
  const reason = `its name is like ${match.term.id}, but its unit is "${naming.unit}"`;
  // A known unit shows that it is something else, such as a clock's period beside its frequency.
  return { reason, ids: unitOfMeasureOf(naming.unit!) ? [] : [match.term.id] };
}

function idsByUnit({ unit, topics }: Naming, { figures = {} }: DatasheetRow): string[] {
  const limits = [figures.min, figures.max].filter((figure) => figure?.kind === 'number');
  if (
    unit === undefined ||
    limits.length === 0 ||
    topics.includes('lamp') ||
    topics.includes('ratings') ||
    topics.includes('touch')
  )
    return [];
  const topic = ['backlight', 'optical', 'timing', 'electrical'].find((one) => topics.includes(one));
  return DOCUMENT.known_by_unit.filter((id) => {
    const term = termOf(id);
    const { min, max } = term.range ?? term.plausible!;
    const isPlausible = limits.some(
      ({ value }) =>
        (convert(value, unit, term.unit) ?? value) >= min && (convert(value, unit, term.unit) ?? value) <= max,
    );
    return topic !== undefined && DOCUMENT.checklist[topic]!.includes(id) && fitsUnit(term, unit) && isPlausible;
  });
}

/** Not a tolerance on a line of its own, nor a summary's line that follows a table of dimensions. */
function isWorthListing({ label, figures }: DatasheetRow, table: DatasheetTable): boolean {
  if (!figures) return !isAbout(table, 'general') || isAbout(table, 'optical');
  return label.length > 0 || Object.keys(offsetsIn(figures)).length === 0;
}

/** Lines that name a quantity and have digits under Min, Typ or Max, none of which make a number. */
function garbledLines(rows: readonly DatasheetRow[], { header, lines, topics }: DatasheetTable): Leftover[] {
  const from = header.bounds[0]!.from;
  const to = header.bounds.at(-1)!.to;
  return lines.flatMap((line) => {
    if (!header.isAligned || header.layout === 'ruled' || rows.some((row) => row.line === line)) return [];
    const isGarbled = line.cells.some(
      (cell) => cell.to > from && cell.from >= from - (to - from) / 2 && cell.from < to && /\d/.test(cell.text),
    );
    const [match] = isGarbled ? matchesOf({ label: filled(line.cells.filter((cell) => cell.to <= from)), topics }) : [];
    const id = match?.term.id;
    return id ? [{ line, reason: `it is named like ${id}, and its figures are not numbers`, ids: [id] }] : [];
  });
}

/** Rows that a conversion has run together, as in "Right Left | 45 45". */
function unstack(figures: PrintedFigures, count: number): PrintedFigures[] | undefined {
  const stated = Object.values(figures).filter(isStated);
  const isStacked = stated.length > 0 && stated.every((one) => one.kind === 'stack' && one.figures.length === count);
  if (!isStacked) return undefined;
  return Array.from({ length: count }, (_, n) =>
    Object.fromEntries(
      Object.entries(figures).map(([name, one]) => [name, one.kind === 'stack' ? one.figures[n] : one]),
    ),
  );
}

/** One "Typ - 0.03" and one "Typ + 0.03" may be printed for all the colours. */
function withSpread(row: DatasheetRow, term: Term, spreads: readonly PrintedFigures[]): DatasheetRow {
  const { min, typ, max } = row.figures ?? {};
  if (!term.spread || spreads.length === 0 || typ?.kind !== 'number' || min?.text || max?.text) return row;
  const printed = new Set(spreads.map((one) => `${one.min?.text ?? ''} ${one.max?.text ?? ''}`.trim()));
  if (printed.size > 1) return { ...row, doubts: [...row.doubts, 'the table has several tolerances; add its own'] };
  const doubt = `"${[...printed][0]}" is printed once, and is taken to cover this row`;
  return { ...row, figures: { typ, ...spreads[0] }, doubts: [...row.doubts, doubt] };
}

function statementOf(
  row: DatasheetRow,
  { term, score, isSure, isGuess }: TermMatch,
  table: DatasheetTable,
): DatasheetStatement {
  const doubts = [...row.doubts, ...(isSure ? [] : ['only a merged cell beside it names the quantity'])];
  const words = wordsOf([...row.group, ...row.label, ...row.below, row.setting, row.remark].join(' '));
  // One figure beside both the rise and the fall is their sum.
  const isSum = row.sharesFigures === true && /^response_(?:rise|fall)$/.test(term.id);
  if (isSum) doubts.push('one figure stands for the rise and the fall, and is taken as their sum');
  const meant = isSum ? termOf('response_total') : term;
  const statement = rowStatement({ ...row, doubts }, table, { id: meant.id, term: meant, score, words });
  const cited = citedNumbers(row.remark).flatMap((number) => table.numberedNotes.get(number) ?? []);
  const notes = [row.title ?? [], cited].flat().join(' ');
  return { ...statement, notes, isWithheld: statement.isWithheld === true || (isGuess && row.line.layout !== 'ruled') };
}

/** A row's figures as a statement of a quantity that it is known to be. */
export function rowStatement(
  row: DatasheetRow,
  table: DatasheetTable,
  of: Pick<DatasheetStatement, 'id' | 'term' | 'score' | 'words'>,
): DatasheetStatement {
  const { line, figures } = row;
  const { unit, doubt } = unitFor(row, of.term, table);
  const common = { ...of, line, unit, origin: 'table' as const };
  if (!figures)
    return { ...common, bounds: {}, doubts: ['which column each figure is in cannot be told'], isWithheld: true };
  const read = readBounds(figures, unit, of.term, line.box === undefined);
  const [first, ...others] = table.header.bounds.map(({ name }) => figures[name] ?? figureOf(''));
  const usesDashes = table.lines.some(({ cells }) => cells.some(({ text }) => /^-+$/.test(text)));
  const mayBeMerged =
    line.layout === 'grid' && usesDashes && first?.kind === 'number' && !first.comparator && !first.tolerance;
  const isLone = mayBeMerged && !of.term.exact && others.every(({ kind }) => kind === 'empty');
  const doubts = [...row.doubts, ...read.doubts, doubt ?? [], isLone ? 'its one figure may span all the columns' : []];
  const isFull = line.box !== undefined && Object.values(figures).every(({ kind }) => kind !== 'empty');
  return { ...common, ...read, doubts: doubts.flat(), hasSureColumns: line.layout === 'ruled' || isFull };
}

function unitFor(row: DatasheetRow, term: Term, { header }: DatasheetTable): { unit: string; doubt?: string } {
  const own = row.unit ?? unitInFigures(row.figures ?? {});
  if (own !== undefined && fitsUnit(term, own)) return { unit: own };
  const typical = [row.figures?.min, row.figures?.typ].find((figure) => figure?.kind === 'number');
  if (term.unit === 'cd/m²' && typical?.kind === 'number' && typical.value <= 100) {
    return { unit: term.unit, doubt: 'the row has no unit, and may be a uniformity in percent' };
  }
  if (isUnitless(term) || EVIDENT_UNITS.includes(term.unit)) return { unit: term.unit };
  const [above, below] = [row.unitAbove, row.unitBelow].map((one) => (one && fitsUnit(term, one) ? one : undefined));
  // A grid keeps a merged cell's text in its first row. In print it stands in the middle.
  if (above && (header.layout === 'grid' || !below || below === above)) return { unit: above };
  if (below && !above) return { unit: below };
  const unit = above ?? term.unit;
  return { unit, doubt: `the row has no unit of its own; ${unit} is assumed` };
}
