import { constants } from 'node:os';

// Shells report a signal as this plus its number.
const SIGNAL_EXIT_BASE = 128;

/** Turns Ctrl+C into a normal exit, so that unfinished drafts are removed. */
export function exitOnInterrupt(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => process.exit(SIGNAL_EXIT_BASE + constants.signals[signal]));
}
