import { type ByteSource, readAll } from '../../../base/byte-source.js';
import { coded } from '../../../base/reason.js';
import type { Timebase, Trace } from '../../../measure/trace.js';
import { decodeLoosely } from '../../text/unicode.js';
import { readZip } from '../../zip.js';
import type { CaptureFormat } from '../capture-format.js';
import { checkSize, LIMITS } from '../limits.js';
import { damaged, refusal } from '../refusal.js';
import { parseRate } from '../units.js';
import { isZipWith } from './fields.js';

const ENTRY = /^.{30}header(?![a-z./])|L-\d+\/\d+PK|headerPK/s;
// DSView stores whole words of 64 samples, and may drop the rest.
const SAMPLES_IN_WORD = 64;
const NOT_LOGIC = coded(
  'dsl-not-logic',
  {},
  'this DSView session is not of the logic analyser, and only those are read. In DSView, export it as CSV.',
);
const OTHER_LAYOUT = coded(
  'dsl-layout-unknown',
  {},
  'this DSView session does not keep its samples in blocks for each probe. In DSView, export it as CSV or VCD.',
);

/** A ZIP archive of settings in INI form and, for each probe, numbered blocks with a bit for each sample. */
export const dsviewDsl: CaptureFormat = {
  name: 'DSView session',
  recognise: (head) => isZipWith(head, ENTRY),
  read({ source }) {
    const archive = readAll(source, LIMITS.archiveBytes);
    const settings = settingsOf(source, archive);
    if ((settings.get('device mode') ?? '0') !== '0') throw refusal(source, NOT_LOGIC);
    const rate = parseRate(settings.get('samplerate') ?? '');
    const total = Number(settings.get('total samples'));
    if (rate === undefined || !Number.isInteger(total) || total < 0) {
      throw damaged(
        source,
        coded('dsl-timebase-missing', {}, 'its header lacks the sample rate or the number of samples'),
      );
    }
    const probes = [...settings].flatMap(([key, name]) => {
      const number = /^probe(\d+)$/.exec(key)?.[1];
      return number === undefined ? [] : { number, name: name || number };
    });
    checkSize(source, total, probes.length);
    const wanted = (name: string): boolean => name.startsWith('L-');
    const entries = readZip(archive, source.name, { wanted, maxExpandedBytes: LIMITS.archiveBytes });
    if (entries.size === 0) throw refusal(source, OTHER_LAYOUT);

    const time: Timebase = { kind: 'even', startS: 0, intervalS: 1 / rate };
    const traces = probes.map(({ number, name }): Trace => {
      const blocks: Uint8Array[] = [];
      for (let block; (block = entries.get(`L-${number}/${blocks.length}`));) blocks.push(block);
      const stored = 8 * blocks.reduce((sum, { length }) => sum + length, 0);
      if (stored === 0 || stored <= total - SAMPLES_IN_WORD) {
        const message = `the header gives ${total} samples, and probe ${number} has ${stored}`;
        throw damaged(source, coded('dsl-samples-missing', { stated: total, probe: number, samples: stored }, message));
      }
      return { name, unit: 'logic', time, values: levelsOf(Buffer.concat(blocks), Math.min(total, stored)) };
    });
    return { traces, notes: [] };
  },
};

function settingsOf(source: ByteSource, archive: Uint8Array): Map<string, string> {
  const wanted = (name: string): boolean => name === 'header';
  const header = readZip(archive, source.name, { wanted, maxExpandedBytes: LIMITS.headerBytes }).get('header');
  const pairs = [...decodeLoosely(header ?? Buffer.of()).matchAll(/^([^=\r\n]+)=(.*)$/gm)];
  return new Map(pairs.map(([, key, value]) => [key!.trim(), value!.trim()]));
}

/** The lowest bit of a byte is its first sample. */
function levelsOf(bits: Uint8Array, count: number): Uint8Array {
  const levels = new Uint8Array(count);
  for (let index = 0; index < count; index++) levels[index] = (bits[index >> 3]! >> (index & 7)) & 1;
  return levels;
}
