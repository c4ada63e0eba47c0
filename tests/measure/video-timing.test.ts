import fc from 'fast-check';
import { reasonWith } from './reason-with.js';
import type { Measurement } from '../../src/base/measurement.js';
import type { Trace } from '../../src/measure/trace.js';
import { measureVideoTiming, type VideoSignals, type VideoTiming } from '../../src/measure/video/video-timing.js';
import { arbitraryTrace, gaussianNoise } from '../support/photodiode.js';
import { frameRateOf, pixelClock, videoSignals, WXGA, type VideoCapture } from '../support/video-signals.js';

const FRAMES: VideoCapture = { rate: 5e6, fromFrame: 0.3, frames: 3 };
const FEW_LINES = { fromFrame: 0.1, frames: 0.02 };

function valuesOf(signals: VideoSignals): VideoTiming['values'] {
  return measureVideoTiming(signals, { hActive: 1366 }).values;
}

function fromDe(change: Partial<VideoCapture> = {}): VideoTiming['values'] {
  return valuesOf({ de: videoSignals({ ...FRAMES, ...change }).de });
}

function withClock(capture: VideoCapture): VideoTiming['values'] {
  return valuesOf({ de: videoSignals(capture).de, clock: pixelClock(capture) });
}

const exact = (value: number): object => ({ kind: 'measured', value, low: value, high: value });
const missing = (kind: string, reason: RegExp): object => ({
  kind,
  reason: expect.objectContaining({ message: expect.stringMatching(reason) }),
});

function expectWithin(measurement: Measurement, truth: number, width = Infinity): void {
  if (measurement.kind !== 'measured') throw new Error(measurement.reason.message);
  expect(measurement.low).toBeLessThanOrEqual(truth * (1 + 1e-12));
  expect(measurement.high).toBeGreaterThanOrEqual(truth * (1 - 1e-12));
  expect(measurement.high - measurement.low).toBeLessThanOrEqual(width);
}

describe('DE alone', () => {
  test.each<[string, Partial<VideoCapture>]>([
    ['logic at 2 MS/s', { rate: 2e6 }],
    ['logic at 20 MS/s', { rate: 20e6 }],
    ['a noisy analog trace', { analog: { edgeS: 10e-9, noiseV: 0.1 } }],
    ['a list of changes', { rate: 'changes' }],
  ])('%s gives the frame exactly and the line closely', (_, change) => {
    const values = fromDe(change);
    expect(values).toMatchObject({ v_total: exact(793), v_active: exact(768), v_blank: exact(25) });
    expect(values).toMatchObject({ h_total: { value: 1456 }, h_blank: { value: 90 } });
    expectWithin(values.h_total, 1456, 2);
    expectWithin(values.pixel_clock, 69.3e6, 0.1e6);
    expectWithin(values.frame_rate, 69.3e6 / 1456 / 793, 0.005);
  });

  test('the active width is assumed, not proved, and the results say so', () => {
    expect(fromDe()).toMatchObject({
      h_active: missing('absent', /pixel clock too/),
      pixel_clock: { note: reasonWith('derived-from-de', /1366 clocks/) },
    });
  });

  test('sampling locked to the line rate leaves the width of DE open by a sample each way', () => {
    // 72.8 MHz / 1456 is 50 kHz: 100 samples a line, each worth 14.56 clocks.
    const { h_total, v_total } = fromDe({ mode: { ...WXGA, pixelClockHz: 72.8e6 }, fromFrame: 0.30001 });
    expectWithin(h_total, 1456, 32);
    expect(h_total.kind === 'measured' && h_total.high - h_total.low).toBeGreaterThan(28);
    expect(v_total).toMatchObject(exact(793));
  });

  test('a typical line and frame are located', () => {
    const { line, frame } = measureVideoTiming({ de: videoSignals({ ...FRAMES, rate: 'changes' }).de }, WXGA);
    expect((line!.activeToS - line!.fromS) * 69.3e6).toBeCloseTo(1366);
    expect((line!.toS - line!.fromS) * 69.3e6).toBeCloseTo(1456);
    expect([frame!.fromS, frame!.toS].map((timeS) => timeS * frameRateOf(WXGA))).toEqual([
      expect.closeTo(1),
      expect.closeTo(2),
    ]);
  });
});

describe('short captures', () => {
  test('one vertical blanking gives its length and nothing else of the frame', () => {
    const absent = missing('absent', /two frames/);
    expect(fromDe({ frames: 1 })).toMatchObject({
      v_blank: exact(25),
      v_total: absent,
      v_active: absent,
      frame_rate: absent,
    });
  });

  test('a blanking that the capture cuts short still ends a frame', () => {
    expect(fromDe({ fromFrame: 0, frames: 2 })).toMatchObject({ v_total: exact(793), v_active: exact(768) });
  });

  test('a few lines give the line only', () => {
    const values = fromDe(FEW_LINES);
    // 15 lines cannot narrow it much below a sample each way, which is 14.8 clocks.
    expectWithin(values.h_total, 1456, 30);
    expect(values.v_blank).toEqual(missing('absent', /vertical blanking/));
  });

  test('VSYNC completes a frame that DE shows one blanking of', () => {
    const { de } = videoSignals({ ...FRAMES, frames: 1 });
    const values = valuesOf({ de, vsync: videoSignals(FRAMES).vsync });
    expect(values).toMatchObject({ v_total: exact(793), v_active: exact(768), v_blank: exact(25) });
  });
});

describe('syncs', () => {
  test.each([true, false])('give the frame rate and the lines in a frame (active high: %s)', (syncActiveHigh) => {
    const { hsync, vsync } = videoSignals({ ...FRAMES, syncActiveHigh });
    const values = valuesOf({ hsync, vsync });
    expectWithin(values.frame_rate, frameRateOf(WXGA), 0.005);
    expect(values).toMatchObject({
      v_total: exact(793),
      v_active: missing('absent', /no DE/),
      h_total: { kind: 'absent' },
    });
  });

  test('pulses narrower than a sample are not trusted', () => {
    const { hsync, vsync } = videoSignals({ ...FRAMES, rate: 1e6 });
    expect(valuesOf({ hsync, vsync }).v_total).toEqual(missing('unusable', /HSYNC/));
  });

  test('one pulse and a stray sample are not a frame', () => {
    const { vsync } = videoSignals({ ...FRAMES, frames: 1.2 });
    const values = vsync.values.slice();
    values[1000] = 1 - values[1000]!;
    expect(valuesOf({ vsync: { ...vsync, values } }).frame_rate).toEqual(missing('unusable', /VSYNC is too noisy/));
  });

  test('lines of unequal length are counted one by one', () => {
    const { hsync, vsync } = videoSignals({ ...FRAMES, lineFault: (_, line) => ({ extraClocks: line < 9 ? 300 : 0 }) });
    expect(valuesOf({ hsync, vsync }).v_total).toMatchObject(exact(793));
  });
});

describe('the pixel clock', () => {
  test.each<[string, Partial<VideoCapture>]>([
    ['logic at 250 MS/s', {}],
    ['analog at 500 MS/s', { rate: 500e6, analog: { edgeS: 3e-9, noiseV: 0.1 } }],
    ['a list of changes', { rate: 'changes' }],
  ])('%s is counted', (_, change) => {
    const values = withClock({ rate: 250e6, ...FEW_LINES, ...change });
    expect(values).toMatchObject({ h_active: exact(1366), h_total: exact(1456), h_blank: exact(90) });
    expectWithin(values.pixel_clock, 69.3e6, 5e3);
  });

  test('shows a width that is not the one expected', () => {
    const values = withClock({ rate: 250e6, ...FEW_LINES, mode: { ...WXGA, hActive: 1360 } });
    expect(values.h_active).toMatchObject(exact(1360));
  });

  test('with HSYNC gives the total but not the active width', () => {
    const capture = { rate: 250e6, ...FEW_LINES };
    const values = valuesOf({ hsync: videoSignals(capture).hsync, clock: pixelClock(capture) });
    expect(values).toMatchObject({ h_total: exact(1456), h_active: { kind: 'absent' } });
  });

  test.each([24e6, 100e6])('aliased at %d samples a second is ignored, with a note', (rate) => {
    const values = withClock({ rate, ...FEW_LINES });
    expectWithin(values.pixel_clock, 69.3e6, 0.2e6);
    expect(values.pixel_clock).toMatchObject({ note: reasonWith('derived-from-de', /aliased/) });
    expect(values.h_active).toEqual(missing('absent', /aliased/));
    expect(valuesOf({ clock: pixelClock({ rate, ...FEW_LINES }) }).pixel_clock).toEqual(missing('absent', /aliased/));
  });

  test('aliased before it was saved as a list of changes is ignored too', () => {
    const sampled = pixelClock({ rate: 100e6, ...FEW_LINES });
    const kept = [...sampled.values.keys()].filter((index) => sampled.values[index] !== sampled.values[index - 1]);
    const clock: Trace = {
      ...sampled,
      time: { kind: 'changes', timesS: Float64Array.from(kept, (index) => 0.1 / frameRateOf(WXGA) + index / 100e6) },
      values: Uint8Array.from(kept, (index) => sampled.values[index]!),
    };
    const { de } = videoSignals({ rate: 'changes', ...FEW_LINES });
    expect(valuesOf({ de, clock }).h_active).toEqual(missing('absent', /aliased/));
  });
});

describe('faults stay within the bounds', () => {
  test.each([0, 1])('a line dropped in frame %d, whether or not all that frame was captured', (faulty) => {
    const values = fromDe({ lineFault: (frame, line) => ({ dropped: frame === faulty && line === 500 }) });
    expect(values).toMatchObject({
      v_active: { low: 767, high: 768, note: reasonWith('de-drops-lines', /drops 1 line/) },
      v_blank: { low: 25, high: 26 },
      v_total: exact(793),
    });
  });

  test('a frame with more lines than the others', () => {
    const values = fromDe({ frameFault: (frame) => (frame === 1 ? { vTotal: 800 } : undefined) });
    expect(values.v_total).toMatchObject({ low: 793, high: 800, note: reasonWith('frames-differ', /not all alike/) });
    expectWithin(values.frame_rate, 69.3e6 / 1456 / 800);
    expectWithin(values.frame_rate, 69.3e6 / 1456 / 793);
  });

  test('one line that is longer by less than a sample', () => {
    const values = fromDe({ lineFault: (frame, line) => ({ extraClocks: frame === 1 && line === 300 ? 5 : 0 }) });
    expectWithin(values.h_total, 1456);
    expectWithin(values.h_total, 1461);
    expect(values.v_total).toMatchObject(exact(793));
  });

  test('one line that is longer by one counted clock', () => {
    const values = withClock({
      rate: 250e6,
      ...FEW_LINES,
      lineFault: (_, line) => ({ extraClocks: Number(line === 85) }),
    });
    expect(values).toMatchObject({ h_total: { low: 1456, high: 1457 }, h_active: exact(1366) });
  });
});

describe('a bad capture is not blamed on the panel', () => {
  const { de, hsync } = videoSignals({ ...FRAMES, frames: 3.5 });
  const changed = (change: (value: number, index: number) => number): Trace => ({
    ...de,
    values: Float64Array.from(de.values, change),
  });
  const noise = gaussianNoise(1);

  test.each<[string, Trace, RegExp]>([
    ['a constant', changed(() => 0), /flat/],
    ['noise', changed(() => noise()), /only noise/],
    ['an inverted DE', changed((value) => 1 - value), /inverted/],
    ['HSYNC in the place of DE', hsync, /not a sync/],
    ['a glitch', changed((value, index) => (index === 100_000 ? 1 - value : value)), /too short to be lines/],
    ['sampling that misses some blankings', videoSignals({ ...FRAMES, rate: 0.5e6 }).de, /too slowly/],
    ['sampling that beats with the lines', videoSignals({ ...FRAMES, rate: 47e3 }).de, /too slowly/],
  ])('%s is unusable', (_, trace, reason) => {
    expect(Object.values(valuesOf({ de: trace }))).toEqual(Array(8).fill(missing('unusable', reason)));
  });
});

describe('one stray sample leaves the truth within the bounds', () => {
  const signals = videoSignals({ ...FRAMES, rate: 2e6, frames: 2.2 });
  const truth = { frame_rate: frameRateOf(WXGA), v_total: 793, v_active: 768, v_blank: 25, h_total: 1456 };

  test.each([['de'], ['vsync'], ['hsync', 'vsync']] as const)('on %s', (...names) => {
    const [name] = names;
    const trace = signals[name];
    const others = Object.fromEntries(names.map((one) => [one, signals[one]]));
    expectWithin(valuesOf(others).frame_rate, truth.frame_rate, 0.02);
    const property = fc.property(fc.noBias(fc.nat(trace.values.length - 1)), (index) => {
      const values = trace.values.slice();
      values[index] = 1 - values[index]!;
      const found = valuesOf({ ...others, [name]: { ...trace, values } });
      for (const id of Object.keys(truth) as (keyof typeof truth)[]) {
        if (found[id].kind === 'measured') expectWithin(found[id], truth[id]);
      }
    });
    fc.assert(property, { numRuns: 15 });
  });
});

describe('properties', () => {
  test('the true timing lies within the bounds', () => {
    const drawn = fc.record({
      clockKHz: fc.integer({ min: 50_000, max: 80_000 }),
      hBlank: fc.integer({ min: 30, max: 400 }),
      vBlank: fc.integer({ min: 6, max: 100 }),
      rate: fc.constantFrom(1e6, 2e6, 5e6, 'changes' as const),
      from: fc.nat(1000),
      length: fc.oneof(fc.nat(3000), fc.constant(3000)),
    });
    const property = fc.property(drawn, ({ clockKHz, hBlank, vBlank, rate, from, length }) => {
      const mode = { ...WXGA, pixelClockHz: clockKHz * 1e3, hTotal: 1366 + hBlank, vTotal: 768 + vBlank };
      const truth = {
        pixel_clock: mode.pixelClockHz,
        frame_rate: frameRateOf(mode),
        h_total: mode.hTotal,
        h_active: 1366,
        h_blank: hBlank,
        v_total: mode.vTotal,
        v_active: 768,
        v_blank: vBlank,
      };
      const values = valuesOf(videoSignals({ mode, rate, fromFrame: from / 1000, frames: length / 1000 }));
      // Three frames, with two samples in each line's blanking, must give all that DE can.
      const isEnough = length >= 3000 && (rate === 'changes' || (rate * hBlank) / mode.pixelClockHz >= 2);
      for (const id of Object.keys(truth) as (keyof typeof truth)[]) {
        if (values[id].kind === 'measured' || (isEnough && id !== 'h_active')) expectWithin(values[id], truth[id]);
      }
    });
    const wellSet = { clockKHz: 69_300, hBlank: 90, vBlank: 25, rate: 5e6, from: 300, length: 3000 } as const;
    fc.assert(property, { numRuns: 20, examples: [[wellSet]] });
  });

  test('any traces give ordered bounds or a reason', () => {
    const anyTrace = { de: arbitraryTrace, hsync: arbitraryTrace, vsync: arbitraryTrace, clock: arbitraryTrace };
    const property = fc.property(fc.record(anyTrace, { requiredKeys: [] }), (signals) =>
      Object.values(valuesOf(signals)).every((result) =>
        result.kind === 'measured'
          ? result.low <= result.value && result.value <= result.high
          : result.reason.message !== '',
      ),
    );
    fc.assert(property, { numRuns: 50 });
  });
});
