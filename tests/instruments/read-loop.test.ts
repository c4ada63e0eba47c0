import { setTimeout as sleep } from 'node:timers/promises';
import { readUntilStopped } from '../../src/instruments/meters/read-loop.js';
import { fnb48, fnb58 } from '../../src/instruments/meters/fnirsi.js';
import type { MeterProtocol } from '../../src/instruments/meters/protocol.js';
import { ut61ePlusOnCp2110 } from '../../src/instruments/meters/ut61e-plus.js';
import { fnirsiPacket, ut61ePlusFrame } from '../support/hid-bed/packets.js';

const PACKET = fnirsiPacket(Array(4).fill({ amps: 0.2, volts: 12 }));

// Only least times are asserted, which a busy machine cannot break.
/** Talks to a meter that answers the nth write with `answer(n)`, until it has been written to so many times. */
async function talk(protocol: MeterProtocol, lastWrite: number, answer: (write: number) => Buffer[]) {
  const ending = new AbortController();
  const queue: Buffer[] = [];
  const writes: { code: number; atMs: number }[] = [];
  const told: any[] = [];
  let lastReportMs = 0;
  const link = {
    setFeature: async () => {},
    async write(report: Buffer) {
      writes.push({ code: report[2], atMs: performance.now() });
      queue.push(...answer(writes.length));
      if (writes.length === lastWrite) ending.abort();
    },
    async read() {
      const bytes = queue.shift();
      if (!bytes) return sleep(1, undefined);
      lastReportMs = performance.now();
      return { bytes, notBeforeMs: lastReportMs };
    },
  };
  await readUntilStopped(link as any, protocol, (event) => told.push(event), ending.signal);
  const gaps = writes.slice(1).map(({ atMs }, n) => atMs - writes[n].atMs);
  return { writes, gaps, told, unread: queue.length, quietMs: performance.now() - lastReportMs };
}

test.concurrent('an FNB58 gets 25 ms after each start command, and a keep-alive a second', async () => {
  const { writes, gaps } = await talk(fnb58, 4, () => [PACKET]);
  expect(writes.map(({ code }) => code)).toEqual([0x81, 0x82, 0x82, 0x83]);
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(25);
  expect(gaps[2]).toBeGreaterThanOrEqual(1000);
});

test.concurrent('an FNB48 is kept alive at least 3 ms apart, and is read until a second of silence', async () => {
  const { gaps, unread, quietMs } = await talk(fnb48, 20, (write) => Array(write === 20 ? 9 : 1).fill(PACKET));
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(3);
  expect(unread).toBe(0);
  expect(quietMs).toBeGreaterThanOrEqual(1000);
});

test.concurrent('a late reply is dated from the first request that it could answer, less the display lag', async () => {
  const reply = Buffer.from([19, ...ut61ePlusFrame({ amps: 0.2, volts: 0, dial: 'amps' })]);
  const { writes, told } = await talk(ut61ePlusOnCp2110, 2, (write) => (write === 2 ? [reply] : []));
  // Its number changes at least twice a second: 500 ms to measure, and 500 ms on display.
  expect(told.find(({ kind }) => kind === 'sample').notBeforeMs).toBeLessThanOrEqual(writes[0].atMs - 1000);
});
