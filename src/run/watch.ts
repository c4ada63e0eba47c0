import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { InputError } from '../base/input-error.js';
import { stampOf } from '../lot/incremental/file-stamp.js';
import { surveyLot } from '../lot/lot-folder.js';
import { onDisk } from '../lot/spec-sources.js';
import type { LotRecord } from '../record/record.js';
import { runLot } from './run-lot.js';

// Polling works on the network shares that scopes save to. Change events do not.
const POLL_MS = 400;
// A logger may never stop writing, so the lot is judged after this many polls even if its files still change.
const MAX_CHANGING_POLLS = 12;

export interface WatchOptions {
  archive: string;
  stop: AbortSignal;
  pollMs?: number;
}

/** The stamp of each file, by path. */
type Snapshot = ReadonlyMap<string, string>;

/**
 * Judges a lot, and again each time its files have changed and stopped changing. Nothing is written.
 * Yields the record, or the error that prevents one.
 */
export async function* watchLot(
  lot: string,
  { archive, stop, pollMs = POLL_MS }: WatchOptions,
): AsyncGenerator<LotRecord | InputError> {
  const { folder } = surveyLot(lot);
  // They may be outside the folder, as a profile often is.
  const inputs = new Set<string>();
  let previous = snapshot(folder, inputs);
  let judged: Snapshot | undefined;
  let changingPolls = 0;
  for (; !stop.aborted; await setTimeout(pollMs)) {
    const files = snapshot(folder, inputs);
    const isChanging = !isSame(files, previous);
    previous = files;
    if (isChanging && ++changingPolls < MAX_CHANGING_POLLS) continue;
    changingPolls = 0;
    if (judged && isSame(files, judged)) continue;
    judged = files;
    const result = await judge(lot, archive);
    for (const name of inputNames(result)) inputs.add(onDisk(folder)(name));
    yield result;
  }
}

async function judge(lot: string, archive: string): Promise<LotRecord | InputError> {
  try {
    return (await runLot(lot, { archive, isDryRun: true })).record;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function inputNames(result: LotRecord | InputError): string[] {
  return result instanceof InputError
    ? result.problems.flatMap(({ place }) => place?.file ?? [])
    : result.inputs.map(({ path }) => path);
}

function snapshot(folder: string, inputs: ReadonlySet<string>): Snapshot {
  try {
    const own = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
    return new Map([...own, ...inputs].map((path) => [path, stampOf(path)]));
  } catch (error) {
    return new Map([[folder, (error as Error).message]]);
  }
}

function isSame(a: Snapshot, b: Snapshot): boolean {
  return a.size === b.size && [...a].every(([path, state]) => b.get(path) === state);
}
