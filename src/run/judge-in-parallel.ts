import { statSync } from 'node:fs';
import { workerScript } from '../base/package.js';
import { dominantPart, helpersEnded, isWorthAWorker, share } from '../base/threads.js';
import type { OpenLot } from '../lot/open-lot.js';
import type { UnitSources } from '../lot/unit-sources.js';
import type { LotRecord } from '../record/record.js';
import { beginJudging, type JudgingOptions } from './judge-lot.js';
import { judgeUnit, type JudgedUnit } from './judge-unit.js';

/** Units that follow each other in the lot, and are judged by one thread. */
interface Part {
  /** The index of its first unit in the lot. */
  first: number;
  units: UnitSources[];
  bytes: number;
}

// Typed readings are judged sooner than they could be sent to a worker. Captures are worth it past this size.
const WORTH_A_WORKER = 24 * 2 ** 20;
const FULL_PART = { bytes: 2 ** 20, units: 100 };

/** The same record as `judgeLot` gives, with the units' captures measured on every core. */
export async function judgeInParallel(
  opened: OpenLot,
  { onProgress, switches }: JudgingOptions = {},
): Promise<{ record: LotRecord; unread: string[] }> {
  const { sources, unread, finish } = beginJudging(opened, switches);
  const judged = new Array<JudgedUnit>(sources.length);
  let done = 0;
  const judgeHere = ({ units }: Part): JudgedUnit[] => units.map((unit) => judgeUnit(unit, opened.lot));
  const store = (units: JudgedUnit[], { first }: Part): void => {
    units.forEach((unit, index) => (judged[first + index] = unit));
    done += units.length;
    onProgress?.(done - 1, sources.length);
  };

  const allParts = partsOf(sources);
  // It is judged alone, so that the other cores are free to help with its captures.
  const dominant = dominantPart(allParts);
  if (dominant) store(judgeHere(dominant), dominant);

  const parts = allParts.filter((part) => part !== dominant);
  const totalBytes = parts.reduce((sum, { bytes }) => sum + bytes, 0);
  const data = { lotFile: opened.folder.lotFile, specs: opened.specs };
  await share<UnitSources[], JudgedUnit[]>({
    parts: parts.length,
    worker: isWorthAWorker(totalBytes, WORTH_A_WORKER)
      ? { script: workerScript('unit'), data, taskOf: (index) => parts[index]!.units }
      : undefined,
    here: (index) => judgeHere(parts[index]!),
    onDone: (units, index) => store(units, parts[index]!),
  });
  await helpersEnded();
  return { record: finish(judged), unread };
}

function partsOf(sources: readonly UnitSources[]): Part[] {
  const parts: Part[] = [];
  for (const [index, unit] of sources.entries()) {
    const last = parts.at(-1);
    const bytes = bytesOf(unit);
    if (last && last.bytes < FULL_PART.bytes && last.units.length < FULL_PART.units) {
      last.units.push(unit);
      last.bytes += bytes;
    } else {
      parts.push({ first: index, units: [unit], bytes });
    }
  }
  return parts;
}

// A file that cannot be read is reported when its unit is judged.
function bytesOf({ files }: UnitSources): number {
  try {
    return files.reduce((sum, { path }) => sum + statSync(path).size, 0);
  } catch {
    return 0;
  }
}
