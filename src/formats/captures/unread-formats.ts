import { coded, type Reason } from '../../base/reason.js';
import { isZipWith } from './binary/fields.js';
import { isSiglentBin } from './binary/siglent-bin.js';
import type { Head } from './head.js';
import { numberIn } from './text/cell-text.js';

interface UnreadFormat {
  recognise(head: Head): boolean;
  reason: Reason;
}

/** A few bytes seldom prove a format, so the message says only what the file looks like. */
function unread(code: string, what: string, fix: string, recognise: (head: Head) => boolean): UnreadFormat {
  return { recognise, reason: coded(code, {}, `this looks like ${what}, which panelcheck does not read. ${fix}`) };
}

const begins =
  (...marks: string[]) =>
  ({ latin1 }: Head): boolean =>
    marks.some((mark) => latin1.startsWith(mark));

const SAVE_AS_CSV = 'Save the waveform as CSV.';

/** Formats that are known only so as to say what to save instead. They are tried before those that are read. */
export const UNREAD_FORMATS: readonly UnreadFormat[] = [
  unread('wfm-not-supported', 'a Rigol .wfm of another model than the DS1000E', SAVE_AS_CSV, isOtherRigolWfm),
  unread('rigol-bin-unscaled', 'a Rigol MSO5000 .bin with no true scale or interval', SAVE_AS_CSV, isUnscaledRigolBin),
  unread('tek-llwfm', 'a .wfm of an early Tektronix TDS', SAVE_AS_CSV, ({ latin1 }) => /^:?LLWFM/.test(latin1)),
  unread('siglent-bin', 'a Siglent .bin', SAVE_AS_CSV, isSiglentBin),
  unread(
    'owon-bin',
    'an OWON .bin',
    "Save it as CSV, on the scope or in OWON's software.",
    ({ latin1 }) => /^SPB[A-Z][A-Z\d]{2}/.test(latin1) && latin1.slice(0, 64).includes('\0'),
  ),
  unread(
    'owon-vds-csv',
    'an OWON VDS1022 CSV with times that count down',
    'Check on the screen which row came first. Then save a CSV whose column "time (ms)" counts up from that row.',
    isOwonVdsCsv,
  ),
  unread('gw-instek-lsf', 'a GW Instek .lsf', 'Save the waveform as "Detail CSV".', ({ latin1 }) =>
    /^(?:Format,[^;,\n]+;)?Memory Length,\d+;/.test(latin1),
  ),
  unread('yokogawa-wdf', 'a Yokogawa .wdf', 'Save the waveform as ASCII (CSV).', begins('%WDF')),
  unread(
    'saleae-sal',
    'a Saleae Logic 2 capture (.sal)',
    'Open it in Logic 2, and choose File > Export Raw Data, as CSV or binary.',
    (head) => isZipWith(head, /(?:digital|analog)-\d+\.bin/),
  ),
  unread(
    'ikalogic-csv',
    'a CSV with a unit and spaces in each time, as Ikalogic ScanaStudio writes',
    'Export the capture as VCD.',
    ({ lines }) => lines.some((line) => /(?:^|;) *-?\d+\.\d{3}(?:\s\d{3})+\s[muµμn]?s *;/.test(line)),
  ),
  unread(
    'labview-tdms',
    'a LabVIEW TDMS file',
    'Save it as a text measurement file (.lvm), or as CSV with a time column.',
    begins('TDSm', 'TDSh'),
  ),
  unread(
    'capture-is-hdf5',
    'an HDF5 (.h5) file',
    "Save the waveform as CSV, or as Tektronix's .wfm or Keysight's .bin.",
    begins('\x89HDF\r\n'),
  ),
  unread('capture-is-mat', 'a MATLAB .mat file', SAVE_AS_CSV, ({ latin1 }) => /^MATLAB \d\.\d MAT-file/.test(latin1)),
  unread(
    'capture-is-spice-raw',
    'a .raw file of LTspice or another SPICE simulator',
    "A lot needs a scope's capture of the unit, as CSV. To inspect a simulation, export its data as text.",
    isSpiceRaw,
  ),
  unread('capture-is-workbook', 'a workbook', 'For a capture, save its worksheet as CSV.', (head) =>
    isZipWith(head, /xl\/workbook\.|opendocument\.spreadsheet/),
  ),
  unread('capture-is-picture', 'a picture', 'Save the waveform itself, as CSV.', isPicture),
];

function isOtherRigolWfm(head: Head): boolean {
  const { latin1, source } = head;
  // The DHO series has a version number, and then blocks packed with zlib.
  const isDho = latin1.startsWith('\x02\0\0\0') && latin1.startsWith('\x78\x9c', 36);
  const isOlder = begins('\xa5\xa5', '\xa1\xa5', '\x01\xff\xff\xff')(head) && !latin1.startsWith('\xa5\xa5\0\0');
  return isDho || (isOlder && !/\.wvf$/i.test(source.name));
}

/** Some firmware writes 1000 points of 1 ps in every header, whatever the record. */
function isUnscaledRigolBin({ latin1 }: Head): boolean {
  if (!latin1.startsWith('RG01') || latin1.length < 52) return false;
  const fields = Buffer.from(latin1, 'latin1');
  return fields.readUInt32LE(24) === 1000 && Math.abs(fields.readDoubleLE(44) / 1e-12 - 1) < 1e-6;
}

function isPicture(head: Head): boolean {
  const { latin1, source } = head;
  if (begins('\x89PNG\r\n', '\xff\xd8\xff', 'GIF87a', 'GIF89a')(head)) return true;
  return /^BM.{4}/s.test(latin1) && Buffer.from(latin1, 'latin1').readUInt32LE(2) === source.size;
}

function isOwonVdsCsv({ rows: [names, first, second] }: Head): boolean {
  if (names?.cells[0] !== '#' || !/^Time\(\w+\)$/.test(names.cells[1] ?? '')) return false;
  return (numberIn(second?.cells[1]) ?? NaN) < (numberIn(first?.cells[1]) ?? NaN);
}

function isSpiceRaw({ latin1 }: Head): boolean {
  return latin1.startsWith('T') && /^Title:.*\nPlotname:/s.test(latin1.replaceAll('\0', ''));
}
