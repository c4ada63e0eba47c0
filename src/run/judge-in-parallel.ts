import { statSync } from 'node:fs';
import { workerScript } from '../base/package.js';
import { share, isWorthAWorker } from '../base/threads.js';
import type { OpenLot } from '../lot/open-lot.js';
import type { UnitSources } from '../lot/unit-sources.js';
import type { LotRecord } from '../record/record.js';
import { beginJudging, type JudgeOptions } from './judge-lot.js';
import { judgeUnit, type JudgedUnit } from './judge-unit.js';

// Typed readings are judged sooner than they could be sent to a worker. Captures are worth it past this size.
const WORTH_A_WORKER = 24 * 2 ** 20;
const PART = { bytes: 2 ** 20, units: 100 };

function bytesOf({ files }: UnitSources): number {
  try {
    return files.reduce((sum, { path }) => sum + statSync(path).size, 0);
  } catch {
    return 0;
  }
}

/** The same record as `judgeLot` gives, with the units' captures measured on every core. */
export async function judgeInParallel(
  opened: OpenLot,
  { onProgress, switches }: JudgeOptions = {},
): Promise<{ record: LotRecord; unread: string[] }> {
  const { sources, unread, finish } = beginJudging(opened, switches);
  const parts: UnitSources[][] = [];
  let [total, inPart] = [0, Infinity];
  for (const unit of sources) {
    if (inPart >= PART.bytes || parts.at(-1)!.length >= PART.units) {
      parts.push([]);
      inPart = 0;
    }
    const bytes = bytesOf(unit);
    parts.at(-1)!.push(unit);
    inPart += bytes;
    total += bytes;
  }
  const data = { lotFile: opened.folder.lotFile, specs: opened.specs };
  const judged: JudgedUnit[][] = [];
  let done = 0;
  await share<UnitSources[], JudgedUnit[]>({
    parts: parts.length,
    worker: isWorthAWorker(total, WORTH_A_WORKER)
      ? { script: workerScript('unit'), data, taskOf: (part) => parts[part]! }
      : undefined,
    here: (part) => parts[part]!.map((unit) => judgeUnit(unit, opened.lot)),
    onDone(units, part) {
      judged[part] = units;
      parts[part] = [];
      onProgress?.((done += units.length) - 1, sources.length);
    },
  });
  return { record: finish(judged.flat()), unread };
}
