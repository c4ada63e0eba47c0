import { readAll, withFileSource } from '../formats/byte-source.js';
import type { Capture } from '../formats/captures/capture.js';
import { joinCaptures } from '../formats/captures/join.js';
import { readCapture } from '../formats/captures/read-capture.js';
import { readEdids, type EdidFile } from '../formats/edid/read-edids.js';
import { LARGEST_DUMP } from '../formats/limits.js';
import { readOptical, type OpticalFile } from '../formats/optical/read-optical.js';
import { InputError } from '../spec/input-error.js';

export type Inspected =
  ({ kind: 'waveform'; stem: string } & Capture) | ({ kind: 'edid' } & EdidFile) | ({ kind: 'optical' } & OpticalFile);

type Contents = Exclude<Inspected, { kind: 'waveform' }> | { kind: 'waveform'; capture: Capture };

function readAny(path: string): Contents {
  return withFileSource(path, path, (source): Contents => {
    // Hex dumps and tables of readings can look like a plain capture, so they are tried first.
    const bytes = source.size <= LARGEST_DUMP ? readAll(source, LARGEST_DUMP) : new Uint8Array();
    const optical = readOptical(bytes, path);
    if (optical) return { kind: 'optical', ...optical };
    const dump = readEdids(bytes, path);
    return dump ? { kind: 'edid', ...dump } : { kind: 'waveform', capture: readCapture(source) };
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
  if (capture && joined?.names.length === paths.length) return { kind: 'waveform', stem: joined.stem, ...capture };
  throw new InputError({ message: 'these files are not the channels of one capture. Inspect them one at a time.' });
}
