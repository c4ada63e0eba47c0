import { basename, dirname, join, resolve } from 'node:path';
import { readRecord } from '../../archive/read-record.js';
import { runName } from '../../archive/write-run.js';
import { InputError } from '../../base/input-error.js';
import type { Reason } from '../../base/reason.js';
import { Refusal } from '../../base/refusal.js';
import type { HistoryPlace } from '../../history/database/connect.js';
import { t } from '../../language/translate.js';
import { surveyLot } from '../../lot/lot-folder.js';
import { loadSpecs } from '../../lot/open-lot.js';
import { amendLot } from '../../lot/write/amend-lot.js';
import type { LotRecord } from '../../record/record.js';
import { findBrowser } from '../../report/browser.js';
import { REPORT_FILES } from '../../report/file-names.js';
import { pdfPrinter, type PrintPdf } from '../../report/pdf.js';
import { runLot } from '../../run/run-lot.js';
import { messageOf } from '../error-text.js';
import { logFailure, writeLog } from '../log.js';
import { filesStamp } from './files-stamp.js';
import { findRunWithSpecs, type FoundRun, type SealedRun } from './sealing/find-run.js';
import { hasSameResults } from './sealing/same-results.js';
import { writeSealNote } from './sealing/seal-note.js';

export interface SealOptions extends HistoryPlace {
  /** Who seals it. The record and the log have the name. */
  by?: string;
  /** With `if-possible`, a browser that is missing or fails costs only the PDF. */
  pdf: 'required' | 'if-possible' | 'none';
  /** Is told how far the run has got, in words. */
  onStage?: (text: string) => void;
}

export interface SealedLot {
  run: SealedRun;
  /** The path of the report's first page. */
  report: string;
  record: LotRecord;
  warnings: Reason[];
  /** True if the lot was sealed already and has not changed, so that no run was added. */
  isRepeat: boolean;
}

class PdfFailure extends Refusal {}

const running = new Map<string, Promise<SealedLot>>();

/** Seals a lot with the ordinary run, unless it is sealed as it stands. A second call meanwhile joins the first. */
export function sealLot(given: string, options: SealOptions): Promise<SealedLot> {
  const folder = resolve(given);
  const facts = { lot: basename(folder), operator: options.by };
  const seal = async (): Promise<SealedLot> => {
    const sealed = await sealOnce(folder, { ...options, archive: resolve(options.archive) });
    const { id: run, verdict } = sealed.run;
    if (!sealed.isRepeat) writeLog(dirname(folder), 'seal-lot', { ...facts, run, verdict });
    return sealed;
  };
  if (!running.has(folder)) {
    const sealing = logFailure(dirname(folder), 'seal-lot', facts, seal).finally(() => running.delete(folder));
    running.set(folder, sealing);
  }
  return running.get(folder)!;
}

async function sealOnce(folder: string, options: SealOptions): Promise<SealedLot> {
  const found = await findRunWithSpecs(surveyLot(folder), options.archive);
  const earlier = found && (await standingRun(folder, options.archive, found));
  if (earlier) return earlier;
  if (found) dropUsedCorrection(folder, found);
  const { pdf } = options;
  if (pdf === 'none' || (pdf === 'if-possible' && !findBrowser())) return newRun(folder, options);
  try {
    return await newRun(folder, options, printer(options));
  } catch (error) {
    if (pdf === 'if-possible' && error instanceof PdfFailure) return newRun(folder, options);
    throw error;
  }
}

/** A correction is for one run. Left in lot.yaml, it would make the next run replace that one too, with the old reason. */
function dropUsedCorrection(folder: string, { summary }: FoundRun): void {
  if (summary.replaces !== undefined && summary.replaces === loadSpecs(folder).lot.value.replaces?.run)
    amendLot(folder, (document) => document.delete('replaces'));
}

async function standingRun(folder: string, archive: string, found: FoundRun): Promise<SealedLot | undefined> {
  if (found.likeness === 'changed') return undefined;
  try {
    const record = readRecord(found.path);
    const now = found.likeness === 'unsure' && (await runLot(folder, { archive, isDryRun: true })).record;
    if (now && !hasSameResults(record, now)) return undefined;
    return { run: found.run, report: join(found.path, REPORT_FILES.lot), record, warnings: [], isRepeat: true };
  } catch (error) {
    // A run that is damaged proves nothing.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function printer({ onStage }: SealOptions): PrintPdf {
  const print = pdfPrinter();
  return (page) => {
    onStage?.(t('Printing the PDF…'));
    return print(page).catch((error: unknown) => {
      throw new PdfFailure(t('The PDF could not be printed. {cause}', { cause: messageOf(error) }));
    });
  };
}

async function newRun(folder: string, options: SealOptions, printPdf?: PrintPdf): Promise<SealedLot> {
  const { archive, database, by, onStage } = options;
  const stamp = filesStamp(surveyLot(folder));
  const { record, written, warnings } = await runLot(folder, {
    archive,
    database,
    printPdf,
    sealedBy: by,
    onProgress: (done, total) => onStage?.(t('Judging unit {number} of {total}…', { number: done + 1, total })),
    onPage: (done, total) => onStage?.(t('Writing page {number} of {total}…', { number: done + 1, total })),
    onSealed(sealed) {
      writeSealNote(folder, { run: runName(sealed), stamp });
      onStage?.(t('Adding the run to the history…'));
    },
  });
  const { id, createdAt } = record.run;
  const run = { id, createdAt, verdict: record.verdict, name: runName(record), hasPdf: printPdf !== undefined };
  return { run, report: written.report, record, warnings, isRepeat: false };
}
