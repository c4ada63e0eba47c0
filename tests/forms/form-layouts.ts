import type { Dice } from './dice.js';
import { ABOVE, type Cell, type Grid, LEFT } from './form-files.js';
import type { Word } from './lab-words.js';
import { isWithin, type Item, type Lot, PANEL, rounded } from './random-lot.js';

/** One lab's habits. */
export interface Style {
  dice: Dice;
  words: Record<Word, string>;
  decimalMark: string;
  unitPlace: 'heading' | 'own' | 'cell';
  brackets: string;
  limits: 'none' | 'text' | 'columns';
  rangeSign: string;
  limitSigns: string[];
  colon: string;
  levels: number;
  has: Record<'numbers' | 'verdicts' | 'remarks' | 'statistics' | 'title' | 'signatures', boolean>;
}

const when = <T>(wanted: boolean, ...things: T[]): T[] => (wanted ? things : []);
const blanks = (count: number): Cell[] => Array<Cell>(count).fill('');
const typed = (value: number, style: Style) => String(value).replace('.', style.decimalMark);
const serialCell = (serial: string): Cell => (/^[1-9]\d+$/.test(serial) ? Number(serial) : serial);
const verdictOf = (passes: boolean, { words }: Style) => (passes ? words.pass : words.fail);
const unitVerdict = (lot: Lot, unit: number, style: Style) =>
  verdictOf(
    lot.items.every((item) => isWithin(item, unit)),
    style,
  );

function withUnit(name: string, { unit }: Item, style: Style): string {
  return style.unitPlace === 'heading' && unit ? name + style.brackets.replace('_', unit) : name;
}

function valueCell(item: Item, unit: number, style: Style): Cell {
  const value = item.values[unit];
  if (value === undefined) return '';
  if (item.suffix) return typed(value, style) + item.suffix;
  return style.unitPlace === 'cell' && item.unit ? `${typed(value, style)} ${item.unit}` : value;
}

function limitHeadings({ limits, words }: Style): string[] {
  return { none: [], text: [words.spec], columns: [words.lower, words.typical, words.upper] }[limits];
}

function limitCells({ limits: { min, typ, max } }: Item, style: Style): Cell[] {
  if (style.limits === 'none') return [];
  if (style.limits === 'columns') return [min ?? '-', typ ?? '-', max ?? '-'];
  if (min && max) return [typed(min, style) + style.rangeSign + typed(max, style)];
  if (min) return [style.limitSigns[0] + typed(min, style)];
  return [max ? style.limitSigns[1] + typed(max, style) : '-'];
}

const statisticHeadings = ({ has, words }: Style) => when(has.statistics, words.mean, words.largest, words.smallest);

function statisticCells(item: Item, style: Style): Cell[] {
  const values = item.values.filter((value) => value !== undefined);
  const mean = rounded(values.reduce((sum, value) => sum + value, 0) / values.length, 3);
  return when<Cell>(
    style.has.statistics,
    ...(values.length ? [mean, Math.max(...values), Math.min(...values)] : blanks(3)),
  );
}

/** Each item's headings, outermost first, with `along` where one is shared and `across` where one spans two levels. */
function headingsOf(items: Item[], style: Style, along: Cell, across: Cell): Cell[][] {
  if (style.levels === 1) return items.map((item) => [withUnit(item.name, item, style)]);
  return items.map((item, n) => {
    const before = items[n - 1];
    const section = when(style.levels === 3, before?.section === item.section ? along : item.section);
    if (!item.split) return [...section, withUnit(item.name, item, style), across];
    const [group, part] = item.split;
    const first = before?.split?.[0] === group ? along : undefined;
    const sharesUnit = items.every((other) => other.split?.[0] !== group || other.unit === item.unit);
    if (sharesUnit) return [...section, first ?? withUnit(group, item, style), part];
    return [...section, first ?? group, withUnit(part, item, style)];
  });
}

function framed(table: Grid, style: Style): Grid {
  const { words, has, colon } = style;
  const title: Grid = [
    [words.title, LEFT, LEFT, LEFT],
    [words.model + colon, PANEL, words.lot + colon, 'L1'],
    [words.date + colon, '2026-12-03', words.quantity + colon, 1200],
    ...when(style.dice.chance(0.7), []),
  ];
  const signatures: Grid = [[], [words.inspector + colon, 'QC-07', words.approver + colon, '']];
  return [...when(has.title, ...title), ...table, ...when(has.signatures, ...signatures)];
}

function unitsDown(lot: Lot, style: Style): Grid {
  const { words, has } = style;
  const { items } = lot;
  const headings = headingsOf(items, style, LEFT, ABOVE);
  const tall = (level: number, names: string[]) => names.map((name) => (level === 0 ? name : ABOVE));
  const labelled = (label: string, cells: Cell[]) => [label, ...when(has.numbers, LEFT as Cell), ...cells];
  const rowsOf = (labels: string[], cellsOf: (item: Item, style: Style) => Cell[]) =>
    labels.map((label, n) =>
      labelled(
        label,
        items.map((item) => cellsOf(item, style)[n]!),
      ),
    );
  return [
    ...Array.from({ length: style.levels }, (_, level) => [
      ...tall(level, [...when(has.numbers, words.number), words.serial]),
      ...headings.map((cells) => cells[level]!),
      ...tall(level, [...when(has.verdicts, words.verdict), ...when(has.remarks, words.remark)]),
    ]),
    ...when(
      style.unitPlace === 'own',
      labelled(
        style.dice.pick([words.unit, '']),
        items.map(({ unit }) => unit),
      ),
    ),
    ...rowsOf(limitHeadings(style), limitCells),
    ...lot.serials.map((serial, unit) => [
      ...when(has.numbers, unit + 1),
      serialCell(serial),
      ...items.map((item) => valueCell(item, unit, style)),
      ...when(has.verdicts, unitVerdict(lot, unit, style)),
      ...when(has.remarks && unit === 1, words.retested),
    ]),
    ...rowsOf(statisticHeadings(style), statisticCells),
  ];
}

/** The columns that name and limit each item, where items run down the page. */
function itemColumns(items: Item[], style: Style): { heading: Cell[]; rows: Grid } {
  const { words, has } = style;
  const names = headingsOf(items, style, ABOVE, LEFT);
  const own = style.unitPlace === 'own';
  return {
    heading: [
      ...when(has.numbers, words.number),
      words.item,
      ...Array<Cell>(style.levels - 1).fill(LEFT),
      ...when(own, words.unit),
      ...limitHeadings(style),
    ],
    rows: items.map((item, n) => [
      ...when(has.numbers, n + 1),
      ...names[n]!,
      ...when(own, item.unit || '-'),
      ...limitCells(item, style),
    ]),
  };
}

function unitsAcross(lot: Lot, style: Style): Grid {
  const { words, has } = style;
  const { heading, rows } = itemColumns(lot.items, style);
  const serials = lot.serials.map(serialCell);
  const after = [...statisticHeadings(style), ...when(has.verdicts, words.verdict), ...when(has.remarks, words.remark)];
  const head = style.dice.pick<Grid>([
    [[...heading, ...serials, ...after]],
    [
      [...heading, words.serial, ...serials.slice(1).map((): Cell => LEFT), ...after],
      [...heading.map((): Cell => ABOVE), ...serials, ...after.map((): Cell => ABOVE)],
    ],
    [
      [...heading, ...serials.map((_, n) => `#${n + 1}`), ...after],
      [words.serial, ...heading.slice(1).map((): Cell => LEFT), ...serials],
    ],
  ]);
  const body = lot.items.map((item, n) => [
    ...rows[n]!,
    ...serials.map((_, unit) => valueCell(item, unit, style)),
    ...statisticCells(item, style),
    ...when(
      has.verdicts,
      verdictOf(
        serials.every((_, unit) => isWithin(item, unit)),
        style,
      ),
    ),
  ]);
  return [...head, ...body];
}

function rowPerItem(lot: Lot, style: Style): Grid {
  const { words, has, dice } = style;
  const { heading, rows } = itemColumns(lot.items, { ...style, has: { ...has, numbers: false } });
  const repeatsSerial = dice.chance(0.6);
  const body = lot.serials.flatMap((serial, unit) =>
    lot.items.map((item, n) => [
      n === 0 || repeatsSerial ? serialCell(serial) : ABOVE,
      ...rows[n]!,
      valueCell(item, unit, style),
      ...when(has.verdicts && item.values[unit] !== undefined, verdictOf(isWithin(item, unit), style)),
    ]),
  );
  return [[words.serial, ...heading, words.value, ...when(has.verdicts, words.verdict)], ...body];
}

// prettier-ignore
const POINT_PLACES: Record<number, number[][]> = {
  5: [[1, 0, 2], [0, 3, 0], [4, 0, 5]],
  9: [[1, 2, 3], [4, 5, 6], [7, 8, 9]],
  13: [[1, 0, 2, 0, 3], [0, 4, 0, 5, 0], [6, 0, 7, 0, 8], [0, 9, 0, 10, 0], [11, 0, 12, 0, 13]],
};

/** A form for each unit. With `mapsPoints`, the luminances stand where they were measured. */
function unitForms(lot: Lot, style: Style, mapsPoints: boolean): Grid[] {
  const { words, has } = style;
  const points = lot.items.filter(({ point }) => mapsPoints && point);
  const listed = lot.items.filter((item) => !points.includes(item));
  const { heading, rows } = itemColumns(listed, style);
  const oneCell = style.dice.chance(0.25);
  return lot.serials.map((serial, unit) => {
    const map = (POINT_PLACES[points.length] ?? []).map((row) => [
      '',
      ...row.map((point) => (point ? valueCell(points[point - 1]!, unit, style) : '')),
    ]);
    const list = listed.map((item, n) => [
      ...rows[n]!,
      valueCell(item, unit, style),
      ...when(has.verdicts && item.values[unit] !== undefined, verdictOf(isWithin(item, unit), style)),
    ]);
    return [
      oneCell ? [`${words.serial}: ${serial}`] : [words.serial + style.colon, serialCell(serial)],
      ...when<Cell[]>(mapsPoints, [`${words.luminance} (${points[0]?.unit})`], ...map, []),
      ...when(list.length > 0, [...heading, words.value, ...when(has.verdicts, words.verdict)], ...list),
    ];
  });
}

/** A colorimeter's log. It holds luminance and the centre's colour; the other items get a table of their own. */
function rowPerPoint(lot: Lot, style: Style): Grid[] {
  const { words } = style;
  const points = lot.items.filter(({ point }) => point);
  const centre = points[(points.length - 1) / 2]!;
  const [black, x, y] = ['lum_black', 'white_x', 'white_y'].map((id) => lot.items.find((item) => item.id === id));
  const colour = [x, y].filter((item) => item !== undefined);
  const body = lot.serials.flatMap((serial, unit) => [
    ...points.map((item) => [
      serialCell(serial),
      words.white,
      item.split![1],
      valueCell(item, unit, style),
      ...colour.map((axis) => (item === centre ? valueCell(axis, unit, style) : 0.301)),
    ]),
    ...(black
      ? [[serialCell(serial), words.black, centre.split![1], valueCell(black, unit, style), ...colour.map(() => 0.27)]]
      : []),
  ]);
  const heading = [
    words.serial,
    words.pattern,
    words.point,
    `${words.luminance} (${centre.unit})`,
    ...when(colour.length > 0, 'x', 'y'),
  ];
  const others = lot.items.filter((item) => ![...points, black, x, y].includes(item));
  return [[heading, ...body], ...when(others.length > 0, unitsDown({ ...lot, items: others }, style))];
}

const stacked = (forms: Grid[]): Grid[] => [forms.flatMap((form, n) => [...when<Cell[]>(n > 0, []), ...form])];

const PAGES = {
  'units down': (lot, style) => [unitsDown(lot, style)],
  'units across': (lot, style) => [unitsAcross(lot, style)],
  'a row for each item': (lot, style) => [rowPerItem(lot, style)],
  'a row for each point': rowPerPoint,
  'a page for each unit': (lot, style) => unitForms(lot, style, false),
  'a block for each unit': (lot, style) => stacked(unitForms(lot, style, false)),
  'a page with a point map': (lot, style) => unitForms(lot, style, true),
  'a block with a point map': (lot, style) => stacked(unitForms(lot, style, true)),
} satisfies Record<string, (lot: Lot, style: Style) => Grid[]>;

export type Layout = keyof typeof PAGES;
export const LAYOUTS = Object.keys(PAGES) as Layout[];

/** The form's pages: worksheets of a workbook, or a text file each. */
export function pagesOf(layout: Layout, lot: Lot, style: Style): Grid[] {
  const margin = style.dice.chance(0.2);
  return PAGES[layout](lot, style).map((page) => framed(page, style).map((row) => [...when(margin, ''), ...row]));
}
