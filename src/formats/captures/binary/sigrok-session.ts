import { type ByteSource, bytesSource, readAll } from '../../../base/byte-source.js';
import { coded } from '../../../base/reason.js';
import type { Timebase, Trace } from '../../../measure/trace.js';
import { decodeLoosely } from '../../text/unicode.js';
import { readZip } from '../../zip.js';
import type { CaptureFormat } from '../capture-format.js';
import { checkSize, LIMITS } from '../limits.js';
import { bitOf } from '../logic.js';
import { damaged, quote, refusal, excerpt } from '../refusal.js';
import { parseRate } from '../units.js';
import { readFloats } from './codes.js';
import { isZipWith } from './fields.js';

const DATA_ENTRY = /logic-1|analog-1-\d/;
const FIRST_ENTRY = /^.{30}(?:version|metadata)(?![./])/s;

/** A ZIP archive of settings in INI form and of samples, which may be in numbered chunks. */
export const sigrokSession: CaptureFormat = {
  name: 'sigrok session',
  recognise: (head) => isZipWith(head, DATA_ENTRY) || isZipWith(head, FIRST_ENTRY),
  read({ source }) {
    const archive = readAll(source, LIMITS.archiveBytes);
    const settings = settingsOf(source, archive);
    const rate = parseRate(settings.get('samplerate') ?? '');
    if (rate === undefined) {
      const message = 'the session has no sample rate. Capture it again at a fixed rate.';
      throw refusal(source, coded('sr-no-sample-rate', {}, message));
    }
    const time: Timebase = { kind: 'even', startS: 0, intervalS: 1 / rate };
    const probes = numbered(settings, 'probe');
    const analogs = numbered(settings, 'analog');
    const channels = probes.length + analogs.length;
    checkSize(source, 0, channels);

    const logicName = settings.get('capturefile') ?? 'logic-1';
    const wanted = (name: string): boolean => name.startsWith(logicName) || name.startsWith('analog-1-');
    const entries = readZip(archive, source.name, { wanted, maxExpandedBytes: LIMITS.archiveBytes });
    const samplesOf = (name: string, width: number): Uint8Array => {
      const chunks = chunksOf(source, entries, name);
      const bytes = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
      if (!Number.isInteger(width) || !Number.isInteger(bytes / width)) {
        const message = `${quote(name)} does not hold whole samples`;
        throw damaged(source, coded('sr-partial-sample', { entry: excerpt(name) }, message));
      }
      checkSize(source, bytes / width, channels);
      return chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks);
    };

    const width = Number(settings.get('unitsize'));
    const words = probes.length > 0 ? samplesOf(logicName, width) : new Uint8Array();
    const traces = [
      ...probes.map(({ number, name }): Trace => {
        if (number < 1 || number > 8 * width) {
          const message = `probe ${number} is not within ${width} bytes`;
          throw damaged(source, coded('sr-probe-out-of-range', { probe: number, bytes: width }, message));
        }
        return { name, unit: 'logic', time, values: bitOf(words, number - 1, width) };
      }),
      ...analogs.map(({ number, name }): Trace => {
        const bytes = bytesSource(source.name, samplesOf(`analog-1-${number}`, 4));
        return { name, unit: 'none', time, values: readFloats(bytes, 0, bytes.size / 4, channels) };
      }),
    ];
    const unequal = traces.some(({ values }) => values.length !== traces[0]!.values.length);
    const message = 'The channels have different numbers of samples.';
    return { traces, notes: unequal ? [coded('sr-channel-lengths-differ', {}, message)] : [] };
  },
};

function settingsOf(source: ByteSource, archive: Uint8Array): Map<string, string> {
  const wanted = (name: string): boolean => name === 'version' || name === 'metadata';
  const entries = readZip(archive, source.name, { wanted, maxExpandedBytes: LIMITS.headerBytes });
  const [version, metadata] = ['version', 'metadata'].map((name) => decodeLoosely(entries.get(name) ?? Buffer.of()));
  const device = metadata!.split(/^\[device 1\]/m)[1]?.split(/^\[/m)[0];
  if (device === undefined) throw damaged(source, coded('sr-no-device', {}, 'its metadata describes no device'));
  if (!/^[12]$/.test(version!.trim())) {
    const message = `the session is of version ${quote(version!)}, and only 1 and 2 are read. Export it as VCD.`;
    throw refusal(source, coded('sr-version-unknown', { version: excerpt(version!) }, message));
  }
  const pairs = [...device.matchAll(/^([^=\r\n]+)=(.*)$/gm)];
  return new Map(pairs.map(([, key, value]) => [key!.trim(), value!.replaceAll('\\s', ' ').trim()]));
}

/** The channels that were enabled: `probe3=sda`, `analog9=A0`. */
function numbered(settings: Map<string, string>, prefix: string): { number: number; name: string }[] {
  return [...settings]
    .filter(([key]) => key.startsWith(prefix) && /^\d+$/.test(key.slice(prefix.length)))
    .map(([key, name]) => ({ number: Number(key.slice(prefix.length)), name: name || key }))
    .sort((one, other) => one.number - other.number);
}

function chunksOf(source: ByteSource, entries: Map<string, Uint8Array>, name: string): Uint8Array[] {
  const whole = entries.get(name);
  if (whole) return [whole];
  const count = [...entries.keys()].filter((key) => key.startsWith(`${name}-`)).length;
  return Array.from({ length: Math.max(1, count) }, (_, index) => {
    const entry = `${name}-${index + 1}`;
    const chunk = entries.get(entry);
    if (!chunk) {
      const message = `the samples in ${quote(entry)} are missing`;
      throw damaged(source, coded('sr-samples-missing', { entry: excerpt(entry) }, message));
    }
    return chunk;
  });
}
