import { zipSync } from 'fflate';
import { type Content, refusalOf } from './reading.js';

/** A file of zeros, with texts or numbers of eight bytes at some offsets. */
function binary(parts: Record<number, string | number>): Buffer {
  const file = Buffer.alloc(400);
  for (const [at, part] of Object.entries(parts)) {
    if (typeof part === 'string') file.write(part, Number(at), 'latin1');
    else file.writeDoubleLE(part, Number(at));
  }
  return file;
}

const zipOf = (...names: string[]): Uint8Array => zipSync(Object.fromEntries(names.map((name) => [name, binary({})])));

test.each<[string, string, Content]>([
  ['Rigol .wfm', 'CSV', binary({ 0: '\x01\xff\xff\xff' })],
  ['Rigol .wfm', 'CSV', binary({ 0: '\xa5\xa5\x38' })],
  ['Rigol .wfm', 'CSV', binary({ 0: '\x02', 36: '\x78\x9c' })],
  ['Rigol MSO5000 .bin', 'CSV', binary({ 0: 'RG01', 24: '\xe8\x03', 44: 1e-12 })],
  ['early Tektronix TDS', 'CSV', binary({ 0: ':LLWFM #41234' })],
  ['Siglent .bin', 'CSV', binary({ 0: '\x01', 16: 500, 24: '\x07' })],
  ['Siglent .bin', 'CSV', binary({ 0: '\x02', 8: '\x01', 20: 2, 28: '\x08' })],
  ['OWON .bin', 'CSV', binary({ 0: 'SPBXDS' })],
  ['OWON .bin', 'CSV', binary({ 0: 'SPBVDS1022' })],
  ['OWON VDS1022', 'counts up', ['#,Time(ms),CH1(mV)', '0,5.000,40.00', '1,4.998,80.00', '2,4.996,40.00']],
  ['GW Instek .lsf', 'Detail CSV', binary({ 0: 'Format,1.0B;Memory Length,1000;' })],
  ['Yokogawa .wdf', 'CSV', binary({ 0: '%WDF' })],
  ['Saleae Logic 2 capture', 'Export Raw Data', zipOf('meta.json', 'digital-0.bin')],
  ['Ikalogic', 'VCD', ['Time;CH1;CH2', '0 s;0;1', '1.250 300 ms;1;1', '2.500 000 ms;0;1']],
  ['LabVIEW TDMS', '.lvm', binary({ 0: 'TDSm' })],
  ['HDF5', 'CSV', binary({ 0: '\x89HDF\r\n\x1a\n' })],
  ['MATLAB .mat', 'CSV', binary({ 0: 'MATLAB 5.0 MAT-file' })],
  ['LTspice', 'CSV', Buffer.from('Title: * a.asc\nDate: today\nPlotname: Transient\nBinary:\n', 'utf16le')],
  ['workbook', 'CSV', zipOf('xl/workbook.xml')],
  ['picture', 'CSV', binary({ 0: '\x89PNG\r\n\x1a\n' })],
  ['picture', 'CSV', binary({ 0: 'BM\x90\x01' })],
])('names a file as %s, and asks for %s', (format, remedy, content) => {
  const [what, fix] = refusalOf(content).split('which panelcheck does not read.');
  expect([what, fix]).toEqual([expect.stringContaining(format), expect.stringContaining(remedy)]);
});

test.each<[string, Content]>([
  ['It begins with the bytes 12 34 00 00 00 00 00 00.', binary({ 0: '\x12\x34' })],
  ['It begins with "Dear supplier".', ['Dear supplier', 'please find attached']],
  ['It is a ZIP archive.', zipOf('notes.txt')],
])('of an unknown file, says only what was seen: %s', (seen, content) => {
  expect(refusalOf(content)).toContain(`its format was not recognised. ${seen} Save it as CSV`);
});

test('a setting named Time is not blamed as a column of bad times', () => {
  const message = refusalOf(['Device,X1', 'Time,morning', 'Operator,A', '5,7', '4,7', '6,8', '3,8']);
  expect(message).toMatch(/no column is clearly time.*not recognised as any instrument's header/);
});
