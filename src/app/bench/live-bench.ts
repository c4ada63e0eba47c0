import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../base/input-error.js';
import { Refusal } from '../../base/refusal.js';
import type { WrittenBench } from '../../instruments/bench-file.js';
import { benchOf } from '../../instruments/open-bench.js';
import { t } from '../../language/translate.js';
import { messageOf } from '../error-text.js';
import type { PatternScreen } from '../patterns/screen.js';
import { Equipment, NO_INSTRUMENTS } from '../station/equipment.js';
import { simulatedBench } from '../station/simulation/bench.js';
import { SimulatedPanel } from '../station/simulation/panel.js';
import type { BenchFile } from './bench-file.js';
import type { Role } from './form.js';
import { simulatedTrialBench } from './simulated-trial.js';
import { tryInstrument, type Trial } from './trial.js';

/** The one owner of the instruments. It does one thing at a time, so that no device is ever opened twice. */
export class LiveBench {
  /** Set while the station is open, with the settings that its instruments were opened with. */
  private lent?: { equipment: Equipment; settings?: WrittenBench };
  private last: Promise<unknown> = Promise.resolve();
  private trials = new AbortController();

  constructor(
    readonly file: BenchFile,
    private readonly screen: PatternScreen,
    private readonly isSimulated: boolean,
    private readonly hasUnit: () => boolean,
  ) {}

  /** Opens the instruments for the station. A fault in a file that the command did not name only costs the instruments. */
  equip(): Promise<Equipment> {
    return this.afterEndingTrials(async () => {
      const panel = this.isSimulated ? new SimulatedPanel(this.screen) : undefined;
      const equipment = new Equipment(panel ? simulatedBench(panel) : NO_INSTRUMENTS, this.screen, panel);
      this.lent = { equipment };
      try {
        if (!panel) await this.refit(this.file.read());
      } catch (error) {
        if (this.file.isNamed || !(error instanceof InputError)) {
          this.lent = undefined;
          throw error;
        }
        equipment.fault = messageOf(error);
      }
      return equipment;
    });
  }

  /** Lets `write` change the file, and gives the station its new instruments. */
  change(write: () => void): Promise<void> {
    return this.afterEndingTrials(async () => {
      if (this.isSimulated) throw new Refusal(t('The simulated instruments have no settings.'));
      this.refuseWithUnit();
      write();
      await this.refit(this.file.read());
    });
  }

  /** One reading, from the station's own instrument if the station is open. */
  try(role: Role, cancelled: AbortSignal): Promise<Trial> {
    const signal = AbortSignal.any([cancelled, this.trials.signal]);
    return this.inTurn(async () => {
      if (this.lent && !this.isSimulated) {
        const settings = this.file.read();
        const isEdited = !isDeepStrictEqual(settings, this.lent.settings);
        // A meter sends its readings to all who listen. A light meter would keep the station waiting.
        if (isEdited || role === 'light') this.refuseWithUnit();
        if (isEdited) await this.refit(settings);
        return tryInstrument(this.lent.equipment.bench, role, signal);
      }
      const bench = this.isSimulated
        ? simulatedTrialBench()
        : benchOf({ [role]: this.file.read()[role] }, this.file.path);
      return tryInstrument(bench, role, signal).finally(() => bench.close());
    });
  }

  close(): Promise<void> {
    return this.afterEndingTrials(async () => {
      await this.lent?.equipment.bench.close();
      this.lent = undefined;
    });
  }

  private async refit(settings: WrittenBench): Promise<void> {
    if (!this.lent) return;
    const { equipment } = this.lent;
    const { bench } = equipment;
    equipment.use(NO_INSTRUMENTS);
    await bench.close();
    equipment.use(benchOf(settings, this.file.path));
    equipment.fault = undefined;
    this.lent.settings = settings;
  }

  private refuseWithUnit(): void {
    if (this.hasUnit()) throw new Refusal(t('A unit is on the bench. Finish it at the station first.'));
  }

  private afterEndingTrials<Result>(work: () => Promise<Result>): Promise<Result> {
    this.trials.abort();
    this.trials = new AbortController();
    return this.inTurn(work);
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.last.then(work);
    this.last = result.catch(() => undefined);
    return result;
  }
}
