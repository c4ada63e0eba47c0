import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readlinkSync, renameSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { causeOf } from './disk-fault.js';
import { sha256 } from './manifest.js';

const LONGEST_RUN_MS = 24 * 3600 * 1000;
const BEING_REMOVED = 'swept-';
const PID_NAMESPACE = '/proc/self/ns/pid';

/** Stands for the set of processes whose ids this one can test. Containers may share a host name. */
function machine(): string {
  return sha256(hostname() + (existsSync(PID_NAMESPACE) ? readlinkSync(PID_NAMESPACE) : '')).slice(0, 8);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/** The name says whose draft it is. */
export function draftName(): string {
  return `${machine()}-${process.pid}-${randomBytes(3).toString('hex')}`;
}

/** Removes the drafts of this machine's dead processes, and any draft that is a day old. */
export function removeAbandonedDrafts(drafts: string): void {
  for (const name of readdirSync(drafts)) {
    const [owner, pid] = name.split('-');
    const swept = join(drafts, name.startsWith(BEING_REMOVED) ? name : BEING_REMOVED + name);
    try {
      if (!name.startsWith(BEING_REMOVED)) {
        const isDead = owner === machine() && !isRunning(Number(pid));
        if (!isDead && Date.now() - statSync(join(drafts, name)).mtimeMs < LONGEST_RUN_MS) continue;
        // Renamed first, so that an owner who is alive after all cannot seal what is half removed.
        renameSync(join(drafts, name), swept);
      }
      rmSync(swept, { recursive: true, force: true });
    } catch (error) {
      // Another run is sweeping it, or it is another user's.
      if (!causeOf(error)) throw error;
    }
  }
}
