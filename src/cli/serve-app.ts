import { panelcheckApp, type Entrance } from '../app/app.js';
import { messageOf } from '../app/error-text.js';
import { desktopPoint, openPatternWindow, type PatternWindow } from '../app/patterns/window.js';
import { serveLocally } from '../app/server/local-server.js';
import { stationView } from '../app/station/views/station.js';
import { Workspace, type WorkspaceOptions } from '../app/workspace.js';
import { InputError } from '../base/input-error.js';
import { printable } from './print.js';
import { stopRequested } from './station-stop.js';

interface Serving extends WorkspaceOptions {
  entrance: Entrance;
  /** The first that is free is used. */
  ports: readonly number[];
  panelAt?: string;
}

/** Serves the app until the user stops it. `announce` is called once it listens. */
export async function serveApp(
  { entrance, ports, panelAt, ...options }: Serving,
  announce: (url: string, workspace: Workspace) => void,
): Promise<void> {
  const point = panelAt === undefined ? undefined : desktopPoint(panelAt);
  const workspace = new Workspace(options);
  const stopped = stopRequested();
  const closers: (() => unknown)[] = [() => workspace.close()];
  try {
    const app = panelcheckApp(workspace, entrance);
    // A fault in what the command named belongs in the terminal, and not on a later page.
    const needsStation = entrance === 'station' || options.bench !== undefined || point !== undefined;
    const station = needsStation ? await workspace.openStation().catch(asInputError) : undefined;
    const { url, close } = await serveLocally(app, ...ports);
    closers.push(close);
    if (station && point) {
      let window: PatternWindow | undefined;
      closers.push(() => window?.close());
      station.openWindow = async () => {
        const isPlaced = await window?.place().then(
          () => true,
          () => false,
        );
        if (isPlaced) return;
        await window?.close();
        window = await openPatternWindow(`${url}patterns/`, point);
      };
      await station.openWindow();
    }
    for (const warning of station ? stationView(station).warnings : []) console.error(printable(`warning: ${warning}`));
    announce(url, workspace);
    await stopped;
  } finally {
    for (const close of closers.reverse()) await close();
  }
}

function asInputError(error: unknown): never {
  throw error instanceof InputError ? error : new InputError({ message: messageOf(error) });
}
