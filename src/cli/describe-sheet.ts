import { groupBy } from '../base/group-by.js';
import { noticeOf } from '../base/notice.js';
import { countText, listText } from '../base/number-text.js';
import { convert } from '../base/units-of-measure.js';
import { cellName } from '../lot/sheets/cell-name.js';
import type { SheetHeading } from '../lot/sheets/columns/heading.js';
import { quantityText } from '../lot/sheets/columns/questions.js';
import type { SheetRemark, TableOutline } from '../lot/sheets/sheet.js';
import { namesOverallResult } from '../lot/sheets/words/label-words.js';
import type { InspectedSheet } from '../run/inspect-sheet.js';
import { columns, cutToWidth } from './columns.js';
import type { FileDescription } from './describe-file.js';

const MAX_SERIALS = 5;
const MAX_REMARKS = 30;
const WIDEST_HEADING = 40;

const LAYOUTS: Record<TableOutline['layout'], string> = {
  'units-down': 'a row for each unit',
  'units-across': 'a column for each unit',
  'row-per-reading': 'several rows for each unit',
  'unit-form': 'a form for each unit',
};

const ROLE_WORDS: Record<Exclude<SheetHeading['role'], 'reading' | 'unknown'>, string> = {
  serial: 'the serial',
  attempt: 'the attempt',
  quantity: 'what the row measures',
  category: 'more about what the row measures',
  pattern: 'the pattern',
  point: 'the measuring point',
  value: 'the value',
  unit: 'the unit of measure',
  uncertainty: 'the uncertainty',
  instrument: 'the instrument',
  note: 'a note',
  limit: "the form's own limit",
  unused: 'not judged',
  ignore: 'not judged, as the lab has said',
};

const SECTIONS: [SheetRemark['outcome'], string][] = [
  ['stops-accept', 'To settle before the lot can be accepted'],
  [undefined, 'To note'],
  ['set-aside', 'Set aside by the lab'],
  ['no-evidence', 'Not judged, and no evidence'],
];

function meaningText(heading: SheetHeading): string {
  if (heading.role === 'reading') {
    const unit =
      heading.unit && convert(1, heading.unit, heading.quantity.unit) !== 1 ? `, given in ${heading.unit}` : '';
    return quantityText(heading.quantity) + unit + (heading.isAnswered ? ', as the lab has said' : '');
  }
  if (heading.role !== 'unknown') return ROLE_WORDS[heading.role];
  if (heading.points) return "? a point that is not the datasheet's";
  if (heading.candidates?.length) return `? ${heading.candidates.map(({ id }) => id).join(' or ')}`;
  return namesOverallResult(heading.text) ? "the form's own verdict" : 'not recognised';
}

function headingsOf({ names }: TableOutline): TableOutline['names'] {
  return names.filter(({ heading }) => heading.text !== '');
}

/** Tables that read alike, as the worksheets of several units do, are shown once. */
function tableLines(alike: readonly TableOutline[]): string[] {
  const first = alike[0]!;
  const serials = alike.flatMap((table) => table.serials);
  // A log has one of these for each point, and the remarks name them.
  const shown = headingsOf(first).filter(
    ({ heading }) => heading.role !== 'unused' || first.layout !== 'row-per-reading',
  );
  const rows = shown.map(({ heading, place }) => [
    cellName(place),
    cutToWidth(heading.text.replace(/\s+/g, ' '), WIDEST_HEADING),
    meaningText(heading),
  ]);
  return [
    '',
    `${first.name}${alike.length > 1 ? ` and ${alike.length - 1} more` : ''}: ${LAYOUTS[first.layout]}`,
    `${countText(serials.length, 'unit')}${serials.length > 0 ? `: ${listText(serials, MAX_SERIALS)}` : ''}`,
    ...columns([['Cell', 'Heading', 'Read as'], ...rows]),
  ];
}

function remarkLines(remarks: readonly SheetRemark[], hasWorksheets: boolean): string[] {
  return SECTIONS.flatMap(([outcome, title]) => {
    const own = remarks.filter((remark) => remark.outcome === outcome);
    const rows = own.slice(0, MAX_REMARKS).map(({ place, message }) => {
      const within = (place && cellName(place)) || (place?.line ? `row ${place.line}` : '');
      return [`${hasWorksheets ? (/\[.*\]$/.exec(place?.file ?? '')?.[0] ?? '') : ''} ${within}`.trim(), message];
    });
    const more = own.length > MAX_REMARKS ? [`  and ${own.length - MAX_REMARKS} more`] : [];
    return own.length > 0 ? ['', title, ...columns(rows), ...more] : [];
  });
}

export function describeSheet({ tables = [], remarks, model, profileFrom, encoding }: InspectedSheet): FileDescription {
  const source = {
    lot: `read with lot.yaml, for the ${model}`,
    flag: `read for the ${model}`,
    example: `read for the ${model}, because no lot.yaml is beside it. For another panel, add --profile`,
  }[profileFrom];
  const alike = groupBy(tables, (table) =>
    JSON.stringify([table.layout, headingsOf(table).map(({ heading }) => [heading.text, meaningText(heading)])]),
  );
  const data = {
    kind: 'sheet',
    model,
    encoding,
    tables: tables.map((table) => ({
      name: table.name,
      layout: table.layout,
      serials: table.serials,
      headings: headingsOf(table).map(({ heading, place }) => ({
        cell: cellName(place),
        text: heading.text,
        role: heading.role,
        id: heading.role === 'reading' ? heading.quantity.id : undefined,
        candidates: heading.role === 'unknown' ? heading.candidates?.map(({ id }) => id) : undefined,
      })),
    })),
    notices: remarks.map(noticeOf),
  };
  const lines = [
    `Sheet${encoding ? ` in ${encoding} (guessed)` : ''}, ${source}.`,
    ...[...alike.values()].flatMap(tableLines),
    ...remarkLines(
      remarks,
      new Set(
        [...tables.map(({ name }) => name), ...remarks.map(({ place }) => place?.file)].filter((name) =>
          name?.endsWith(']'),
        ),
      ).size > 1,
    ),
  ];
  return { data, lines };
}
