import { workerScript } from '../base/package.js';
import { share, isWorthAWorker } from '../base/threads.js';
import type { LotRecord } from '../record/record.js';
import { DATA_FILES } from './data-files.js';
import { REPORT_FILES, unitPagePath } from './file-names.js';
import type { PrintPage } from './pdf.js';
import { rendererFor } from './record-renderer.js';
import { unitPages, type Page, type PageContext } from './unit-pages.js';
import { lotView } from './views/lot.js';
import { unitViews } from './views/unit.js';

// Past this a PDF takes minutes to print and nobody reads it.
const MOST_UNITS_IN_PDF = 200;
const WORTH_A_WORKER = 600;
const UNITS_IN_PART = 50;
// Room for a whole part's garbage, so that little of it is copied before it dies.
const WORKER_HEAP = { maxYoungGenerationSizeMb: 96 };

function titleOf({ lot, verdict }: LotRecord): string {
  return `Lot ${lot.lot}: ${verdict}`;
}

function contextOf({ units, ...head }: LotRecord): PageContext {
  return { head, serials: units.map(({ serial }) => serial) };
}

export function lotPage(record: LotRecord, hasPdf: boolean): Page {
  const files = [...(hasPdf ? [REPORT_FILES.pdf] : []), ...Object.keys(DATA_FILES)];
  const lot = { ...lotView(record, (index) => unitPagePath(record.units[index]!.serial, index)), files };
  return { path: REPORT_FILES.lot, html: rendererFor(record)('page', { title: titleOf(record), lot }) };
}

/** The lot's page and one for each unit. Each stands alone, with no script and nothing to fetch. */
export function* htmlPages(record: LotRecord, hasPdf: boolean): Generator<Page> {
  yield lotPage(record, hasPdf);
  yield* unitPages(contextOf(record))(record.units, 0);
}

/** The units' pages, drawn on every core, in no fixed order. */
export function drawUnitPages(
  record: LotRecord,
  onPage: (path: string, html: string | Uint8Array) => void,
): Promise<void> {
  const { units } = record;
  const context = contextOf(record);
  const draw = unitPages(context);
  const unitsOf = (part: number): LotRecord['units'] => units.slice(part * UNITS_IN_PART, (part + 1) * UNITS_IN_PART);
  const taskOf = (part: number): object => ({ first: part * UNITS_IN_PART, json: JSON.stringify(unitsOf(part)) });
  return share<object, Iterable<{ path: string; html: string | Uint8Array }>>({
    parts: Math.ceil(units.length / UNITS_IN_PART),
    worker: isWorthAWorker(units.length, WORTH_A_WORKER)
      ? { script: workerScript('page'), data: context, taskOf, limits: WORKER_HEAP }
      : undefined,
    here: (part) => draw(unitsOf(part), part * UNITS_IN_PART),
    onDone(pages) {
      for (const { path, html } of pages) onPage(path, html);
    },
  });
}

/** The lot and its units as one document. A large lot gives pages only to the units that did not pass. */
export function printPage(record: LotRecord): PrintPage {
  const { units } = record;
  const all = [...units.keys()];
  const shown =
    all.length <= MOST_UNITS_IN_PDF
      ? all
      : all.filter((index) => units[index]!.verdict !== 'pass').slice(0, MOST_UNITS_IN_PDF);
  const lot = {
    ...lotView(record, (index) => (shown.includes(index) ? `#unit-${index + 1}` : undefined)),
    unitsLeftOut: all.length - shown.length,
  };
  const [render, viewOf] = [rendererFor(record), unitViews(record)];
  return {
    html: render('page', { title: titleOf(record), lot, units: shown.map((index) => viewOf(units[index]!, index)) }),
    footer: render('pdf-footer', {}),
  };
}
