import type { RecordHead } from '../../record/record.js';
import { escaped, Markup } from '../markup.js';
import { cellsOf, givenText, givenValue, type Attempt } from '../views/attempts.js';
import { smallPrint } from './small-print.js';

/** Returns a function that draws the items of an attempt's list of readings. */
export function readingLists({ readingUnits }: RecordHead): (attempt: Attempt) => Markup {
  const itemOf = (id: string): { start: string; unit?: string } => ({
    start: `<li>${escaped(id)}`,
    unit: readingUnits[id],
  });
  const byId = new Map(Object.keys(readingUnits).map((id) => [id, itemOf(id)]));
  return ({ rows }) => {
    let items = '';
    for (const one of rows) {
      const { values, superseded } = one.row;
      const isPlain = superseded.length === 0 && one.detail === '';
      const cells = cellsOf(one.row);
      let index = 0;
      for (const id in values) {
        const { start: name, unit } = byId.get(id) ?? itemOf(id);
        const cell = escaped(cells[index++] ?? '');
        const start = cell ? `${name} (${cell})<p>` : `${name}<p>`;
        if (isPlain) items += start + escaped(givenText(values[id]!, unit));
        else {
          const { text, tag, detail } = givenValue(one, id, cell, unit);
          items += start + (tag === 's' ? `<s>${escaped(text)}</s>` : escaped(text)) + smallPrint(detail);
        }
      }
    }
    return new Markup(items);
  };
}
