import { constants } from 'node:os';

/** Turns Ctrl-C into an orderly exit, in which unfinished drafts remove themselves. */
export function exitOnInterrupt(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
}
