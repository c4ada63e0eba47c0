import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { panelcheckApp } from '../../src/app/app.js';
import type { ReviewView } from '../../src/app/panels/review-view.js';
import { Workspace } from '../../src/app/workspace.js';
import { folderOf, type Files } from '../support/lots.js';

/** A made-up datasheet. Its inrush current has a footnote, and its ripple is in a figure. */
export const SHEET = `Example Displays Co., Ltd.
Model No.: ZX140AA1

# 1. General Description
| Item | Specification | Unit |
| Number of Pixels | 1280 x 800 | pixel |
| Active Area | 216.96 x 135.6 | mm |
| Weight | 235 max. | g |

# 2. Electrical Characteristics
| Item | Symbol | Min. | Typ. | Max. | Unit |
| Power Supply Voltage | VDD | 3.0 | 3.3 | 3.6 | V |
| Power Supply Current | IDD | - | 210 | 260 | mA |
| Inrush Current | IRUSH | - | - | 1500* | mA |
| Ripple Voltage | VRP | - | - | see figure | mV |

# 3. Optical Characteristics
The optical characteristics are measured at 25 ± 2 °C.
| Item | Symbol | Min. | Typ. | Max. | Unit |
| Contrast Ratio | CR | 400 | 500 | - | |

# 4. Power Sequence
| Parameter | Min. | Max. | Unit |
| T1 | 0.5 | 10 | ms |
| T2 | 0 | 50 | ms |
`;

/** A folder of lots, and the app in this process, worked as the review page would work it. */
export function labWith(files: Files = {}, file = 'ZX140AA1.yaml') {
  const lots = folderOf(files);
  const app = panelcheckApp(new Workspace({ folder: lots, archive: join(lots, '.reports') }), 'home');
  const path = join(lots, 'profiles', file);
  async function ask(address: string, body?: object | string): Promise<any> {
    const sent = typeof body === 'string' ? body : JSON.stringify(body);
    const response = await app.request(address, body === undefined ? {} : { method: 'POST', body: sent });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }
  const send = (step: string, body: object = {}): Promise<ReviewView> => ask(`/api/panels/own/${file}/${step}`, body);
  const view = (): Promise<ReviewView> => ask(`/api/panels/own/${file}`);
  const item = async (key: string) => (await view()).items.find((one) => one.key === key)!;
  async function confirm(key: string, changes: object = {}) {
    const shown = await item(key);
    return send('confirm', { key, digest: shown?.digest, value: { ...(shown?.value as object), ...changes } });
  }
  const remove = async (key: string, reason: string) =>
    send('remove', { key, digest: (await item(key)).digest, reason });
  const yaml = () => readFileSync(path, 'utf8');
  return {
    app,
    lots,
    ask,
    send,
    view,
    item,
    confirm,
    remove,
    yaml,
    profile: () => parse(yaml()),
    edit: (from: string | RegExp, to: string) => writeFileSync(path, yaml().replace(from, to)),
    /** Confirms all that is open as it stands, and dismisses what was not read. */
    async settleAll() {
      for (const { key, kind, state, value, digest } of (await view()).items) {
        if (state === 'confirmed' || state === 'removed') continue;
        if (kind === 'checklist') await send('remove', { key, digest, reason: 'Our board sets it' });
        else await send('confirm', { key, digest, value });
      }
    },
  };
}

let imported: Promise<Files> | undefined;

/** A lab that has just imported the made-up datasheet. */
export async function labWithDraft() {
  imported ??= (async () => {
    const { ask, lots } = labWith();
    await ask('/api/panels/import?name=sheet.md', SHEET);
    const names = ['yaml', 'txt', 'review.json'].map((ending) => `profiles/ZX140AA1.${ending}`);
    return Object.fromEntries(names.map((name) => [name, readFileSync(join(lots, name))]));
  })();
  return labWith(await imported);
}
