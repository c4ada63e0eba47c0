import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { STATUSES } from '../../src/judge/check-result.js';
import { unitVerdict } from '../../src/judge/unit-verdict.js';
import { loadSpecs } from '../../src/lot/open-lot.js';
import { findBrowser } from '../../src/report/browser.js';
import { samplingTermsOf } from '../../src/run/judge-lot.js';
import { decisiveChecks } from '../../src/sampling/decisive-checks.js';
import { decideLot } from '../../src/sampling/lot-verdict.js';
import { folderOf } from '../support/lots.js';
import { stationWith, type Operator } from './bench.js';

const BROWSER = findBrowser();
const PLAN = 'size: 50\nsampling: { plan: { major: { n: 3, ac: 1 } } }';

/** Weighs the next unit, which may weigh 235 g, and holds the station's word against the run's. */
async function weigh(operator: Operator, weight: number) {
  await operator.scan(`U${operator.lot.units.length + 1}`);
  await operator.type({ weight });
  const { state } = operator.lot.standing!;
  const { verdict } = operator.judged();
  expect(state === 'rejected').toBe(verdict === 'reject');
  if (state === 'complete') expect(verdict).toBe('accept');
  return operator.lot.standing!;
}

test('the sample is counted down, and is complete with as many failures as the plan accepts', async () => {
  const operator = await stationWith(['weight'], PLAN);
  expect(await weigh(operator, 300)).toMatchObject({ state: 'open', headline: 'The sample needs 2 more units.' });
  expect(operator.lot.beforeSealing).toEqual({
    question: 'Seal the lot now? Its verdict will be incomplete.',
    concerns: ['The sample needs 2 more units.'],
  });
  await weigh(operator, 220);
  expect(await weigh(operator, 221)).toMatchObject({ state: 'complete', sample: { settled: 3, size: 3, needed: 0 } });
  expect(operator.lot.beforeSealing).toBeUndefined();
  expect(await weigh(operator, 301)).toMatchObject({ state: 'open', headline: expect.stringContaining('which 3') });
});

test('the lot is rejected at the rejection number, before the sample is complete', async () => {
  const operator = await stationWith(['weight'], PLAN);
  await weigh(operator, 300);
  expect(await weigh(operator, 301)).toMatchObject({
    state: 'rejected',
    details: [expect.stringContaining('rejects at 2')],
  });
  expect(operator.lot.beforeSealing!.question).toContain('will be reject');
  await operator.act({ do: 'retest', serial: 'U1', reason: 'Weighed with its film' });
  await operator.type({ weight: 220 });
  expect(operator.lot.standing!.state).toBe('open');
});

test('a failure counts while its unit is still on the bench', async () => {
  const operator = await stationWith(['weight', 'idd']);
  await operator.scan('U1');
  await operator.type({ idd: 500 });
  expect(operator.lot).toMatchObject({ unit: { serial: 'U1' }, standing: { state: 'rejected' } });
});

test('with no plan, sealing 2 of 8 units is asked about, and so is an incomplete unit', async () => {
  const operator = await stationWith(['weight'], 'size: 8');
  await weigh(operator, 220);
  expect(await weigh(operator, 221)).toMatchObject({ state: 'open', sample: { settled: 2, needed: 6 } });
  expect(operator.lot.beforeSealing!.concerns).toEqual(['6 units of the lot are still to be judged.']);
  await operator.scan('U3');
  await operator.drop({ 'dent.jpg': 'photo' });
  await operator.on('end');
  expect(operator.lot.beforeSealing!.concerns).toContain('1 unit is incomplete.');
});

test('a subsample that is short keeps the lot open', async () => {
  const operator = await stationWith(['weight', 't1'], 'size: 1\nsubsamples: { power-sequence: 1 }');
  await operator.scan('U1');
  await operator.go('Weight');
  await operator.type({ weight: 220 });
  expect(operator.lot.standing).toMatchObject({ state: 'open', subsamples: [{ size: 1, needed: 1 }] });
  expect(operator.judged().verdict).toBe('incomplete');
});

test('finishing twice seals once', async () => {
  const operator = await stationWith(['weight']);
  await weigh(operator, 220);
  await operator.act({ do: 'finish' });
  const { report } = operator.lot.finished!;
  await operator.scan('U2');
  await operator.on('end');
  await operator.act({ do: 'finish' });
  expect(operator.lot).toMatchObject({
    finished: { report },
    message: { text: expect.stringContaining('not sealed again') },
  });
});

(BROWSER ? test : test.skip)(
  'finishing writes the PDF',
  async () => {
    process.env.PANELCHECK_BROWSER = BROWSER;
    const operator = await stationWith(['weight']);
    await weigh(operator, 220);
    await operator.act({ do: 'finish' });
    expect(operator.lot.pdf).toBe('/report/report.pdf');
    expect(readFileSync(join(dirname(operator.lot.finished!.report), 'report.pdf'), 'latin1')).toMatch(/^%PDF/);
  },
  60_000,
);

test('a lot that cannot be started, resumed or sealed is in the log', async () => {
  const operator = await stationWith(['weight'], '', { '.reports': 'a file is in the way' });
  const log = join(dirname(operator.folder), 'panelcheck.log');
  await expect(operator.act({ do: 'finish' })).rejects.toThrow('no report yet');
  await operator.act({ do: 'leave' });
  const lot = { lot: 'L2', profile: 'NONE', suites: ['optical'] };
  await expect(operator.act({ do: 'start', operator: 'QA 2', lot })).rejects.toThrow('NONE');
  await expect(operator.act({ do: 'resume', operator: 'QA 3', folder: 'L3' })).rejects.toThrow('no longer');
  const lines = readFileSync(log, 'utf8').trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { event: 'seal-lot', lot: 'L1', operator: 'QA 1', error: expect.any(String) },
    { event: 'start-lot', lot: 'L2', operator: 'QA 2', error: expect.stringContaining('NONE') },
    { event: 'resume-lot', lot: 'L3', operator: 'QA 3', error: expect.stringContaining('no longer') },
  ]);
});

test.each([
  '',
  'sampling: { plan: { major: { n: 3, ac: 1 }, minor: { n: 2, ac: 1 } } }',
  'sampling: { plan: { major: { n: 2, ac: 0 } }, sample: [U1, U2] }\nsubsamples: { power-sequence: 1, optical: 2 }',
])('the checks that are kept of each unit decide the lot as all of them do: %j', (terms) => {
  const text = `lot: L1\nprofile: B116XW01-V0\nsuites: [qualification]\nsize: 50\n${terms}`;
  const { lot } = loadSpecs(folderOf({ 'lot.yaml': text }));
  const { plan } = lot;
  const result = fc.record({
    id: fc.constantFrom(...plan.checks.map(({ quantity }) => quantity.id)),
    status: fc.oneof({ arbitrary: fc.constant('pass' as const), weight: 6 }, fc.constantFrom(...STATUSES)),
    origin: fc.constantFrom(undefined, 'typed' as const, 'captured' as const),
    value: fc.constant(null),
    reason: fc.constant(''),
  });
  const units = fc.array(fc.uniqueArray(result, { selector: ({ id }) => id, maxLength: 12 }), { maxLength: 5 });
  const property = fc.property(units, (all) => {
    const decide = (keep: ReturnType<typeof decisiveChecks>) =>
      decideLot(
        all.map((checks, n) => ({ serial: `U${n}`, verdict: unitVerdict(checks), checks: keep(checks) })),
        samplingTermsOf(lot),
        [],
        { plan, lotSize: 50 },
      );
    expect(decide(decisiveChecks(plan))).toEqual(decide((checks) => [...checks]));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
