import type { DatasheetLine } from '../sections.js';
import { centreOf, filled, textOf, type TextSpan } from '../text/line.js';
import { unitOfMeasureOf } from '../vocabulary.js';
import { cellsOf, splitLine, type SplitLine } from './columns.js';
import { figureOf, isName } from './figure.js';
import { doubtsUnder, type TableHeader } from './header.js';
import { ruledRowsOf } from './ruled-rows.js';
import type { DatasheetRow, DatasheetTable } from './table.js';

// In lines: how far from a row its wrapped name may stand, and how nearly equal two distances are a tie.
const REACH = 2.6;
const TIE = 0.3;

export function rowsOf(table: DatasheetTable): DatasheetRow[] {
  const { header, lines } = table;
  if (header.layout === 'ruled') return ruledRowsOf(table);
  let title: string | undefined;
  const rows: (DatasheetRow | undefined)[] = [];
  let merged: TextSpan[] = [];
  let shift = 0;
  for (const line of lines) {
    const split = splitLine(line, header, shift);
    const names = cellsOf(split?.before ?? namesIn(line, header), line).filter(isName);
    const left = names[0]?.from ?? Infinity;
    const inherited = merged.filter(({ to }) => to <= left);
    merged = [...inherited, ...names];
    if (!split) {
      if (line.text.endsWith(':')) title = line.text;
      rows.push(undefined);
      continue;
    }
    shift = split.shift;
    const { unit, span } = unitIn(split, header, line);
    const isGrid = header.layout === 'grid';
    rows.push({
      line,
      unit,
      title,
      figures: split.figures,
      label: filled(names.filter(({ from }) => from !== span?.from)),
      group: isGrid ? filled(inherited) : [],
      below: [],
      guessedGroup: isGrid ? [] : nearestToLeft(line, left, lines),
      remark: textOf(split.after.filter((one) => one !== span)),
      doubts: [split.doubt ?? [], doubtsUnder(header)].flat(),
    });
  }
  assignWrappedNames(lines, rows, header);
  assignNearestUnits(lines, rows, header);
  return rows.filter((row) => row !== undefined);
}

function nearestToLeft(line: DatasheetLine, left: number, lines: readonly DatasheetLine[]): string[] {
  const namesOf = ({ cells }: DatasheetLine): string[] =>
    filled(cells.filter((cell) => cell.to <= left && isName(cell)));
  const distance = (other: DatasheetLine): number => Math.abs(other.depth - line.depth);
  const others = left === Infinity ? [] : lines.filter((other) => other.cells[0]!.to <= left && namesOf(other)[0]);
  const nearest = Math.min(...others.map(distance));
  return others.filter((other) => distance(other) <= nearest + TIE).flatMap(namesOf);
}

function namesIn({ words }: DatasheetLine, { bounds, isAligned }: TableHeader): TextSpan[] {
  return words.filter((span) => !isAligned || centreOf(span) < bounds[0]!.from);
}

function unitIn(
  { before, after, shift }: SplitLine,
  header: TableHeader,
  line: DatasheetLine,
): { unit?: string; span?: TextSpan } {
  const isText = (span: TextSpan): boolean => figureOf(span.text).kind === 'words';
  const known = (span: TextSpan | undefined): string | undefined =>
    span && (unitOfMeasureOf(span.text) ?? unitOfMeasureOf(span.text.split(' ')[0]!));
  const title = header.unit;
  const offsets = line.layout === 'grid' ? [shift, 0] : [0];
  const under = offsets
    .map((offset) =>
      [...before, ...after].find((span) => isText(span) && title && isUnder(span, title, header, offset)),
    )
    .filter((span) => span !== undefined);
  const beside = after.find(({ text }) => text);
  const marked = before.find(({ text }) => /^(?:\[.*\]|%)$/.test(text));
  const span = [...under, beside, marked].find(known);
  if (span) return { unit: known(span), span };
  const inName = /[([]([^()[\]]{2,})[)\]]$/.exec(filled(before).at(-1) ?? '')?.[1];
  const unknownUnit = header.isAligned ? under[0] : title && beside && isText(beside) ? beside : undefined;
  if (unknownUnit && !/\d|^note/i.test(unknownUnit.text)) return { unit: unknownUnit.text, span: unknownUnit };
  return { unit: unitOfMeasureOf(inName ?? '') ?? header.sharedUnit };
}

function isUnder(span: TextSpan, title: TextSpan, { layout, isAligned }: TableHeader, shift = 0): boolean {
  if (layout === 'grid') return span.from === title.from + shift;
  return isAligned && span.from < title.to && span.to > title.from;
}

/** Gives the words of each line without figures to the row that they belong to. */
function assignWrappedNames(
  lines: readonly DatasheetLine[],
  rows: readonly (DatasheetRow | undefined)[],
  header: TableHeader,
): void {
  const nameless = new Set(rows.filter((row) => row?.label.length === 0));
  for (const [index, line] of lines.entries()) {
    if (rows[index]) continue;
    const names = filled(cellsOf(namesIn(line, header), line).filter(isName));
    // A line with dashes for its figures is a row of its own.
    const dashes = line.words.filter(({ text }) => figureOf(text).kind === 'dash');
    if (names.length === 0 || dashes.length > 1) continue;
    if (header.layout === 'grid') {
      const above = rows[index - 1];
      if (above && nameless.has(above) && line.cells[0]!.text) {
        Object.assign(above, { label: names, group: [] });
        above.doubts.push(`its figures stand on the line above the name "${names[0]}"`);
      } else if (!line.cells[0]!.text) rows.findLast((row, n) => row && n < index)?.below.push(...names);
      continue;
    }
    const distance = (row: DatasheetRow | undefined): number =>
      row ? Math.abs(row.line.depth - line.depth) : Infinity;
    const nearest = Math.min(REACH, ...rows.map(distance));
    const owners = rows.filter((row) => distance(row) <= nearest + TIE) as DatasheetRow[];
    for (const row of owners) {
      const target = line.depth > row.line.depth ? row.below : row.group;
      (owners.length === 1 && nameless.has(row) ? row.label : target).push(...names);
    }
  }
}

function assignNearestUnits(
  lines: readonly DatasheetLine[],
  rows: readonly (DatasheetRow | undefined)[],
  header: TableHeader,
): void {
  const { unit: title } = header;
  const units = lines.map(
    (line, n) =>
      rows[n]?.unit ?? unitOfMeasureOf(line.words.find((span) => title && isUnder(span, title, header))?.text ?? ''),
  );
  for (const [index, row] of rows.entries()) {
    if (!row) continue;
    row.unitAbove = units.slice(0, index).findLast(Boolean);
    row.unitBelow = units.slice(index + 1).find(Boolean);
  }
}
