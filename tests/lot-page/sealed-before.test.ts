import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { sealLot } from '../../src/app/lot/seal-lot.js';
import { findRunWithSpecs } from '../../src/app/lot/sealing/find-run.js';
import { surveyLot } from '../../src/lot/lot-folder.js';
import { loadSpecs } from '../../src/lot/open-lot.js';
import { ROOT } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { labWith, lotFile } from './lab.js';

test('a correction holds for one run, and does not make a later run replace it', async () => {
  const lab = labWith();
  const seal = async () => (await sealLot(lab.folder, { archive: lab.archive, pdf: 'none' })).record;
  const replaces = { run: (await seal()).run.id, reason: 'The size was left out' };
  lab.write('lot.yaml', lotFile({ size: 9, replaces }));
  expect((await seal()).lot.replaces).toEqual(replaces);
  lab.write('lot.yaml', lotFile({ size: 9, purchase_order: 'PO-1', replaces }));
  expect((await seal()).lot.replaces).toBeUndefined();
  expect((await lab.view()).isSealed).toBe(true);
});

test('a lot that the first release sealed is still sealed, though the shipped profile has changed', async () => {
  const archive = join(ROOT, 'tests/fixtures/archive-v1/archive');
  const run = join(archive, 'V1_20261220T050357Z-aaea16');
  const folder = join(folderOf(), 'V1');
  cpSync(join(run, 'inputs/lot-up-1'), join(folder, '..'), { recursive: true });
  cpSync(join(run, 'inputs/lot'), folder, { recursive: true });
  const profile = 'profiles/B116XW01-V0.yaml';
  expect(readFileSync(join(run, 'inputs/panelcheck', profile))).not.toEqual(readFileSync(join(ROOT, profile)));
  expect(loadSpecs(folder).inputs.map(({ path }) => path)).toContain(`panelcheck:${profile}`);
  const found = await findRunWithSpecs(surveyLot(folder), archive);
  expect([found?.run.name, found?.likeness]).toEqual([basename(run), 'same']);
});
