import { type ByteSource, fileError } from '../../base/byte-source.js';
import type { InputError } from '../../base/input-error.js';
import { coded, type Reason } from '../../base/reason.js';

const LONGEST_EXCERPT = 40;

export function refusal(source: ByteSource, reason: Reason, line?: number): InputError {
  return fileError(source.name, reason, line);
}

/** The code of the evidence stands for the whole message. */
export function cutShort(source: ByteSource, evidence: Reason, line?: number): InputError {
  const message = `the file is cut short: ${evidence.message}. Copy or save it again.`;
  return refusal(source, { ...evidence, message }, line);
}

/** The code of the evidence stands for the whole message. */
export function damaged(source: ByteSource, evidence: Reason, line?: number): InputError {
  const message = `the file is damaged or was edited: ${evidence.message}. Save it again from the instrument.`;
  return refusal(source, { ...evidence, message }, line);
}

/** `unit` is the unit of measure of the horizontal axis. */
export function notAgainstTime(source: ByteSource, unit: string, line?: number): InputError {
  const cause = `the horizontal axis is in ${quote(unit)}, which is not a unit of time`;
  const message = `${cause}. Save a waveform, with its times in s, ms, us or ns.`;
  return refusal(source, coded('capture-axis-not-time', { unit: excerpt(unit) }, message), line);
}

export function segmented(source: ByteSource, segments: number, line?: number): InputError {
  const cause = `the file holds ${segments} segments, which are separate sweeps with no common time axis`;
  const message = `${cause}. Turn segmented (sequence) acquisition off and save one sweep.`;
  return refusal(source, coded('capture-is-segmented', { segments }, message), line);
}

/** Text from a file, made short and printable. */
export function excerpt(text: string): string {
  const printable = text.replace(/\p{Cc}/gu, '?');
  return printable.length > LONGEST_EXCERPT ? `${printable.slice(0, LONGEST_EXCERPT)}…` : printable;
}

export function quote(text: string): string {
  return `"${excerpt(text)}"`;
}
