import { isKnownUnit } from '../../base/units-of-measure.js';
import { textOf, type Grid, type Row } from '../../formats/tables/grid.js';
import type { Heading, Role, Vocabulary } from './headings.js';

/** A heading row and the rows under it. A grid may hold several, one below another. */
export interface Table {
  line: number;
  headings: Heading[];
  rows: Row[];
  /** The rows above it, if it is the first. */
  title: Row[];
}

export function columnOf({ headings }: Pick<Table, 'headings'>, role: Role): number {
  return headings.findIndex((heading) => heading.role === role);
}

/** Zero unless the cells name a serial column; the more other columns they name, the higher. */
export function headingScore(cells: readonly string[], vocabulary: Vocabulary): number {
  const words = cells.filter((cell) => /^[^\d+-]/.test(cell));
  if (words.length < 2 && cells.length > words.length && cells.some((cell) => /^\d/.test(cell))) return 0;
  const roles = words.map((word) => vocabulary.heading(word).role);
  return roles.includes('serial') ? roles.filter((role) => role !== 'unknown' && role !== 'note').length : 0;
}

/** Finds the tables of a grid. Rows above the first are its title. */
export function findTables({ rows }: Grid, vocabulary: Vocabulary): Table[] {
  const scores = rows.map(({ cells }) => headingScore(cells.map(textOf), vocabulary));
  // "Serial" beside nothing known is a heading only for want of a better: it may be a label in the title.
  const lone = scores.some((score) => score > 1) ? -1 : scores.indexOf(1);
  const tables: Table[] = [];
  for (const [index, row] of rows.entries()) {
    const current = tables.at(-1);
    if (scores[index]! > 1 || index === lone) {
      const title = current ? [] : rows.slice(0, index);
      tables.push({ line: row.line, headings: vocabulary.headings(row.cells.map(textOf)), rows: [], title });
    } else if (current?.rows.length === 0 && isUnitsRow(row, current, vocabulary)) {
      current.headings = current.headings.map((heading, column) => withUnit(heading, unitIn(row, column)));
    } else {
      current?.rows.push(row);
    }
  }
  return tables;
}

function unitIn({ cells }: Row, column: number): string {
  return textOf(cells[column])
    .replace(/^[([]\s*(.*?)\s*[)\]]$/, '$1')
    .replace(/^(?:[-–—]+|n\/a|none|1)$/i, '');
}

function isUnitsRow(row: Row, table: Table, vocabulary: Vocabulary): boolean {
  const label = unitIn(row, columnOf(table, 'serial'));
  const units = table.headings.flatMap(({ role }, column) =>
    role === 'reading' || role === 'value' ? unitIn(row, column) : [],
  );
  if (units.some((unit) => /^[+-]?[.,]?\d/.test(unit))) return false;
  const isLabelled = label !== '' && ['unit', 'serial'].includes(vocabulary.heading(label).role);
  const filled = units.filter((unit) => unit !== '');
  const isUnits =
    filled.length > 0 && (label === '' ? filled.some(isKnownUnit) : filled.every(isKnownUnit) && !/\d/.test(label));
  return isLabelled || isUnits;
}

// A heading and a units row that disagree give a unit that fits nothing, and each cell then says so.
function withUnit(heading: Heading, unit: string): Heading {
  if (unit === '') return heading;
  const agrees = heading.unit === '' || heading.unit.toLowerCase() === unit.toLowerCase();
  return { ...heading, unit: agrees ? unit : `${heading.unit}" by its heading and "${unit}` };
}
