import fc from 'fast-check';
import { trouble, type MeterSample, type Trouble } from '../../src/instruments/instrument.js';
import { settledReading } from '../../src/instruments/settle.js';

type Event = MeterSample | Trouble;

/** Samples of so many milliamperes, evenly spaced in time. */
function samples(milliamps: number[], { fromMs = 0, stepMs = 500, ...more }: any = {}): MeterSample[] {
  return milliamps.map((value, n) => ({
    kind: 'sample',
    notBeforeMs: fromMs + n * stepMs,
    amps: value / 1000,
    range: '220 mA DC',
    resolution: { amps: 1e-5 },
    ...more,
  }));
}

const times = (count: number, value: number): number[] => Array(count).fill(value);

/** `reading` is undefined if it is still waiting when the events run out. */
async function settle(events: Event[], notBeforeMs = 0, quantity: 'amps' | 'volts' = 'amps') {
  const listeners = new Set<(event: Event) => void>();
  const listen = (listener) => (listeners.add(listener), () => void listeners.delete(listener));
  const ending = new AbortController();
  const told: Event[] = [];
  const options = { notBeforeMs, signal: ending.signal, onEvent: (event) => told.push(event) };
  const waiting = settledReading({ name: 'M', listen, close: async () => {} }, quantity, options);
  for (const event of events) listeners.forEach((listener) => listener(event));
  ending.abort('gave up');
  const reading = await waiting.catch((reason) => void expect(reason).toBe('gave up'));
  expect(listeners.size).toBe(0);
  return { reading, told, advice: told.flatMap((event) => (event.kind === 'trouble' ? event.message : [])) };
}

test('a settled reading keeps its mean, count, spread, range, accuracy, meter and time', async () => {
  const { reading } = await settle(samples([200.1, 199.7, 200.5, 200], { accuracy: { amps: 0.0011 } }));
  expect(reading).toEqual({
    kind: 'settled',
    value: 0.2001,
    count: 3,
    spread: 0.0008,
    range: '220 mA DC',
    uncertainty: 0.0011,
    meter: 'M',
    time: expect.stringMatching(/^\d{4}-\d\d-\d\dT/),
  });
});

test('an accuracy that is not known is not made up', async () => {
  expect(Object.keys((await settle(samples(times(4, 200)))).reading!)).not.toContain('uncertainty');
});

test('a steady value from before the pattern changed is never used', async () => {
  const counts = fc.integer({ min: 0, max: 40 });
  const property = fc.asyncProperty(
    counts,
    counts,
    fc.integer({ min: 10, max: 900 }),
    async (before, after, stepMs) => {
      const events = samples([...times(before, 100), ...times(after, 100.3)], { stepMs });
      const { reading, told } = await settle(events, before * stepMs);
      expect([undefined, 0.1003]).toContain(reading?.value);
      expect(told).not.toContainEqual(expect.objectContaining({ amps: 0.1 }));
      if (after > 3 * Math.ceil(400 / stepMs)) expect(reading).toBeDefined();
    },
  );
  await fc.assert(property);
});

test('many copies of one conversion do not make a settled value', async () => {
  expect((await settle(samples(times(100, 200), { stepMs: 5 }))).reading).toBeUndefined();
});

test('a current that creeps towards 200 mA is taken only near its end', async () => {
  const creeping = Array.from({ length: 200 }, (_, n) => 200 - 50 * Math.exp(-n / 15));
  expect((await settle(samples(creeping, { stepMs: 100 }))).reading!.value).toBeGreaterThan(0.199);
});

test("a fast meter's ripple averages out, but a value that jumps about does not settle, and says so", async () => {
  const between = (low: number, high: number, count: number) =>
    Array.from({ length: count }, (_, n) => (n % 2 ? high : low));
  const rippling = await settle(samples(between(197, 203, 130), { stepMs: 10 }));
  expect(rippling.reading).toMatchObject({ value: 0.2, spread: 0.006, count: 120 });
  const jumping = await settle(samples(between(100, 200, 110), { stepMs: 100 }));
  expect(jumping.reading).toBeUndefined();
  expect(jumping.advice.at(-1)).toMatch(/not settled: it moves between 100 mA and 200 mA/);
});

test('flicker of the last digit settles on a coarse range', async () => {
  const { reading } = await settle(samples([100, 101, 102, 101], { resolution: { amps: 0.001 } }));
  expect(reading!.value).toBe(0.101);
});

test.each<[string, Event]>([
  ['a trouble', trouble('HOLD')],
  ['a change of range', samples([200], { fromMs: 1200, range: '20 A DC' })[0]],
])('%s starts the count again', async (_, interruption) => {
  const events = [...samples(times(3, 200)), interruption, ...samples(times(4, 200.2), { fromMs: 1500 })];
  expect((await settle(events.slice(0, -1))).reading).toBeUndefined();
  expect((await settle(events)).reading).toMatchObject({ value: 0.2002, count: 3 });
});

test('a meter on current, asked for volts, is told to change', async () => {
  const { reading, advice } = await settle(samples(times(9, 200)), 0, 'volts');
  expect(reading).toBeUndefined();
  expect(advice[0]).toBe('M: it is on 220 mA DC, which gives no voltage. Set it to DC V.');
});

test('reversed leads are not a value', async () => {
  const { reading, advice } = await settle(samples(times(9, -200)));
  expect(reading).toBeUndefined();
  expect(advice[0]).toBe('M: it reads -200 mA. Swap its leads.');
});

test('a wait that is already aborted rejects without listening', async () => {
  const options = { notBeforeMs: 0, signal: AbortSignal.abort('too late') };
  await expect(settledReading({} as any, 'amps', options)).rejects.toBe('too late');
});
