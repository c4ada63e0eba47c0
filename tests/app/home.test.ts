import { appendFileSync, cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { outlineLot, seal } from '../archive/archives.js';
import { serve } from '../station/served.js';
import { folderOf } from '../support/lots.js';

const cwd = folderOf();
const lot = (folder: string) => join(cwd, 'lots', folder);
let url: string;

async function home(search = '') {
  const view: any = await (await fetch(`${url}api/home?${new URLSearchParams({ search })}`)).json();
  return { ...view, names: [view.lots, view.verdicts].map((all) => all.map((one: any) => one.lot).sort()) };
}

beforeAll(async () => {
  const lots = {
    open: outlineLot([{ serial: 'X78' }], { lot: 'OPEN', supplier: '友达光电', purchase_order: 'PO-100%' }),
    sealed: outlineLot([{ serial: 'X77', weight: 240 }], { lot: 'SEALED', supplier: 'Acme', purchase_order: 'PO-2' }),
    changed: outlineLot([{}], { lot: 'CHANGED', supplier: 'Acme' }),
    broken: folderOf({ 'lot.yaml': 'lot: [\n' }),
  };
  for (const [folder, made] of Object.entries(lots)) cpSync(made, lot(folder), { recursive: true });
  for (const folder of ['sealed', 'changed']) await seal(join(cwd, 'reports'), lot(folder));
  appendFileSync(join(lot('changed'), 'readings.csv'), 'U2,278,167,3.4,228\n');
  ({ url } = await serve(['open', '--no-browser'], { cwd }));
});

test('a lot is in progress until it is sealed, and again once it changes', async () => {
  const { names, lots, verdicts } = await home();
  expect(names).toEqual([
    ['CHANGED', 'OPEN', 'broken'],
    ['CHANGED', 'SEALED'],
  ]);
  expect(lots.filter((one: any) => one.wasSealed).map((one: any) => one.lot)).toEqual(['CHANGED']);
  expect(lots.find((one: any) => one.lot === 'broken').fault).toContain('lot.yaml');
  expect(verdicts.map(({ lot, verdict, folder }: any) => [lot, verdict, folder])).toEqual([
    ['CHANGED', 'accept', undefined],
    ['SEALED', 'reject', 'sealed'],
  ]);
  expect(await (await fetch(new URL(verdicts[1].report, url))).text()).toContain('Lot SEALED: reject');
});

test.each([
  ['友达', [['OPEN'], []]],
  ['acme', [['CHANGED'], ['CHANGED', 'SEALED']]],
  ['x7', [['OPEN'], ['SEALED']]],
  ['ｐｏ-2', [[], ['SEALED']]],
  ['%', [['OPEN'], []]],
  ["'", [[], []]],
])('a search for %s finds its lots', async (search, names) => {
  expect((await home(search)).names).toEqual(names);
});

test('the examples are added once, and never over what the user changed', async () => {
  const empty = folderOf();
  const app = await serve(['open', '--no-browser'], { cwd: empty });
  const add = () => fetch(`${app.url}api/examples`, { method: 'POST' });
  await add();
  writeFileSync(join(empty, 'lots/example-accepted/lot.yaml'), 'lot: MINE\nprofile: B140XW03-V1\n');
  await add();
  expect(readdirSync(join(empty, 'lots'))).toEqual(['example-accepted', 'example-rejected']);
  const { lots }: any = await (await fetch(`${app.url}api/home`)).json();
  expect(lots.map((one: any) => one.lot).sort()).toEqual(['MINE', 'SIM-2612-R']);
});
