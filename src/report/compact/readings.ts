import type { RecordHead } from '../../record/record.js';
import { escaped, Markup } from '../markup.js';
import { givenValue, type Attempt } from '../views/attempts.js';
import { smallPrint } from './small-print.js';

/** The items of an attempt's list of readings. */
export function readingList({ rows }: Attempt, { readingUnits }: RecordHead): Markup {
  let items = '';
  for (const one of rows) {
    for (const id in one.row.values) {
      const { text, tag, detail } = givenValue(one, id, readingUnits[id]);
      items += `<li>${escaped(id)}<p>${tag === 's' ? `<s>${escaped(text)}</s>` : escaped(text)}${smallPrint(detail)}`;
    }
  }
  return new Markup(items);
}
