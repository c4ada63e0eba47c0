import fc from 'fast-check';
import { reasonWith } from './reason-with.js';
import type { Measured } from '../../src/base/measurement.js';
import { measureResponse, type ResponseEdge } from '../../src/measure/response/response-time.js';
import type { Trace } from '../../src/measure/trace.js';
import {
  arbitraryTrace,
  gaussianNoise,
  photodiode,
  type Backlight,
  type Hum,
  type PhotodiodeCapture,
} from '../support/photodiode.js';
import { benchCapture, type Dimming } from '../support/response-bench.js';

const TWO_EDGES: PhotodiodeCapture = {
  durationS: 0.25,
  togglesS: [0.05, 0.15],
  brighteningS: 8e-3,
  darkeningS: 3e-3,
  noise: 0.02,
  step: 1 / 200,
};
const SHAPES = ['linear', 'exponential', 'cosine', 'logistic'] as const;

function timeOf(edge: ResponseEdge | undefined): Measured {
  if (edge?.time.kind !== 'measured') throw new Error(`Not measured: ${JSON.stringify(edge)}`);
  return edge.time;
}

function expectTime(edges: ResponseEdge[], trueS: number, error: number, reach = Infinity): void {
  expect(edges).toHaveLength(1);
  const { value, low, high } = timeOf(edges[0]);
  expect(Math.abs(value / trueS - 1)).toBeLessThan(error);
  expect(low).toBeLessThanOrEqual(trueS);
  expect(high).toBeGreaterThanOrEqual(trueS);
  expect(Math.max(trueS - low, high - trueS) / trueS).toBeLessThan(reach);
}

function mapped(trace: Trace, change: (value: number, index: number) => number): Trace {
  return { ...trace, values: Float64Array.from(trace.values, change) };
}

describe('a steady backlight', () => {
  test.each(SHAPES)('an 8 ms %s edge in 2 percent noise is timed to 3 percent, and bounded to 10', (shape) => {
    const { brightening, darkening, missing } = measureResponse(photodiode({ ...TWO_EDGES, shape }));
    expectTime(brightening, 8e-3, 0.03, 0.1);
    expectTime(darkening, 3e-3, 0.05, 0.15);
    expect(timeOf(brightening[0]).note).toBeUndefined();
    expect(missing).toEqual({});
  });

  test('a linear edge is placed where it passes 10 % and 90 %', () => {
    // 8 ms from 10 % to 90 % is 10 ms in all, from 50 ms to 60 ms.
    const [edge] = measureResponse(photodiode({ ...TWO_EDGES, shape: 'linear' })).brightening;
    expect(edge!.fromS).toBeCloseTo(0.051, 3);
    expect(edge!.toS).toBeCloseTo(0.059, 3);
  });

  test('three millivolts on a dark offset of two volts serve as well as any', () => {
    const photo = photodiode({ ...TWO_EDGES, swingV: 3e-3, offsetV: -2 });
    expectTime(measureResponse(photo).brightening, 8e-3, 0.03, 0.1);
  });

  test('every complete transition has its own entry', () => {
    const togglesS = [0.03, 0.09, 0.15, 0.21, 0.27];
    const { brightening, darkening } = measureResponse(photodiode({ ...TWO_EDGES, togglesS, durationS: 0.33 }));
    expect([brightening.length, darkening.length]).toEqual([3, 2]);
  });

  test('the plotted light runs from 0 to 1 in order of time', () => {
    const { time, values } = measureResponse(photodiode({ ...TWO_EDGES, noise: 0.005, swingV: 0.2 })).light!;
    const timesS = [...(time as { timesS: Float64Array }).timesS];
    expect(timesS).toEqual(timesS.toSorted((a, b) => a - b));
    expect(Math.min(...values)).toBeCloseTo(0, 1);
    expect(Math.max(...values)).toBeCloseTo(1, 1);
  });

  test('sampling every millisecond leaves the time open by a sample at least', () => {
    const photo = photodiode({ ...TWO_EDGES, intervalS: 1e-3, noise: 0.003, shape: 'linear' });
    const { low, high, remedy } = timeOf(measureResponse(photo).brightening[0]);
    expect(low).toBeLessThanOrEqual(8e-3);
    expect(high).toBeGreaterThanOrEqual(Math.max(8e-3, low + 1e-3));
    expect(remedy?.message).toMatch(/Sample faster/);
  });

  test('mains hum does not push the truth out of the bounds', () => {
    const photo = mapped(photodiode(TWO_EDGES), (v, index) => v + 0.01 * Math.sin(2 * Math.PI * 50 * index * 20e-6));
    expectTime(measureResponse(photo).brightening, 8e-3, 0.1);
  });

  test('a spike on the way up is not taken for the end of the edge', () => {
    // An exponential that takes 8 ms passes 90 % at 58.4 ms. The spike is at 57 ms.
    const photo = mapped(photodiode(TWO_EDGES), (value, index) => (index === 2850 ? value + 2 : value));
    expectTime(measureResponse(photo).brightening, 8e-3, 0.03, 0.12);
  });

  test('overdrive that overshoots by 30 % is timed against the settled level', () => {
    // Up at 0.1 a millisecond to 1.3, then back to 1 with a time constant of 5 ms.
    const noise = gaussianNoise(1);
    const light = (ms: number): number => (ms < 13 ? Math.max(0, ms / 10) : 1 + 0.3 * Math.exp((13 - ms) / 5));
    const photo = mapped(photodiode(TWO_EDGES), (_, index) => light(index * 0.02 - 50) + 0.01 * noise());
    expectTime(measureResponse(photo).brightening, 8e-3, 0.03);
  });
});

const LONG_EDGES: PhotodiodeCapture = {
  ...TWO_EDGES,
  intervalS: 1e-4,
  durationS: 0.5,
  togglesS: [0.1, 0.3],
  noise: 0.005,
};

describe('mains hum', () => {
  test.each<[string, Hum]>([
    ['5 % at 50 Hz', { frequencyHz: 50, amplitudes: [0.05] }],
    ['30 % at 60 Hz', { frequencyHz: 60, amplitudes: [0.3] }],
    ['49.6 Hz with five harmonics', { frequencyHz: 49.6, amplitudes: [0.06, 0.02, 0.04, 0, 0.02, 0.01] }],
    ['room light at twice 60.3 Hz', { frequencyHz: 60.3, amplitudes: [0, 0.1, 0, 0.02] }],
  ])('%s is removed, and named in the remedy', (_, hum) => {
    const { brightening, darkening } = measureResponse(photodiode({ ...LONG_EDGES, hum }));
    expectTime(brightening, 8e-3, 0.03, 0.1);
    expectTime(darkening, 3e-3, 0.05, 0.15);
    expect(timeOf(brightening[0]).remedy?.message).toContain(`${Math.round(hum.frequencyHz)} Hz mains hum`);
  });

  test('is removed together with the PWM of the backlight', () => {
    const hum = { frequencyHz: 50, amplitudes: [0.06, 0, 0.02] };
    const { brightening } = measureResponse(photodiode({ ...LONG_EDGES, hum, backlight: { frequencyHz: 1370 } }));
    expectTime(brightening, 8e-3, 0.05, 0.25);
  });

  test('that moves only the white level is removed too', () => {
    const photo = mapped(photodiode(LONG_EDGES), (v, index) => v * (1 + 0.05 * Math.sin(2 * Math.PI * 60e-4 * index)));
    expectTime(measureResponse(photo).brightening, 8e-3, 0.03, 0.15);
  });

  test('is not claimed of a backlight at 180 Hz that leaks through black', () => {
    const photo = photodiode({ ...LONG_EDGES, leakage: 0.2, backlight: { frequencyHz: 180, depth: 0.5 } });
    const { note } = timeOf(measureResponse(photo).brightening[0]);
    expect(note?.message).toBe('Backlight flicker, seen at 180 Hz, was removed.');
  });

  test('that comes and goes widens the bounds, and is named', () => {
    const wave = (hz: number, index: number): number => Math.sin(2 * Math.PI * hz * index * 1e-4);
    const photo = mapped(photodiode(LONG_EDGES), (v, index) => v + (0.04 + 0.02 * wave(6, index)) * wave(50, index));
    const { brightening } = measureResponse(photo);
    expectTime(brightening, 8e-3, 0.3);
    expect(timeOf(brightening[0]).remedy?.message).toMatch(/mains hum/);
  });

  test.each([[[]], [[0.1, 0.3]]])('that is all there is, or twice the step, is named (changes at %j)', (togglesS) => {
    const photo = photodiode({ ...LONG_EDGES, togglesS, hum: { frequencyHz: 50, amplitudes: [2] } });
    const { brightening, missing } = measureResponse(photo);
    expect((missing.brightening ?? timeOf(brightening[0]).remedy)?.message).toMatch(/mains hum/);
  });
});

describe('overdrive', () => {
  test.each([0.06, 0.3, 0.9, 1.3])('an overshoot of %d steps leaves both edges narrow at 2 kS/s', (overshoot) => {
    const photo = photodiode({
      ...LONG_EDGES,
      intervalS: 5e-4,
      brighteningS: 3e-3,
      noise: 0.001,
      step: 0,
      startsBright: true,
      overdrive: { overshoot, decayS: 0.01 },
      backlight: { frequencyHz: 670, depth: 0.01 },
    });
    const { brightening, darkening } = measureResponse(photo);
    expectTime(brightening, 3e-3, 0.1, 0.35);
    expectTime(darkening, 3e-3, 0.1, 0.35);
  });

  test.each([0.016, 0.05, 0.3])('an input that is AC-coupled with a time constant of %d s gives no time', (decayS) => {
    let held = 0.05;
    const coupled = mapped(photodiode(LONG_EDGES), (volts) => volts - (held += ((volts - held) * 1e-4) / decayS));
    const reason = expect.objectContaining({ message: expect.stringMatching(/DC coupling/) });
    expect(measureResponse(coupled).missing).toEqual({ brightening: reason, darkening: reason });
  });

  test('a peak of three times the step is not overdrive', () => {
    const photo = photodiode({ ...LONG_EDGES, brighteningS: 1e-3, overdrive: { overshoot: 2, decayS: 5e-3 } });
    expect(measureResponse(photo).missing.brightening?.message).toMatch(/DC coupling/);
  });
});

describe('a level between black and white, or one that is not yet settled', () => {
  /** The light goes to `share` of white at 100 ms, to white after `heldS`, and to black at 450 ms. */
  function inTwoSteps(share: number, heldS: number, more: Partial<PhotodiodeCapture> = {}): Trace {
    const capture = { ...LONG_EDGES, durationS: 0.6, brighteningS: 3e-3, ...more };
    const first = photodiode({ ...capture, togglesS: [0.1, 0.45] });
    const second = photodiode({ ...capture, togglesS: [0.1 + heldS, 0.45] });
    return mapped(first, (volts, index) => share * volts + (1 - share) * second.values[index]!);
  }

  test.each<[number, number, Partial<PhotodiodeCapture>]>([
    [0.06, 0.17, {}],
    [0.22, 0.17, {}],
    [0.5, 0.034, {}],
    [0.92, 0.17, {}],
    [0.22, 0.17, { hum: { frequencyHz: 50, amplitudes: [0.05] }, noise: 0.03 }],
    [0.2, 0.05, { backlight: { frequencyHz: 230 } }],
  ])('grey of %d for %d s gives no time (%j)', (share, heldS, more) => {
    const reason = reasonWith('light-at-grey', /grey pattern/);
    expect(measureResponse(inTwoSteps(share, heldS, more))).toEqual({
      brightening: [],
      darkening: [],
      missing: { brightening: reason, darkening: reason },
    });
  });

  test("a pause of one frame is the panel's own, and counts", () => {
    // 10 % is a seventh of the first step, and 90 % two thirds of the second: 16.7 + 3 x log9(3 / (7 / 6)) ms.
    expectTime(measureResponse(inTwoSteps(0.7, 0.0167)).brightening, 17.99e-3, 0.03);
  });

  test('a capture that ends within that pause gives no time', () => {
    const photo = inTwoSteps(0.7, 0.0167, { durationS: 0.1165, brighteningS: 1e-3 });
    expect(measureResponse(photo).missing.brightening?.message).toMatch(/when the capture ends/);
  });

  test.each([0.03, 0.05, 0.08, 0.15, 0.4])('a slow tail that is seen for %d s gives no wrong time', (seenS) => {
    const capture = { ...LONG_EDGES, durationS: 0.1 + seenS, togglesS: [0.1], noise: 0.01 };
    const slow = photodiode({ ...capture, brighteningS: 0.1 });
    const fast = photodiode({ ...capture, brighteningS: 2.5e-3 });
    const { brightening, missing } = measureResponse(mapped(fast, (volts, at) => 0.8 * volts + 0.2 * slow.values[at]!));
    // 10 % is passed at 2.5 ms x log9(8 / 7) = 0.15 ms, and 90 % half way along the tail, at 100 ms x log9(2) = 31.55 ms.
    if (seenS > 0.1) expectTime(brightening, 31.4e-3, Infinity);
    else expect(missing.brightening?.message).toMatch(/when the capture ends/);
  });

  test('a capture that begins less than a frame before the edge gives no time', () => {
    const { missing } = measureResponse(photodiode({ ...LONG_EDGES, togglesS: [0.01] }));
    expect(missing.brightening?.message).toMatch(/Begin the capture/);
  });

  test('the tail of a very slow panel is not grey', () => {
    const photo = photodiode({ ...LONG_EDGES, intervalS: 5e-4, durationS: 1.5, togglesS: [0.3], brighteningS: 0.15 });
    expectTime(measureResponse(photo).brightening, 0.15, 0.05);
  });
});

describe('other kinds of trace', () => {
  const even = photodiode(TWO_EDGES);

  test('unevenly spaced samples are timed by their own times', () => {
    const kept = [...even.values.keys()].filter((index) => index % 7 < 3 || index > 9000);
    const time = { kind: 'uneven', timesS: Float64Array.from(kept, (index) => index * 20e-6) } as const;
    const values = Float64Array.from(kept, (index) => even.values[index]!);
    expectTime(measureResponse({ ...even, time, values }).brightening, 8e-3, 0.05, 0.2);
  });

  test('a list of changes is held from each change to the next', () => {
    const clean = photodiode({ ...TWO_EDGES, noise: 0, shape: 'linear' }).values;
    const kept = [...clean.keys()].filter((index) => clean[index] !== clean[index - 1] || index === clean.length - 1);
    const time = { kind: 'changes', timesS: Float64Array.from(kept, (index) => index * 20e-6) } as const;
    const values = Float64Array.from(kept, (index) => clean[index]!);
    expectTime(measureResponse({ ...even, time, values }).brightening, 8e-3, 0.02, 0.1);
  });

  test('a peak-detect record is timed by the middle of each pair', () => {
    const photo = { ...mapped(even, (value) => value + 0.1), minima: mapped(even, (value) => value - 0.1).values };
    expectTime(measureResponse(photo).brightening, 8e-3, 0.03, 0.1);
  });
});

describe('a flickering backlight', () => {
  test.each<[string, Backlight]>([
    ['20 kHz PWM, locked to the sampling', { frequencyHz: 20e3 }],
    ['7.3 kHz PWM at 10 % duty', { frequencyHz: 7300, duty: 0.1 }],
    ['1 kHz PWM at 95 % duty', { frequencyHz: 1000, duty: 0.95 }],
    ['200 Hz PWM at full depth', { frequencyHz: 200 }],
    ['100 Hz PWM at partial depth', { frequencyHz: 100, depth: 0.4 }],
    ['an added 240 Hz square wave', { frequencyHz: 240, kind: 'square', depth: 0.3 }],
    ['an added 120 Hz sine wave', { frequencyHz: 120, kind: 'sine', depth: 0.3 }],
  ])('%s does not stretch the edge', (_, backlight) => {
    const { brightening, darkening } = measureResponse(photodiode({ ...TWO_EDGES, backlight }));
    expectTime(brightening, 8e-3, 0.05, 0.6);
    expectTime(darkening, 3e-3, 0.1);
    expect(timeOf(brightening[0]).note?.message).toMatch(/flicker/);
  });

  test('an edge that falls while the backlight is off may have taken any time up to that', () => {
    // On from 50 ms to 52 ms and from 60 ms; the edge runs from 55 ms to 56.25 ms.
    const backlight = { frequencyHz: 100, duty: 0.2, phase: 0 };
    const capture = { durationS: 0.15, togglesS: [0.055], brighteningS: 1e-3, noise: 0.01, backlight };
    const { low, high, remedy } = timeOf(measureResponse(photodiode({ ...capture, shape: 'linear' })).brightening[0]);
    expect(low).toBe(0);
    expect(high).toBeGreaterThanOrEqual(8e-3);
    expect(remedy?.message).toMatch(/100 % duty/);
  });

  test('fast PWM whose frequency wanders is still removed', () => {
    const backlight = { frequencyHz: 10e3, wander: 0.005 };
    expectTime(measureResponse(photodiode({ ...TWO_EDGES, intervalS: 2e-6, backlight })).brightening, 8e-3, 0.05, 0.2);
  });

  test('a sample that slides out of a short flash is not taken for a fast edge', () => {
    const backlight = { frequencyHz: 10000.9, duty: 0.134, phase: 0.64 };
    const { darkening } = measureResponse(photodiode({ ...TWO_EDGES, togglesS: [], startsBright: true, backlight }));
    expect(darkening.filter(({ time }) => time.kind === 'measured')).toEqual([]);
  });
});

describe('a backlight that no template fits', () => {
  test.each<[string, PhotodiodeCapture]>([
    [
      'PWM that wanders by a phase or two',
      {
        intervalS: 0.00005,
        brighteningS: 0.00267,
        darkeningS: 0.00658,
        shape: 'logistic',
        noise: 0.03025,
        seed: 2030,
        startsBright: true,
        togglesS: [0.03535, 0.1303],
        durationS: 0.2252,
        backlight: { frequencyHz: 260.2, duty: 0.2462, depth: 1, phase: 0.1206, wander: 0.005964 },
      },
    ],
    [
      'slow PWM that slips by a sample',
      {
        intervalS: 0.00005,
        brighteningS: 0.01556,
        darkeningS: 0.003549,
        shape: 'linear',
        noise: 0.01654,
        seed: 1195,
        startsBright: true,
        togglesS: [0.0295, 0.1297],
        durationS: 0.2299,
        backlight: { frequencyHz: 218.4, duty: 0.393, depth: 1, phase: 0.5565, wander: 0.002235 },
      },
    ],
  ])('%s leaves the true times within the bounds', (_, capture) => {
    const { brightening, darkening } = measureResponse(photodiode(capture));
    expectTime(brightening, capture.brighteningS, Infinity);
    expectTime(darkening, capture.darkeningS!, Infinity);
  });

  test.each<[string, PhotodiodeCapture]>([
    [
      'PWM that wanders so far that a harmonic looks stronger',
      {
        intervalS: 0.00005,
        brighteningS: 0.008132,
        darkeningS: 0.009024,
        shape: 'linear',
        noise: 0.02754,
        seed: 1000,
        startsBright: false,
        togglesS: [0.0534, 0.1446],
        durationS: 0.2358,
        backlight: { frequencyHz: 3753, duty: 0.5004, depth: 1, phase: 0.4169, wander: 0.004862 },
      },
    ],
    [
      'short flashes that wander out of their template',
      {
        intervalS: 0.0001,
        brighteningS: 0.003159,
        darkeningS: 0.01178,
        shape: 'linear',
        noise: 0.01501,
        seed: 1095,
        startsBright: false,
        togglesS: [0.03442, 0.144],
        durationS: 0.2536,
        backlight: { frequencyHz: 620.1, duty: 0.1314, depth: 1, phase: 0.3023, wander: 0.006274 },
      },
    ],
    [
      'dimming that only the other edge shows',
      {
        intervalS: 0.00005,
        brighteningS: 0.002075,
        darkeningS: 0.004456,
        shape: 'cosine',
        noise: 0.02622,
        seed: 3283,
        startsBright: true,
        togglesS: [0.005335, 0.08714],
        durationS: 0.1689,
        backlight: { frequencyHz: 111.7, duty: 0.6078, depth: 0.1447, phase: 0.1096 },
      },
    ],
    [
      'PWM in step with the sampling that hides the edge',
      {
        intervalS: 0.0001,
        brighteningS: 0.01115,
        darkeningS: 0.005957,
        shape: 'cosine',
        noise: 0.04428,
        seed: 261,
        startsBright: false,
        togglesS: [0.03119, 0.1173],
        durationS: 0.2034,
        backlight: { frequencyHz: 9986.57, duty: 0.7871, depth: 1, phase: 0.7536 },
      },
    ],
    [
      'dimming in step with the sampling that stretches the edge',
      {
        intervalS: 0.0001,
        brighteningS: 0.003086,
        darkeningS: 0.003543,
        shape: 'linear',
        noise: 0.01102,
        seed: 1372,
        startsBright: true,
        togglesS: [0.02412, 0.1258],
        durationS: 0.2275,
        backlight: { frequencyHz: 9997.22, duty: 0.352, depth: 0.5467, phase: 0.3392, wander: 0.00085 },
      },
    ],
    [
      'shallow dimming in step with the sampling, in noise',
      {
        intervalS: 0.00005,
        brighteningS: 0.00604,
        darkeningS: 0.004396,
        shape: 'logistic',
        noise: 0.04126,
        seed: 2346,
        startsBright: false,
        togglesS: [0.04673, 0.13],
        durationS: 0.2132,
        backlight: { frequencyHz: 19993.86, duty: 0.635, depth: 0.2203, phase: 0.7873 },
      },
    ],
    [
      'a sample that slides into the flash during the edge',
      {
        intervalS: 0.00005,
        brighteningS: 0.006584,
        darkeningS: 0.01009,
        shape: 'linear',
        noise: 0.01272,
        seed: 2007,
        startsBright: false,
        togglesS: [0.04391, 0.1401],
        durationS: 0.2363,
        backlight: { frequencyHz: 9996.09, duty: 0.6872, depth: 0.5491, phase: 0.4904, wander: 0.0006306 },
      },
    ],
    [
      'shallow 100 Hz dimming after 8 ms of white',
      {
        intervalS: 0.0001,
        brighteningS: 0.003317,
        darkeningS: 0.002536,
        shape: 'linear',
        noise: 0.01293,
        seed: 1263,
        startsBright: true,
        togglesS: [0.007898, 0.08832],
        durationS: 0.1687,
        backlight: { frequencyHz: 100.8, duty: 0.6193, depth: 0.2412, phase: 0.1593 },
      },
    ],
  ])('%s is refused with a remedy, and gives no wrong time', (_, capture) => {
    const response = measureResponse(photodiode(capture));
    const reasons = Object.values(response.missing);
    for (const direction of ['brightening', 'darkening'] as const) {
      for (const edge of response[direction]) {
        if (edge.time.kind === 'unusable') reasons.push(edge.time.reason);
        else expectTime([edge], capture[`${direction}S`]!, Infinity);
      }
    }
    expect(reasons.map(({ message }) => message)).toContainEqual(expect.stringMatching(/100 % duty|Begin the capture/));
  });

  test('an edge that starts fast and ends slowly is not taken for a switching of the backlight', () => {
    // 70 % of the step takes 1 ms and the rest 15 ms: 10 % is passed at 0.07 ms, and 90 % at 15 ms x log9(3) = 7.5 ms.
    const light = (ms: number): number => (ms < 0 ? 0 : 1 - 0.7 * 9 ** -ms - 0.3 * 9 ** (-ms / 15));
    const noise = gaussianNoise(1);
    const photo = mapped(photodiode(TWO_EDGES), (_, index) => light(index * 0.02 - 50) + 0.003 * noise());
    expectTime(measureResponse(photo).brightening, 7.43e-3, 0.03);
  });
});

describe('what cannot be timed', () => {
  test.each<[string, Partial<PhotodiodeCapture>, RegExp]>([
    ['a constant', { togglesS: [], noise: 0 }, /flat/],
    ['noise alone', { togglesS: [] }, /flat/],
    ['PWM alone', { togglesS: [], startsBright: true, backlight: { frequencyHz: 100 } }, /flat/],
    ['an edge that the end of the capture cuts off', { togglesS: [0.238] }, /when the capture ends/],
    ['an edge that began before the capture', { togglesS: [-0.002] }, /Begin the capture/],
    ['toggling too fast to settle', { togglesS: [0.05, 0.061, 0.1, 0.111] }, /changes again/],
    ['a capture of the other direction only', { togglesS: [0.1], startsBright: true }, /no change from black to white/],
    ['a swing of five steps of the converter', { noise: 0, step: 0.2 }, /Raise the gain/],
    ['ten samples', { intervalS: 0.025 }, /too few samples/],
  ])('%s gives no edge, and says why', (_, change, reason) => {
    const { brightening, missing } = measureResponse(photodiode({ ...TWO_EDGES, ...change }));
    expect(brightening).toEqual([]);
    expect(missing.brightening?.message).toMatch(reason);
  });

  test('a logic channel gives no edge', () => {
    expect(measureResponse({ ...photodiode(TWO_EDGES), unit: 'logic' }).missing.darkening?.message).toMatch(
      /logic channel/,
    );
  });

  test('transitions cut off at both ends are left out, and the one between is timed', () => {
    const photo = photodiode({ ...TWO_EDGES, togglesS: [-0.002, 0.1, 0.244] });
    const { brightening, darkening } = measureResponse(photo);
    expect(brightening).toEqual([]);
    expectTime(darkening, 3e-3, 0.05);
  });

  test('an edge that never settled stays in the list, since it may be the slowest', () => {
    const photo = photodiode({ ...TWO_EDGES, durationS: 0.35, togglesS: [0.05, 0.15, 0.25, 0.261] });
    expect(measureResponse(photo).brightening.map(({ time }) => time.kind)).toEqual(['measured', 'unusable']);
  });

  test.each<[string, (volts: number) => number, RegExp]>([
    ['marked as clipped', (volts) => (volts > 0.9 ? Infinity : volts), /bright level is clipped/],
    ['dead flat at the top', (volts) => Math.min(0.9, volts), /bright level is clipped/],
    ['dead flat at the bottom', (volts) => Math.max(0.15, volts), /dark level is clipped/],
    ['dead flat at both ends', (volts) => Math.max(0.15, Math.min(0.9, volts)), /is clipped/],
  ])('a noisy trace that is %s is unusable', (_, clip, reason) => {
    const { brightening, darkening } = measureResponse(mapped(photodiode(TWO_EDGES), clip));
    const refusal = { kind: 'unusable', reason: expect.objectContaining({ message: expect.stringMatching(reason) }) };
    expect([...brightening, ...darkening].map(({ time }) => time)).toEqual([refusal, refusal]);
  });

  test('flat levels on a trace with no noise are not clipping', () => {
    expectTime(measureResponse(photodiode({ ...TWO_EDGES, noise: 0, shape: 'linear' })).brightening, 8e-3, 0.01, 0.03);
  });

  test('a backlight that is switched on is not a fast panel', () => {
    const [edge] = measureResponse(photodiode({ ...TWO_EDGES, brighteningS: 1e-6 })).brightening;
    expect(edge!.time).toEqual({
      kind: 'unusable',
      reason: reasonWith('backlight-switched', /backlight was switched/),
    });
  });

  test('one edge made by the backlight leaves the other edges of the capture unusable too', () => {
    const { darkening } = measureResponse(photodiode({ ...TWO_EDGES, brighteningS: 1e-6 }));
    expect(darkening.map(({ time }) => time)).toEqual([
      { kind: 'unusable', reason: reasonWith('backlight-switched', /backlight was switched/) },
    ]);
  });
});

describe('properties', () => {
  const between = (low: number, high: number): fc.Arbitrary<number> =>
    fc.integer({ min: 0, max: 9973 }).map((step) => low * (high / low) ** (step / 9973));

  /** The edges whose bounds miss the truth, and the share of all edges that have bounds. */
  function surveyOf(
    captures: PhotodiodeCapture[],
    directions: ('brightening' | 'darkening')[],
  ): { wrong: object[]; measuredShare: number } {
    const wrong: object[] = [];
    let measuredEdges = 0;
    for (const capture of captures) {
      const response = measureResponse(photodiode(capture));
      for (const direction of directions) {
        const trueS = capture[`${direction}S`]!;
        const times = response[direction].map(({ time }) => time).filter((time) => time.kind === 'measured');
        if (times.some(({ high }) => high < Infinity)) measuredEdges++;
        if (times.some(({ low, high }) => trueS < low || trueS > high)) wrong.push({ capture, direction, times });
      }
    }
    return { wrong, measuredShare: measuredEdges / (captures.length * directions.length) };
  }

  test('the true time lies within the bounds, and 80 % of edges are measured', () => {
    const backlight = fc.record({
      frequencyHz: between(100, 5000),
      duty: between(0.1, 0.95),
      kind: fc.constantFrom('dimming', 'square', 'sine'),
      depth: fc.oneof(fc.constant(1), between(0.1, 0.9)),
    });
    const capture = fc.record({
      brighteningS: between(1e-3, 20e-3),
      shape: fc.constantFrom(...SHAPES),
      noise: between(0.005, 0.05),
      seed: fc.nat(),
      backlight: fc.option(backlight, { nil: undefined }),
    });
    const captures = fc.sample(capture, 20).map((drawn) => ({ ...drawn, durationS: 0.2, togglesS: [0.04] }));
    const { wrong, measuredShare } = surveyOf(captures, ['brightening']);
    expect(wrong).toEqual([]);
    expect(measuredShare).toBeGreaterThanOrEqual(0.8);
  });

  test.each<[Dimming, number]>([
    ['none', 0.95],
    ['steady', 0.75],
    ['wandering', 0.45],
  ])(
    'on any bench with dimming "%s", the truth is within the bounds and a share of %d is measured',
    (dimming, share) => {
      const seeds = fc.sample(fc.noBias(fc.nat()), Number(process.env.BENCHES ?? 20));
      const captures = seeds.map((seed) => benchCapture(seed, dimming));
      const { wrong, measuredShare } = surveyOf(captures, ['brightening', 'darkening']);
      if (process.env.BENCHES) console.log(`${dimming}: ${(100 * measuredShare).toFixed(1)} % of edges have bounds`);
      expect(wrong).toEqual([]);
      expect(measuredShare).toBeGreaterThanOrEqual(share);
    },
  );

  test('any trace gives ordered bounds or a reason', () => {
    const property = fc.property(arbitraryTrace, (photo) => {
      const response = measureResponse(photo);
      for (const direction of ['brightening', 'darkening'] as const) {
        expect(response[direction].length === 0).toBe(direction in response.missing);
        for (const { time } of response[direction]) {
          if (time.kind === 'measured') expect(time.low <= time.value && time.value <= time.high).toBe(true);
        }
      }
    });
    fc.assert(property, { numRuns: 40 });
  });
});
