import { coded, type Reason } from '../../base/reason.js';
import { findDevice, type DeviceChoice, type UsbProduct } from '../hid/devices.js';
import { HidLink, paddedReport } from '../hid/link.js';
import { InstrumentError } from '../instrument-error.js';
import type { LightReading } from '../instrument.js';
import { lightOf, type MeasureLight } from './light-meter.js';

export const COLORHUG2: UsbProduct = { name: 'Hughski ColorHug2', vendorId: 0x273f, productId: 0x1004, interface: 0 };

/** Its calibration matrices, by the kind of display. */
export const MATRICES = { factory: 0, lcd: 64, led: 67 } as const;
export type Matrix = keyof typeof MATRICES;

const FIRMWARE_VERSION = 0x07;
const READ_XYZ = 0x23;
const INCOMPLETE_REQUEST = 18;
const TIMEOUT_S = 10;
const XYZ_REPLY_LENGTH = 14;
const FIXED_POINT_ONE = 2 ** 16;

const OVERFLOW = coded(
  'colorhug-overflow',
  {},
  'its sensor overflowed: the light is too bright for it. Use another meter.',
);
const STATUSES: Partial<Record<number, Reason>> = {
  1: coded('colorhug-old-firmware', {}, 'its firmware cannot measure XYZ. Update the firmware.'),
  4: coded(
    'colorhug-too-dark',
    {},
    'there is too little light for it. Check that it lies flat on the panel; for black, use a more sensitive meter.',
  ),
  12: coded(
    'colorhug-no-calibration',
    {},
    'it holds no calibration for this kind of display. Load one, or give "matrix: factory" in the bench file.',
  ),
  13: OVERFLOW,
  14: OVERFLOW,
  15: OVERFLOW,
};

export function xyzRequest(matrix: Matrix): Buffer {
  return paddedReport([READ_XYZ, MATRICES[matrix], 0]);
}

export function decodeXyz(reply: Buffer): LightReading {
  const status = reply[0] ?? 0;
  if (status !== 0)
    throw new InstrumentError(
      STATUSES[status] ?? coded('colorhug-error', { status }, `it answered with error ${status}. Plug it in again.`),
    );
  if (reply[1] !== READ_XYZ || reply.length < XYZ_REPLY_LENGTH)
    throw new InstrumentError(coded('colorhug-damaged', {}, 'a reply was damaged. Plug it in again.'));
  const at = (offset: number): number => reply.readInt32LE(offset) / FIXED_POINT_ONE;
  return lightOf([at(2), at(6), at(10)]);
}

async function ask(link: HidLink, request: Buffer, signal: AbortSignal): Promise<Buffer> {
  await link.write(request);
  const untilMs = performance.now() + TIMEOUT_S * 1000;
  while (performance.now() < untilMs) {
    signal.throwIfAborted();
    const reply = (await link.read())?.bytes;
    if (reply && reply[1] === request[1]) return reply;
  }
  throw new InstrumentError(
    coded('colorhug-silent', { seconds: TIMEOUT_S }, `it is silent: no reply in ${TIMEOUT_S} s. Plug it in again.`),
  );
}

export function colorHug2({ matrix = 'lcd', ...choice }: DeviceChoice & { matrix?: Matrix }): MeasureLight {
  return async (signal) => {
    const link = await HidLink.open((await findDevice([COLORHUG2], choice)).path);
    try {
      // It answers in order, so the reply to a measurement that was cancelled comes before this one.
      await ask(link, paddedReport([FIRMWARE_VERSION]), signal);
      const reply = await ask(link, xyzRequest(matrix), signal);
      return decodeXyz(reply[0] === INCOMPLETE_REQUEST ? await ask(link, xyzRequest(matrix), signal) : reply);
    } finally {
      await link.close();
    }
  };
}
