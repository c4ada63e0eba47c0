import { dimensionOf } from '../../base/units-of-measure.js';
import type { Sheet } from './sheet.js';

const SHIPPING =
  /pack|ship|deliver|carton|pallet|gross|liefer|karton|brutto|装箱|裝箱|箱号|箱號|毛重|梱包|納品|포장|납품/i;
const PACKING_LIST = /pack\w* ?list|packing|lieferschein|装箱|裝箱|梱包|포장/i;

export function namesPackingList(title: string): boolean {
  return PACKING_LIST.test(title);
}

/** Its weights and sizes are the supplier's figures for every panel or carton, and not measurements of a sample. */
export function isPackingList(name: string, { rows, tables = [] }: Sheet): boolean {
  const isSize = (unit: string): boolean => ['mass', 'length'].includes(dimensionOf(unit));
  const isWeighed = rows.every(({ entries }) => entries.every(({ quantity }) => dimensionOf(quantity.unit) === 'mass'));
  // An inspection form may note each panel's carton too.
  const headings = isWeighed ? tables.flatMap(({ names }) => names.map(({ heading }) => heading.text)) : [];
  const words = [name, ...tables.map((table) => table.name), ...headings];
  return (
    rows.every(({ entries }) => entries.every(({ quantity }) => isSize(quantity.unit))) &&
    words.some((word) => SHIPPING.test(word))
  );
}

/** Whether it has serials, and says nothing of them that could bear on a verdict. */
export function isListOfSerials({ rows, remarks }: Sheet): boolean {
  const isBare = rows.every(
    ({ entries, comment, approval, isTitle }) => isTitle || (entries.length === 0 && !comment && !approval),
  );
  return rows.length > 0 && isBare && remarks.every(({ outcome }) => outcome === 'no-evidence');
}
