import { exportRun } from '../archive/export-run.js';
import { exitOnInterrupt } from './interruption.js';
import { printJson, printLines } from './output.js';
import { shortPath } from './summary.js';

export async function exportZip(run: string, { out, json }: { out?: string; json?: true }): Promise<void> {
  exitOnInterrupt();
  const zip = await exportRun(run, out);
  if (json) printJson({ zip });
  else printLines([`Exported: ${shortPath(zip)}`]);
}
