import { railRiseCsv, stationOn, stationWith, type Operator } from './bench.js';

const retest = (operator: Operator, steps?: string) =>
  operator.act({ do: 'retest', serial: 'U1', reason: 'Probe was loose', steps });
const asked = (operator: Operator) => operator.lot.unit!.steps.flatMap(({ title, isKept }) => (isKept ? [] : title));

// The B116XW01 V0 needs 170 cd/m² over five points after 30 minutes, at most 450 mA, and at most 235 g.
async function inspected({ idd = 200, luminance = 200, isWarm = true }) {
  const operator = await stationWith(['idd', 'lum5_avg', 'weight'], 'conditions: { ambient: 25 }');
  await operator.scan('U1');
  await operator.type({ idd });
  await (isWarm ? operator.type({ warmup: 31 }) : operator.on('skip'));
  await typePoints(operator, luminance);
  await operator.type({ weight: 220 });
  return operator;
}

async function typePoints(operator: Operator, luminance: number) {
  for (let n = 0; n < 5; n++) await operator.type({ [operator.step.fields[0]!.id]: luminance + n });
}

test('a retest asks only for what failed, beside its earlier value, and the rest stands', async () => {
  const operator = await inspected({ idd: 500 });
  await retest(operator);
  expect(asked(operator)).toEqual([operator.step.title]);
  expect(operator.step).toMatchObject({ fields: [{ id: 'idd', earlier: '500 mA' }], earlier: [{ tone: 'fail' }] });
  expect(operator.lot.unit!.retestFindings).toMatchObject([{ tone: 'fail', value: '500 mA' }]);
  expect(operator.lot.unit!.steps[0]).toMatchObject({ tone: 'open', earlier: { tone: 'fail', value: '500 mA' } });
  expect(operator.lot.unit!.steps.at(-1)).toMatchObject({ isKept: true, tone: 'pass', value: '220 g' });
  await operator.type({ idd: 200 });
  expect(operator.lot.last).toMatchObject({ verdict: 'pass' });
  expect(operator.judged().units[0]!.check.idd).toMatchObject({ value: 200, earlier: [{ value: 500 }] });
});

test('a failed average needs the warm-up and all five points again, also after a restart', async () => {
  const first = await inspected({ luminance: 150 });
  await retest(first);
  expect(asked(first)).toHaveLength(6);
  expect(first.step.kind).toBe('warmup');
  await first.type({ warmup: 31 });
  await first.type({ [first.step.fields[0]!.id]: 400 });
  const { folder } = first;
  first.station.close();
  const operator = stationOn(folder);
  expect(asked(operator)).toHaveLength(6);
  expect(operator.lot.unit!.retestFindings).toMatchObject([{ tone: 'fail', value: '152 cd/m²' }]);
});

test('all steps can be chosen', async () => {
  const operator = await inspected({ idd: 500 });
  await retest(operator, 'all');
  expect(asked(operator)).toHaveLength(8);
});

test('a unit that was measured cold is retested whole, since its first conditions would still count', async () => {
  const operator = await inspected({ isWarm: false });
  expect(operator.lot.last!.verdict).toBe('incomplete');
  await retest(operator);
  await operator.type({ idd: 201 });
  await operator.type({ warmup: 31 });
  await typePoints(operator, 210);
  await operator.type({ weight: 221 });
  expect(operator.judged().verdict).toBe('accept');
});

test('a capture that was replaced is still shown as it failed', async () => {
  const first = await stationWith(['t1', 'weight']);
  await first.scan('U1');
  await first.drop({ 'a.csv': railRiseCsv(20, 'vdd') });
  await first.on('end');
  await retest(first);
  await first.drop({ 'a.csv': railRiseCsv(5, 'vdd') });
  const { folder } = first;
  first.station.close();
  const { retestFindings, steps } = stationOn(folder).lot.unit!;
  expect(retestFindings).toMatchObject([{ tone: 'fail' }, { title: 'Weight', tone: 'incomplete' }]);
  expect(steps[0]).toMatchObject({ tone: 'pass', earlier: { tone: 'fail' } });
});

describe('a saved value', () => {
  async function countBrightDots(limit: string, count: number) {
    const operator = await stationWith([], '', {
      'L1/lot.yaml': 'lot: L1\nprofile: own.yaml\nsuites: [visual]\n',
      'L1/own.yaml': `name: Own\nextends: B116XW01-V0\nlimits: { ${limit} }\n`,
    });
    await operator.scan('U1');
    await operator.go('Bright dots');
    await operator.type({ bright_dots: count });
    return operator;
  }

  test.each([
    ['bright_dots: { max: 5, source: contract, reason: Agreed }', /Bright dots: 6.* Bright dots: .*5/],
    ['total_dots: { max: 5, source: contract, reason: Agreed }', /Dots in all: It is at least 6.*≤ 5/],
    ['weighted_dots: { max: 10, source: contract, reason: Agreed }', /counting twice: It is at least 12.*≤ 10/],
  ])('of six bright dots fails at once against %s', async (limit, why) => {
    const { lot } = await countBrightDots(limit, 6);
    expect(lot.message).toMatchObject({ tone: 'fail', text: expect.stringMatching(/^Saved, but it FAILS\./) });
    expect(lot.message!.text).toMatch(why);
    expect(lot.unit!.steps.find(({ title }) => title === 'Bright dots')!.tone).toBe('fail');
  });

  test('that may yet pass is neither a pass nor a failure', async () => {
    const { lot } = await countBrightDots('weighted_dots: { max: 10, source: contract, reason: Agreed }', 5);
    expect(lot.message!.tone).toBe('info');
  });

  test("that fails on a unit's last step stays on the screen", async () => {
    const operator = await stationWith(['weight']);
    await operator.scan('U1');
    await operator.type({ weight: 300 });
    expect(operator.lot).toMatchObject({ unit: undefined, message: { tone: 'fail' } });
  });
});
