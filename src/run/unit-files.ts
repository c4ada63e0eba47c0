import { readAll, withFileSource, type ByteSource } from '../formats/byte-source.js';
import type { Capture } from '../formats/captures/capture.js';
import { joinCaptures, type CaptureFile } from '../formats/captures/join.js';
import { readCapture } from '../formats/captures/read-capture.js';
import { readEdids } from '../formats/edid/read-edids.js';
import { LARGEST_DUMP } from '../formats/limits.js';
import { readOptical } from '../formats/optical/read-optical.js';
import { connect } from '../measure/channels.js';
import { decodeEdid } from '../measure/edid/decode.js';
import { compareEdids } from '../measure/edid/difference.js';
import { observeEdid } from '../measure/observe/edid.js';
import { Findings } from '../measure/observe/findings.js';
import { observeOptical } from '../measure/observe/optical.js';
import { observeUnreadable } from '../measure/observe/unreadable.js';
import { observeWaveform } from '../measure/observe/waveform.js';
import { endOf, startOf } from '../measure/trace.js';
import type { UnitRecord } from '../record/record.js';
import { describeProblem, InputError } from '../spec/input-error.js';
import type { Lot } from '../spec/lot.js';
import { durationText } from '../spec/number-text.js';
import type { Probe } from '../spec/probes.js';
import { WAVEFORM_KINDS, type FileKind, type WaveformKind } from '../spec/schema/quantity.js';
import { inputOf, noticeOf } from './inputs.js';
import { CHANNEL_PREFIX, type UnitFile } from './lot-folder.js';

export interface UnitFiles extends Pick<UnitRecord, 'inputs' | 'notices' | 'edids'> {
  findings: Findings[];
}

interface Contents {
  format: string;
  notes?: readonly string[];
}

/** Reads and measures the files of one unit. One that cannot be read costs only the checks that need it. */
export function readUnitFiles(files: readonly UnitFile[], lot: Lot): UnitFiles {
  const { plan } = lot;
  const unit: UnitFiles = { findings: [], inputs: [], notices: [], edids: [] };
  if (files.length === 0) return unit;
  const findingsFor = (kind: FileKind, file: string): Findings => {
    unit.findings.push(new Findings(plan, kind, file));
    return unit.findings.at(-1)!;
  };
  const read = <Read extends Contents>(
    { path, name, local, kind }: UnitFile,
    reader?: (source: ByteSource) => Read,
  ): Read | undefined => {
    try {
      return withFileSource(path, local, (source) => {
        const input = { ...inputOf(source), path: name };
        unit.inputs.push(input);
        const contents = reader?.(source);
        input.format = contents?.format;
        for (const message of contents?.notes ?? []) unit.notices.push({ where: name, message });
        return contents;
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const problem = error.problems[0]!;
      unit.notices.push(noticeOf({ ...problem, place: { ...problem.place, file: name } }));
      if (kind) observeUnreadable(findingsFor(kind, local), describeProblem(problem).replace('  ', ': '));
      return undefined;
    }
  };
  const ofKind = (kind: FileKind | undefined): UnitFile[] => files.filter((file) => file.kind === kind);

  for (const kind of WAVEFORM_KINDS) {
    const captures = ofKind(kind).flatMap((file): CaptureFile[] => {
      const capture = read(file, (source) => withLikelyTime(readCapture(source), kind, source));
      return capture ? [{ name: file.local, capture }] : [];
    });
    for (const { names, stem, capture } of joinCaptures(captures)) {
      const folder = names[0]!.slice(0, names[0]!.lastIndexOf('/') + 1);
      const probes = probesFor(folder + stem, kind, lot);
      observeWaveform(findingsFor(kind, names.join(' + ')), connect(capture.traces, kind, probes, plan.signals));
    }
  }
  for (const file of ofKind('edid')) {
    const dump = read(
      file,
      (source) => readEdids(readAll(source, LARGEST_DUMP), source.name) ?? refuse(source, NO_EDID),
    );
    const edid = dump && observeEdid(findingsFor('edid', file.local), dump.edids);
    const fields = edid && plan.referenceEdid ? compareEdids(decodeEdid(plan.referenceEdid), edid) : [];
    if (edid) unit.edids.push({ file: file.local, hex: Buffer.from(edid.bytes).toString('hex'), fields });
  }
  for (const file of ofKind('optical')) {
    const optical = read(
      file,
      (source) => readOptical(readAll(source, LARGEST_DUMP), source.name) ?? refuse(source, NO_CGATS),
    );
    if (optical) observeOptical(findingsFor('optical', file.local), optical.quantities);
  }
  for (const file of ofKind(undefined)) read(file);
  return unit;
}

// Milliseconds under a bare "time" make a capture a thousand times too long, and would be blamed on the panel.
function withLikelyTime(capture: Capture, kind: WaveformKind, source: ByteSource): Capture {
  const seconds = endOf(capture.traces[0]!) - startOf(capture.traces[0]!);
  if (!capture.assumesSeconds || seconds <= (kind === 'sequence' || kind === 'response' ? 20 : 2)) return capture;
  return refuse(
    source,
    `its time has no unit, and would be ${durationText(seconds)} in all. Head the column "time (ms)", or "time (s)" if that is so.`,
  );
}

const NO_EDID = 'there is no EDID in this file. Save it again while the panel is connected and powered.';
const NO_CGATS = 'this is not a CGATS or .ti3 file. Export it as one, or type its values in a sheet.';

function refuse({ name }: ByteSource, message: string): never {
  throw new InputError({ place: { file: name }, message });
}

/** The entry under `captures` with the longest name that the file's stem begins with. */
function probesFor(stem: string, kind: FileKind, { probes }: Lot): ReadonlyMap<string, Probe> {
  const name = stem.toLowerCase().replace(CHANNEL_PREFIX, '');
  const matches = [...probes].filter(([written]) => {
    const key = written.toLowerCase().replace(/\.[a-z]{2,3}$/, '');
    return name.startsWith(key) && (key === kind || !/[a-z\d]/.test(name.charAt(key.length)));
  });
  return matches.sort(([a], [b]) => b.length - a.length)[0]?.[1] ?? new Map();
}
