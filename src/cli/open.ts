import { resolve } from 'node:path';
import { openInBrowser } from './default-browser.js';
import { printError, printJson, printLines } from './print.js';
import { serveApp } from './serve-app.js';
import type { StationOptions } from './station.js';

export type OpenOptions = Omit<StationOptions, 'port'> & { port?: string; browser: boolean };

const USUAL_PORT = 7420;

export function open(folder: string, options: OpenOptions): Promise<void> {
  const { simulate, bench, panelAt, out, port, browser, json } = options;
  const ports = port === undefined ? [USUAL_PORT, 0] : [/^\d+$/.test(port) ? Number(port) : NaN];
  return serveApp({ entrance: 'home', folder, archive: out, bench, simulate, panelAt, ports }, (url, workspace) => {
    if (json) printJson({ url });
    else {
      printLines([
        `panelcheck: ${url}`,
        `Lots are kept in ${workspace.directory.path}, and their reports in ${resolve(out)}.`,
        'Leave this window open. Ctrl+C stops, and loses nothing.',
      ]);
    }
    if (browser) openInBrowser(url, () => printError(`No browser could be started. Open ${url} in yours.`));
  });
}
