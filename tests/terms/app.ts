import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { panelcheckApp } from '../../src/app/app.js';
import { Workspace } from '../../src/app/workspace.js';
import { runLot } from '../../src/run/run-lot.js';
import { folderOf, type Files } from '../support/lots.js';

const opened: Workspace[] = [];
afterAll(() => Promise.all(opened.map((workspace) => workspace.close())));

/** The app in this process, on a folder of lots that holds these files. A refused request rejects with its text. */
export function appOn(files: Files = {}, options: { bench?: string; simulate?: boolean } = {}) {
  const folder = folderOf(files);
  const archive = folderOf();
  const workspace = new Workspace({ folder, archive, ...options, bench: options.bench && join(folder, options.bench) });
  opened.push(workspace);
  const app = panelcheckApp(workspace, 'home');
  const ask = async (address: string, body?: object): Promise<any> => {
    const response = await app.request(address, body && { method: 'POST', body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
    return response.json();
  };
  const text = (name: string) => readFileSync(join(folder, name), 'utf8');
  return {
    folder,
    workspace,
    ask,
    text,
    yaml: (name: string) => parse(text(name)),
    seal: (lot: string) => runLot(join(folder, lot), { archive }),
    /** Changes some terms of a lot, as its page does. */
    async change(lot: string, changes: object) {
      const { terms } = await ask(`/api/lots/${lot}/terms`);
      return ask(`/api/lots/${lot}/terms`, { terms: { ...terms, ...changes }, changed: Object.keys(changes) });
    },
  };
}
