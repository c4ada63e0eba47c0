import { InputError } from '../base/input-error.js';
import type { LotRecord } from '../record/record.js';
import { noticesOf } from '../record/tallies.js';
import { watchLot } from '../run/watch.js';
import { EXIT } from './exit-codes.js';
import { printLines } from './print.js';
import type { RunFlags } from './run.js';
import { summaryLines } from './summary.js';

const MAX_NOTICES = 8;
const CLEAR_SCREEN = '\x1b[2J\x1b[H';

/** Shows the state of the lot each time it changes, until Ctrl+C. */
export async function watch(lot: string, { out, json, pdf }: RunFlags): Promise<number> {
  if (json || pdf)
    throw new InputError({ message: '--watch writes nothing, so it cannot be used with --json or --pdf.' });
  const stopping = new AbortController();
  process.once('SIGINT', () => stopping.abort());
  process.stdout.once('error', () => stopping.abort());
  let shown: string | undefined;
  for await (const result of watchLot(lot, { archive: out, stop: stopping.signal })) {
    const text = result instanceof InputError ? result.message : stateLines(result).join('\n');
    if (text !== shown) show(text);
    shown = text;
  }
  // No record was written, so there is no verdict to exit with.
  return EXIT.incomplete;
}

function stateLines(record: LotRecord): string[] {
  const notices = noticesOf(record)
    .slice(0, MAX_NOTICES)
    .map(({ where, message }) => `  ${where}  ${message}`);
  return [...summaryLines(record), ...(notices.length > 0 ? ['', 'Notes', ...notices] : [])];
}

function show(text: string): void {
  if (process.stdout.isTTY) process.stdout.write(CLEAR_SCREEN);
  printLines([
    `So far, at ${new Date().toTimeString().slice(0, 'hh:mm:ss'.length)}:`,
    text,
    '',
    'Watching. Nothing is saved. To save the result, press Ctrl+C and run the command without --watch.',
    '',
  ]);
}
