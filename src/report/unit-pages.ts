import type { LotRecord, RecordHead, UnitRecord } from '../record/record.js';
import { compactViews } from './compact/unit.js';
import { REPORT_FILES, unitPagePath } from './file-names.js';
import { compactRenderer, rendererFor } from './record-renderer.js';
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

const MAX_SELF_CONTAINED_PAGES = 200;

export function pageContext({ units, ...head }: LotRecord): PageContext {
  return { head, serials: units.map(({ serial }) => serial) };
}

/**
 * Whether a lot's unit pages have short markup and share one stylesheet, which makes them about a quarter of the size.
 * A lab's own templates and styles are written for the full markup, so they always get it.
 */
export function isCompact({ presentation }: RecordHead, unitCount: number): boolean {
  return unitCount > MAX_SELF_CONTAINED_PAGES && Object.keys(presentation?.templates ?? {}).length === 0;
}

/** Returns a function that draws the pages of consecutive units, one at a time. `first` is the index of the first. */
export function unitPages({
  head,
  serials,
}: PageContext): (units: readonly UnitRecord[], first: number) => Iterable<Page> {
  const compact = isCompact(head, serials.length);
  const render = compact ? compactRenderer(head) : (view: object) => rendererFor(head)('page', view);
  const viewOf = compact ? compactViews(head) : unitViews(head);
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
        html: render({ title, navigation, units: [viewOf(unit, index)] }),
      };
    }
  };
}
