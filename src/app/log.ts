import { statSync } from 'node:fs';
import { join } from 'node:path';
import { appendToFile, makeFolder, moveFile } from '../base/durable-file.js';

const LOG_FILE = 'panelcheck.log';
const LARGEST_BYTES = 4 * 2 ** 20;

/** What the log calls a thing that was tried. */
export type LogEvent = 'start-lot' | 'resume-lot' | 'seal-lot' | 'discard-lot' | 'internal-error';

/** Adds one line of JSON to the log in the folder of lots, or to standard error if that folder cannot be written. */
export function writeLog(folder: string, event: LogEvent, facts: Record<string, string | undefined>): void {
  const line = JSON.stringify({ format: 1, at: new Date().toISOString(), event, ...facts });
  const path = join(folder, LOG_FILE);
  try {
    makeFolder(folder);
    if ((statSync(path, { throwIfNoEntry: false })?.size ?? 0) > LARGEST_BYTES) moveFile(path, `${path}.old`);
    appendToFile(path, `${line}\n`);
  } catch {
    console.error(line);
  }
}

/** Does the work. If it fails, that is logged, and the error is thrown on. */
export async function logFailure<Result>(
  folder: string,
  event: LogEvent,
  facts: { lot?: string; operator?: string },
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    writeLog(folder, event, { ...facts, error: (error as Error).message });
    throw error;
  }
}
