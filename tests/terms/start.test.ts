import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { GOOD_OUTLINE, sheetOf } from '../support/lots.js';
import { appOn } from './app.js';

const PANEL = 'B116XW01-V0';
const LEAST = { operator: 'QA 1', lot: 'L1', profile: PANEL, suites: ['mechanical'] };
const PLAN = { level: 'II', severity: 'normal', aql: { major: 0.65, minor: 1.5 } };

test('every term of the form reaches lot.yaml, and the order and part number reach the record and the report', async () => {
  const { ask, yaml, seal, folder } = appOn();
  await ask('/api/lots', {
    ...LEAST,
    lot: ' 0017 ',
    supplier: 'null',
    purchaseOrder: '00450',
    partNumber: '<b>: #1',
    received: '2026-12-01',
    tested: '2026-12-02',
    size: 1050,
    sampling: PLAN,
    sample: ['U1', '', ' 007 '],
    subsamples: { optical: 0 },
    instruments: [{ name: 'Calipers', use: '', calibration_due: '2027-03-31' }],
    conditions: { ambient: '24.5', warmup: '> 30 min', humidity: '' },
    laboratory: 'Incoming QA',
    address: ' ',
    authorisedBy: 'QA 2',
  });
  expect(yaml('0017/lot.yaml')).toEqual({
    format: 1,
    lot: '0017',
    profile: PANEL,
    suites: ['mechanical'],
    supplier: 'null',
    purchase_order: '00450',
    part_number: '<b>: #1',
    operator: 'QA 1',
    date: '2026-12-02',
    size: 1050,
    sampling: { ...PLAN, sample: ['U1', '007'] },
    subsamples: { optical: 0 },
    conditions: { ambient: '24.5 °C', warmup: '> 30 min' },
    instruments: [{ name: 'Calipers', calibration_due: '2027-03-31' }],
    report: { laboratory: 'Incoming QA', received: '2026-12-01', authorised_by: 'QA 2' },
  });
  writeFileSync(join(folder, '0017/readings.csv'), sheetOf([GOOD_OUTLINE]));
  const { record, written } = await seal('0017');
  expect(record.lot).toMatchObject({ purchase_order: '00450', part_number: '<b>: #1' });
  expect(readFileSync(written.report, 'utf8')).toMatch(/Purchase order[^]*00450[^]*Part number[^]*&lt;b&gt;: #1/);
});

test.each([
  [{ operator: ' ' }, "inspector's name"],
  [{ lot: '' }, 'is blank'],
  [{ lot: 'Profiles' }, 'for its own files'],
  [{ lot: 'bench.yaml' }, 'for its own files'],
  [{ profile: '../elsewhere.yaml' }, 'Choose a panel'],
  [{ suites: ['../elsewhere.yaml'] }, 'no longer there'],
  [{ suites: [] }, 'at least one suite'],
  [{ sampling: PLAN }, 'number of panels'],
  [{ size: 9, sampling: { ...PLAN, severity: 'auto' } }, 'Enter the supplier'],
  [{ size: 9, sampling: { plan: { major: { n: 3, ac: 3 } } } }, 'an Ac that is below'],
  [{ size: 9, sampling: { plan: { major: {} } } }, 'an Ac that is below'],
  [{ size: 9, sampling: PLAN, sample: ['a1', 'A1'] }, 'twice'],
  [{ subsamples: { optical: 5 } }, 'suite optical'],
  [{ conditions: { ambient: 'warm' } }, 'one number'],
  [{ instruments: [{ name: '', serial: '1' }] }, 'needs a name'],
  [{ settingsOf: '..' }, 'no longer there'],
])('a lot with %j is refused, logged and not made', async (terms, message) => {
  const { ask, folder, text } = appOn();
  await expect(ask('/api/lots', { ...LEAST, ...terms })).rejects.toThrow(new RegExp(`^422 .*${message}`));
  expect(readdirSync(folder)).toEqual(['panelcheck.log']);
  expect(JSON.parse(text('panelcheck.log'))).toMatchObject({
    event: 'start-lot',
    error: expect.stringContaining(message),
  });
});

test("the lab's own profiles are offered, with drafts marked and a faulty one told when it is chosen", async () => {
  const { ask, yaml } = appOn({
    'profiles/new.yaml': `name: New\nstatus: draft\nextends: ${PANEL}\n`,
    'profiles/torn.yaml': 'name: [',
  });
  expect((await ask('/api/terms/choices')).panels.slice(0, 2)).toEqual([
    { profile: 'profiles/new.yaml', name: 'New', isOwn: true, isDraft: true },
    { profile: 'profiles/torn.yaml', name: 'profiles/torn.yaml', isOwn: true, isDraft: false },
  ]);
  const { fault } = await ask('/api/terms/preview', { terms: { ...LEAST, profile: 'profiles/torn.yaml' } });
  expect(fault).toContain('profiles/torn.yaml:1');
  await ask('/api/lots', { ...LEAST, profile: 'profiles/new.yaml' });
  expect(yaml('L1/lot.yaml').profile).toBe('../profiles/new.yaml');
});

// MIL-STD-105E: 1050 units at level II are code J.
test('the plan is worked out for each class', async () => {
  const { plans } = await appOn().ask('/api/terms/preview', { terms: { ...LEAST, size: 1050, sampling: PLAN } });
  expect(plans).toMatchObject([
    { class: 'major', codeLetter: 'J', sampleSize: 80, accept: 1, reject: 2 },
    { class: 'minor', codeLetter: 'J', sampleSize: 80, accept: 3, reject: 4 },
  ]);
});

test('auto comes to tightened after two rejections, and stops after five more until someone resumes it', async () => {
  const terms = { ...LEAST, supplier: 'Acme', size: 2, sampling: { severity: 'auto', aql: { major: 0.65 } } };
  const { ask, seal, folder } = appOn();
  const planOf = async (more = {}) => (await ask('/api/terms/preview', { terms: { ...terms, ...more } })).plans[0];
  const reject = async (lot: string) => {
    await ask('/api/lots', { ...terms, lot });
    writeFileSync(join(folder, lot, 'readings.csv'), sheetOf([{ ...GOOD_OUTLINE, weight: 300 }, GOOD_OUTLINE]));
    expect((await seal(lot)).record.verdict).toBe('reject');
  };
  for (const lot of ['A', 'B']) await reject(lot);
  expect(await planOf()).toMatchObject({ severity: 'tightened', why: expect.stringContaining('A and B') });
  expect(await planOf({ supplier: 'Other' })).toMatchObject({ severity: 'normal' });
  for (const lot of ['C', 'D', 'E', 'F', 'G']) await reject(lot);
  expect(await planOf({ resumed: { by: 'QA 2' } })).toMatchObject({ discontinued: true, awaits: 'resumed' });
  expect(await planOf({ resumed: { by: 'QA 2', reason: 'New tooling' } })).not.toHaveProperty('discontinued');
});

describe('the last lot of a panel and supplier', () => {
  const earlier = {
    lot: 'OLD',
    profile: PANEL,
    suites: ['optical', 'power-sequence'],
    supplier: 'Acme',
    purchase_order: 'PO-1',
    part_number: 'P-9',
    operator: 'QA 9',
    date: '2026-11-01',
    notes: 'Wet box',
    size: 500,
    sampling: { ...PLAN, sample: ['U1'], seed: 'x', resubmitted: true, resumed: { by: 'QA 2', reason: 'Fixed' } },
    subsamples: { optical: 5 },
    conditions: { ambient: '25 °C' },
    instruments: [{ name: 'Calipers', use: 'outline', calibration_due: '2026-01-01' }],
    uncertainty: { idd: '2 mA' },
    waivers: [{ by: 'QA 2', reason: 'Fits', units: 'all', checks: ['width'] }],
    report: { laboratory: 'Incoming QA', received: '2026-10-30', logo: '../logo.svg', templates: 'own' },
    captures: { sequence: { vdd: 'CH1' } },
    set_aside: { U7: 'Dropped' },
  };
  const files = {
    'OLD/lot.yaml': stringify(earlier),
    'OLDER/lot.yaml': stringify({ lot: 'OLDER', profile: PANEL, supplier: ' ACME', date: '2026/9/1' }),
    'SIM/lot.yaml': stringify({ lot: 'SIM', profile: PANEL, supplier: 'Acme', date: '2026-12-01', simulated: true }),
    'TORN/lot.yaml': 'lot: [',
    'bench.yaml': 'instruments: [{ name: Calipers, use: outline, calibration_due: 2027-01-01 }]',
  };

  test("gives its standing terms and the bench's calibration dates, and no fact of its delivery", async () => {
    const { precedents, defaults } = await appOn(files).ask('/api/terms/choices');
    expect(precedents).toHaveLength(1);
    expect(precedents[0].terms).toEqual({
      partNumber: 'P-9',
      sampling: PLAN,
      suites: earlier.suites,
      subsamples: { optical: 5 },
      instruments: [{ name: 'Calipers', use: 'outline', calibration_due: '2027-01-01' }],
    });
    expect(defaults).toEqual({ lot: '', profile: '', suites: ['incoming'], laboratory: 'Incoming QA' });
  });

  test('gives its other settings only when asked, and never its wiring', async () => {
    const { ask, yaml } = appOn(files);
    await ask('/api/lots', LEAST);
    await ask('/api/lots', { ...LEAST, lot: 'L2', settingsOf: 'OLD' });
    const { uncertainty } = earlier;
    expect(yaml('L2/lot.yaml')).toEqual({
      ...yaml('L1/lot.yaml'),
      lot: 'L2',
      uncertainty,
      report: { logo: '../logo.svg' },
    });
    expect(yaml('L1/lot.yaml')).not.toHaveProperty('uncertainty');
  });
});

test('two suppliers may use one lot number, and one supplier may not use it twice', async () => {
  const { ask } = appOn();
  const start = (lot: string, supplier?: string) => ask('/api/lots', { ...LEAST, lot, supplier });
  expect([await start('2612', 'Acme'), await start('2612', 'Other')]).toEqual([
    { folder: '2612' },
    { folder: '2612 (2)' },
  ]);
  await start('L2', 'Acme');
  for (const [lot, supplier] of [['2612', 'ACME '], ['2612'], ['l2', 'Acme']])
    await expect(start(lot!, supplier)).rejects.toThrow('already a lot');
});

test('a condition may be typed full width, and one that is impossible is refused, as are dates out of order', async () => {
  const { ask, yaml } = appOn();
  await expect(ask('/api/lots', { ...LEAST, conditions: { humidity: '450' } })).rejects.toThrow(
    '450 % is not possible',
  );
  await expect(ask('/api/lots', { ...LEAST, received: '2026-12-03', tested: '2026-12-02' })).rejects.toThrow(
    'is after',
  );
  await ask('/api/lots', { ...LEAST, conditions: { ambient: '２５．５' } });
  expect(yaml('L1/lot.yaml')).toMatchObject({ conditions: { ambient: '25.5 °C' } });
});
