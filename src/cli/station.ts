import { printJson, printLines } from './print.js';
import { serveApp } from './serve-app.js';

export interface StationOptions {
  bench?: string;
  simulate?: true;
  panelAt?: string;
  out: string;
  port: string;
  json?: true;
}

export function station(folder: string, options: StationOptions): Promise<void> {
  const { simulate = false, bench, panelAt, out, port, json } = options;
  const ports = [Number(port)];
  return serveApp({ entrance: 'station', folder, archive: out, bench, simulate, panelAt, ports }, (url, workspace) => {
    const patterns = `${url}patterns/`;
    if (json) return printJson({ url, patterns, simulated: simulate });
    printLines([
      `Station${simulate ? ' (SIMULATED)' : ''}: ${url}`,
      `Patterns, to open full screen on the panel: ${patterns}`,
      `Lots are kept in ${workspace.directory.path}. Ctrl+C stops, and loses nothing.`,
    ]);
  });
}
