import { Refusal } from '../../base/refusal.js';
import { t } from '../../language/translate.js';
import type { PatternScreen } from '../patterns/screen.js';

/** Takes one reading or capture at a time, in the background. */
export class Acquisition {
  /** Why the reading that is being taken has not settled. */
  trouble?: string;
  private running?: AbortController;

  constructor(
    private readonly screen: PatternScreen,
    private readonly onError: (error: unknown) => void,
  ) {}

  get isRunning(): boolean {
    return this.running !== undefined;
  }

  /** `save` is called only if nothing has interrupted `acquire`. */
  start<Result>(acquire: (signal: AbortSignal) => Promise<Result>, save: (result: Result) => void): void {
    const running = new AbortController();
    const { signal } = running;
    this.running = running;
    this.trouble = undefined;
    const onLost = (): void =>
      running.abort(new Refusal(t('A pattern page closed during the reading. Check the panel, and take it again.')));
    this.screen.once('lost', onLost);
    void acquire(signal)
      .then((result) => {
        signal.throwIfAborted();
        save(result);
      })
      .catch((error: unknown) => {
        if (this.running === running) this.onError(signal.aborted ? signal.reason : error);
      })
      .finally(() => {
        this.screen.off('lost', onLost);
        if (this.running === running) this.running = undefined;
      });
  }

  stop(): void {
    this.running?.abort();
    this.running = undefined;
  }
}
