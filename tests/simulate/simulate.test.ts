import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { LIMITS as CAPTURE_LIMITS } from '../../src/formats/captures/limits.js';
import { SHEET_LIMITS } from '../../src/formats/tables/grid.js';
import type { Defect } from '../../src/simulate/defects.js';
import { simulateLot } from '../../src/simulate/simulate-lot.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { openTestPlan } from '../../src/lot/open-test-plan.js';
import { hasBounds } from '../../src/test-plan/limit.js';
import { panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';

const PROFILES = ['B116XW01-V0', 'B140XW03-V1', 'B156XW04-V6', 'B140XTN03.3', 'B101AW02-V0'];

/** The verdict, and for each unit its defect and the status of each check that neither passed nor was info. */
function simulated(profile: string, suites: string[], defects: Defect[], more = {}) {
  const options = { units: defects.length + 2, seed: 1, typed: false, defects, ...more };
  const folder = folderOf();
  const lot = simulateLot(folder, { profile, suites }, options);
  const { verdict, notices, units, simulated } = judgeLot(folder);
  expect([simulated, notices, units.length]).toEqual([true, [], options.units]);
  return {
    verdict,
    units: units.map(({ serial, checks }) => ({
      defect: lot.defects.find(({ serials }) => serials.includes(serial)),
      bad: Object.fromEntries(
        checks
          .filter(({ status }) => status === 'fail' || status === 'incomplete')
          .map(({ id, status }) => [id, status]),
      ),
    })),
  };
}

function defectsFor(profile: string, suite: string, kind: Defect['kind'] = 'fail'): Defect[] {
  const checks = openTestPlan(profile, [suite]).checks.filter(
    ({ limit, optional }) => hasBounds(limit) && (kind === 'fail' || !optional),
  );
  return checks.map(({ quantity }) => ({ check: quantity.id, kind, count: 1 }));
}

function expectOwnFailures({ verdict, units }: ReturnType<typeof simulated>) {
  expect(verdict).toBe('reject');
  for (const { defect, bad } of units) {
    const unannounced = Object.entries(bad).filter(([id]) => !defect?.alsoSpoils.includes(id));
    expect(unannounced).toEqual(defect ? [[defect.check, 'fail']] : []);
  }
}

describe.each(PROFILES)('%s', (profile) => {
  test('a lot with no defects is accepted', () => {
    expect(simulated(profile, ['qualification'], []).verdict).toBe('accept');
  });

  test('every check with a limit can be made to fail, with no others but those announced', () => {
    expectOwnFailures(simulated(profile, ['qualification'], defectsFor(profile, 'qualification'), { typed: true }));
  });

  test('every interval can be made to fail in a capture', () => {
    expectOwnFailures(simulated(profile, ['power-sequence'], defectsFor(profile, 'power-sequence')));
  });
});

test.each(['missing', 'unreadable'] as const)('%s data leaves its check incomplete, and fails nothing', (kind) => {
  const { verdict, units } = simulated('B101AW02-V0', ['incoming'], defectsFor('B101AW02-V0', 'incoming', kind));
  expect(verdict).toBe('incomplete');
  for (const { defect, bad } of units) {
    expect(bad).toEqual(defect ? expect.objectContaining({ [defect.check]: 'incomplete' }) : {});
    expect(Object.values(bad)).not.toContain('fail');
  }
});

test('a typed interval that a capture would excuse as weakly inferred can still be missing', () => {
  const { units } = simulated('B116XW01-V0', ['power-sequence'], [{ check: 'led_t3', kind: 'missing', count: 1 }]);
  expect(units.find(({ defect }) => defect)!.bad.led_t3).toBe('incomplete');
});

test('what a capture shows besides intervals can fail too, even where it is optional', () => {
  const ids = ['vdd', 'vled', 'pwm_frequency', 'pwm_duty', 'pwm_high', 'led_en_low'];
  expectOwnFailures(
    simulated(
      'B140XW03-V1',
      ['incoming'],
      ids.map((check) => ({ check, kind: 'fail', count: 1 })),
    ),
  );
});

test('a current that fails takes the power with it where it must, and says so', () => {
  // Over 450 mA at 3.0 V or more is over the 0.8 W allowed.
  const { units } = simulated('B116XW01-V0', ['electrical'], [{ check: 'idd', kind: 'fail', count: 2 }]);
  expect(units.filter(({ defect }) => defect)).toMatchObject(
    Array(2).fill({ defect: { alsoSpoils: ['pdd'] }, bad: { idd: 'fail', pdd: 'fail' } }),
  );
});

function ownProfile(more: object) {
  const panel = {
    maker: 'M',
    model: 'X',
    datasheet: 'D',
    source: '1',
    pixels: { h: 8, v: 6 },
    active_area: { width: 80, height: 60 },
  };
  return join(folderOf({ 'own.yaml': stringify({ name: 'X', panel, ...more }) }), 'own.yaml');
}
const span = (from: string, to: string, limit: object) => ({ from, to, ...limit, edges: 'stated', source: '2' });

test("a lab's own rails, thresholds in volts, and intervals that overlap are honoured", () => {
  const profile = ownProfile({
    signals: { avdd: { kind: 'rail' }, reset: { kind: 'level' } },
    limits: { vdd: { min: 1.7, max: 1.9, source: '1' } },
    sequence: {
      ta: span('vdd rises 10%', 'vdd rises 90%', { min: 0.5, max: 10 }),
      tb: span('vdd rises 1.5 V', 'avdd rises 4.5 V', { min: 5, max: 40 }),
      tc: span('avdd rises 4.5 V', 'reset rises 1.2 V', { min: 10, max: 100 }),
      total: span('vdd rises 1.5 V', 'reset on', { max: 60 }),
      td: span('reset off', 'avdd falls 90%', { min: 120 }),
      te: span('avdd falls 10%', 'vdd falls 90%', { min: 0 }),
      tf: span('vdd falls 0.2 V', 'next vdd rises 0.2 V', { min: 100 }),
    },
  });
  expectOwnFailures(simulated(profile, ['power-sequence'], defectsFor(profile, 'power-sequence')));
});

test('whatever the range and seed, good units pass and the bad one fails', () => {
  const range = fc.record({ low: fc.integer({ min: -500, max: 500 }), width: fc.constantFrom(0, 0.01, 1, 300) });
  fc.assert(
    fc.property(
      range,
      fc.constantFrom('both', 'min', 'max', 'above', 'below'),
      fc.nat(),
      ({ low, width }, ends, seed) => {
        const limit = ends === 'both' ? { min: low, max: low + width } : { [ends]: low };
        const reading = { unit: 'mV', plausible: { min: -2000, max: 2000 } };
        const profile = ownProfile({
          quantities: { a: reading, b: reading, gap: { ...reading, group: 'mechanical', formula: 'a - b' } },
          limits: { gap: { ...limit, source: '1' } },
        });
        expectOwnFailures(simulated(profile, ['mechanical'], [{ check: 'gap', kind: 'fail', count: 1 }], { seed }));
      },
    ),
    { numRuns: 8 },
  );
});

test('limits that contradict each other are refused', () => {
  const limits = { vdd: { min: 3, source: '1' }, idd: { min: 500, source: '1' }, pdd: { max: 1, source: '1' } };
  expect(() => simulated(ownProfile({ limits }), ['electrical'], [])).toThrow(/pdd.*contradict/);
});

describe('a lot that run could not read', () => {
  afterEach(() => jest.restoreAllMocks());

  function write(suite: string, more: object) {
    const folder = join(folderOf(), 'lot');
    const options = { units: 3, seed: 1, typed: false, defects: [], ...more };
    try {
      simulateLot(folder, { profile: 'B140XW03-V1', suites: [suite] }, options);
    } catch (error) {
      expect(existsSync(folder)).toBe(false);
      throw error;
    }
    return folder;
  }

  test('has more than 50,000 units', () => {
    expect(() => write('mechanical', { units: 50_001 })).toThrow('a lot can have 50000 units');
  });

  test('has more than 100 million rows in a capture', () => {
    expect(() => write('power-sequence', { rows: 100_000_001 })).toThrow('Ask for fewer --rows');
  });

  // The sheet has a title, then headings and three units in five columns. A capture has five channels.
  const ROWS = 20_000;
  const sizeOf = (file: string) => (folder: string) => statSync(join(folder, file)).size;
  test.each([
    ['sheet', 'rows', () => 5],
    ['sheet', 'columns', () => 5],
    ['sheet', 'cells', () => 1 + 4 * 5],
    ['sheet', 'fileBytes', sizeOf('readings.csv')],
    ['capture', 'channels', () => 5],
    ['capture', 'samplesPerChannel', () => ROWS],
    ['capture', 'samplesInAll', () => 5 * ROWS],
    ['capture', 'fileBytes', sizeOf('units/SIM-0001/sequence.csv')],
  ])('is refused just where run stops reading: %s %s', (kind, key, needed) => {
    const limits: Record<string, number> = kind === 'sheet' ? SHEET_LIMITS : CAPTURE_LIMITS;
    const lot = () => (kind === 'sheet' ? write('mechanical', {}) : write('power-sequence', { units: 1, rows: ROWS }));
    const folder = lot();
    const limit = jest.replaceProperty(limits, key, needed(folder));
    expect(judgeLot(lot()).verdict).toBe('accept');
    limit.replaceValue(needed(folder) - 1);
    expect(judgeLot(folder).verdict).toBe('incomplete');
    expect(lot).toThrow(new RegExp(`^a ${kind} .*can have`));
  });
});

describe('the command', () => {
  const simulate = async (...args: string[]) => {
    const cwd = folderOf();
    const outcome = await panelcheck(['simulate', 'lot', '--profile', 'B116XW01-V0', ...args], { cwd });
    return { outcome, cwd, read: (name: string) => readFileSync(join(cwd, 'lot', name), 'utf8') };
  };

  test('a seed gives the same files again, each labelled, and another seed gives others', async () => {
    const names = ['lot.yaml', 'readings.csv', 'units/SIM-0002/sequence.csv'];
    const filesOf = async (seed: string) => names.map((await simulate('--units', '2', '--seed', seed)).read);
    const first = await filesOf('7');
    const again = await filesOf('7');
    const other = await filesOf('8');
    for (const [n, text] of first.entries()) {
      expect([/simulated/i.test(text), text === again[n], text === other[n]]).toEqual([true, true, false]);
    }
  });

  test('defects go to as many units as asked, in a lot of thousands', async () => {
    const { outcome, cwd } = await simulate(
      ...[
        '--suites',
        'mechanical',
        '--units',
        '3000',
        '--defect',
        'weight:30',
        'width:missing:2,length:unreadable',
        '--json',
      ],
    );
    const { units } = judgeLot(join(cwd, 'lot'));
    const serialsOf = (verdict: string) => units.filter((unit) => unit.verdict === verdict).map(({ serial }) => serial);
    expect(['pass', 'fail', 'incomplete'].map((verdict) => serialsOf(verdict).length)).toEqual([2967, 30, 3]);
    expect(outcome.json.defects[0].serials).toEqual(serialsOf('fail'));
  });

  test('a capture has the rows asked for, and too few get a warning', async () => {
    const { outcome, read, cwd } = await simulate('--units', '1', '--rows', '200000');
    const rows = read('units/SIM-0001/sequence.csv').match(/^-?\d/gm)!;
    expect([rows.length, outcome.stderr.includes('warning'), judgeLot(join(cwd, 'lot')).verdict]).toEqual([
      200_000,
      false,
      'accept',
    ]);
    expect((await simulate('--units', '1', '--rows', '200')).outcome.stderr).toMatch(/warning: with under \d+ rows/);
  });

  test.each([
    [['--defect', 'contrst'], 'Did you mean contrast?'],
    [['--defect', 'contrast:often'], 'Write it like'],
    [['--defect', 'ntsc'], 'has no limit'],
    [['--defect', 'weight:missing'], 'is optional'],
    [['--defect', 'contrast:3', '--units', '2'], 'Raise --units'],
    [['--units', '1e9'], 'from 1 to'],
    [['--units', '50001'], '50000'],
    [['--typed', '--rows', '1000'], '--rows is for captures'],
    [['--units', '50000', '--rows', '50000000'], 'GB is free'],
  ])('%j is refused, and leaves nothing', async (args, cause) => {
    const { outcome, cwd } = await simulate(...args);
    expect([outcome.code, outcome.stderr]).toEqual([2, expect.stringContaining(cause)]);
    expect(existsSync(join(cwd, 'lot'))).toBe(false);
  });

  test('simulated data never joins real data', async () => {
    const lot = folderOf({ 'readings-optical.xlsx': 'real' });
    expect((await panelcheck(['simulate', lot, '--profile', 'B116XW01-V0'])).code).toBe(2);
    expect(readdirSync(lot)).toEqual(['readings-optical.xlsx']);
  });
});
