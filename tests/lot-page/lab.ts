import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse, stringify } from 'yaml';
import { panelcheckApp } from '../../src/app/app.js';
import type { Amendment } from '../../src/app/lot/amendments.js';
import type { LotState } from '../../src/app/lot/lot-session.js';
import { lotStatus } from '../../src/app/lot/lot-status.js';
import type { JudgedLotView } from '../../src/app/lot/views/lot.js';
import { Workspace } from '../../src/app/workspace.js';
import { isRunName } from '../../src/base/archive-layout.js';
import { folderOf, GOOD_OUTLINE, sheetOf, type Files } from '../support/lots.js';

export const GOOD_SHEET = sheetOf([GOOD_OUTLINE, { ...GOOD_OUTLINE, weight: 229 }]);
/** The B116XW01-V0 may weigh 235 g. */
export const HEAVY_SHEET = sheetOf([GOOD_OUTLINE, { ...GOOD_OUTLINE, weight: 300 }]);

export const lotFile = (more: object = {}) =>
  stringify({ lot: 'L1', profile: 'B116XW01-V0', suites: ['mechanical'], ...more });

/** A folder of lots with the lot L1, and the app in this process, worked as the lot's page would work it. */
export function labWith(files: Files = { 'readings.csv': GOOD_SHEET }, terms: object = {}, name = 'L1') {
  const root = folderOf();
  const archive = join(root, 'reports');
  const folder = join(root, 'lots', name);
  const write = (path: string, content: Files[string]) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  };
  for (const [path, content] of Object.entries({ 'lot.yaml': lotFile(terms), ...files })) write(path, content);
  const workspace = new Workspace({ folder: join(root, 'lots'), archive });
  const app = panelcheckApp(workspace, 'home');
  async function ask(path: string, body?: object, lot = name): Promise<any> {
    const init = body && { method: 'POST', body: JSON.stringify(body) };
    const response = await app.request(`/api/lots/${encodeURIComponent(lot)}/${path}`, init);
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }
  async function settled(lot = name): Promise<LotState> {
    for (; ; await sleep(20)) {
      const state: LotState = await ask('verdict', undefined, lot);
      if (state.isCurrent && !state.sealing) return state;
    }
  }
  const view = async (lot = name) => (await settled(lot)).view as JudgedLotView;
  return {
    app,
    workspace,
    archive,
    folder,
    write,
    ask,
    settled,
    view,
    amend: (amendment: Amendment) => ask('amend', amendment).then(() => view()),
    status: () => lotStatus(workspace, name),
    lotYaml: () => parse(readFileSync(join(folder, 'lot.yaml'), 'utf8')),
    runs: () => (existsSync(archive) ? readdirSync(archive).filter(isRunName) : []),
    log: () =>
      readFileSync(join(root, 'lots/panelcheck.log'), 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
  };
}
