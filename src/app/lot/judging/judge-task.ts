import { readRecord } from '../../../archive/read-record.js';
import { InputError, unlessFaulty, type Problem } from '../../../base/input-error.js';
import type { Notice } from '../../../base/notice.js';
import { openLot } from '../../../lot/open-lot.js';
import { openQuestions } from '../../../lot/open-questions.js';
import type { Question } from '../../../lot/sheets/columns/questions.js';
import type { LotRecord } from '../../../record/record.js';
import { runLot } from '../../../run/run-lot.js';
import { hasSameResults } from '../sealing/same-results.js';
import { digestOf, type LotDigest } from './digest.js';
import { missedLimits, type MissedLimits } from './missed-limits.js';

const MAX_QUESTIONS = 100;
const PROGRESS_MS = 200;

export interface JudgeTask {
  folder: string;
  archive: string;
  /** The run that the lot's files match. Unless that is certain, the lot is judged again to see. */
  sealed?: { path: string; isCertain: boolean };
}

export interface SheetQuestion extends Question {
  file: string;
  /** The notice that it settles. */
  notice: Notice;
}

export interface Findings extends MissedLimits {
  digest: LotDigest;
  questions: SheetQuestion[];
  isSealed: boolean;
}

export type Judgement = Findings | { problems: readonly Problem[] };

export interface UnitsDone {
  done: number;
  total: number;
}

/** The sealed record of a lot that has not changed, or else that of a dry run. Nothing is written. */
export async function judgeTask(task: JudgeTask, tell: (progress: UnitsDone) => void): Promise<Judgement> {
  const { folder, archive } = task;
  let toldAt = performance.now();
  const onProgress = (done: number, total: number): void => {
    if (performance.now() - toldAt < PROGRESS_MS) return;
    toldAt = performance.now();
    tell({ done: done + 1, total });
  };
  try {
    const sealed = task.sealed && unlessFaulty(() => readRecord(task.sealed!.path));
    const now =
      sealed && task.sealed!.isCertain
        ? sealed
        : (await runLot(folder, { archive, isDryRun: true, onProgress })).record;
    const record = sealed && sealed !== now && hasSameResults(sealed, now) ? sealed : now;
    return {
      digest: digestOf(record),
      ...missedLimits(record, folder),
      questions: questionsOf(folder, record),
      isSealed: record === sealed,
    };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}

function questionsOf(folder: string, { notices }: LotRecord): SheetQuestion[] {
  if (!notices.some(({ outcome }) => outcome === 'stops-accept')) return [];
  return openQuestions(openLot(folder))
    .slice(0, MAX_QUESTIONS)
    .map(({ text, topic, name, choices, file, notice }) => ({
      text,
      topic,
      name,
      choices,
      file: file.name,
      notice,
    }));
}
