import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { DRAFTS, refuseSealedPlace, SEAL_FILES } from '../base/archive-layout.js';
import { makeFolder } from '../base/durable-file.js';
import { coded, type Reason } from '../base/reason.js';
import type { LotRecord } from '../record/record.js';
import { REPORT_FILES, safeName } from '../report/file-names.js';
import { draftName, removeAbandonedDrafts } from './abandoned-drafts.js';
import { diskFault } from './disk-fault.js';
import { Draft } from './draft.js';
import { keepInputs, type Sources } from './kept-inputs.js';
import type { Signer } from './keys.js';
import { appendEntry, ENTRY_FILES } from './ledger.js';
import { manifestText } from './manifest.js';
import { pauses } from './pauses.js';
import { readmeText } from './readme.js';
import { writeReports, type ReportOptions } from './reports.js';
import { sealOf, summaryOf } from './seal.js';
import { storedJson } from './stored-format.js';

export interface WrittenRun {
  folder: string;
  report: string;
  record: string;
  pdf?: string;
  /** The hash of the run's ledger entry, which stands for this run and all before it. */
  seal: string;
}

export interface WriteOptions extends ReportOptions {
  sources: Sources;
  signer?: Signer;
  /** Other work for this thread, done while the disk is flushed. It must not throw. */
  whileFlushing?: () => Promise<void>;
}

export function runName({ lot, run }: LotRecord): string {
  return `${safeName(lot.lot)}_${run.id}`;
}

/** Seals a run into a new folder of its own, which appears whole or not at all. */
export async function writeRun(record: LotRecord, out: string, options: WriteOptions): Promise<WrittenRun> {
  const { sources, signer, printPdf } = options;
  const archive = resolve(out);
  let draft;
  try {
    refuseSealedPlace(out);
    makeFolder(archive);
    mkdirSync(join(archive, DRAFTS), { recursive: true });
    removeAbandonedDrafts(join(archive, DRAFTS));
    draft = new Draft(join(archive, DRAFTS, draftName()), ENTRY_FILES.run);
    const standIns = await keepInputs(draft, record, sources, pauses());
    await writeReports(draft, record, options);
    draft.write(SEAL_FILES.readme, [readmeText(record, signer !== undefined, standIns)]);
    if (signer) draft.write(SEAL_FILES.signer, [signer.publicKey]);
    const run = summaryOf(record);
    draft.write(SEAL_FILES.seal, [storedJson(sealOf(run, draft.manifest))]);
    const manifest = manifestText(draft.manifest);
    draft.write(SEAL_FILES.manifest, [manifest]);
    if (signer) draft.write(SEAL_FILES.signature, [signer.sign(manifest)]);
    await Promise.all([draft.flush(), options.whileFlushing?.()]);
    // A Ctrl-C that is waiting takes effect before the run is sealed.
    await setImmediate();
    const entry = { draft: draft.folder, folder: runName(record), manifest, run, signer };
    const { folder, digest } = appendEntry(archive, entry);
    const at = (file: string): string => join(folder, file);
    const pdf = printPdf && at(REPORT_FILES.pdf);
    return { folder, report: at(REPORT_FILES.lot), record: at(REPORT_FILES.record), pdf, seal: digest };
  } catch (error) {
    const reason = (cause: string): Reason =>
      coded(
        'record-not-written',
        { cause },
        `the record cannot be written here (${cause}), so there is no verdict. ` +
          'Check that its drive is connected, has room and allows writing, then try again. Or choose another folder with --out.',
      );
    throw diskFault(error, out, reason);
  } finally {
    draft?.discard();
  }
}
