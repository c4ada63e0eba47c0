import { join } from 'node:path';
import { Refusal } from '../base/refusal.js';
import type { HistoryPlace } from '../history/database/connect.js';
import { t } from '../language/translate.js';
import { BenchFile } from './bench/bench-file.js';
import { LiveBench } from './bench/live-bench.js';
import { PatternScreen } from './patterns/screen.js';
import { Settings } from './settings.js';
import { LotDirectory } from './station/lot/lot-directory.js';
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
  readonly bench: LiveBench;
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
    const file = new BenchFile(this.directory.path, options.bench);
    this.bench = new LiveBench(file, this.screen, simulate, () => this.station?.inspection?.session !== undefined);
  }

  /** The path of a lot that a request names. Nothing outside the folder of lots can be named. */
  lotPath(folder: string): string {
    if (!this.directory.holds(folder)) throw new Refusal(t('That lot is no longer there.'));
    return join(this.directory.path, folder);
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
    await this.bench.close();
  }

  private async newStation(): Promise<Station> {
    const equipment = await this.bench.equip();
    try {
      this.station = new Station(this.directory, equipment, this.history.archive, this.history.database);
      return this.station;
    } catch (error) {
      await this.bench.close();
      throw error;
    }
  }
}
