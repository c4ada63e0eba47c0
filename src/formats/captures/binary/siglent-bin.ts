import { coded, type Reason } from '../../../base/reason.js';
import type { Trace } from '../../../measure/trace.js';
import type { CaptureFormat } from '../capture-format.js';
import type { Head } from '../head.js';
import { checkSize } from '../limits.js';
import { damaged, refusal } from '../refusal.js';
import { readCodes } from './codes.js';
import { readFields, requireSamplesUpTo } from './fields.js';

const HEADER_BYTES = 2048;
const AT = { perDivision: 16, offset: 80, logic: 144, timePerDivision: 212, delay: 228, points: 244, rate: 248 };
const INPUTS = [0, 1, 2, 3];
const QUANTITY_BYTES = 16;
const PREFIX = { none: 8, largest: 16 };
const CENTRE_CODE = 128;
const CODES_PER_DIVISION = 25;
const DIVISIONS_BEFORE_CENTRE = 7;
const NO_PROBE_RATIO = coded(
  'siglent-bin-probe-unknown',
  {},
  "The file does not record the probe's ratio. Compare its values with the scope's screen.",
);
const DELAY_LEFT_OUT = coded('siglent-bin-delay-left-out', {}, 'Times count from the centre of the screen.');
const LOGIC_LEFT_OUT = coded('siglent-bin-logic-left-out', {}, 'The logic channels are left out.');

/** SDS1000X-E with early firmware. */
export const siglentBin: CaptureFormat = {
  name: 'Siglent SDS1000X-E BIN',
  recognise: (head) =>
    hasSiglentChannels(head, 0) && [AT.timePerDivision, AT.rate].every((at) => quantityAt(fieldsOf(head), at) > 0),
  read({ source }) {
    const fields = readFields(source, 0, HEADER_BYTES);
    const inputs = INPUTS.filter((input) => fields.getUint32(4 * input, true) === 1);
    const count = fields.getUint32(AT.points, true);
    const end = HEADER_BYTES + inputs.length * count;
    const hasLogic = fields.getUint32(AT.logic, true) === 1;
    requireSamplesUpTo(source, end);
    if (end !== source.size && !hasLogic) {
      const message = `its channels add up to ${end} bytes, and the file has ${source.size}`;
      throw damaged(source, coded('siglent-bin-size-wrong', { expectedBytes: end, bytes: source.size }, message));
    }
    checkSize(source, count, inputs.length);

    const startS = -DIVISIONS_BEFORE_CENTRE * quantityAt(fields, AT.timePerDivision);
    const time = { kind: 'even', startS, intervalS: 1 / quantityAt(fields, AT.rate) } as const;
    const traces = inputs.map((input, position): Trace => {
      const name = `CH${input + 1}`;
      if (quantityAt(fields, AT.offset + input * QUANTITY_BYTES) !== 0) {
        const cause = `${name} of this Siglent .bin has a vertical offset, and which way it counts is not known`;
        throw refusal(source, coded('siglent-bin-has-offset', { channel: name }, `${cause}. Save it as CSV.`));
      }
      const gain = quantityAt(fields, AT.perDivision + input * QUANTITY_BYTES) / CODES_PER_DIVISION;
      const coding = {
        type: 'uint8',
        littleEndian: true,
        zeroCode: CENTRE_CODE,
        gain,
        offset: 0,
        clips: true,
      } as const;
      const block = { start: HEADER_BYTES + position * count, count, ...coding };
      return { name, unit: 'V', time, values: readCodes(source, block, inputs.length) };
    });
    const notes: Reason[] = [NO_PROBE_RATIO];
    if (quantityAt(fields, AT.delay) !== 0) notes.push(DELAY_LEFT_OUT);
    if (hasLogic) notes.push(LOGIC_LEFT_OUT);
    return { traces, notes };
  },
};

/** No Siglent .bin has a signature. In most, four flags are followed by the first channel's volts per division. */
export function hasSiglentChannels(head: Head, start: number): boolean {
  if (head.latin1.length < AT.rate + QUANTITY_BYTES || head.lines.length > 0) return false;
  const fields = fieldsOf(head);
  const flags = INPUTS.map((input) => fields.getUint32(start + 4 * input, true));
  const perDivision = quantityAt(fields, start + AT.perDivision);
  return flags.includes(1) && flags.every((flag) => flag <= 1) && perDivision >= 1e-6 && perDivision <= 1e6;
}

function fieldsOf({ source }: Head): DataView {
  return readFields(source, 0, AT.rate + QUANTITY_BYTES);
}

/** A number, then its prefix in steps of a thousand. NaN if that is no prefix. */
function quantityAt(fields: DataView, at: number): number {
  const prefix = fields.getUint32(at + 8, true);
  if (prefix > PREFIX.largest) return NaN;
  return Number((fields.getFloat64(at, true) * 1000 ** (prefix - PREFIX.none)).toPrecision(15));
}
