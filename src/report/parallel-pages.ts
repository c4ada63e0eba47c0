import { workerScript } from '../base/package.js';
import { isWorthAWorker, share } from '../base/threads.js';
import type { LotRecord, UnitRecord } from '../record/record.js';
import { pageContext, unitPages } from './unit-pages.js';

export interface PageTask {
  /** The index of the first unit. */
  first: number;
  /** The units as JSON, separated by commas. */
  json: string;
}

export interface PageJob {
  /** Gives `PageTask.json`. It is called once for each batch of units, in order. */
  serialise: (units: readonly UnitRecord[], first: number) => string;
  /** Other work for this thread, done once while the workers start. */
  meanwhile: () => void;
  onPage: (path: string, html: string | Uint8Array) => void;
}

const UNITS_WORTH_A_WORKER = 600;
const UNITS_IN_BATCH = 100;
// Room for a whole batch's garbage, so that little of it is copied before it is freed.
const WORKER_HEAP = { maxYoungGenerationSizeMb: 96 };

/** Draws the units' pages on every core, in no fixed order. */
export async function drawUnitPages(record: LotRecord, { serialise, meanwhile, onPage }: PageJob): Promise<void> {
  const context = pageContext(record);
  const draw = unitPages(context);
  const unitsOf = (batch: number): UnitRecord[] =>
    record.units.slice(batch * UNITS_IN_BATCH, (batch + 1) * UNITS_IN_BATCH);
  let serialised = 0;
  const taskOf = (batch: number): PageTask => {
    const first = batch * UNITS_IN_BATCH;
    // A batch comes round again if its worker failed.
    if (batch < serialised) return { first, json: JSON.stringify(unitsOf(batch)).slice(1, -1) };
    return { first, json: serialise(unitsOf(serialised++), first) };
  };
  let isFirstHere = true;
  await share<PageTask, Iterable<{ path: string; html: string | Uint8Array }>>({
    parts: Math.ceil(record.units.length / UNITS_IN_BATCH),
    worker: isWorthAWorker(record.units.length, UNITS_WORTH_A_WORKER)
      ? { script: workerScript('page'), data: context, taskOf, limits: WORKER_HEAP }
      : undefined,
    here(batch) {
      if (isFirstHere) meanwhile();
      isFirstHere = false;
      return draw(unitsOf(batch), taskOf(batch).first);
    },
    onDone(pages) {
      for (const { path, html } of pages) onPage(path, html);
    },
  });
  if (isFirstHere) meanwhile();
}
