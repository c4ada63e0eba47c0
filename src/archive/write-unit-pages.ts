import { workerScript } from '../base/package.js';
import { isWorthAWorker, share } from '../base/threads.js';
import type { LotRecord, UnitRecord } from '../record/record.js';
import { UNIT_PAGES } from '../report/file-names.js';
import { pageContext } from '../report/unit-pages.js';
import type { Draft } from './draft.js';
import { batchWriter, type BatchTask, type WrittenPage } from './page-batches.js';

export interface PageJob {
  /** Gives `BatchTask.json`. It is called once for each batch of units, in order. */
  serialise: (units: readonly UnitRecord[], first: number) => string[];
  /** Other work for this thread, done once, before its first batch, while the workers start. */
  meanwhile: () => void;
  onPage?: (done: number, total: number) => void;
}

const UNITS_WORTH_A_WORKER = 600;
const UNITS_IN_BATCH = 100;
// Room for a whole batch's garbage, so that little of it is copied before it is freed.
const WORKER_HEAP = { maxYoungGenerationSizeMb: 96 };

/** Writes the units' pages on every core. */
export async function writeUnitPages(
  draft: Draft,
  record: LotRecord,
  { serialise, meanwhile, onPage }: PageJob,
): Promise<void> {
  if (record.units.length === 0) return meanwhile();
  const context = { ...pageContext(record), draft: draft.share(UNIT_PAGES) };
  const write = batchWriter(context);
  const unitsOf = (batch: number): UnitRecord[] =>
    record.units.slice(batch * UNITS_IN_BATCH, (batch + 1) * UNITS_IN_BATCH);
  let serialised = 0;
  const taskOf = (batch: number): BatchTask => {
    const first = batch * UNITS_IN_BATCH;
    // A batch comes round again if its worker failed.
    if (batch < serialised) return { first, json: unitsOf(batch).map((unit) => JSON.stringify(unit)) };
    return { first, json: serialise(unitsOf(serialised++), first) };
  };
  let isFirstHere = true;
  let done = 0;
  await share<BatchTask, WrittenPage[]>({
    parts: Math.ceil(record.units.length / UNITS_IN_BATCH),
    worker: isWorthAWorker(record.units.length, UNITS_WORTH_A_WORKER)
      ? { script: workerScript('page'), data: context, taskOf, limits: WORKER_HEAP }
      : undefined,
    here(batch) {
      if (isFirstHere) meanwhile();
      isFirstHere = false;
      return write(unitsOf(batch), taskOf(batch).first);
    },
    onDone(pages) {
      for (const { path, digest } of pages) {
        onPage?.(done++, record.units.length);
        draft.adopt(path, digest);
      }
    },
  });
}
