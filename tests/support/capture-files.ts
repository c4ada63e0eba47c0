import {
  dsviewFile,
  isfFile,
  keysightBinFile,
  rigolWfmFile,
  saleaeBinFile,
  sigrokSessionFile,
  tekWfmFile,
  trcFile,
} from './capture-files/binary.js';
import * as text from './capture-files/text.js';
import type { Waveform } from './capture-files/waveform.js';

export { sampled, type Waveform } from './capture-files/waveform.js';

export interface Dialect {
  extension: string;
  write(waveform: Waveform): string | Uint8Array;
  /** The name under which a channel is read back, where the format does not keep the given one. */
  nameOf?(index: number): string;
  /** For formats with one channel per file. */
  fileStem?(stem: string, index: number): string;
  /** Levels are written as 1 above half of the channel's maximum, and as 0 elsewhere. */
  logic?: true;
  /** Only the rows at which something changes are written. */
  changes?: true;
  /** Time begins at 0, whatever the waveform's start. */
  fromZero?: true;
  mostChannels?: number;
}

const ch = (index: number): string => `CH${index + 1}`;
const c = (index: number): string => `C${index + 1}`;
const digital = (index: number): string => `digital_${index}`;
const suffixed = (stem: string, index: number): string => `${stem}-${ch(index)}`;
const prefixed = (stem: string, index: number): string => `${c(index)}${stem}`;

const dialects = {
  plain: { extension: 'csv', write: text.plainCsv },
  'rigol-start-increment': { extension: 'csv', write: text.rigolStartIncrementCsv, nameOf: ch },
  'rigol-ds1000e': { extension: 'csv', write: text.rigolDs1000eCsv, nameOf: ch },
  'rigol-dho': { extension: 'csv', write: text.rigolDhoCsv, nameOf: ch },
  siglent: { extension: 'csv', write: text.siglentCsv, nameOf: ch },
  'tek-tds': { extension: 'CSV', write: text.tekTdsCsv, nameOf: ch, fileStem: suffixed },
  'tek-mso': { extension: 'csv', write: text.tekMsoCsv, nameOf: ch },
  keysight: { extension: 'csv', write: text.keysightCsv },
  'lecroy-text': { extension: 'txt', write: text.lecroyText, nameOf: c, fileStem: prefixed },
  'rohde-schwarz': { extension: 'CSV', write: text.rohdeSchwarzCsv, nameOf: c },
  picoscope: { extension: 'csv', write: text.picoscopeCsv, nameOf: (index) => `Channel ${'ABCDEFGH'[index]}` },
  digilent: { extension: 'csv', write: text.digilentCsv, nameOf: (index) => `Channel ${index + 1}` },
  saleae: { extension: 'csv', write: text.saleaeCsv, logic: true, changes: true },
  'sigrok-csv': { extension: 'csv', write: text.sigrokCsv, logic: true, fromZero: true },
  vcd: { extension: 'vcd', write: text.vcdText, logic: true, changes: true, fromZero: true },
  'sigrok-sr': { extension: 'sr', write: sigrokSessionFile, logic: true, fromZero: true },
  'tek-isf': { extension: 'isf', write: isfFile, nameOf: (index) => `Ch${index + 1}`, fileStem: suffixed },
  'lecroy-trc': { extension: 'trc', write: trcFile, nameOf: c, fileStem: prefixed },
  'keysight-bin': { extension: 'bin', write: keysightBinFile },
  'rigol-bin': { extension: 'bin', write: (waveform) => keysightBinFile(waveform, { mark: 'RG03' }) },
  'rigol-wfm': { extension: 'wfm', write: rigolWfmFile, nameOf: ch, mostChannels: 2 },
  'siglent-older': { extension: 'CSV', write: text.siglentOlderCsv, nameOf: ch },
  'tek-side-by-side': { extension: 'csv', write: text.tekSideBySideCsv, nameOf: ch },
  'gw-instek': { extension: 'CSV', write: text.gwInstekCsv, nameOf: ch },
  yokogawa: { extension: 'csv', write: text.yokogawaCsv, nameOf: ch },
  owon: { extension: 'CSV', write: text.owonCsv, nameOf: ch, fromZero: true },
  hantek: { extension: 'csv', write: text.hantekCsv, nameOf: ch, fileStem: suffixed },
  benchvue: { extension: 'csv', write: text.benchVueCsv, nameOf: (index) => String(index + 1) },
  labview: { extension: 'lvm', write: text.labviewLvm },
  'tek-wfm': { extension: 'wfm', write: tekWfmFile, nameOf: ch, fileStem: suffixed },
  'saleae-bin': {
    extension: 'bin',
    write: saleaeBinFile,
    nameOf: digital,
    fileStem: (stem, index) => `${stem}-${digital(index)}`,
    logic: true,
    changes: true,
  },
  dsview: { extension: 'dsl', write: dsviewFile, logic: true, fromZero: true },
} satisfies Record<string, Dialect>;

export type DialectName = keyof typeof dialects;
export const DIALECTS: Record<DialectName, Dialect> = dialects;
export const DIALECT_NAMES = Object.keys(dialects) as DialectName[];

/** The files that an instrument would save. */
export function captureFiles(name: DialectName, stem: string, waveform: Waveform): { name: string; bytes: Buffer }[] {
  const { extension, write, fileStem } = DIALECTS[name];
  if (!fileStem) return [{ name: `${stem}.${extension}`, bytes: Buffer.from(write(waveform)) }];
  return waveform.channels.map((channel, index) => ({
    name: `${fileStem(stem, index)}.${extension}`,
    bytes: Buffer.from(write({ ...waveform, channels: [channel], firstInput: index + 1 })),
  }));
}

/** From each channel's given name to the one it is read under, as a lot's `captures` entry maps them. */
export function channelMap(name: DialectName, { channels }: Waveform): Record<string, string> {
  const { nameOf } = DIALECTS[name];
  return Object.fromEntries(channels.map((channel, index) => [channel.name, nameOf?.(index) ?? channel.name]));
}
