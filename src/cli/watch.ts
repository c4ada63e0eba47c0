import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { noticesOf } from '../record/tallies.js';
import { judgeLot } from '../run/judge-lot.js';
import { surveyLot } from '../run/lot-folder.js';
import { InputError } from '../spec/input-error.js';
import { EXIT, printLines } from './output.js';
import { findingLines } from './summary.js';

// Polling works on the network shares that scopes save to, where change events do not.
const POLL_MS = 400;
const MOST_NOTICES = 8;

function fingerprint(folder: string): string {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    const stats = names.map((name) => statSync(join(folder, name), { throwIfNoEntry: false }));
    return JSON.stringify([names, stats.map((stat) => [stat?.size, stat?.mtimeMs])]);
  } catch (error) {
    return (error as Error).message;
  }
}

function state(lot: string): string[] {
  try {
    const record = judgeLot(lot);
    const notices = noticesOf(record)
      .slice(0, MOST_NOTICES)
      .map(({ where, message }) => `  ${where}  ${message}`);
    return [...findingLines(record), ...(notices.length > 0 ? ['', 'Notes', ...notices] : [])];
  } catch (error) {
    if (error instanceof InputError) return [error.message];
    throw error;
  }
}

/** Judges the lot again whenever its files have changed and come to rest, until interrupted. Nothing is written. */
export async function watch(lot: string, { json, pdf }: { json?: true; pdf?: true }): Promise<number> {
  if (json || pdf) throw new InputError({ message: '--watch writes nothing, so it does not go with --json or --pdf.' });
  const { folder } = surveyLot(lot);
  let isStopped = false;
  process.once('SIGINT', () => (isStopped = true));
  let shown: string | undefined;
  let previous = fingerprint(folder);
  while (!isStopped) {
    const current = fingerprint(folder);
    if (current === previous && current !== shown) {
      if (process.stdout.isTTY) process.stdout.write('\x1b[2J\x1b[H');
      const heading = `So far, at ${new Date().toTimeString().slice(0, 8)}:`;
      printLines([
        heading,
        ...state(lot),
        '',
        'Watching. Nothing is archived: press Ctrl-C, then run without --watch.',
        '',
      ]);
      shown = current;
    }
    previous = current;
    await setTimeout(POLL_MS);
  }
  // No record was written, so there is no verdict to exit with.
  return EXIT.incomplete;
}
