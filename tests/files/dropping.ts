import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { parse, stringify } from 'yaml';
import { filesApp } from '../../src/app/files/app.js';
import type { FilesView } from '../../src/app/files/lot/files-view.js';
import { Workspace } from '../../src/app/workspace.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { folderOf, GOOD_OUTLINE, sheetOf, type Files } from '../support/lots.js';
import { powerCycles, pulses, scopeCsv, type Cycle } from '../support/power-cycle.js';

export const PANEL = 'B116XW01-V0';

/** Every file under a folder, by its path from there. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
    .sort();
}

/** The app on a folder of lots, without a server. A refusal is thrown. */
export function appOn(lots = folderOf()) {
  const app = filesApp(new Workspace({ folder: lots, archive: join(lots, 'reports') }));
  app.onError((error, c) => c.text(error.message, 422));
  const call = async (address: string, init?: RequestInit): Promise<any> => {
    const response = await app.request(address, init);
    if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
    return response.json();
  };
  const post = (address: string, body: object = {}) => call(address, { method: 'POST', body: JSON.stringify(body) });
  const begin = async (): Promise<string> =>
    (await post('/api/drops', { files: 1, bytes: 1, largest: { name: 'a', bytes: 1 } })).id;
  const put = (id: string, name: string, body: string | Uint8Array, headers = {}) =>
    call(`/api/drops/${id}/file?${new URLSearchParams({ name })}`, { method: 'PUT', body: Buffer.from(body), headers });
  const drop = async (files: Files): Promise<{ id: string; isReady: boolean }> => {
    const id = await begin();
    for (const [name, content] of Object.entries(files)) await put(id, name, content);
    return { id, ...(await post(`/api/drops/${id}/end`)) };
  };
  const lot = (folder: string) => {
    const path = join(lots, folder);
    const address = `/api/lots/${encodeURIComponent(folder)}/files`;
    return {
      path,
      view: (): Promise<FilesView> => call(address),
      capture: (id: string) => call(`${address}/capture?${new URLSearchParams({ id })}`),
      act: (action: string, body?: object) => post(`${address}/${action}`, body),
      add: async (files: Files) => post(`${address}/sort`, { drop: (await drop(files)).id }),
      files: () => filesIn(path).filter((name) => name !== 'lot.yaml'),
      written: () => parse(readFileSync(join(path, 'lot.yaml'), 'utf8')),
      judge: () => judgeLot(path),
    };
  };
  return { lots, call, post, begin, put, drop, lot };
}

export const outlines = (...serials: string[]): string =>
  sheetOf(serials.map((serial, n) => ({ serial, ...GOOD_OUTLINE, weight: 228 - n })));

/** A lot L1 whose units pass the mechanical suite. */
export function lotWith(serials: string[], terms: object = {}, files: Files = {}) {
  const lots = folderOf({
    'L1/lot.yaml': stringify({ lot: 'L1', profile: PANEL, suites: ['mechanical'], ...terms }),
    'L1/readings.csv': outlines(...serials),
    ...Object.fromEntries(Object.entries(files).map(([name, content]) => [`L1/${name}`, content])),
  });
  const app = appOn(lots);
  return { ...app.lot('L1'), app };
}

/** A power cycle with these signals on CH1, CH2 and so on. */
export function sequenceOn(signals: string[], seed: number, cycle: Partial<Cycle> = {}): string {
  const { shapes, endMs } = powerCycles([cycle], { pwmHertz: 200 });
  const channels = signals.map((signal, n) => [`CH${n + 1}`, shapes[signal as keyof typeof shapes]]);
  return scopeCsv(Object.fromEntries(channels), { fromMs: -30.03, toMs: endMs, stepMs: 0.25, noise: 0.002, seed });
}

export function pwmAt(hertz: number): string {
  return scopeCsv({ CH1: pulses([0, 100], hertz) }, { fromMs: 0, toMs: 50, stepMs: 0.02 });
}
