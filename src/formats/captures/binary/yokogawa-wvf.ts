import { type ByteSource, readAll, withExtension } from '../../../base/byte-source.js';
import { coded, type Reason } from '../../../base/reason.js';
import type { Trace } from '../../../measure/trace.js';
import { decodeLoosely } from '../../text/unicode.js';
import type { CaptureContents, CaptureFormat } from '../capture-format.js';
import { onCommonAxis } from '../common-axis.js';
import { checkSize, LIMITS } from '../limits.js';
import { damaged, excerpt, quote, refusal, severalBlocks } from '../refusal.js';
import { numberIn } from '../text/cell-text.js';
import { statedUnit } from '../units.js';
import { CODE_TYPES, type CodeType, readCodes } from './codes.js';
import { requireSamplesUpTo } from './fields.js';

/** By key, a value for each trace. */
type Section = Map<string, string[]>;

interface Description {
  name: string;
  text: (key: string) => string | undefined;
  number: (key: string) => number;
}

const SIGNATURE = '//YOKOGAWA ASCII FILE FORMAT';
const TYPES: Record<string, CodeType> = {
  IS1: 'int8',
  IU1: 'uint8',
  IS2: 'int16',
  IU2: 'uint16',
  IS4: 'int32',
  IU4: 'uint32',
  FS4: 'float32',
  FS8: 'float64',
};
const PAIR_INCOMPLETE = coded(
  'wvf-pair-incomplete',
  {},
  'a Yokogawa .wvf and its .hdr are read together, and only this one was found. Keep both in one folder under the same name, or save as CSV.',
);

/** The .wvf is bare samples, and a text .hdr of the same name describes them. Either file stands for the pair. */
export const yokogawaWvf: CaptureFormat = {
  name: 'Yokogawa WVF',
  recognise: ({ source, latin1 }) => latin1.startsWith(SIGNATURE) || /\.wvf$/i.test(source.name),
  read({ source, latin1 }) {
    const contents = latin1.startsWith(SIGNATURE)
      ? source.withSibling?.('wvf', (samples) => readPair(source, samples))
      : source.withSibling?.('hdr', (header) => readPair(header, source));
    if (!contents) throw refusal(source, PAIR_INCOMPLETE);
    return contents;
  },
};

export function isHeaderOf(header: string, samples: string): boolean {
  return /\.wvf$/i.test(samples) && ['hdr', 'HDR'].some((extension) => withExtension(samples, extension) === header);
}

function readPair(header: ByteSource, samples: ByteSource): CaptureContents {
  const sections = sectionsOf(header);
  const general = (key: string): string | undefined => sections.get('PublicInfo')?.get(key)?.[0];
  const descriptions = [...sections].flatMap(([title, group]) =>
    /^Group\d+$/.test(title) ? describe(header, group) : [],
  );
  const byteOrder = general('Endian');
  let end = Number(general('DataOffset') ?? 0);
  const isWhole =
    descriptions.length > 0 && descriptions.length === Number(general('TraceTotalNumber') ?? descriptions.length);
  if (!isWhole || !/^(?:Big|Ltl|Little)$/.test(byteOrder ?? '') || !Number.isInteger(end) || end < 0) {
    throw damaged(
      header,
      coded('wvf-header-incomplete', {}, 'the header lacks a trace, the byte order or the data offset'),
    );
  }
  const stored = descriptions.map((description) => {
    const type = codeTypeOf(header, description);
    const count = description.number('BlockSize');
    if (!Number.isInteger(count) || count < 0) throw settingMissing(header, 'BlockSize');
    const start = end;
    end += count * CODE_TYPES[type].width;
    const axis = [count, description.number('HResolution')];
    return { ...description, type, count, start, axis, horizontalUnit: description.text('HUnit') ?? 's' };
  });
  requireSamplesUpTo(samples, end);
  const notes: Reason[] = [];
  const kept = onCommonAxis(header, stored, notes);
  checkSize(samples, kept[0].count, kept.length);

  const traces = kept.map(({ name, text, number, type, count, start }): Trace => {
    const { unit, perBase } = statedUnit(name, text('VUnit'), notes);
    const lowest = numberIn(text('VMinusOverData')) ?? -Infinity;
    const highest = numberIn(text('VPlusOverData')) ?? Infinity;
    const scale = { zeroCode: 0, gain: number('VResolution') / perBase, offset: number('VOffset') / perBase };
    const marks = { clips: lowest < highest, rails: [lowest, highest] as const, blank: numberIn(text('VIllegalData')) };
    const block = { start, count, type, littleEndian: byteOrder !== 'Big', ...scale, ...marks };
    const time = { kind: 'even', startS: number('HOffset') + 0, intervalS: number('HResolution') } as const;
    return { name, unit, time, values: readCodes(samples, block, kept.length) };
  });
  return { traces, notes, instrument: general('Model') };
}

function sectionsOf(header: ByteSource): Map<string, Section> {
  const [, ...parts] = decodeLoosely(readAll(header, LIMITS.headerBytes)).split(/^\$/m);
  return new Map(
    parts.map((part) => {
      const [title, ...rows] = part.split(/[\r\n]+/).map((line) => line.trim().split(/\s+/));
      return [title![0]!, new Map(rows.map(([key, ...values]) => [key!, values]))];
    }),
  );
}

function describe(header: ByteSource, group: Section): Description[] {
  const blocks = Number(group.get('BlockNumber')?.[0] ?? 1);
  if (blocks > 1) throw severalBlocks(header, blocks);
  const count = group.get('BlockSize')?.length ?? 0;
  checkSize(header, 0, count);
  return Array.from({ length: count }, (_, index) => {
    // A value with a space in it, or an empty one, would move the others into the wrong columns.
    const text = (key: string): string | undefined => {
      const values = group.get(key) ?? [];
      if (values.length === count || values.length === 0) return values[index];
      if (count === 1) return values.join(' ');
      throw settingMissing(header, key);
    };
    const number = (key: string): number => {
      const value = numberIn(text(key));
      if (value === undefined) throw settingMissing(header, key);
      return value;
    };
    return { name: text('TraceName') ?? `CH${index + 1}`, text, number };
  });
}

function codeTypeOf(header: ByteSource, { name, text }: Description): CodeType {
  const written = text('VDataType') ?? '';
  if (Object.hasOwn(TYPES, written)) return TYPES[written]!;
  const message = `the samples of ${quote(name)} are of type ${quote(written)}, which is not read. Save it as CSV.`;
  throw refusal(header, coded('wvf-type-unknown', { channel: excerpt(name), type: excerpt(written) }, message));
}

function settingMissing(header: ByteSource, key: string): Error {
  return damaged(header, coded('wvf-setting-missing', { key }, `the header does not give one ${key} for each trace`));
}
