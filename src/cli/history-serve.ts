import { historyApp } from '../app/history/app.js';
import { serveLocally } from '../app/server/local-server.js';
import { ask, type HistoryOptions } from './history.js';
import { printJson, printLines } from './output.js';

export async function serve(options: HistoryOptions): Promise<void> {
  const { archive, database, port = '0', json } = options;
  // A wrong folder or URL shows here rather than in the browser, and the first page is not kept waiting.
  await ask(options, () => Promise.resolve());
  const { url } = await serveLocally(historyApp({ archive, database }), /^\d+$/.test(port) ? Number(port) : NaN);
  if (json) printJson({ url });
  else printLines([`History: ${url}`, 'Press Ctrl-C to stop.']);
}
