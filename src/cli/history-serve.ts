import { queryHistory, type HistoryFlags } from './history.js';
import { printJson, printLines } from './print.js';
import { serveApp } from './serve-app.js';

export async function serve(options: HistoryFlags): Promise<void> {
  const { archive, database, port = '0', json } = options;
  // This reports a wrong folder or URL in the terminal, and updates the index before the first page needs it.
  await queryHistory(options, () => Promise.resolve());
  const ports = [/^\d+$/.test(port) ? Number(port) : NaN];
  await serveApp({ entrance: 'history', folder: 'lots', archive, database, ports }, (url) =>
    json ? printJson({ url }) : printLines([`History: ${url}`, 'Press Ctrl+C to stop.']),
  );
}
