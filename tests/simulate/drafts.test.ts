import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { judgeLot } from '../../src/run/judge-lot.js';
import { simulateLot } from '../../src/simulate/simulate-lot.js';
import { drafted } from '../datasheet/import-drafts.js';
import { sheetWith } from '../datasheet/scheme-sheets.js';
import { ROOT } from '../support/command.js';
import { folderOf } from '../support/lots.js';

const USUAL_LVDS = '0.5-10 0-50 0-50 500- 200- 200-';

function simulated(profile: object, failing?: string, suite = 'incoming') {
  const file = join(folderOf({ 'own.yaml': stringify(profile) }), 'own.yaml');
  const folder = folderOf();
  const defects = failing ? [{ check: failing, kind: 'fail' as const, count: 1 }] : [];
  const options = { units: 2, seed: 1, typed: false, defects };
  const { warnings, captures } = simulateLot(folder, { profile: file, suites: [suite] }, options);
  const { verdict, units } = judgeLot(folder);
  const unproved = units.flatMap(({ checks }) => checks.filter(({ status }) => !['pass', 'info'].includes(status)));
  return { verdict, warnings: warnings.join('\n'), captures, unproved: [...new Set(unproved.map(({ id }) => id))] };
}

const draftOf = (sheet: Parameters<typeof sheetWith>[0]) => drafted(sheetWith(sheet)).profile;
const reviewed = (draft: any) => ({ ...draft, status: 'reviewed', checklist: undefined });
const confirmed = (draft: any) => parse(stringify(draft).replaceAll('edges: inferred-weak', 'edges: stated'));

test('intervals whose edges are not defined are typed, each within its own limit', () => {
  const draft = draftOf({ limits: '700- 3-4 9000- 1-2' });
  expect(simulated(reviewed(draft))).toMatchObject({ verdict: 'accept', captures: 0 });
  expect(simulated(reviewed(draft), 't2')).toMatchObject({ verdict: 'reject', unproved: ['t2'] });
});

test('an interval that no power cycle can make fail is refused with the way out', () => {
  const draft = draftOf({ limits: '0-10 0-100 0-200 160- 160- 1-' });
  expect(() => simulated(draft, 't6')).toThrow(/t6 .* Use --typed/);
});

test('a power cycle with waits of seconds is found', () => {
  const draft = confirmed(draftOf({ limits: '0.5-10 0-50 0-50 2000- 1500- 900-' }));
  expect(simulated(reviewed(draft))).toMatchObject({ verdict: 'accept', captures: 2 });
});

test.each([
  ['t7', { max: 100, from: 'vdd rises 90%', to: 'led_en on' }],
  ['t4', { max: 0.001, from: 'vdd falls 10%', to: 'next vdd rises 10%' }],
])('assumed edges on which %s cannot be met are not captured, with a warning', (id, interval) => {
  const draft = draftOf({ limits: USUAL_LVDS });
  draft.sequence[id] = { ...interval, edges: 'inferred-weak', source: '6' };
  const lot = simulated(reviewed(draft));
  expect(lot).toMatchObject({ verdict: 'accept', captures: 0 });
  expect(lot.warnings).toMatch(/on the assumed edges/);
});

test.each([
  ['pdd', { idd: { min: 500 }, pdd: { max: 1 } }, /pdd together with the others/],
  ['iled', { iled: { min: 18, max: 22 } }, /no plausible value meets the limit of iled/],
  ['idd', { idd: { max: 100, also: [{ min: 200, source: '2' }] } }, /limits of idd contradict each other/],
])('a draft whose %s cannot be met is simulated with a warning, and refused once reviewed', (id, limits, why) => {
  const draft = draftOf({ limits: USUAL_LVDS });
  for (const [name, limit] of Object.entries(limits)) draft.limits[name] = { ...limit, source: '3' };
  const lot = simulated(draft, undefined, 'electrical');
  expect(lot.unproved).toEqual([id]);
  expect(lot.warnings).toMatch(why);
  expect(() => simulated(reviewed(draft), undefined, 'electrical')).toThrow(why);
});

test('any draft can be simulated; once reviewed, a good lot is accepted and a defect rejected', () => {
  const sheets = fc.record({
    limits: fc.constantFrom(
      USUAL_LVDS,
      '-10 0-50 200- 0- 0- 0-10 150- 10- 10-180 10-180 10- 0.5-10',
      '0.5-20 10-100 1000- 200- 0- 1000-',
      '0.5-10 0-200 0-200 - - - 0-50 - - 0-500 -10 500- 0.5-10 10- 10- 10- 10- 0.5-10 1- 1-',
      '0.5-10 0-200 50- 0- 0- 500- 3-10 200- 200- 0- 0- 0.5- 0-5000 10- 10-',
      '0-10 0-100 0-200 160- 160- 1-',
      '0.5-10 700- 3-4',
    ),
    area: fc.constantFrom('', '95 x 54', '940 x 530'),
    optical: fc.subarray([
      'Contrast ratio\t-\t500\t-\t-',
      'White luminance, 5 points average\t170\t200\t-\tcd/m2',
      'Luminance uniformity, 13 points\t-\t-\t1.6\t-',
      'Luminance uniformity, 9 points\t70\t75\t-\t%',
    ]),
    electrical: fc
      .constantFrom('2.3\t2.5\t3.3', '3.0\t3.3\t3.6', '10.8\t12\t13.2', '-\t5\t-')
      .map((volts) => [`Logic supply voltage VDD\t${volts}\tV`, 'Logic supply current IDD\t-\t200\t300\tmA']),
  });
  fc.assert(
    fc.property(sheets, fc.constantFrom('incoming', 'qualification'), fc.boolean(), (sheet, suite, isConfirmed) => {
      const draft = draftOf(sheet);
      const hasEdges = !draft.signals?.undefined_edge;
      const profile = reviewed(isConfirmed && hasEdges ? confirmed(draft) : draft);
      expect(simulated(draft, undefined, suite)).toMatchObject({ verdict: 'incomplete', unproved: [] });
      expect(simulated(profile, undefined, suite).verdict).toBe('accept');
      expect(simulated(profile, 't1', suite)).toMatchObject({ verdict: 'reject', unproved: ['t1'] });
    }),
    { seed: 13, numRuns: 12 },
  );
});

test("the order of a draft's sets of points is no difference from the shipped profile", () => {
  const copy = parse(readFileSync(join(ROOT, 'profiles', 'B156XW04-V6.yaml'), 'utf8'));
  copy.points = Object.fromEntries(Object.entries(copy.points).reverse());
  const profile = join(folderOf({ 'own.yaml': stringify(copy) }), 'own.yaml');
  const folder = folderOf();
  simulateLot(folder, { profile, suites: ['optical'] }, { units: 1, seed: 1, typed: true, defects: [] });
  expect(judgeLot(folder).notices).toEqual([]);
});
