import { join } from 'node:path';
import { Refusal } from '../base/refusal.js';
import type { HistoryPlace } from '../history/database/connect.js';
import { openBench } from '../instruments/open-bench.js';
import { t } from '../language/translate.js';
import { PatternScreen } from './patterns/screen.js';
import { Settings } from './settings.js';
import { Equipment, NO_INSTRUMENTS } from './station/equipment.js';
import { LotDirectory } from './station/lot/lot-directory.js';
import { simulatedBench } from './station/simulation/bench.js';
import { SimulatedPanel } from './station/simulation/panel.js';
import { Station } from './station/station.js';

export interface WorkspaceOptions extends HistoryPlace {
  /** The folder of lots, or one lot in it. */
  folder: string;
  /** The bench file that the command named. */
  bench?: string;
  simulate?: boolean;
}

/** What one running app works on: a folder of lots, an archive and a bench. */
export class Workspace {
  readonly directory: LotDirectory;
  readonly history: HistoryPlace;
  readonly settings: Settings;
  readonly isSimulated: boolean;
  readonly screen: PatternScreen;
  /** Set once the station has been visited. Until then no instrument is opened and no lot is locked. */
  station?: Station;
  private opening?: Promise<Station>;

  constructor(private readonly options: WorkspaceOptions) {
    const { folder, archive, database, simulate = false } = options;
    this.isSimulated = simulate;
    this.directory = new LotDirectory(folder, simulate);
    this.history = { archive, database };
    this.settings = new Settings(this.directory.path);
    this.screen = new PatternScreen(simulate);
  }

  /** The path of a lot that a request names. Nothing outside the folder of lots can be named. */
  lotPath(folder: string): string {
    if (!this.directory.holds(folder)) throw new Refusal(t('That lot is no longer there.'));
    return join(this.directory.path, folder);
  }

  /** The bench file that the command named, or else the one in the folder of lots. It may not exist. */
  get benchFile(): string {
    return this.options.bench ?? join(this.directory.path, 'bench.yaml');
  }

  openStation(): Promise<Station> {
    this.opening ??= this.newStation().catch((error: unknown) => {
      this.opening = undefined;
      throw error;
    });
    return this.opening;
  }

  async close(): Promise<void> {
    this.station?.close();
    await this.station?.equipment.bench.close();
  }

  private async newStation(): Promise<Station> {
    const { bench: file, archive } = this.options;
    const panel = this.isSimulated ? new SimulatedPanel(this.screen) : undefined;
    const bench = panel ? simulatedBench(panel) : file === undefined ? NO_INSTRUMENTS : await openBench(file);
    try {
      this.station = new Station(
        this.directory,
        new Equipment(bench, this.screen, panel),
        archive,
        this.history.database,
      );
      return this.station;
    } catch (error) {
      await bench.close();
      throw error;
    }
  }
}
