import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { hostname, uptime } from 'node:os';
import { join } from 'node:path';
import { coded } from '../base/reason.js';
import { Refusal } from '../base/refusal.js';

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Keeps a second station out of a lot. A lock that a killed station left is taken over. Returns a function that unlocks. */
export function lockLot(folder: string): () => void {
  const path = join(folder, '.station.lock');
  const written = statSync(path, { throwIfNoEntry: false });
  if (written) {
    const [pid, host = hostname()] = readFileSync(path, 'utf8').split('\n');
    const isSinceBoot = written.mtimeMs > Date.now() - uptime() * 1000;
    if (host !== hostname() || (isSinceBoot && isRunning(Number(pid)))) {
      const fix = `Close it there. If that station is not running, delete ${path}.`;
      throw new Refusal(
        coded(
          'lot-locked',
          { pid, host, path },
          `This lot is open in another station (process ${pid} on ${host}). ${fix}`,
        ),
      );
    }
    rmSync(path);
  }
  writeFileSync(path, `${process.pid}\n${hostname()}`, { flag: 'wx' });
  return () => rmSync(path, { force: true });
}
