import { messageOf } from '../app/error-text.js';
import { PatternScreen } from '../app/patterns/screen.js';
import { desktopPoint, openPatternWindow, type PatternWindow } from '../app/patterns/window.js';
import { serveLocally } from '../app/server/local-server.js';
import { stationApp } from '../app/station/app.js';
import { Equipment } from '../app/station/equipment.js';
import { LotDirectory } from '../app/station/lot/lot-directory.js';
import { simulatedBench } from '../app/station/simulation/bench.js';
import { SimulatedPanel } from '../app/station/simulation/panel.js';
import { Station } from '../app/station/station.js';
import { stationView } from '../app/station/views/station.js';
import { InputError } from '../base/input-error.js';
import type { Bench } from '../instruments/instrument.js';
import { openBench } from '../instruments/open-bench.js';
import { printable, printJson, printLines } from './print.js';
import { stopRequested } from './station-stop.js';

export interface StationOptions {
  bench?: string;
  simulate?: true;
  panelAt?: string;
  out: string;
  port: string;
  json?: true;
}

const NO_INSTRUMENTS: Bench = { instruments: [], close: () => Promise.resolve() };

export async function station(folder: string, options: StationOptions): Promise<void> {
  const { simulate = false, panelAt, out, port, json } = options;
  const point = panelAt === undefined ? undefined : desktopPoint(panelAt);
  const directory = new LotDirectory(folder, simulate);
  const screen = new PatternScreen(simulate);
  const panel = simulate ? new SimulatedPanel(screen) : undefined;
  const bench = panel
    ? simulatedBench(panel)
    : options.bench === undefined
      ? NO_INSTRUMENTS
      : await openBench(options.bench);
  const stopped = stopRequested();
  const closers: (() => unknown)[] = [bench.close];
  try {
    const opened = openStation(directory, new Equipment(bench, screen, panel), out);
    closers.push(() => opened.close());
    const server = await serveLocally(stationApp(opened), Number(port));
    closers.push(server.close);
    const { url } = server;
    const patterns = `${url}patterns/`;
    if (point) {
      let window: PatternWindow | undefined;
      closers.push(() => window?.close());
      opened.openWindow = async () => {
        const isPlaced = await window?.place().then(
          () => true,
          () => false,
        );
        if (isPlaced) return;
        await window?.close();
        window = await openPatternWindow(patterns, point);
      };
      await opened.openWindow();
    }
    for (const warning of stationView(opened).warnings) console.error(printable(`warning: ${warning}`));
    if (json) printJson({ url, patterns, simulated: simulate });
    else {
      printLines([
        `Station${simulate ? ' (SIMULATED)' : ''}: ${url}`,
        `Patterns, to open full screen on the panel: ${patterns}`,
        `Lots are kept in ${directory.path}. Ctrl+C stops, and loses nothing.`,
      ]);
    }
    await stopped;
  } finally {
    for (const close of closers.reverse()) await close();
  }
}

function openStation(directory: LotDirectory, equipment: Equipment, out: string): Station {
  try {
    return new Station(directory, equipment, out);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError({ message: messageOf(error) });
  }
}
