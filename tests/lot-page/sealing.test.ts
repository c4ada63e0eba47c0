import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sealLot } from '../../src/app/lot/seal-lot.js';
import { readSealNote } from '../../src/app/lot/sealing/seal-note.js';
import { runLot } from '../../src/run/run-lot.js';
import { ROOT } from '../support/command.js';
import { GOOD_SHEET, HEAVY_SHEET, labWith, lotFile } from './lab.js';

type Lab = ReturnType<typeof labWith>;

const seal = ({ folder, archive }: Lab, pdf: 'none' | 'required' | 'if-possible' = 'none') =>
  sealLot(folder, { archive, by: 'QA 1', pdf });
const byCommand = ({ folder, archive }: Lab) => runLot(folder, { archive });
const FILES = { 'readings.csv': GOOD_SHEET, 'units/U1/front.png': 'a', 'photo.png': 'b' };

afterEach(() => delete process.env.PANELCHECK_BROWSER);

test('the record, the report and the log say who sealed the lot', async () => {
  const lab = labWith();
  const { record, report, run } = await seal(lab);
  expect(record.run.sealedBy).toBe('QA 1');
  expect(readFileSync(report, 'utf8')).toMatch(/Sealed by.{1,40}QA 1/s);
  expect(lab.log()).toMatchObject([{ event: 'seal-lot', lot: 'L1', operator: 'QA 1', run: run.id, verdict: 'accept' }]);
  expect(await lab.status()).toEqual({ state: 'sealed', run });
});

test('two calls at once, and a third later, give one run', async () => {
  const lab = labWith();
  const [first, second] = await Promise.all([seal(lab), seal(lab)]);
  const third = await seal(lab);
  expect([second.run, third.run, third.isRepeat]).toEqual([first.run, first.run, true]);
  expect(lab.runs()).toHaveLength(1);
});

describe.each([
  ['the app', seal],
  ['the command', byCommand],
])('a lot that %s sealed', (_, sealFirst) => {
  test.each<[string, (lab: Lab) => void]>([
    ['a sheet is saved again as it was', (lab) => lab.write('readings.csv', GOOD_SHEET)],
    ['a photograph is put beside lot.yaml', (lab) => lab.write('box.jpg', 'c')],
    ['Excel leaves its lock file', (lab) => lab.write('~$readings.xlsx', 'c')],
    ['the note of its run is lost', (lab) => rmSync(join(lab.folder, '.sealed.json'), { force: true })],
  ])('is not sealed again after %s', async (_, change) => {
    const lab = labWith(FILES);
    await sealFirst(lab);
    change(lab);
    expect([(await lab.status()).state, (await seal(lab)).isRepeat, lab.runs().length]).toEqual(['sealed', true, 1]);
  });

  test.each<[string, (lab: Lab) => void]>([
    ['a reading is edited', (lab) => lab.write('readings.csv', HEAVY_SHEET)],
    ['a sheet is added', (lab) => lab.write('more.csv', 'serial,weight\nU3,300\n')],
    ['a stray capture is added', (lab) => lab.write('scope/a.isf', 'c')],
    ["a unit's file is removed", (lab) => rmSync(join(lab.folder, 'units/U1/front.png'))],
    ['an empty unit folder is added', (lab) => mkdirSync(join(lab.folder, 'units/U9'))],
    ['its terms change', (lab) => lab.write('lot.yaml', lotFile({ size: 9 }))],
  ])('is in progress, and can be sealed again, after %s', async (_, change) => {
    const lab = labWith(FILES);
    const { record } = await sealFirst(lab);
    change(lab);
    expect(await lab.status()).toMatchObject({ state: 'in-progress', earlier: { id: record.run.id } });
    expect([(await seal(lab)).isRepeat, lab.runs().length]).toEqual([false, 2]);
  });
});

test('a file that is added beside one that was set aside is a change', async () => {
  const lab = labWith({ ...FILES, 'old/a.isf': 'a' }, { set_aside: { 'old/a.isf': 'Wrong probe' } });
  await seal(lab);
  lab.write('old/b.isf', 'b');
  expect(await seal(lab)).toMatchObject({ isRepeat: false, run: { verdict: 'incomplete' } });
});

test('a lot whose number is corrected still knows its run, and to go back to an earlier state is a change', async () => {
  const lab = labWith();
  const first = await seal(lab);
  lab.write('lot.yaml', lotFile({ lot: 'L2' }));
  expect(await lab.status()).toEqual({ state: 'in-progress', earlier: first.run });
  const second = await seal(lab);
  lab.write('lot.yaml', lotFile());
  expect(await lab.status()).toEqual({ state: 'in-progress', earlier: second.run });
});

test("another supplier's lot of the same number is no earlier run", async () => {
  const lab = labWith(undefined, { supplier: 'Supplier A' });
  await byCommand(lab);
  lab.write('lot.yaml', lotFile({ supplier: 'Supplier B' }));
  expect(await lab.status()).toEqual({ state: 'in-progress' });
});

test('a shared profile that changes unseals a lot only if the results differ', async () => {
  const profile = (more: string) => `name: Ours\nextends: B116XW01-V0\n${more}\n`;
  const files = { 'readings.csv': GOOD_SHEET, '../profiles/ours.yaml': profile('status: draft') };
  const lab = labWith(files, { profile: '../profiles/ours.yaml' });
  expect((await seal(lab)).run.verdict).toBe('incomplete');
  lab.write('../profiles/ours.yaml', profile('status: draft\n# Read once'));
  expect([(await lab.view()).isSealed, (await seal(lab)).isRepeat]).toEqual([true, true]);
  lab.write('../profiles/ours.yaml', profile('status: reviewed'));
  expect(await lab.view()).toMatchObject({ isSealed: false, verdict: 'accept', run: { verdict: 'incomplete' } });
  expect((await seal(lab)).run.verdict).toBe('accept');
});

test('a run that is damaged or gone does not keep the lot from being sealed', async () => {
  const lab = labWith();
  const first = await seal(lab);
  writeFileSync(join(lab.archive, first.run.name, 'record.json'), '{}');
  expect((await lab.view()).isSealed).toBe(false);
  expect((await seal(lab)).isRepeat).toBe(false);
  renameSync(lab.archive, `${lab.archive}-moved`);
  expect(await lab.status()).toEqual({ state: 'in-progress' });
});

test("the release's sealed lot is shown from its own record", async () => {
  const run = 'V1_20261220T050357Z-aaea16';
  const lab = labWith({});
  cpSync(join(ROOT, 'tests/fixtures/archive-v1/archive'), lab.archive, { recursive: true });
  cpSync(join(lab.archive, run, 'inputs/lot-up-1'), join(lab.folder, '..'), { recursive: true });
  cpSync(join(lab.archive, run, 'inputs/lot'), lab.folder, { recursive: true });
  expect(await lab.view()).toMatchObject({ isSealed: true, run: { name: run } });
});

test.each([
  ['is missing', '/no/such/browser'],
  ['does not start', join(ROOT, 'LICENSE')],
])('a browser that %s stops a run that needs its PDF, and no other', async (_, browser) => {
  process.env.PANELCHECK_BROWSER = browser;
  const lab = labWith();
  await expect(seal(lab, 'required')).rejects.toThrow('PANELCHECK_BROWSER');
  expect([lab.runs(), lab.log()]).toMatchObject([[], [{ event: 'seal-lot', error: expect.stringMatching(/BROWSER/) }]]);
  expect((await seal(lab, 'if-possible')).run).toMatchObject({ verdict: 'accept', hasPdf: false });
});

test('the page seals only what it showed', async () => {
  const lab = labWith();
  const { tag } = await lab.settled();
  lab.write('readings.csv', HEAVY_SHEET);
  await expect(lab.ask('seal', { tag, by: 'QA 1', pdf: 'none' })).rejects.toThrow('The lot changed just now');
  const asked = { tag: (await lab.settled()).tag, by: 'QA 1', pdf: 'none' };
  await Promise.all([lab.ask('seal', asked), lab.ask('seal', asked)]);
  expect(await lab.view()).toMatchObject({ isSealed: true, verdict: 'reject', run: { by: 'QA 1' } });
  await lab.ask('seal', asked);
  await lab.settled();
  expect(lab.runs()).toHaveLength(1);
});

test('the page is told why a run failed, and can try again', async () => {
  const lab = labWith();
  writeFileSync(lab.archive, 'a file in the way');
  await lab.ask('seal', { tag: (await lab.settled()).tag, by: 'QA 1', pdf: 'none' });
  expect(await lab.settled()).toMatchObject({
    sealFault: expect.stringContaining('reports'),
    view: { isSealed: false },
  });
  rmSync(lab.archive);
  await lab.ask('seal', { tag: (await lab.settled()).tag, by: 'QA 1', pdf: 'none' });
  const { sealFault, view } = await lab.settled();
  expect([sealFault, view]).toMatchObject([undefined, { isSealed: true }]);
});

test('version 1 of .sealed.json is read', () => {
  expect(readSealNote(join(ROOT, 'tests/fixtures/seal-note-v1'))?.run).toBe('L1_20261224T101500Z-0a1b2c');
});
