import { posix } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { readAll, withFileSource } from '../../../base/byte-source.js';
import { groupBy } from '../../../base/group-by.js';
import { InputError } from '../../../base/input-error.js';
import { isHeaderOf } from '../../../formats/captures/binary/yokogawa-wvf.js';
import type { Capture } from '../../../formats/captures/capture.js';
import { findChannelToken } from '../../../formats/captures/channel-token.js';
import { plainCsv } from '../../../formats/captures/csv/plain.js';
import { joinCaptures, type CaptureFile } from '../../../formats/captures/join.js';
import { readCaptureAsWritten } from '../../../formats/captures/read-capture.js';
import { readEdids } from '../../../formats/edid/read-edids.js';
import { LARGEST_DUMP } from '../../../formats/limits.js';
import { readOptical } from '../../../formats/optical/read-optical.js';
import { stampOf } from '../../../lot/incremental/file-stamp.js';
import { ATTACHMENT, type LotFile } from '../../../lot/lot-folder.js';
import { summarise, type ChannelSummary } from '../../../measure/channel-summary.js';
import { serialsOf } from '../../../measure/edid/serials.js';
import { spacingOf } from '../../../measure/trace.js';
import { stemOf } from './file-names.js';

export interface Channel extends ChannelSummary {
  /** The file does not say what its numbers stand for. */
  hasOpenScale: boolean;
}

export type InstrumentContent =
  /** A plain table of numbers may also be a meter's log, or a sheet whose serials are numbers. `isSlow` is a meter's pace. */
  | { type: 'capture'; channels: Channel[]; isPlain: boolean; isSlow: boolean }
  | { type: 'edid'; serials: string[]; texts: string[] }
  | { type: 'optical' }
  | { type: 'attachment' }
  /** `isDump` is set for a damaged EDID or colorimeter file. */
  | { type: 'unknown'; problem?: InputError; isDump?: boolean };

/** A file, or the files of one capture, which always stay together. */
export interface FileGroup<Content = InstrumentContent> {
  files: LotFile[];
  /** The name that they share, without extension or channel. */
  stem: string;
  content: Content;
}

// A larger file is a capture or a log, and no log reads as a capture.
const LARGEST_LOOKALIKE = 2 ** 20;
const FASTEST_METER_S = 0.01;
const MAX_REMEMBERED = 50_000;

const remembered = new Map<string, FileGroup[]>();

/** What files are, by their content. A file is read again only once it has changed. */
export async function readInstrumentFiles(files: readonly LotFile[]): Promise<FileGroup[]> {
  const groups: FileGroup[] = [];
  for (const family of groupBy(files, familyOf).values()) {
    const key = JSON.stringify(family.map(({ path, name }) => [path, name, stampOf(path)]));
    if (!remembered.has(key)) {
      await setImmediate();
      if (remembered.size >= MAX_REMEMBERED) remembered.clear();
      remembered.set(key, readFamily(family));
    }
    groups.push(...remembered.get(key)!);
  }
  return groups;
}

/** The samples of a capture that was recognised. */
export function captureOf({ files }: FileGroup<unknown>): Capture {
  const samples = files.filter((file) => !files.some((other) => isHeaderOf(file.name, other.name)));
  return joinCaptures(samples.map(readSamples))[0]!.capture;
}

/** The same for files whose names say that they may be one capture. */
function familyOf({ name }: LotFile): string {
  const { dir, name: stem, ext } = posix.parse(name);
  const token = findChannelToken(stem);
  return JSON.stringify([dir, token ? [token.before, token.after] : stem, ext.toLowerCase().replace('.hdr', '.wvf')]);
}

function readSamples({ path, name }: LotFile): CaptureFile {
  return { name, capture: withFileSource(path, posix.basename(name), readCaptureAsWritten) };
}

function readFamily(family: readonly LotFile[]): FileGroup[] {
  const withHeaders = (names: readonly string[]): LotFile[] => [
    ...family.filter(({ name }) => names.includes(name)),
    ...family.filter(({ name }) => names.some((samples) => isHeaderOf(name, samples))),
  ];
  const captures: CaptureFile[] = [];
  const others: FileGroup[] = [];
  for (const file of family) {
    if (family.some((other) => isHeaderOf(file.name, other.name))) continue;
    const read = readOne(file);
    if ('capture' in read) captures.push(read);
    else others.push({ files: withHeaders([file.name]), stem: stemOf(file.name), content: read });
  }
  const joined = joinCaptures(captures).map(({ names, stem, capture: { traces, format } }): FileGroup => {
    const channels = traces.map((trace) => ({ ...summarise(trace), hasOpenScale: trace.openScale !== undefined }));
    const isSlow = spacingOf(traces[0]!) >= FASTEST_METER_S;
    return {
      files: withHeaders(names),
      stem,
      content: { type: 'capture', channels, isPlain: format === plainCsv.name, isSlow },
    };
  });
  return [...joined, ...others];
}

function readOne(file: LotFile): CaptureFile | InstrumentContent {
  if (ATTACHMENT.test(file.name)) return { type: 'attachment' };
  // Hex dumps and tables of readings can look like a plain capture, so they are tried first.
  const dump = readDump(file, LARGEST_LOOKALIKE);
  if (dump) return dump;
  try {
    return readSamples(file);
  } catch (problem) {
    if (!(problem instanceof InputError)) throw problem;
    return readDump(file, LARGEST_DUMP) ?? { type: 'unknown', problem };
  }
}

function readDump({ path, name }: LotFile, largest: number): InstrumentContent | undefined {
  const base = posix.basename(name);
  try {
    const bytes = withFileSource(path, base, (source) =>
      source.size > largest ? undefined : readAll(source, largest),
    );
    if (!bytes) return undefined;
    if (readOptical(bytes, base)) return { type: 'optical' };
    const edids = readEdids(bytes, base)?.edids;
    return edids && { type: 'edid', serials: edids.flatMap(serialsOf), texts: edids.flatMap(({ texts }) => texts) };
  } catch (problem) {
    if (!(problem instanceof InputError)) throw problem;
    return { type: 'unknown', problem, isDump: true };
  }
}
