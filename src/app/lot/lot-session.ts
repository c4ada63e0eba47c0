import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '../../base/refusal.js';
import type { HistoryPlace } from '../../history/database/connect.js';
import { reasonText } from '../../language/reason-text.js';
import { currentLanguage, t } from '../../language/translate.js';
import { messageOf } from '../error-text.js';
import type { LotDigest } from './judging/digest.js';
import type { Miss } from './judging/missed-limits.js';
import { WatchedLot } from './judging/watched-lot.js';
import { sealLot, type SealOptions } from './seal-lot.js';
import { lotView, type LotView } from './views/lot.js';

// A small lot is judged within this time, and so its page needs no second request.
const PATIENCE_MS = 250;

export interface LotState {
  /** Stands for `view`, which is left out where the page has it already. */
  tag?: string;
  view?: LotView;
  /** False while `view` is of inputs that have changed since. */
  isCurrent: boolean;
  /** How far the judging has got, while that takes long. */
  judging?: string;
  /** How far the run that seals the lot has got, while there is one. */
  sealing?: string;
  /** What went wrong in the last attempt to seal. It outlasts a reload. */
  sealFault?: string;
  sealWarnings: string[];
}

/** What the server holds for one lot's page. All of it can be made again from the disk. */
export class LotSession {
  readonly watched: WatchedLot;
  private sealing?: string;
  private lastSeal: Pick<LotState, 'sealFault' | 'sealWarnings'> = { sealWarnings: [] };

  constructor(
    folder: string,
    private readonly history: HistoryPlace,
  ) {
    this.watched = new WatchedLot(folder, history.archive);
  }

  /** That of the verdict which the page shows. */
  get digest(): LotDigest {
    const judged = this.watched.last?.value;
    if (!judged || 'problems' in judged) throw new Refusal(t('The lot has not been judged yet.'));
    return judged.digest;
  }

  get isSealing(): boolean {
    return this.sealing !== undefined;
  }

  /** Of the lot as it is now, which the page may not show yet. */
  async misses(): Promise<Miss[]> {
    for (;;) {
      const inputs = await this.watched.inputs();
      const { key, value } = await this.watched.judge(inputs);
      if (key === inputs.key) return 'problems' in value ? [] : value.misses;
    }
  }

  /** `known` is the tag of the view that the page has. */
  async state(known?: string): Promise<LotState> {
    // A run that ends meanwhile is not yet in these inputs.
    const wasSealing = this.sealing;
    const inputs = await this.watched.inputs();
    await Promise.race([this.watched.judge(inputs), sleep(PATIENCE_MS)]);
    const { last, progress } = this.watched;
    const tag = last && tagOf(last.key);
    return {
      tag,
      view: last && tag !== known ? lotView(last.value) : undefined,
      isCurrent: last?.key === inputs.key,
      judging: progress && t('Judging unit {number} of {total}…', { number: progress.done, total: progress.total }),
      sealing: this.sealing ?? wasSealing,
      ...this.lastSeal,
    };
  }

  /** Begins to seal the lot as the page with this tag showed it. `state` tells how that goes. */
  async seal(tag: string, options: Pick<SealOptions, 'by' | 'pdf'>): Promise<void> {
    const { key, found } = await this.watched.inputs();
    if (this.sealing) return;
    if (tag !== tagOf(key) && found?.likeness !== 'same')
      throw new Refusal(t('The lot changed just now. Look at its verdict again, then seal.'));
    void this.run(options);
  }

  private async run(options: Pick<SealOptions, 'by' | 'pdf'>): Promise<void> {
    this.sealing = t('Sealing…');
    this.lastSeal = { sealWarnings: [] };
    const onStage = (stage: string): void => void (this.sealing = stage);
    try {
      const { warnings } = await sealLot(this.watched.folder, { ...this.history, ...options, onStage });
      this.lastSeal = { sealWarnings: warnings.map(reasonText) };
    } catch (error) {
      this.lastSeal = { sealFault: messageOf(error), sealWarnings: [] };
    } finally {
      this.sealing = undefined;
    }
  }
}

const tagOf = (key: string): string => `${currentLanguage()}-${key}`;
