import { coded } from '../../../base/reason.js';
import type { Trace } from '../../../measure/trace.js';
import type { CaptureFormat } from '../capture-format.js';
import { checkSize } from '../limits.js';
import { refusal } from '../refusal.js';
import { readCodes } from './codes.js';
import { asDecimal, readFields } from './fields.js';

const HEADER_BYTES = 276;
const AT = { rollStop: 20, points: 28, channels: [34, 58], rate: 100, timeOffsetPs: 112 };
const IN_CHANNEL = { probeRatio: 10, enabled: 15, inverted: 16, microvoltsPerDivision: 18, shift: 22 };
const CENTRE_CODE = 125;
const CODES_PER_DIVISION = 25;
const LOGIC_BYTES_PER_POINT = 2;

export const rigolWfm: CaptureFormat = {
  name: 'Rigol DS1000E WFM',
  recognise: ({ latin1 }) => latin1.startsWith('\xa5\xa5\0\0'),
  read({ source }) {
    const fields = readFields(source, 0, HEADER_BYTES);
    const enabled = AT.channels.filter((at) => fields.getUint8(at + IN_CHANNEL.enabled) !== 0);
    const points = fields.getUint32(AT.points, true);
    const expected = HEADER_BYTES + enabled.length * points;
    // Only the DS1000D has logic inputs, and its scale already includes the probe.
    const isDs1000d = source.size === expected + LOGIC_BYTES_PER_POINT * points;
    if (source.size !== expected && !isDs1000d) {
      const cause = `the header requires ${expected} bytes and the file has ${source.size}`;
      const message = `${cause}: it may be cut short, damaged or not from a DS1000E. Copy it again, or save it as CSV.`;
      throw refusal(source, coded('wfm-size-wrong', { expectedBytes: expected, bytes: source.size }, message));
    }
    checkSize(source, points, enabled.length);

    const rollStop = fields.getUint32(AT.rollStop, true);
    const count = Math.max(0, rollStop === 0 ? points : points - rollStop - 2);
    const intervalS = 1 / asDecimal(fields.getFloat32(AT.rate, true));
    const startS = Number(fields.getBigInt64(AT.timeOffsetPs, true)) / 1e12 - (points * intervalS) / 2;
    const notes = isDs1000d ? [coded('wfm-logic-left-out', {}, 'The logic channels of a DS1000D are left out.')] : [];
    if (count < points) {
      const message = `Points after the roll stopped are left out: ${points - count}.`;
      notes.push(coded('wfm-points-after-roll', { count: points - count }, message));
    }

    const traces = enabled.map((at, position): Trace => {
      const name = `CH${AT.channels.indexOf(at) + 1}`;
      const probe = isDs1000d ? 1 : fields.getFloat32(at + IN_CHANNEL.probeRatio, true);
      if (probe !== 1) {
        const message = `${name} is scaled by its ${probe}x probe, which is wrong if the scope is a DS1000D.`;
        notes.push(coded('wfm-probe-applied', { channel: name, probe }, message));
      }
      if (fields.getUint8(at + IN_CHANNEL.inverted)) {
        const message = `${name} was shown inverted; it is read as stored.`;
        notes.push(coded('wfm-channel-inverted', { channel: name }, message));
      }
      const voltsPerDivision = (probe * fields.getInt32(at + IN_CHANNEL.microvoltsPerDivision, true)) / 1e6;
      const zeroCode = CENTRE_CODE - fields.getInt16(at + IN_CHANNEL.shift, true);
      const coding = { type: 'uint8', littleEndian: true, offset: 0, clips: true } as const;
      const block = { start: HEADER_BYTES + position * points, count, zeroCode, ...coding };
      const values = readCodes(source, { ...block, gain: -voltsPerDivision / CODES_PER_DIVISION }, enabled.length);
      return { name, unit: 'V', time: { kind: 'even', startS, intervalS }, values };
    });
    return { traces, notes };
  },
};
