import type { EventEmitter } from 'node:events';
import {
  brymenReply,
  chunksOf,
  fnirsiCrc,
  fnirsiPacket,
  km003cReply,
  padded,
  ut61eFrame,
  ut61ePlusFrame,
  type Shown,
} from './packets.js';

export interface MeterState extends Shown {
  /** For the colorimeter: what it sees, and the statuses of its next replies. */
  xyz: [number, number, number];
  statuses?: number[];
}

interface Port {
  events: EventEmitter;
  report: (bytes: Iterable<number>) => void;
}

/** Each model answers only what its protocol allows, and only once it has been set up. */
type Model = (port: Port, state: MeterState, violate: (what: string) => void) => void;

const POLL = '06abcd035e01d9';

function every(port: Port, periodMs: number, act: () => void) {
  const timer = setInterval(act, periodMs).unref();
  port.events.once('gone', () => clearInterval(timer));
}

/** Tells whether these feature reports were the last to be sent, in this order. */
function setUpBy(port: Port, wanted: string[], violate: (what: string) => void) {
  const seen: string[] = [];
  port.events.on('feature', (bytes) => {
    seen.push(bytes.toString('hex'));
    if (!wanted.includes(seen.at(-1)!)) violate(`feature report ${seen.at(-1)}`);
  });
  return () => wanted.length === 0 || seen.slice(-wanted.length).join() === wanted.join();
}

function polled(poll: string, features: string[], reports: (state: MeterState) => Iterable<number>[]): Model {
  return (port, state, violate) => {
    const isSetUp = setUpBy(port, features, violate);
    port.events.on('write', (bytes) => {
      if (bytes.toString('hex') !== poll || !isSetUp()) return violate(`write ${bytes.toString('hex')}`);
      if (state.fault !== 'silence') reports(state).forEach((report) => port.report(report));
    });
  };
}

const cp2110 = polled(POLL, ['4101', '500000258000000300', '4302'], (state) =>
  [...ut61ePlusFrame(state)].map((byte) => [1, byte]),
);
const ch9329 = polled(`00${POLL}`.padEnd(130, '0'), [], (state) => [padded([19, ...ut61ePlusFrame(state)], 64)]);
const brymen = polled('00008666', [], (state) => chunksOf(brymenReply(state), 8));

const ut61e: Model = (port, state, violate) => {
  const isSetUp = setUpBy(port, ['00004b000003'], violate);
  port.events.on('write', (bytes) => violate(`write ${bytes.toString('hex')}`));
  every(port, 500, () => {
    if (!isSetUp()) return;
    // The cable sends empty reports whether or not the meter is on.
    const chunks = state.fault === 'silence' ? [] : chunksOf(ut61eFrame(state), 5);
    for (const chunk of [[], ...chunks]) port.report(padded([0xf0 + chunk.length, ...chunk], 8));
  });
};

const km003c: Model = (port, state, violate) => {
  port.events.on('write', (bytes) => {
    if (!/^000c..0200(00){60}$/.test(bytes.toString('hex'))) return violate(`write ${bytes.toString('hex')}`);
    if (state.fault !== 'silence') port.report(km003cReply(state, bytes[2]));
  });
};

/** It streams from the start sequence on, for as long as it is kept alive: `packets` more after each command. */
function fnirsi(start: string, packets: number): Model {
  return (port, state, violate) => {
    let codes = '';
    let left = 0;
    port.events.on('write', (bytes) => {
      const isCommand = /^00aa8[123](00){61}..$/.test(bytes.toString('hex'));
      if (!isCommand || bytes[64] !== fnirsiCrc(bytes.subarray(1))) return violate(`write ${bytes.toString('hex')}`);
      codes = (bytes[2] === 0x81 ? '' : codes) + bytes.toString('hex', 2, 3);
      if (new RegExp(`^${start}(83)*$`).test(codes)) left = packets;
      else if (!start.startsWith(codes)) violate(`commands ${codes}`);
    });
    every(port, 40, () => {
      if (left-- > 0 && state.fault !== 'silence') port.report(fnirsiPacket([state, state, state, state]));
    });
  };
}

const colorHug2: Model = (port, state, violate) => {
  port.events.on('write', (bytes) => {
    if (!/^00(070000|23(00|40|43)00)(00){61}$/.test(bytes.toString('hex')))
      return violate(`write ${bytes.toString('hex')}`);
    const reply = padded([0, bytes[1]], 64);
    if (bytes[1] === 0x23) {
      reply[0] = state.statuses?.shift() ?? 0;
      state.xyz.forEach((value, n) => reply.writeInt32LE(Math.round(value * 65536), 2 + 4 * n));
    }
    if (state.fault !== 'silence') port.report(reply);
  });
};

/** The first of each family has its driver's name. */
export const MODELS = {
  'ut61e-plus': { vid: 0x10c4, pid: 0xea80, run: cp2110 },
  'ut61e-plus on CH9329': { vid: 0x1a86, pid: 0xe429, run: ch9329 },
  ut61e: { vid: 0x1a86, pid: 0xe008, run: ut61e },
  'ut61e on HE2325U': { vid: 0x04fa, pid: 0x2490, run: ut61e },
  'brymen-bm86x': { vid: 0x0820, pid: 0x0001, run: brymen },
  km003c: { vid: 0x5fc9, pid: 0x0063, iface: 3, run: km003c },
  'km003c as KM002C': { vid: 0x5fc9, pid: 0x0061, iface: 3, run: km003c },
  fnirsi: { vid: 0x2e3c, pid: 0x5558, iface: 3, run: fnirsi('818282', 35) },
  'fnirsi as FNB48S': { vid: 0x2e3c, pid: 0x0049, run: fnirsi('818282', 35) },
  'fnirsi as FNB48': { vid: 0x0483, pid: 0x003a, run: fnirsi('818283', 1) },
  'fnirsi as C1': { vid: 0x0483, pid: 0x003b, run: fnirsi('818283', 1) },
  colorhug2: { vid: 0x273f, pid: 0x1004, run: colorHug2 },
};
export type ModelName = keyof typeof MODELS;
