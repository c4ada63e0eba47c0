import type { RecordHead, UnitRecord } from '../record/record.js';
import { REPORT_FILES, unitPagePath } from './file-names.js';
import { rendererFor } from './record-renderer.js';
import { unitViews } from './views/unit.js';

/** All that a unit's page needs besides the unit. */
export interface PageContext {
  head: RecordHead;
  serials: readonly string[];
}

export interface Page {
  path: string;
  html: string;
}

/** Returns the means to draw the pages of any run of units, given the index of its first. Each is drawn as it is taken. */
export function unitPages({
  head,
  serials,
}: PageContext): (units: readonly UnitRecord[], first: number) => Iterable<Page> {
  const render = rendererFor(head);
  const viewOf = unitViews(head);
  const link = (index: number): object | undefined => {
    const serial = serials[index];
    return serial === undefined ? undefined : { serial, href: `../${unitPagePath(serial, index)}` };
  };
  return function* (units, first) {
    for (const [offset, unit] of units.entries()) {
      const index = first + offset;
      const navigation = { lot: `../${REPORT_FILES.lot}`, previous: link(index - 1), next: link(index + 1) };
      const title = `${unit.serial}: ${unit.verdict}, lot ${head.lot.lot}`;
      yield {
        path: unitPagePath(unit.serial, index),
        html: render('page', { title, navigation, units: [viewOf(unit, index)] }),
      };
    }
  };
}
