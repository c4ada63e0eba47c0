import { strToU8, zipSync } from 'fflate';
import { asLevels, type Channel, lengthOf, peakOf, type Waveform } from './waveform.js';

export function float32Bytes(values: number[]): Buffer {
  return Buffer.from(Float32Array.from(values).buffer);
}

/** A gain that puts the channel's peak at `fullScale` codes. */
function gainFor(channel: Channel, fullScale: number): number {
  return Math.fround((peakOf(channel) || 1) / fullScale);
}

export function isfBlock(preamble: string, data: Uint8Array, curve = ':CURVE'): Buffer {
  return Buffer.concat([Buffer.from(`${preamble};${curve} #${String(data.length).length}${data.length}`), data]);
}

export function isfFile({ channels, startS, intervalS, firstInput = 1 }: Waveform): Buffer {
  const channel = channels[0]!;
  const gain = gainFor(channel, 30_000);
  const codes = Int16Array.from(channel.values, (value) => Math.round(value / gain) - 1000);
  const preamble = [
    ':WFMPRE:BYT_NR 2;BIT_NR 16;ENCDG BINARY;BN_FMT RI;BYT_OR MSB',
    `WFID "Ch${firstInput}, DC coupling, Sample mode";NR_PT ${codes.length};PT_FMT Y`,
    `XUNIT "s";XINCR ${intervalS};XZERO ${startS};PT_OFF 0`,
    `YUNIT "${channel.unit ?? 'V'}";YMULT ${gain};YOFF -1000;YZERO 0.0E+0`,
  ];
  return isfBlock(preamble.join(';'), Buffer.from(codes.buffer).swap16());
}

export interface TrcOptions {
  width?: 1 | 2;
  bigEndian?: boolean;
  prefix?: boolean;
  userText?: string;
}

export function trcFile(waveform: Waveform, options: TrcOptions = {}): Buffer {
  const { width = 2, bigEndian = false, prefix = true, userText = '' } = options;
  const channel = waveform.channels[0]!;
  const points = channel.values.length;
  const gain = gainFor(channel, width === 1 ? 100 : 25_600);
  const dataStart = 346 + userText.length;
  const file = Buffer.alloc(dataStart + points * width);
  const view = new DataView(file.buffer, file.byteOffset);
  const texts = {
    0: 'WAVEDESC',
    16: 'LECROY_2_3',
    76: 'LECROYWS3024',
    196: channel.unit ?? 'V',
    244: 'S',
    346: userText,
  };
  for (const [at, value] of Object.entries(texts)) file.write(value, Number(at));
  const shorts = { 32: width - 1, 34: Number(!bigEndian), 310: 2025, 344: (waveform.firstInput ?? 1) - 1 };
  for (const [at, value] of Object.entries(shorts)) view.setInt16(Number(at), value, !bigEndian);
  const longs = { 36: 346, 40: userText.length, 60: points * width, 116: points, 128: points - 1, 144: 1 };
  for (const [at, value] of Object.entries(longs)) view.setInt32(Number(at), value, !bigEndian);
  const floats = { 156: gain, 160: 8 * gain, 176: waveform.intervalS, 328: 10 };
  for (const [at, value] of Object.entries(floats)) view.setFloat32(Number(at), value, !bigEndian);
  view.setFloat64(180, waveform.startS, !bigEndian);
  channel.values.forEach((value, index) => {
    const code = Math.round(value / gain) + 8;
    if (width === 1) view.setInt8(dataStart + index, code);
    else view.setInt16(dataStart + 2 * index, code, !bigEndian);
  });
  return Buffer.concat([Buffer.from(prefix ? `#9${String(file.length).padStart(9, '0')}` : ''), file]);
}

export interface BinOptions {
  mark?: 'AG10' | 'RG01' | 'RG03';
  headerBytes?: number;
  /** In place of one buffer of floats. */
  buffers?(channel: Channel): { kind: number; data: Uint8Array }[];
  segmented?: boolean;
}

export function keysightBinFile(waveform: Waveform, options: BinOptions = {}): Buffer {
  const { mark = 'AG10', headerBytes = 140, segmented = false } = options;
  const smallHeaderBytes = mark === 'RG03' ? 16 : 12;
  const parts = waveform.channels.flatMap((channel, index) => {
    const buffers = options.buffers?.(channel) ?? [{ kind: 1, data: float32Bytes(channel.values) }];
    const header = Buffer.alloc(headerBytes);
    const points = channel.values.length;
    const yUnit = channel.unit === 'A' ? 4 : 1;
    const longs = { 0: headerBytes, 4: 1, 8: buffers.length, 12: points, 48: 2, 52: yUnit, 136: segmented ? index : 0 };
    for (const [at, value] of Object.entries(longs)) header.writeUInt32LE(value, Number(at));
    header.writeDoubleLE(waveform.intervalS, 32);
    header.writeDoubleLE(mark === 'AG10' ? waveform.startS : -waveform.startS, 40);
    header.write(mark === 'AG10' ? 'DSOX1204G:CN0001' : 'DHO924:DHO0001', 88);
    header.write(channel.name, 112, 15);
    const bodies = buffers.flatMap(({ kind, data }) => {
      const small = Buffer.alloc(smallHeaderBytes);
      small.writeUInt32LE(smallHeaderBytes, 0);
      small.writeUInt16LE(kind, 4);
      small.writeUInt16LE(data.length / points, 6);
      small.writeUInt32LE(data.length, 8);
      return [small, data];
    });
    return [header, ...bodies];
  });
  const file = Buffer.concat([Buffer.alloc(smallHeaderBytes), ...parts]);
  file.write(mark);
  file.writeUInt32LE(file.length, 4);
  file.writeUInt32LE(waveform.channels.length, smallHeaderBytes - 4);
  return file;
}

/** With 10x probes, and each channel's peak at four divisions. */
export function rigolWfmFile(waveform: Waveform): Buffer {
  const points = lengthOf(waveform);
  const header = Buffer.alloc(276);
  header.writeUInt16LE(0xa5a5, 0);
  header.writeUInt32LE(points, 28);
  header.writeFloatLE(1 / waveform.intervalS, 100);
  header.writeBigInt64LE(BigInt(Math.round((waveform.startS + (points * waveform.intervalS) / 2) * 1e12)), 112);
  const data = waveform.channels.map((channel, index) => {
    const at = 34 + 24 * (index + (waveform.firstInput ?? 1) - 1);
    const microvolts = Math.ceil(((peakOf(channel) || 1) / 40) * 1e6);
    header.writeFloatLE(10, at + 10);
    header[at + 15] = 1;
    header.writeInt32LE(microvolts, at + 18);
    header.writeInt16LE(-5, at + 22);
    return Uint8Array.from(channel.values, (value) => 130 - Math.round((value * 25) / (10 * microvolts * 1e-6)));
  });
  return Buffer.concat([header, ...data]);
}

export function sigrokArchive(device: string[], entries: Record<string, Uint8Array>, level: 0 | 6 = 6): Uint8Array {
  const metadata = ['[global]', 'sigrok version=0.5.2', '', '[device 1]', ...device, ''].join('\n');
  const files = { version: strToU8('2'), metadata: strToU8(metadata), ...entries };
  return zipSync(files, { level, mtime: new Date(2025, 0, 1) });
}

export function sigrokSessionFile(waveform: Waveform): Uint8Array {
  const { channels } = asLevels(waveform);
  const words = Uint8Array.from({ length: lengthOf(waveform) }, (_, index) =>
    channels.reduce((word, { values }, bit) => word | (values[index]! << bit), 0),
  );
  const probes = channels.map(({ name }, index) => `probe${index + 1}=${name}`);
  const device = ['capturefile=logic-1', 'total probes=8', `samplerate=${1e-3 / waveform.intervalS} kHz`, 'unitsize=1'];
  return sigrokArchive([...device, ...probes], { 'logic-1-1': words });
}

export interface TekWfmOptions {
  version?: 1 | 2 | 3;
  type?: 'int8' | 'int16' | 'float32';
  bigEndian?: boolean;
  /** Whole numbers of four bytes to write over the header, by offset. */
  fields?: Record<number, number>;
}

/** The buffer has 16 samples of padding at each end, and the checksum follows it. */
export function tekWfmFile(waveform: Waveform, options: TekWfmOptions = {}): Buffer {
  const { version = 3, type = 'int16', bigEndian = false, fields } = options;
  const { vertical, horizontal, trigger, buffer } = {
    1: { vertical: 166, horizontal: 478, trigger: 766, buffer: 820 },
    2: { vertical: 168, horizontal: 480, trigger: 768, buffer: 822 },
    3: { vertical: 168, horizontal: 488, trigger: 784, buffer: 838 },
  }[version];
  const { Codes, number } = {
    int8: { Codes: Int8Array, number: 7 },
    int16: { Codes: Int16Array, number: 0 },
    float32: { Codes: Float32Array, number: 4 },
  }[type];
  const width = Codes.BYTES_PER_ELEMENT;
  const channel = waveform.channels[0]!;
  const gain = gainFor(channel, width === 1 ? 100 : 25_600);
  const padding = Array<number>(16).fill(77);
  const codes = [...padding, ...channel.values.map((value) => Math.round(value / gain) - 20), ...padding];
  const samples = Buffer.from(new Codes(codes).buffer);
  if (bigEndian) samples.swap16();
  const end = buffer + samples.length;
  const file = Buffer.concat([Buffer.alloc(buffer, bigEndian ? 'f0f0' : '0f0f', 'hex').fill(0, 2), samples], end + 8);
  const view = new DataView(file.buffer, file.byteOffset);
  const texts = { 2: `:WFM#00${version}`, [vertical + 20]: channel.unit ?? 'V', [horizontal + 20]: 's' };
  for (const [at, value] of Object.entries(texts)) file.write(value, Number(at));
  file[15] = width;
  const longs = {
    11: file.length - 15,
    16: buffer,
    122: 2,
    [vertical + 72]: number,
    [horizontal + 16]: codes.length,
    [buffer - 16]: padding.length * width,
    [buffer - 12]: samples.length - padding.length * width,
    [buffer - 8]: samples.length,
    [buffer - 4]: samples.length,
    ...fields,
  };
  for (const [at, value] of Object.entries(longs)) view.setUint32(Number(at), value, !bigEndian);
  const { startS, intervalS } = waveform;
  const doubles = {
    [vertical]: gain,
    [vertical + 8]: 20 * gain,
    [horizontal]: intervalS,
    [horizontal + 8]: startS - intervalS / 4,
    [trigger + 4]: 0.25,
  };
  for (const [at, value] of Object.entries(doubles)) view.setFloat64(Number(at), value, !bigEndian);
  view.setBigUint64(end, BigInt(file.reduce((sum, byte) => sum + byte, 0)), !bigEndian);
  return file;
}

export function saleaeBinFile(waveform: Waveform): Buffer {
  const { values } = asLevels(waveform).channels[0]!;
  const timeOf = (index: number): number => waveform.startS + index * waveform.intervalS;
  const changes = values.flatMap((value, index) => (index > 0 && value !== values[index - 1] ? timeOf(index) : []));
  const header = Buffer.alloc(44);
  header.write('<SALEAE>');
  header.writeUInt32LE(values[0]!, 16);
  header.writeDoubleLE(timeOf(0), 20);
  header.writeDoubleLE(timeOf(values.length), 28);
  header.writeUInt32LE(changes.length, 36);
  return Buffer.concat([header, Buffer.from(Float64Array.from(changes).buffer)]);
}

/** `change` may alter the entries before they are packed. */
export function dsviewFile(waveform: Waveform, change?: (entries: Record<string, Uint8Array>) => void): Uint8Array {
  const blockBytes = 16;
  const blocks = Math.ceil(lengthOf(waveform) / 8 / blockBytes);
  const header = [
    '[header]',
    'device mode = 0',
    `total samples = ${lengthOf(waveform)}`,
    `total blocks = ${blocks}`,
    `samplerate = ${Math.round(1 / waveform.intervalS) / 1000} kHz`,
    ...waveform.channels.map(({ name }, probe) => `probe${probe} = ${name}`),
  ];
  const entries: Record<string, Uint8Array> = { header: strToU8(header.join('\n')) };
  asLevels(waveform).channels.forEach(({ values }, probe) => {
    const bits = new Uint8Array(blocks * blockBytes);
    values.forEach((level, index) => (bits[index >> 3]! |= level << (index % 8)));
    for (let block = 0; block < blocks; block++) {
      entries[`L-${probe}/${block}`] = bits.subarray(block * blockBytes, (block + 1) * blockBytes);
    }
  });
  change?.(entries);
  return zipSync(entries);
}

/** The .hdr and the .wvf, with a code of 1 mV and an offset of 2 V. A value of NaN is stored as illegal. */
export function yokogawaWvfFiles(waveform: Waveform, endian: 'Ltl' | 'Big' = 'Ltl'): { hdr: string; wvf: Buffer } {
  const { channels } = waveform;
  const group = {
    BlockSize: lengthOf(waveform),
    VResolution: 0.001,
    VOffset: 2,
    VDataType: 'IS2',
    VUnit: 'V',
    VIllegalData: -32_768,
    HResolution: waveform.intervalS,
    HOffset: waveform.startS,
    HUnit: 's',
  };
  const hdr = [
    '//YOKOGAWA ASCII FILE FORMAT\r\n\r\n$PublicInfo\r\nModel DL750',
    `Endian ${endian}\r\nTraceTotalNumber ${channels.length}\r\nDataOffset 4\r\n\r\n$Group1\r\nBlockNumber 1`,
    `TraceName ${channels.map(({ name }) => name).join('   ')}`,
    ...Object.entries(group).map(([key, value]) => key + `   ${value}`.repeat(channels.length)),
    '',
  ].join('\r\n');
  const codes = channels.flatMap(({ values }) =>
    values.map((value) => (Number.isNaN(value) ? group.VIllegalData : Math.round((value - 2) * 1000))),
  );
  const wvf = Buffer.from(Int16Array.from([0, 0, ...codes]).buffer);
  return { hdr, wvf: endian === 'Big' ? wvf.swap16() : wvf };
}
