import type { Place } from '../../base/input-error.js';
import { type Remark } from '../../base/notice.js';
import { isKnownUnit } from '../../base/units-of-measure.js';
import { textOf, type Cell, type Row } from '../../formats/tables/grid.js';
import { yamlName } from '../set-aside.js';
import type { Heading, Vocabulary } from './headings.js';
import { looksMeasured } from './measurement-signs.js';
import { columnOf, type Table } from './tables.js';
import { namesOverallResult } from './words.js';

type Cells = readonly (Cell | undefined)[];

const LONG_ROLES = ['quantity', 'value', 'unit', 'uncertainty'];

/** Accounts for a column, or a long sheet's quantity, whose name is ignored or unknown. */
export function unjudgedName(
  what: 'column' | 'quantity',
  { role, text, unit }: Heading,
  cells: Cells,
  place: Place,
  vocabulary: Vocabulary,
  taken: readonly Heading[] = [],
): Remark {
  const subject = `the ${what} "${text}"`;
  if (role === 'ignore') return { place, outcome: 'set-aside', message: `${subject} is ignored, as lot.yaml says.` };
  const line = (target: string): string => `columns: { ${yamlName(text)}: ${target} }`;
  if (looksMeasured(text, cells, unit)) {
    const best = vocabulary.nearestTo(text, unit, taken);
    const fix = best
      ? `The nearest known name is ${best}. Add to lot.yaml: ${line(best)} if it is that, or else ${line('ignore')}`
      : `Head it with a name that "panelcheck explain" lists, or if it is not to be judged, add to lot.yaml: ${line('ignore')}`;
    return {
      place,
      outcome: 'stops-accept',
      message: `${subject} looks like a measurement or a finding, and is not recognised. ${fix}`,
    };
  }
  const why = namesOverallResult(text) ? "is the form's own verdict" : 'is not recognised';
  return { place, outcome: 'no-evidence', message: `${subject} ${why}, and holds no measurement.` };
}

/** Accounts for each column that gives no reading. `rows` are those of units. */
export function unjudgedColumns(table: Table, rows: readonly Row[], file: string, vocabulary: Vocabulary): Remark[] {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), table.headings.length);
  const isLong = columnOf(table, 'quantity') >= 0 && columnOf(table, 'value') >= 0;
  return Array.from({ length: width }, (_, column): Remark | [] => {
    const heading = table.headings[column] ?? { role: 'unknown', text: '', unit: '' };
    const { role, text, unit } = heading;
    if (role === 'reading') return [];
    const place = { file, line: table.line, column: column + 1 };
    const cells = rows.map((row) => row.cells[column]);
    if (text === '') return unheaded(cells, place);
    if (role === 'unknown' || role === 'ignore')
      return unjudgedName('column', heading, cells, place, vocabulary, table.headings);
    if (role === 'note' || role === 'instrument')
      return !isLong && isKnownUnit(unit) ? unjudgedName('column', heading, cells, place, vocabulary) : [];
    const isFirst = columnOf(table, role) === column;
    return isFirst && (isLong || !LONG_ROLES.includes(role)) ? [] : unusedRole(heading, cells, place, isFirst);
  }).flat();
}

function unheaded(cells: Cells, place: Place): Remark | [] {
  if (cells.every((cell) => textOf(cell) === '')) return [];
  return looksMeasured('', cells)
    ? { place, outcome: 'stops-accept', message: 'this column has values but no heading. Name it, or remove it.' }
    : { place, outcome: 'no-evidence', message: 'this column has no heading, and holds no measurement.' };
}

function unusedRole({ role, text }: Heading, cells: Cells, place: Place, isFirst: boolean): Remark {
  const texts = cells.map(textOf).filter(Boolean);
  const matters = role === 'unit' ? texts.some(isKnownUnit) : role !== 'quantity' && texts.length > 0;
  const why = isFirst
    ? 'it belongs in a long sheet, which has both "quantity" and "value"'
    : `there is an earlier ${role} column`;
  const message = `the column "${text}" was not used: ${why}.`;
  if (!matters) return { place, outcome: 'no-evidence', message };
  const instead =
    isFirst && role === 'uncertainty'
      ? 'State it under "uncertainty" in lot.yaml, and add'
      : 'If that is right, add to lot.yaml';
  const fix = isFirst
    ? `${instead}: columns: { ${yamlName(text)}: ignore }`
    : 'Remove one, or give it another heading.';
  return { place, outcome: 'stops-accept', message: `${message} ${fix}` };
}
