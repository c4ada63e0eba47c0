import type { RecordHead } from '../../record/record.js';
import { escaped, Markup } from '../markup.js';
import { RepeatedText } from '../repeated-text.js';
import { givenValue, type Attempt } from '../views/attempts.js';
import { smallPrint } from './small-print.js';

/** Returns a function that draws the items of an attempt's list of readings. */
export function readingLists({ readingUnits }: RecordHead): (attempt: Attempt) => Markup {
  const plainItems = new Map(Object.keys(readingUnits).map((id) => [id, new RepeatedText()]));
  const write = (row: Attempt['rows'][number], id: string): string => {
    const { text, tag, detail } = givenValue(row, id, readingUnits[id]);
    const value = tag === 's' ? `<s>${escaped(text)}</s>` : escaped(text);
    return ['<li>', escaped(id), '<p>', value, smallPrint(detail)].join('');
  };
  return ({ rows }) => {
    let items = '';
    for (const one of rows) {
      const { values, superseded } = one.row;
      const isPlain = one.detail === '' && superseded.length === 0;
      for (const id in values) {
        const known = isPlain ? plainItems.get(id) : undefined;
        items += known ? (known.get(values[id]) ?? known.keep(values[id], write(one, id))) : write(one, id);
      }
    }
    return new Markup(items);
  };
}
