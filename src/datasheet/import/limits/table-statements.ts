import { citedNumbers } from '../notes.js';
import { wordsOf } from '../phrase.js';
import { figureOf, isStated } from '../tables/figure.js';
import type { DatasheetRow, DatasheetTable } from '../tables/table.js';
import { termOf, type Term } from '../vocabulary.js';
import { offsetsIn, readBounds, unitInFigures, type PrintedFigures } from './bounds.js';
import { colourFromPartner } from './chromaticity.js';
import { bestOf, isUnitless, matchesOf, fitsUnit, type TermMatch, type Naming } from './identify.js';
import { patternFromPartner } from './patterns.js';
import type { StatementsRead, DatasheetStatement } from './statement.js';
import { topicsOfRow, topicsOfTable } from './topics.js';
import { garbledLines, unreadRow } from './unread-rows.js';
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
    } else reading.leftovers.push(...unreadRow(row, table, naming, best));
  }
  reading.leftovers.push(...garbledLines(rows, table));
  return reading;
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
