import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { InputError } from '../base/input-error.js';
import { surveyLot } from '../lot/lot-folder.js';
import { onDisk } from '../lot/spec-sources.js';
import { noticesOf } from '../record/tallies.js';
import { runLot } from '../run/run-lot.js';
import { EXIT } from './exit-codes.js';
import { printLines } from './output.js';
import type { RunOptions } from './run.js';
import { findingLines } from './summary.js';

// Polling works on the network shares that scopes save to, where change events do not.
const POLL_MS = 400;
// A logger may never stop writing.
const MOST_RESTLESS_POLLS = 12;
const MOST_NOTICES = 8;

/** `beyond` are files that the lot reads from outside its folder, such as a profile. */
function fingerprint(folder: string, beyond: ReadonlySet<string>): Map<string, string> {
  const stampOf = (path: string): string => {
    const stat = statSync(path, { throwIfNoEntry: false });
    return `${stat?.size} ${stat?.mtimeMs}`;
  };
  try {
    const own = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
    return new Map([...own, ...beyond].map((path) => [path, stampOf(path)]));
  } catch (error) {
    return new Map([[folder, (error as Error).message]]);
  }
}

function isSame(a: ReadonlyMap<string, string>, b: ReadonlyMap<string, string>): boolean {
  return a.size === b.size && [...a].every(([path, stamp]) => b.get(path) === stamp);
}

/** What to show, and the names of the files that it rests on. */
async function state(lot: string, archive: string): Promise<{ lines: string[]; read: string[] }> {
  try {
    const { record } = await runLot(lot, { archive, isDryRun: true });
    const notices = noticesOf(record)
      .slice(0, MOST_NOTICES)
      .map(({ where, message }) => `  ${where}  ${message}`);
    return {
      lines: [...findingLines(record), ...(notices.length > 0 ? ['', 'Notes', ...notices] : [])],
      read: record.inputs.map(({ path }) => path),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { lines: [error.message], read: error.problems.flatMap(({ place }) => place?.file ?? []) };
  }
}

/** Judges the lot again whenever its files have changed and come to rest, until interrupted. Nothing is written. */
export async function watch(lot: string, { out, json, pdf }: RunOptions): Promise<number> {
  if (json || pdf) throw new InputError({ message: '--watch writes nothing, so it does not go with --json or --pdf.' });
  const { folder } = surveyLot(lot);
  let isStopped = false;
  process.once('SIGINT', () => (isStopped = true));
  process.stdout.once('error', () => (isStopped = true));
  const beyond = new Set<string>();
  let shown: { files: Map<string, string>; text: string } | undefined;
  let previous = fingerprint(folder, beyond);
  for (let restless = 0; !isStopped; await setTimeout(POLL_MS)) {
    const files = fingerprint(folder, beyond);
    const isAtRest = isSame(files, previous);
    previous = files;
    if (!isAtRest && ++restless < MOST_RESTLESS_POLLS) continue;
    restless = 0;
    if (shown && isSame(files, shown.files)) continue;
    const { lines, read } = await state(lot, out);
    for (const name of read) beyond.add(onDisk(folder)(name));
    const text = lines.join('\n');
    if (text !== shown?.text) show(lines);
    shown = { files, text };
  }
  // No record was written, so there is no verdict to exit with.
  return EXIT.incomplete;
}

function show(lines: readonly string[]): void {
  if (process.stdout.isTTY) process.stdout.write('\x1b[2J\x1b[H');
  printLines([
    `So far, at ${new Date().toTimeString().slice(0, 8)}:`,
    ...lines,
    '',
    'Watching. Nothing is archived: press Ctrl-C, then run without --watch.',
    '',
  ]);
}
