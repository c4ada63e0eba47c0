import type { Remark } from '../../../base/notice.js';
import { coded } from '../../../base/reason.js';
import { textOf, type GridRow } from '../../../formats/tables/grid.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { serialPattern } from '../rows/serial-pattern.js';
import type { SheetRow } from '../sheet.js';
import type { NamedValues } from './named-values.js';

const MODEL = /(?:^|\t|\s\s)(?:(?:panel )?model(?: no\.?| name)?|型号|型號|型番|모델)[\s:：]+([A-Z][\w.]+)/iu;
const LONGEST_LINE = 1000;

/** A row of the title, with its cells joined by tabs. */
export function titleLine({ cells }: GridRow): string {
  return cells.map(textOf).filter(Boolean).join('\t').slice(0, LONGEST_LINE);
}

/** "B140XW03 V1" without its version. */
function stemOf(model: string): string {
  return model.toUpperCase().split(/[\s._-]|(?<=\d)V\d/)[0]!;
}

/** A title or a column that names another panel of the same maker's series. A lab's own part number has another pattern. */
export function otherModel(
  title: readonly GridRow[],
  named: readonly NamedValues[],
  file: string,
  { profile }: TestPlan,
): Remark[] {
  const expected = profile.panel.model;
  const own = stemOf(expected);
  const isOther = (stem: string): boolean =>
    stem !== own && stem[0] === own[0] && serialPattern(stem) === serialPattern(own);
  const inTitle = title.map((row) => ({ model: MODEL.exec(titleLine(row))?.[1], place: { file, line: row.line } }));
  const inColumns = named.flatMap(({ heading: { role, text }, cells, place }) =>
    role === 'unknown' && MODEL.test(`${text} A1`)
      ? [...new Set(cells().map(textOf))].map((model) => ({ model, place }))
      : [],
  );
  return [...inTitle, ...inColumns].flatMap(({ model, place }): Remark | [] => {
    if (!model || !isOther(stemOf(model))) return [];
    const message = `the form names the panel ${model}, and the lot's profile is for ${expected}. Correct the form, or "profile" in lot.yaml.`;
    return {
      place,
      outcome: 'stops-accept',
      ...coded('title-names-other-model', { model, expected }, message),
    };
  });
}

/** Sorting a sheet can move its headings below some of its rows. */
export function unitsInTitle(title: readonly SheetRow[], units: readonly SheetRow[]): Remark[] {
  const filled = title.filter(
    ({ serial, entries }) =>
      /\d/.test(serial) && entries.filter(({ cell }) => cell.kind === 'value').length > entries.length / 2,
  );
  if (filled.length === 0) return [];
  const patterns = new Set(units.map(({ serial }) => serialPattern(serial)));
  const found = filled.find(({ serial }) => patterns.size === 0 || patterns.has(serialPattern(serial)));
  if (!found) return [];
  const { serial, place } = found;
  const message = `the row of ${serial} is above the headings, and was not judged. Move the headings to the top.`;
  return [{ place, outcome: 'stops-accept', ...coded('row-above-headings', { serial }, message) }];
}
