import { basename, dirname } from 'node:path';
import { sha256 } from '../../../archive/manifest.js';
import { workerScript } from '../../../base/package.js';
import { runAside } from '../../../base/threads.js';
import { surveyLot, type LotFolder } from '../../../lot/lot-folder.js';
import { messageOf } from '../../error-text.js';
import { writeLog } from '../../log.js';
import { filesStamp } from '../files-stamp.js';
import { archiveStamp, findRunWithSpecs, type FoundRun, type SealedRun } from '../sealing/find-run.js';
import { sheetsTask, type LotSheets } from '../sheets/sheets-task.js';
import { judgeTask, type Judgement, type UnitsDone } from './judge-task.js';
import { Latest, type Keyed } from './latest.js';
import { areCurrent, readSpecStamps, type SpecStamps } from './spec-stamps.js';

/** `run` is the lot's last run, whether or not the lot has changed since. */
export type Judged = Judgement & { run?: SealedRun };

/** What a lot's verdict depends on now. Equal keys give equal verdicts. */
export interface Inputs {
  key: string;
  found?: FoundRun;
}

/** A lot that a page is showing. It is judged in another thread, and again only when an input has changed. */
export class WatchedLot {
  /** How far the judging has got, while that takes long. */
  progress?: UnitsDone;
  private specs?: SpecStamps;
  private readonly runs = new Latest<FoundRun | undefined>();
  private readonly judgements = new Latest<Judged>();
  private readonly readings = new Latest<LotSheets>();

  constructor(
    readonly folder: string,
    private readonly archive: string,
  ) {}

  /** It may be of inputs that have changed since: compare its key. */
  get last(): Keyed<Judged> | undefined {
    return this.judgements.last;
  }

  async inputs(): Promise<Inputs> {
    const lot = surveyLot(this.folder);
    const stamp = this.stampOf(lot);
    const archive = archiveStamp(this.archive);
    const found = await this.runs.get(stamp + archive, () => findRunWithSpecs(lot, this.archive));
    const history = this.specs!.consultsArchive && found?.likeness !== 'same' && archive;
    // A calibration runs out at midnight.
    const day = new Date().toISOString().slice(0, 10);
    return { key: sha256(JSON.stringify([stamp, found?.run.name, found?.likeness, history, day])), found };
  }

  /** Begins to judge these inputs, unless they have been judged or others are being. Resolves when that work ends. */
  judge({ key, found }: Inputs): Promise<Keyed<Judged>> {
    const { folder, archive } = this;
    const sealed = found?.likeness === 'changed' ? undefined : found;
    const task = { folder, archive, sealed: sealed && { path: sealed.path, isCertain: sealed.likeness === 'same' } };
    return this.judgements.next(key, async () => {
      const judging = runAside(workerScript('judge'), judgeTask, task, (progress) => (this.progress = progress));
      const judgement = await judging.catch((error: Error): Judgement => {
        writeLog(dirname(folder), 'internal-error', { lot: basename(folder), error: error.stack });
        return { problems: [{ message: messageOf(error) }] };
      });
      this.progress = undefined;
      return { ...judgement, run: found?.run };
    });
  }

  sheets(): Promise<LotSheets> {
    return this.readings.get(this.stampOf(surveyLot(this.folder)), () =>
      runAside(workerScript('sheets'), sheetsTask, this.folder, () => {}),
    );
  }

  private stampOf(lot: LotFolder): string {
    if (!this.specs || !areCurrent(this.specs)) this.specs = readSpecStamps(lot);
    return sha256(JSON.stringify([filesStamp(lot), this.specs.stamps]));
  }
}
