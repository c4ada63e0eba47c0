import { exportRun } from '../archive/export-run.js';
import { exitOnInterrupt } from './interruption.js';
import { printJson, printLines } from './print.js';
import { shortPath } from './short-path.js';

export async function exportZip(run: string, { out, json }: { out?: string; json?: true }): Promise<void> {
  exitOnInterrupt();
  const zip = await exportRun(run, out);
  if (json) printJson({ zip });
  else printLines([`Exported: ${shortPath(zip)}`]);
}
