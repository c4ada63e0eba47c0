import { readAll, withFileSource, type ByteSource } from '../base/byte-source.js';
import { InputError } from '../base/input-error.js';
import type { Reason } from '../base/reason.js';
import type { Capture } from '../formats/captures/capture.js';
import { joinCaptures } from '../formats/captures/join.js';
import { readCapture } from '../formats/captures/read-capture.js';
import { readEdids, type EdidFile } from '../formats/edid/read-edids.js';
import { LARGEST_DUMP } from '../formats/limits.js';
import { readOptical, type OpticalFile } from '../formats/optical/read-optical.js';

/** `inspect` prints notes as plain text. */
type WithTextNotes<T> = Omit<T, 'notes'> & { notes: string[] };

export type Inspected =
  | ({ kind: 'waveform'; stem: string } & WithTextNotes<Capture>)
  | ({ kind: 'edid' } & EdidFile)
  | ({ kind: 'optical' } & WithTextNotes<OpticalFile>);

type Contents = Exclude<Inspected, { kind: 'waveform' }> | { kind: 'waveform'; capture: Capture };

// A larger file is a capture or a log, and no log reads as a capture.
const LARGEST_LOOKALIKE = 2 ** 20;

function withTextNotes<T extends { notes: Reason[] }>(contents: T): WithTextNotes<T> {
  return { ...contents, notes: contents.notes.map(({ message }) => message) };
}

function readDump(source: ByteSource): Contents | undefined {
  if (source.size > LARGEST_DUMP) return undefined;
  const bytes = readAll(source, LARGEST_DUMP);
  const optical = readOptical(bytes, source.name);
  if (optical) return { kind: 'optical', ...withTextNotes(optical) };
  const dump = readEdids(bytes, source.name);
  return dump && { kind: 'edid', ...dump };
}

function readAny(path: string): Contents {
  return withFileSource(path, path, (source): Contents => {
    const readWaveform = (): Contents => ({ kind: 'waveform', capture: readCapture(source) });
    // Hex dumps and tables of readings can look like a plain capture, so they are tried first.
    if (source.size <= LARGEST_LOOKALIKE) return readDump(source) ?? readWaveform();
    try {
      return readWaveform();
    } catch (error) {
      const dump = error instanceof InputError && readDump(source);
      if (dump) return dump;
      throw error;
    }
  });
}

/** Reads any one file that a unit's folder may hold, or the files of one capture. */
export function inspectFiles(paths: readonly string[]): Inspected {
  const contents = paths.map(readAny);
  const first = contents[0]!;
  if (contents.length === 1 && first.kind !== 'waveform') return first;
  const captures = contents.flatMap((one, n) =>
    one.kind === 'waveform' ? [{ name: paths[n]!, capture: one.capture }] : [],
  );
  const [joined] = joinCaptures(captures);
  // Joining also renames channels after their files. A lone file is shown as it is written.
  const capture = first.kind === 'waveform' && paths.length === 1 ? first.capture : joined?.capture;
  if (capture && joined?.names.length === paths.length) {
    return { kind: 'waveform', stem: joined.stem, ...withTextNotes(capture) };
  }
  throw new InputError({ message: 'these files are not the channels of one capture. Inspect them one at a time.' });
}
