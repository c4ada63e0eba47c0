import { existsSync, mkdirSync, readdirSync, rmdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isArchive, refuseSealedPlace } from '../base/archive-layout.js';
import { renameWithRetries } from '../base/durable-file.js';
import { InputError } from '../base/input-error.js';
import { REPORT_FILES } from '../report/file-names.js';
import { draftName } from './abandoned-drafts.js';
import { diskFault } from './disk-fault.js';
import { Draft } from './draft.js';
import { readRecord } from './read-record.js';
import { writeReports, type ReportOptions } from './reports.js';
import { openRun } from './verify.js';
import { runName } from './write-run.js';

function refusePlace(out: string): void {
  const refusal = (why: string): InputError =>
    new InputError({ place: { file: out }, message: `${why}. Choose another folder with --out.` });
  refuseSealedPlace(out);
  if (existsSync(out) && !(statSync(out).isDirectory() && readdirSync(out).length === 0))
    throw refusal('this exists already, and is not an empty folder');
  if (isArchive(dirname(resolve(out)))) throw refusal('this is in an archive, where only sealed runs belong');
}

/** Draws a run's reports again from its record alone, into a new folder. The run is not touched. */
export async function redraw(
  run: string,
  options: ReportOptions & { out?: string },
): Promise<{ folder: string; report: string; pdf?: string }> {
  const record = readRecord(openRun(run, () => false));
  const out = options.out ?? `${runName(record)}-redrawn`;
  const folder = resolve(out);
  let draft;
  try {
    refusePlace(out);
    mkdirSync(dirname(folder), { recursive: true });
    draft = new Draft(join(dirname(folder), `.${draftName()}.partial`));
    await writeReports(draft, record, options);
    if (existsSync(folder)) rmdirSync(folder);
    renameWithRetries(draft.folder, folder);
  } catch (error) {
    throw diskFault(
      error,
      out,
      (cause) => `the reports cannot be written here (${cause}). Choose another folder with --out.`,
    );
  } finally {
    draft?.discard();
  }
  return { folder, report: join(folder, REPORT_FILES.lot), pdf: options.printPdf && join(folder, REPORT_FILES.pdf) };
}
