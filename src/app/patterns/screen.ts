import { EventEmitter, once } from 'node:events';
import { Refusal } from '../../base/refusal.js';
import { t } from '../../language/translate.js';
import type { Drawing } from './drawing.js';

/** What the pattern pages are told. */
export interface ScreenView {
  /** Rises with every change. A page sends it back once it has painted. */
  turn: number;
  drawing?: Drawing;
  /** Those that the arrow keys go through, where nothing else drives the page. */
  choices: Drawing[];
  simulated: boolean;
}

export interface Painted {
  turn: number;
  /** The page's size in the screen's own pixels. */
  width: number;
  height: number;
}

const PAINT_TIMEOUT_MS = 5000;

/** The pattern that the panel should show, and the pages that show it. */
export class PatternScreen extends EventEmitter<{ change: []; painted: []; lost: [] }> {
  view: ScreenView;
  /** `performance.now()` when the pattern last changed. */
  changedAtMs = 0;
  private readonly pages = new Map<string, { painted?: Painted }>();

  constructor(simulated = false, choices: Drawing[] = []) {
    super();
    this.setMaxListeners(0);
    this.view = { turn: 0, choices, simulated };
  }

  show(drawing: Drawing | undefined): void {
    if (JSON.stringify(drawing) === JSON.stringify(this.view.drawing)) return;
    this.changedAtMs = performance.now();
    this.turnTo(drawing);
  }

  /** Registers an open page. Returns a function that removes it. */
  join(id: string): () => void {
    const page = {};
    this.pages.set(id, page);
    return () => {
      if (this.pages.get(id) === page) this.pages.delete(id);
      this.emit('lost');
    };
  }

  notePainted(id: string, painted: Painted): void {
    const page = this.pages.get(id);
    if (page && painted.turn === this.view.turn) page.painted = painted;
    this.emit('painted');
  }

  /** Of each open page; undefined for one that has not painted yet. */
  sizes(): (Painted | undefined)[] {
    return [...this.pages.values()].map(({ painted }) => painted);
  }

  /** Whether some page has the panel's own size, as one that fills the panel has. */
  get isOnPanel(): boolean {
    const { width, height } = this.view.drawing ?? {};
    return this.sizes().some((size) => size !== undefined && size.width === width && size.height === height);
  }

  /** Waits until every open page has painted the pattern anew, which a hidden page cannot do. */
  async confirm(signal: AbortSignal): Promise<void> {
    this.turnTo(this.view.drawing);
    const timeout = new AbortController();
    const giveUp = (): void => timeout.abort();
    const timer = setTimeout(giveUp, PAINT_TIMEOUT_MS);
    signal.addEventListener('abort', giveUp);
    try {
      while (this.sizes().some((painted) => painted?.turn !== this.view.turn))
        await once(this, 'painted', { signal: timeout.signal });
    } catch {
      signal.throwIfAborted();
      throw new Refusal(
        t('A pattern page has not shown the pattern. Bring it to the front on the panel, or close it.'),
      );
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', giveUp);
    }
    if (this.pages.size > 0 && !this.isOnPanel)
      throw new Refusal(
        t(
          'The pattern page does not fill the panel. Put it full screen there, or close it and show the pattern yourself.',
        ),
      );
  }

  private turnTo(drawing: Drawing | undefined): void {
    this.view = { ...this.view, turn: this.view.turn + 1, drawing };
    this.emit('change');
  }
}
