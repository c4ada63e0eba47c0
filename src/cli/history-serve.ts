import { historyApp } from '../app/history/app.js';
import { serveLocally } from '../app/server/local-server.js';
import { queryHistory, type HistoryFlags } from './history.js';
import { printJson, printLines } from './print.js';

export async function serve(options: HistoryFlags): Promise<void> {
  const { archive, database, port = '0', json } = options;
  // This reports a wrong folder or URL in the terminal, and updates the index before the first page needs it.
  await queryHistory(options, () => Promise.resolve());
  const { url } = await serveLocally(historyApp({ archive, database }), /^\d+$/.test(port) ? Number(port) : NaN);
  if (json) printJson({ url });
  else printLines([`History: ${url}`, 'Press Ctrl+C to stop.']);
}
