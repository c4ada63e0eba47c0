import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { PACKAGE_ROOT } from '../../base/package.js';
import { Refusal } from '../../base/refusal.js';
import type { Progress } from './lot/progress.js';

type Finished = NonNullable<Progress['finished']>;

/** The ordinary `run`, in a process of its own. */
export async function finishLot(folder: string, out: string): Promise<Finished> {
  const command = [join(PACKAGE_ROOT, 'dist/cli/main.js'), 'run', folder, '--out', resolve(out), '--json'];
  const child = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'ignore'], windowsHide: true });
  const [output] = await Promise.all([text(child.stdout), once(child, 'close')]);
  const { error, verdict, reasons, report } = parsed(output);
  if (error === undefined) return { verdict, reasons, report };
  throw new Refusal(`There is no report yet, and every reading is safe. ${error}`);
}

function parsed(output: string): Finished & { error?: string } {
  try {
    return JSON.parse(output) as Finished;
  } catch {
    throw new Refusal(
      '`panelcheck run` stopped without a verdict. Every reading is safe: run it on the lot to see why.',
    );
  }
}
