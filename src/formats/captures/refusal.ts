import type { ByteSource } from '../../base/byte-source.js';
import { InputError } from '../../base/input-error.js';

export function refusal(source: ByteSource, message: string, line?: number): InputError {
  return new InputError({ place: line === undefined ? { file: source.name } : { file: source.name, line }, message });
}

export function cutShort(source: ByteSource, evidence: string, line?: number): InputError {
  return refusal(source, `the file is cut short: ${evidence}. Copy or save it again.`, line);
}

export function damaged(source: ByteSource, evidence: string, line?: number): InputError {
  return refusal(source, `the file is damaged or was edited: ${evidence}. Save it again from the instrument.`, line);
}

export function notAgainstTime(source: ByteSource, unit: string, line?: number): InputError {
  const cause = `the horizontal axis is in ${quote(unit)}, which is not a unit of time`;
  return refusal(source, `${cause}. Save a waveform, with its times in s, ms, us or ns.`, line);
}

export function segmented(source: ByteSource, segments: number, line?: number): InputError {
  const cause = `the file holds ${segments} segments, which are separate sweeps with no common time axis`;
  return refusal(source, `${cause}. Turn segmented (sequence) acquisition off and save one sweep.`, line);
}

/** Text from a file, made short and printable. */
export function quote(text: string): string {
  const printable = text.replace(/\p{Cc}/gu, '?');
  return `"${printable.length > 40 ? `${printable.slice(0, 40)}…` : printable}"`;
}
