import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { LotRecord } from '../record/record.js';
import { recordJson } from '../record/serialise.js';
import { resultsCsv } from '../report/csv.js';
import { safeName, REPORT_FILES } from '../report/file-names.js';
import { junitXml } from '../report/junit.js';
import { htmlPages, printPage } from '../report/pages.js';
import type { PrintPdf } from '../report/pdf.js';
import { InputError } from '../spec/input-error.js';

export interface WrittenRun {
  folder: string;
  report: string;
  record: string;
  pdf?: string;
}

export interface WriteOptions {
  printPdf?: PrintPdf;
  onPage?: (done: number, total: number) => void;
}

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the drive is read-only',
  ENOTDIR: 'part of that path is a file',
  EEXIST: 'that is a file',
};

/** Writes a run into a new folder of its own, which appears whole or not at all. */
export async function writeRun(
  record: LotRecord,
  out: string,
  { printPdf, onPage }: WriteOptions = {},
): Promise<WrittenRun> {
  const name = `${safeName(record.lot.lot)}_${record.run.id}`;
  const [folder, draft] = [resolve(out, name), resolve(out, `.${name}.partial`)];
  let isDraftOurs = false;
  try {
    mkdirSync(out, { recursive: true });
    mkdirSync(draft);
    isDraftOurs = true;
    writeNew(join(draft, REPORT_FILES.record), recordJson(record), true);
    writeNew(join(draft, REPORT_FILES.csv), resultsCsv(record));
    writeNew(join(draft, REPORT_FILES.junit), junitXml(record));
    let done = 0;
    for (const { path, html } of htmlPages(record, printPdf !== undefined)) {
      onPage?.(done++, record.units.length + 1);
      mkdirSync(dirname(join(draft, path)), { recursive: true });
      writeNew(join(draft, path), [html]);
    }
    if (printPdf) writeNew(join(draft, REPORT_FILES.pdf), [await printPdf(printPage(record))]);
    renameSync(draft, folder);
  } catch (error) {
    if (isDraftOurs) rmSync(draft, { recursive: true, force: true });
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    const message = `the record cannot be written here (${CAUSES[code] ?? code}), so there is no verdict. Choose another folder with --out.`;
    throw new InputError({ place: { file: out }, message });
  }
  const at = (file: string): string => join(folder, file);
  return {
    folder,
    report: at(REPORT_FILES.lot),
    record: at(REPORT_FILES.record),
    pdf: printPdf && at(REPORT_FILES.pdf),
  };
}

function writeNew(path: string, pieces: Iterable<string | Uint8Array>, flush = false): void {
  const descriptor = openSync(path, 'wx');
  try {
    for (const piece of pieces) writeFileSync(descriptor, piece);
    if (flush) fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
