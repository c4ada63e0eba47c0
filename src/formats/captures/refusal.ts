import { type ByteSource, fileError } from '../../base/byte-source.js';
import type { InputError } from '../../base/input-error.js';
import { coded, withDetails, type Reason } from '../../base/reason.js';

const LONGEST_EXCERPT = 40;

export function refusal(source: ByteSource, reason: Reason, line?: number): InputError {
  return fileError(source.name, reason, line);
}

/** For a file that lacks something, which a cut is only one way to lose. */
export function cutShort(source: ByteSource, evidence: Reason, line?: number): InputError {
  const fix = coded('capture-may-be-cut-short', {}, 'Copy it again, or save the whole waveform.');
  const cause = { ...evidence, message: `the file may be cut short: ${evidence.message}.` };
  return refusal(source, withDetails(cause, fix), line);
}

/** For a file that breaks the rules of its format. Why it does is not known. */
export function damaged(source: ByteSource, evidence: Reason, line?: number): InputError {
  const causes = 'The file may be damaged or edited, or in a layout that panelcheck does not know';
  const fix = coded('capture-may-be-damaged', {}, `${causes}. Save it again, or in another format.`);
  return refusal(source, withDetails({ ...evidence, message: `${evidence.message}.` }, fix), line);
}

/** `unit` is the unit of measure of the horizontal axis. */
export function notAgainstTime(source: ByteSource, unit: string, line?: number): InputError {
  if (unit === '') {
    const message = 'the file gives no unit for its horizontal axis. Save it as CSV, with a time column.';
    return refusal(source, coded('capture-axis-without-unit', {}, message), line);
  }
  const cause = `the horizontal axis is in ${quote(unit)}, which is not a unit of time that panelcheck knows`;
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

/** Yokogawa calls each record of its history a block. */
export function severalBlocks(source: ByteSource, blocks: number): InputError {
  const message = `the header gives ${blocks} blocks, and only a file of one is read. Save one record of the history.`;
  return refusal(source, coded('yokogawa-several-blocks', { blocks }, message));
}
