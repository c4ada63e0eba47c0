import { appendFileSync, existsSync, mkdirSync, readFileSync, rmdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LightMeter, Meter } from '../../src/instruments/instrument.js';
import { folderOf, GOOD_OUTLINE, lotOf } from '../support/lots.js';
import { stationOn, suiteOf, until } from './bench.js';

// Its datasheet: IDD at most 333 mA, contrast at least 300, at 25 ± 2 °C after 30 min.
const PANEL = 'B140XW03-V1';
const lotWith = (ids: string[], more = {}) => lotOf(PANEL, ['some.yaml'], { 'some.yaml': suiteOf(...ids) }, more);
const IN_A_GOOD_ROOM = { conditions: { ambient: 25 } };
const idd = (more = {}) => lotWith(['idd'], { ...IN_A_GOOD_ROOM, ...more });

describe('scanning', () => {
  test.each([
    [' \t', 'blank'],
    ['A\u001dB', 'control character'],
    ['X'.repeat(61), 'longer than 60'],
    ["'007", 'would not take'],
    ['Total', 'would not take "Total" for a serial'],
  ])('%j is refused', async (serial, why) => {
    const operator = stationOn(idd());
    await expect(operator.scan(serial)).rejects.toThrow(why);
    expect(operator.lot.unit).toBeUndefined();
  });

  test('a repeated serial is caught in any case, and the last verdict stays', async () => {
    const operator = stationOn(idd());
    await operator.scan('sn1');
    await operator.type({ idd: 334 });
    expect(await operator.scan(' SN1 ')).toEqual({ serial: 'sn1', verdict: 'fail' });
    expect(operator.lot).toMatchObject({ unit: undefined, last: { serial: 'sn1', verdict: 'fail' } });
  });

  test('a wrong scan that is ended at once leaves no unit', async () => {
    const operator = stationOn(idd());
    await operator.scan('WRONG');
    await operator.on('end');
    expect(operator.judged().units).toEqual([]);
  });

  test("progress is against the plan's sample, and a unit outside the drawn sample is pointed out", async () => {
    const operator = stationOn(idd({ size: 1050, sampling: { aql: { major: 0.65 }, sample: ['A'] } }));
    await operator.scan('B');
    // MIL-STD-105E: letter J.
    expect(operator.lot).toMatchObject({ sampleSize: 80, plan: ['Major: n 80, Ac 1, Re 2'] });
    expect(operator.lot.message!.text).toContain('not in the sample');
  });
});

describe('typing', () => {
  test.each([
    ['0.24', 'Check its unit'],
    ['SN0002', 'is not a number'],
    ['3 V', 'Correct the unit'],
    ['', 'Type the value'],
  ])('a current of %j is not recorded', async (text, why) => {
    const operator = stationOn(idd());
    await operator.scan('A');
    await expect(operator.type({ idd: text })).rejects.toThrow(why);
    expect(operator.judged().units).toEqual([]);
  });

  test('a value may have a unit and a decimal comma, and is recorded as typed', async () => {
    const operator = stationOn(idd());
    await operator.scan('A');
    await operator.type({ idd: '0,24 A' });
    expect(operator.judged().units[0]!.check.idd).toMatchObject({ value: 240, status: 'pass', origin: 'typed' });
  });

  test('a number that could be read in two ways is refused with advice that suits the operator', async () => {
    const operator = stationOn(idd());
    await operator.scan('A');
    await expect(operator.type({ idd: '1,250' })).rejects.toThrow(/could be 1.25 or 1250\. Type it with a point\.$/);
  });

  test('a save has the tone of a pass only once a check has passed', async () => {
    const operator = stationOn(lotWith(['contrast', 'weight'], { conditions: { ambient: 25, warmup: 30 } }));
    await operator.scan('A');
    await operator.type({ lum_white: 200 });
    expect(operator.lot.message).toEqual({
      tone: 'info',
      text: 'Saved. White at the centre: 200 cd/m².',
      isSaved: true,
    });
    await operator.type({ lum_black: 0.5 });
    expect(operator.lot.message!.tone).toBe('pass');
  });

  test('the operator is not told to add a column for what was not measured', async () => {
    const operator = stationOn(lotWith(['contrast', 'weight'], { conditions: { ambient: 25, warmup: 30 } }));
    await operator.scan('A');
    await operator.type({ lum_white: 200 });
    await operator.on('end');
    expect(operator.lot.last!.findings.map(({ reason }) => reason)).toEqual([
      'Needs lum_black. Not measured.',
      'Not measured.',
    ]);
  });

  test('an operator whose initials are a name for the serial column loses no reading', async () => {
    const operator = stationOn(idd({ operator: 'SN' }));
    await operator.scan('A1');
    await operator.type({ idd: 400 });
    expect(operator.judged().units).toMatchObject([{ serial: 'A1', verdict: 'fail' }]);
  });

  test('a page that has fallen behind cannot record against another unit', async () => {
    const operator = stationOn(idd());
    await operator.scan('B');
    await expect(operator.on('type', { serial: 'A', values: { idd: '200' } })).rejects.toThrow('had moved on');
  });

  test('a reading that cannot be written is not shown as taken', async () => {
    const folder = idd();
    const operator = stationOn(folder);
    await operator.scan('A');
    mkdirSync(join(folder, 'readings-station.csv'));
    await expect(operator.type({ idd: 200 })).rejects.toThrow();
    expect(operator.step).toMatchObject({ isDone: false, taken: [] });
    rmdirSync(join(folder, 'readings-station.csv'));
    await operator.type({ idd: 200 });
    expect(operator.lot.last!.verdict).toBe('pass');
  });
});

describe('taking things again', () => {
  test('a retest needs a reason in words, and keeps the earlier attempt', async () => {
    const operator = stationOn(idd());
    await operator.scan('A');
    await operator.type({ idd: 400 });
    for (const reason of ['', ' ', '12', 'SN-0002', 'a'])
      await expect(operator.act({ do: 'retest', serial: 'A', reason })).rejects.toThrow('reason in words');
    await operator.act({ do: 'retest', serial: 'A', reason: 'Cable reseated' });
    await operator.type({ idd: 200 });
    const [unit] = operator.judged().units;
    expect(unit).toMatchObject({ verdict: 'pass', check: { idd: { value: 200 } } });
    expect(unit!.rows[0]).toMatchObject({ attempt: 1, values: { idd: 400 }, superseded: ['idd'] });
    expect(unit!.rows.flatMap(({ notes }) => notes)).toContain('reason: Retest after fail (idd): Cable reseated');
  });

  test('one reading is replaced only with a reason, and keeps the conditions under which it was taken', async () => {
    const operator = stationOn(lotWith(['vdd', 'idd']));
    await operator.scan('A');
    await operator.type({ ambient: 31 });
    expect(operator.lot.message!.text).toContain('outside 23 to 27 °C');
    await operator.type({ ambient: 31 });
    await operator.type({ vdd: 2.3 });
    await operator.go('Logic supply voltage');
    await expect(operator.type({ vdd: 3.3 })).rejects.toThrow('needs a reason');
    await operator.on('retake', { reason: 'Typing mistake' });
    await operator.type({ vdd: 3.3 });
    expect(operator.step.title).toBe('Logic supply current');
    expect(operator.judged().units[0]!.check.vdd).toMatchObject({
      value: 3.3,
      status: 'incomplete',
      reason: expect.stringContaining('31 °C'),
    });
  });

  test('a skipped step leaves the unit incomplete, and only it is asked for when the unit comes back', async () => {
    const operator = stationOn(lotWith(['vdd', 'idd'], IN_A_GOOD_ROOM));
    await operator.scan('A');
    await operator.on('skip');
    await operator.type({ idd: 200 });
    expect(operator.lot.last!.verdict).toBe('incomplete');
    await operator.act({ do: 'continue', serial: 'A' });
    await operator.type({ vdd: 3.3 });
    expect(operator.lot.last!.verdict).toBe('pass');
  });
});

describe('the warm-up', () => {
  async function scanned() {
    const operator = stationOn(lotWith(['contrast'], IN_A_GOOD_ROOM));
    await operator.scan('A');
    return operator;
  }
  async function contrastOf(operator: ReturnType<typeof stationOn>) {
    await operator.type({ lum_white: 200 });
    await operator.type({ lum_black: 0.5 });
    return operator.judged().units[0]!.check.contrast;
  }

  test('holds back what needs a warm panel until the time is up', async () => {
    const operator = await scanned();
    await operator.type({ warmup: 10 });
    expect(operator.lot.unit!.timer!.leftS / 60).toBeCloseTo(20, 0);
    await expect(operator.take()).rejects.toThrow('not warm yet');
    await operator.go('White at the centre');
    await expect(operator.type({ lum_white: 200 })).rejects.toThrow('needs a warm panel');
    await operator.go('Warm-up');
    await operator.type({ warmup: 29.995 });
    await until(() => operator.lot.unit!.timer!.isWarm);
    await operator.go('White at the centre');
    expect(await contrastOf(operator)).toMatchObject({ status: 'pass', value: 400 });
  });

  test('cut short, is recorded as it was, so that nothing passes on it', async () => {
    const operator = await scanned();
    await operator.on('skip');
    expect(await contrastOf(operator)).toMatchObject({
      status: 'incomplete',
      reason: expect.stringContaining('warm-up was 0'),
    });
  });
});

describe('instruments', () => {
  function meterOf(amps: () => number) {
    const meter: Meter = {
      name: 'Test meter',
      listen(listener) {
        const sample = () =>
          listener({
            kind: 'sample',
            notBeforeMs: performance.now(),
            amps: amps(),
            range: '2 A DC',
            accuracy: { amps: 0.002 },
          });
        const timer = setInterval(sample, 20).unref();
        return () => clearInterval(timer);
      },
      close: async () => {},
    };
    return meter;
  }

  test("the meter's accuracy is the guard band, live and in the record", async () => {
    const operator = stationOn(idd(), { vdd: meterOf(() => 0.332) });
    await operator.scan('A');
    await until(() => operator.step.live?.value);
    expect(operator.step.live).toMatchObject({ value: '332', tone: 'incomplete' });
    await operator.take();
    expect(operator.judged().units[0]!.check.idd).toMatchObject({
      value: 332,
      uncertainty: 2,
      status: 'incomplete',
      origin: 'read',
    });
    expect(operator.sheet()).toMatch(/A,1,idd,332,mA,2,Test meter,2 A DC,\d+,0,20\d\d-/);
  });

  test('nothing is read until a pattern page that fills the panel has painted the pattern', async () => {
    let amps = 0.1;
    const operator = stationOn(idd(), { vdd: meterOf(() => amps) });
    operator.screen.join('page');
    await operator.scan('A');
    await operator.take();
    expect(operator.lot.message!.text).toContain('has not shown the pattern');
    await operator.on('take');
    operator.screen.notePainted('page', { turn: operator.screen.view.turn, width: 1920, height: 1080 });
    await operator.settled();
    expect(operator.lot.message!.text).toContain('does not fill the panel');
    await operator.on('take');
    const { turn, drawing } = operator.screen.view;
    expect(drawing!.name).toBe('black');
    amps = 0.25;
    operator.screen.notePainted('page', { turn, width: 1366, height: 768 });
    await operator.settled();
    expect(operator.judged().units[0]!.check.idd!.value).toBe(250);
  });

  test('a pattern page that closes spoils the reading, and an unplugged lead is not recorded', async () => {
    const operator = stationOn(idd(), { vdd: meterOf(() => 0) });
    const leave = operator.screen.join('page');
    await operator.scan('A');
    await operator.on('take');
    leave();
    await operator.settled();
    expect(operator.lot.message!.text).toContain('closed during the reading');
    expect(operator.step.patternNote).toContain('Put this on the panel yourself first: black');
    await operator.take();
    expect(operator.lot.message!.text).toContain('Check the leads');
    expect(operator.judged().units).toEqual([]);
  });

  test('the marker is gone while light is measured, and a late answer is not given to the next step', async () => {
    const seen: number[] = [];
    let answer = () => {};
    const light: LightMeter = {
      name: 'Test probe',
      measure: () => {
        seen.push(operator.screen.view.drawing!.frames[0]!.length);
        return new Promise((resolve) => (answer = () => resolve({ kind: 'light', luminance: 50, warnings: [] })));
      },
      close: async () => {},
    };
    const operator = stationOn(lotWith(['contrast'], { conditions: { ambient: 25, warmup: 30 } }), { light });
    await operator.scan('A');
    expect(operator.screen.view.drawing!.frames[0]).toHaveLength(5);
    await operator.on('take');
    await until(() => seen.length);
    await operator.go('Black at the centre');
    answer();
    await new Promise(setImmediate);
    expect(seen).toEqual([1]);
    expect(operator.judged().units).toEqual([]);
  });

  test('they are listed in lot.yaml beside its comments, and an overdue one is warned of at the start', async () => {
    const folder = idd();
    appendFileSync(join(folder, 'lot.yaml'), 'supplier: 0017 # as on the box\n');
    const instruments = [{ name: 'Old meter', use: 'VDD rail', serial: '007', calibration_due: '2020-01-31' }];
    const operator = stationOn(folder, { instruments });
    expect(operator.view.warnings).toEqual([expect.stringContaining('Old meter was due on 2020-01-31')]);
    for (const serial of ['A', 'B']) {
      await operator.scan(serial);
      await operator.type({ idd: 200 });
    }
    expect(operator.judged().lot).toMatchObject({
      instruments,
      supplier: '0017',
      date: expect.stringMatching(/^20\d\d-\d\d-\d\d$/),
    });
    expect(readFileSync(join(folder, 'lot.yaml'), 'utf8')).toContain('# as on the box');
  });
});

describe('lots', () => {
  const start = (operator: ReturnType<typeof stationOn>, lot: object) =>
    operator.act({ do: 'start', operator: 'QA', lot: { lot: 'L1', profile: PANEL, suites: [], ...lot } });

  // 1366 x 768 is 1.049 million pixels, and class II allows 2, 2 and 10 in a million.
  test.each([
    ['down', 5, 0, 'pass'],
    ['down', 5, 1, 'fail'],
    ['up', 5, 1, 'pass'],
    ['up', 5, 2, 'fail'],
  ])('in ISO 9241-307 class II rounded %s, %i bright and %i dark dots %s', async (rounding, bright, dark, verdict) => {
    const operator = stationOn(folderOf());
    await start(operator, { visual: { iso: { class: 'II', rounding }, most: { cosmetic_marks: 1 } } });
    await operator.scan('A');
    await operator.type({ picture_ok: 'y', line_defects: 0 });
    await operator.type({ backlight_ok: 'y' });
    await operator.type({ bright_dots: bright, bright_pixels: 2 });
    await operator.type({ dark_dots: dark, dark_pixels: 0 });
    await operator.type({ cosmetic_marks: 1 }, '3 mm scratch, top left');
    const { units, checks } = operator.judged();
    expect([operator.lot.last!.verdict, units[0]!.verdict]).toEqual([verdict, verdict]);
    expect(checks.find(({ id }) => id === 'weighted_dots')).toMatchObject({
      source: 'ISO 9241-307 class II',
      override: expect.stringContaining(`rounded ${rounding}`),
    });
    expect(units[0]!.rows.at(-1)!.notes).toContain('reason: Scratches and marks: 3 mm scratch, top left');
  });

  test("a lot may use the lab's own profile, and is never started over another or out of its folder", async () => {
    const directory = folderOf({ 'profiles/ours.yaml': 'name: Ours\nextends: B116XW01-V0\n' });
    const operator = stationOn(directory);
    const lot = { lot: '../7', profile: 'profiles/ours.yaml', suites: ['mechanical'] };
    await expect(
      start(operator, { ...lot, size: 9, sampling: { level: 'II', severity: 'auto', aql: { major: 1 } } }),
    ).rejects.toThrow('supplier');
    await start(operator, lot);
    expect(operator.folder).toBe(join(directory, '．.%2F7'));
    await operator.scan('A');
    await operator.type(GOOD_OUTLINE);
    await operator.act({ do: 'leave' });
    await expect(start(operator, lot)).rejects.toThrow('already a lot ../7');
    await expect(operator.act({ do: 'resume', operator: 'QA', folder: '..' })).rejects.toThrow('no longer there');
    await operator.act({ do: 'resume', operator: 'QA', folder: '．.%2F7' });
    expect(operator.judged()).toMatchObject({ verdict: 'accept', profile: { name: 'Ours' } });
  });

  test('an optional check becomes a step when it is added, and costs nothing when it is skipped', async () => {
    const suite = 'title: Own\ninclude: [{ suite: mechanical, optional: true }]\nchecks: { idd: {} }\n';
    const operator = stationOn(lotOf(PANEL, ['own.yaml'], { 'own.yaml': suite }, IN_A_GOOD_ROOM));
    await operator.scan('A');
    await operator.act({ do: 'add', checks: ['weight'] });
    await operator.type({ idd: 200 });
    expect(operator.step.title).toBe('Weight');
    await operator.on('skip');
    expect(operator.lot.last!.verdict).toBe('pass');
  });

  test('simulated and real readings never share a lot', () => {
    expect(() => stationOn(idd({ simulated: true }))).toThrow('is SIMULATED');
    expect(() => stationOn(idd(), 'simulated')).toThrow('is real');
  });

  test('a station that follows a power cut sets the torn line aside and asks for that reading again', async () => {
    const folder = lotWith(['vdd', 'idd'], IN_A_GOOD_ROOM);
    const first = stationOn(folder);
    await first.scan('A');
    await first.type({ vdd: 3.3 });
    appendFileSync(join(folder, 'readings-station.csv'), 'A,1,idd,34');
    const second = stationOn(folder);
    expect(second.view.warnings).toEqual([expect.stringContaining('cut short')]);
    expect(second.step.title).toBe('Logic supply current');
    await second.type({ idd: 345 });
    expect(second.lot.last!.verdict).toBe('fail');
  });

  test("a newer station's progress file is refused, and the lot is left unlocked", () => {
    const folder = idd();
    writeFileSync(join(folder, '.station.json'), '{ "format": 2 }');
    expect(() => stationOn(folder)).toThrow('format 2');
    expect(existsSync(join(folder, '.station.lock'))).toBe(false);
  });
});

test('a subsample is asked for until it is full, and one of 0 never', async () => {
  const subsamples = { mechanical: 1, visual: 0 };
  const operator = stationOn(lotWith(['idd', 'weight', 'picture_ok'], { ...IN_A_GOOD_ROOM, subsamples }));
  const titles = () => operator.lot.unit!.steps.map(({ title }) => title);
  await operator.scan('A1');
  expect(titles()).toEqual(['Logic supply current', 'Weight']);
  await operator.type({ idd: 230 });
  await operator.type({ weight: 300 });
  await operator.scan('A2');
  expect(titles()).toEqual(['Logic supply current']);
  await operator.type({ idd: 231 });
  expect(operator.lot.subsamples).toEqual(['mechanical: 1 of 1 unit', 'visual: not inspected']);
  expect(operator.judged().verdict).toBe('accept');
});
