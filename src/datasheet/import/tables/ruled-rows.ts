import { centreOf, filled, textOf, type TextLine, type TextSpan } from '../text/line.js';
import { unitOfMeasureOf } from '../vocabulary.js';
import { figureOf, isName, isStated } from './figure.js';
import { doubtsUnder, type TableHeader } from './header.js';
import type { DatasheetRow, DatasheetTable } from './table.js';

// In points: how far a column's rules may move, as they do after a page break.
const LARGEST_SHIFT = 14;

function under({ cells }: TextLine, title: TextSpan | undefined): TextSpan | undefined {
  return title && cells.find(({ from, to }) => from <= centreOf(title) && to > centreOf(title));
}

/** Whether a ruled line has the columns of a header. One cell may reach over several of them. */
export function hasColumnsOf(line: TextLine, { bounds }: TableHeader): boolean {
  const cells = bounds.map((title) => under(line, title));
  return bounds.every((title, n) => {
    const cell = cells[n];
    if (!cell) return false;
    const isShared = cell === cells[n - 1] || cell === cells[n + 1];
    const isNear = (a: number, b: number): boolean => Math.abs(a - b) < LARGEST_SHIFT;
    return isShared || (isNear(cell.from, title.from) && isNear(cell.to, title.to));
  });
}

/** The rows of a table whose cells are all known from its rules. */
export function ruledRowsOf({ header, lines }: DatasheetTable): DatasheetRow[] {
  const rows: DatasheetRow[] = [];
  let above: TextSpan[] = [];
  let title = '';
  for (const line of lines) {
    const cells = line.layout === 'ruled' ? header.bounds.map((bound) => under(line, bound)!) : [];
    if (!cells.some(({ text }) => text) || filled(line.cells).length === 1) {
      title = line.text;
      above = [];
      continue;
    }
    const unitCell = under(line, header.unit);
    const others = line.cells.filter((cell) => cell !== unitCell && !cells.includes(cell));
    const before = others.filter(({ from }) => from < cells[0]!.from);
    // One "Normal viewing angle" may stand beside every row, and names none of them.
    const isSetting = (cell: TextSpan): boolean => cell.isMerged === true && cell === under(line, header.condition);
    const names = before.filter((cell) => isName(cell) && !isSetting(cell));
    const inherited = above.filter(({ to }) => to <= (names[0]?.from ?? Infinity) + 1);
    above = [...inherited, ...names];
    title = before.find(({ nearText }) => nearText?.endsWith(':'))?.nearText ?? title;
    const figures = figuresIn(cells, header);
    if (!figures) continue;
    rows.push({
      line,
      figures,
      title,
      sharesFigures: cells.every(({ text, isMerged }) => isMerged === true || !isStated(figureOf(text))),
      label: names.map(nameIn),
      group: filled(inherited),
      below: [],
      guessedGroup: names.flatMap(({ nearText }) => nearText ?? []),
      setting: textOf(before.filter(isSetting)),
      remark: textOf(others.filter((cell) => !before.includes(cell))),
      unit: unitIn(unitCell, others, header),
      doubts: doubtsUnder(header),
    });
  }
  for (const [index, row] of rows.entries()) {
    row.unitAbove = rows.findLast(({ unit }, n) => unit && n < index)?.unit;
    row.unitBelow = rows.find(({ unit }, n) => unit && n > index)?.unit;
  }
  return rows;
}

/** A cell with no rules in it may list one symbol for each of its rows. */
function nameIn({ text, ownText }: TextSpan): string {
  return ownText && !/[a-z]{4}/i.test(text) ? ownText : text;
}

/** Undefined where the row has no figure, or gives its limits in words across the columns. */
function figuresIn(cells: readonly TextSpan[], { bounds }: TableHeader): DatasheetRow['figures'] {
  const [first] = cells as [TextSpan];
  if (cells.length > 1 && cells.every((cell) => cell === first)) {
    // The one figure may have its quantity's name before it, as in "Gamma 2.2".
    const figure = figureOf(first.text.replace(/^(?!min|typ|max)[a-z]{4,} (?=[\d.]+$)/i, ''));
    return isStated(figure) ? { min: figureOf(''), typ: figure, max: figureOf('') } : undefined;
  }
  const figures = bounds.map(({ name }, n) => {
    const cell = cells[n]!;
    const figure = figureOf(cell.text.replace(/(?<=[\d)]) ?\(?note ?\d\)?$/i, ''));
    const isShared = cell === cells[n - 1] || cell === cells[n + 1];
    return [name, isShared && isStated(figure) ? { kind: 'words' as const, text: cell.text } : figure] as const;
  });
  const saysSomething = figures.some(([, figure]) => isStated(figure) || /\d/.test(figure.text));
  return saysSomething ? Object.fromEntries(figures) : undefined;
}

function unitIn(cell: TextSpan | undefined, others: readonly TextSpan[], header: TableHeader): string | undefined {
  const known = (text = ''): string | undefined => unitOfMeasureOf(text) ?? unitOfMeasureOf(text.split(/[ (]/)[0]!);
  const printed = cell && (known(cell.ownText) ?? known(cell.text));
  if (printed) return printed;
  if (cell && /^[^\d(-]{1,12}$/.test(cell.text) && isName(cell)) return cell.text;
  const marks = others.flatMap(({ text }) => /^%$|(?<=[([])[^()[\]]{2,}(?=[)\]]$)|(?<=\[).(?=\])/.exec(text) ?? []);
  const beside = header.unit ? undefined : others.find(({ from }) => from > header.bounds[0]!.from)?.text;
  return [...marks, beside ?? ''].map((text) => unitOfMeasureOf(text)).find(Boolean) ?? header.sharedUnit;
}
