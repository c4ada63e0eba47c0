import fc from 'fast-check';
import type { CheckResult } from '../../src/judge/check-result.js';
import { judge } from '../support/lots.js';
import { between, csvOf, digitised, oneOf, RIPPLE_SHAPES, supplyRamp, surge } from '../support/supply-bench.js';

/** A unit's true value, whether that is within its limit, and its capture. */
interface Trial {
  truth: number;
  isGood: boolean;
  kind: string;
  csv: string;
}

// With SUPPLY_UNITS set, each test judges that many units and prints its shares.
const { SUPPLY_UNITS } = process.env;
const UNITS = Number(SUPPLY_UNITS ?? 30);
const seed = fc.noBias(fc.nat());
const stray = (largest: number) =>
  fc.option(fc.record({ at: between(0, 1), by: between(-largest, largest) }), { freq: 2, nil: undefined });

function holdsTruth({ value, interval }: CheckResult, truth: number): boolean {
  return value === null || (interval!.low <= truth && truth <= (interval!.high ?? Infinity));
}

/** Asserts that no verdict is wrong and that the bounds hold the truth. Returns the shares measured and settled. */
function sharesOf<Drawn>(
  id: string,
  benches: fc.Arbitrary<Drawn>,
  trialOf: (bench: Drawn) => Trial,
  { profile = 'B140XW03-V1', isBounded = holdsTruth } = {},
) {
  const trials = fc
    .sample(benches, { numRuns: UNITS, seed: 2612 })
    .map((bench, n) => ({ serial: `U${n}`, bench, ...trialOf(bench) }));
  const files = Object.fromEntries(trials.map(({ serial, kind, csv }) => [`units/${serial}/${kind}.csv`, csv]));
  const { units } = judge(profile, ['electrical'], files);
  const results = trials.map(({ serial, bench, truth, isGood }) => {
    const check = units.find((unit) => unit.serial === serial)!.check[id]!;
    return { bench, truth, isGood, check };
  });
  expect(results.filter(({ check, isGood }) => check.status === (isGood ? 'fail' : 'pass'))).toEqual([]);
  expect(results.filter(({ check, truth }) => !isBounded(check, truth))).toEqual([]);
  const shares = {
    measured: results.filter(({ check }) => check.value !== null).length / UNITS,
    settled: results.filter(({ check }) => check.status !== 'incomplete').length / UNITS,
  };
  if (SUPPLY_UNITS) process.stdout.write(`${expect.getState().currentTestName}: ${JSON.stringify(shares)}\n`);
  return shares;
}

describe('ripple, against a limit of 100 mV', () => {
  const shape = oneOf(...(Object.keys(RIPPLE_SHAPES) as (keyof typeof RIPPLE_SHAPES)[]));
  const anyBench = fc.record({
    shape,
    millivolts: between(5, 250),
    middle: oneOf(0, 3.3),
    perDivision: oneOf(0.01, 0.02, 0.05, 0.2, 0.5, 1),
    noise: fc.oneof(between(0.0005, 0.005), between(0.02, 0.06)),
    memory: oneOf(0, 0.5),
    stray: stray(1),
    lengthS: oneOf(20e-6, 0.01, 0.04, 0.04, 0.1),
    points: oneOf(1000, 2500, 10_000),
    seed,
  });
  type Bench = typeof anyBench extends fc.Arbitrary<infer Drawn> ? Drawn : never;

  function trialOf({ shape, millivolts, lengthS, points, ...channel }: Bench): Trial {
    const sweep = { fromS: 0, lengthS, points };
    const vdd = digitised(
      (seconds) => channel.middle + (millivolts / 1000) * RIPPLE_SHAPES[shape](seconds),
      sweep,
      channel,
    );
    return { truth: millivolts, isGood: millivolts <= 100, kind: 'ripple', csv: csvOf(sweep, { vdd }) };
  }

  test('on any bench no verdict is wrong, and 80 % are measured', () => {
    expect(sharesOf('vdd_ripple', anyBench, trialOf).measured).toBeGreaterThanOrEqual(0.8);
  });

  test.each([
    ['10 to 75 mV', between(10, 75)],
    ['140 to 190 mV', between(140, 190)],
  ])('AC-coupled at 20 mV a division, 80 percent of units with %s settle', (_, millivolts) => {
    const wellSet = fc
      .record({ shape, millivolts, noise: between(0.0005, 0.003), points: oneOf(1200, 2500, 10_000), seed })
      .map(
        (drawn) => ({ ...drawn, middle: 0, perDivision: 0.02, memory: 0, stray: undefined, lengthS: 0.05 }) as Bench,
      );
    expect(sharesOf('vdd_ripple', wellSet, trialOf).settled).toBeGreaterThanOrEqual(0.8);
  });
});

describe('inrush, against a limit of 2000 mA', () => {
  const anyBench = fc.record({
    amps: between(0.5, 3.5),
    widthS: between(0.05e-3, 0.3e-3),
    perDivision: oneOf(0.2, 0.5, 1, 5),
    noise: between(0.005, 0.06),
    offset: between(-0.1, 0.1),
    stray: stray(3),
    hasVdd: fc.boolean(),
    fromS: oneOf(-2e-3, -2e-3, 0.2e-3, 0.5e-3, 2e-3),
    lengthS: oneOf(2.2e-3, 2.5e-3, 10e-3, 10e-3, 100e-3),
    points: oneOf(1000, 2500, 10_000),
    seed,
  });
  type Bench = typeof anyBench extends fc.Arbitrary<infer Drawn> ? Drawn : never;

  function trialOf({ amps, widthS, offset, hasVdd, fromS, lengthS, points, ...channel }: Bench): Trial {
    const sweep = { fromS, lengthS, points };
    const current = surge(amps, widthS);
    const idd = digitised((seconds) => offset + current(seconds), sweep, {
      ...channel,
      middle: 4 * channel.perDivision,
    });
    const vdd = digitised(supplyRamp(0.5e-3), sweep, {
      perDivision: 1,
      middle: 2,
      noise: 0.04,
      seed: channel.seed + 1,
    });
    const csv = csvOf(sweep, { 'idd (A)': idd, ...(hasVdd && { vdd }) });
    return { truth: 1000 * amps, isGood: amps <= 2, kind: 'inrush', csv };
  }

  test('on any bench no verdict is wrong, and half are measured', () => {
    expect(sharesOf('inrush', anyBench, trialOf).measured).toBeGreaterThanOrEqual(0.5);
  });

  test.each([
    ['0.6 to 1.7 A', between(0.6, 1.7)],
    ['2.3 to 3.5 A', between(2.3, 3.5)],
  ])('at 0.5 A a division, 90 percent of units with %s settle', (_, amps) => {
    const wellSet = fc
      .tuple(anyBench, amps, between(0.005, 0.03))
      .map(([drawn, amps, noise]) => ({ ...drawn, amps, noise, offset: drawn.offset / 5 }))
      .map((drawn) => ({ ...drawn, perDivision: 0.5, stray: undefined, fromS: -2e-3, lengthS: 10e-3 }) as Bench);
    expect(sharesOf('inrush', wellSet, trialOf).settled).toBeGreaterThanOrEqual(0.9);
  });
});

describe('PWM', () => {
  interface Bench {
    kind: string;
    hertz: number;
    duty: number;
    rate: number;
    lengthS: number;
    seed: number;
    stray?: { at: number; by: number };
  }

  function captureOf({ kind, hertz, duty, rate, lengthS, ...channel }: Bench): Pick<Trial, 'kind' | 'csv'> {
    const sweep = { fromS: -0.0137, lengthS, points: Math.round(rate * lengthS) };
    const pulses = (seconds: number): number => (seconds > 0 && (hertz * seconds) % 1 < duty / 100 ? 3.3 : 0);
    const pwm = digitised(pulses, sweep, { perDivision: 2, middle: 2, noise: 0.04, ...channel });
    return { kind, csv: csvOf(sweep, { pwm }) };
  }

  // The PWM is near a multiple of the sample rate, or well below it.
  const slow = fc
    .record({
      kind: oneOf('sequence', 'pwm'),
      rate: oneOf(2000, 5000, 10_000),
      multiple: oneOf(0, 1, 1, 2),
      beat: between(-0.1, 0.1),
      duty: between(1, 95),
      stray: stray(8),
      seed,
    })
    .map(({ multiple, beat, ...bench }) => ({
      ...bench,
      hertz: 1.3 + Math.abs(multiple + beat) * bench.rate,
      lengthS: 0.3,
    }));

  test.each([
    ['B116XW01-V0', 20_000],
    ['B140XW03-V1', 1000],
  ])('at 2 to 10 kS/s an alias gives the %s no wrong frequency verdict', (profile, maximum) => {
    const trialOf = (bench: Bench): Trial => ({
      truth: bench.hertz,
      isGood: bench.hertz >= 100 && bench.hertz <= maximum,
      ...captureOf(bench),
    });
    // A slow reading fails where its aliases are out of limits too, and its bounds then leave them out.
    const isBounded = (check: CheckResult, truth: number) => check.status === 'fail' || holdsTruth(check, truth);
    expect(sharesOf('pwm_frequency', slow, trialOf, { profile, isBounded }).measured).toBeGreaterThanOrEqual(0.25);
  });

  test('at 2 to 10 kS/s an alias gives no wrong duty, and half settle', () => {
    const trialOf = (bench: Bench): Trial => ({ truth: bench.duty, isGood: bench.duty >= 5, ...captureOf(bench) });
    expect(sharesOf('pwm_duty', slow, trialOf).settled).toBeGreaterThanOrEqual(0.5);
  });

  test('at 100 kS/s 90 % of frequencies settle, with or without a stray sample', () => {
    const fast = fc
      .record({ hertz: between(60, 1500), duty: between(10, 90), stray: stray(8), seed })
      .map((bench) => ({ ...bench, kind: 'pwm', rate: 100_000, lengthS: 0.1 }));
    const trialOf = (bench: Bench): Trial => ({
      truth: bench.hertz,
      isGood: bench.hertz >= 100 && bench.hertz <= 1000,
      ...captureOf(bench),
    });
    expect(sharesOf('pwm_frequency', fast, trialOf).settled).toBeGreaterThanOrEqual(0.9);
  });
});
