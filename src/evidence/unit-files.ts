import { createHash } from 'node:crypto';
import { readAll, withFileSource, type ByteSource } from '../base/byte-source.js';
import { hashWhileReading } from '../base/hashed-source.js';
import { describeProblem, InputError, type Problem } from '../base/input-error.js';
import { noticeOf } from '../base/notice.js';
import { durationText } from '../base/number-text.js';
import type { Capture } from '../formats/captures/capture.js';
import { joinCaptures, type CaptureFile } from '../formats/captures/join.js';
import { readCapture } from '../formats/captures/read-capture.js';
import { readEdids } from '../formats/edid/read-edids.js';
import { LARGEST_DUMP } from '../formats/limits.js';
import { readOptical } from '../formats/optical/read-optical.js';
import type { UnitFile } from '../lot/lot-folder.js';
import type { Lot } from '../lot/lot.js';
import type { Probe } from '../lot/probes.js';
import { setAsideFix } from '../lot/set-aside.js';
import { decodeEdid } from '../measure/edid/decode.js';
import { compareEdids } from '../measure/edid/difference.js';
import { noisePrint } from '../measure/noise-print.js';
import { endOf, startOf } from '../measure/trace.js';
import type { UnitRecord } from '../record/record.js';
import { WAVEFORM_KINDS, type FileKind, type WaveformKind } from '../test-plan/schema/quantity.js';
import { matchEntry, type EntryMatch } from './capture-entries.js';
import { connect } from './channels.js';
import { observeEdid } from './observe/edid.js';
import { isKindChecked, whyNothingIsGiven } from './observe/file-use.js';
import { Findings } from './observe/findings.js';
import { observeOptical } from './observe/optical.js';
import { observeUnreadable } from './observe/unreadable.js';
import { observeWaveform } from './observe/waveform.js';
import { isDetailed } from './repeated-readings.js';

export interface UnitFiles extends Pick<UnitRecord, 'inputs' | 'notices' | 'edids'> {
  findings: Findings[];
  entries: EntryMatch[];
  /** By file: hashes of what no other unit's file can share, such as its noise. */
  prints: [string, string][];
}

interface Contents {
  format: string;
  notes?: readonly string[];
}

const hashOf = (data: string | Float32Array): string => createHash('sha256').update(data).digest('base64');

/**
 * Reads and measures the files of one unit. One that cannot be read costs only the checks that need it. `copies` are the
 * files that are known to repeat another unit's, each with that unit's serial.
 */
export function readUnitFiles(
  files: readonly UnitFile[],
  lot: Lot,
  copies: Readonly<Record<string, string>> = {},
): UnitFiles {
  const { plan } = lot;
  const unit: UnitFiles = { findings: [], inputs: [], notices: [], edids: [], entries: [], prints: [] };
  if (files.length === 0) return unit;
  const findingsFor = (kind: FileKind, file: string): Findings => {
    unit.findings.push(new Findings(plan, kind, file));
    return unit.findings.at(-1)!;
  };
  const notJudged = (file: UnitFile, { place, message }: Problem): void => {
    const isWanted = file.kind !== undefined && isKindChecked(plan, file.kind);
    const remark = isWanted
      ? { outcome: 'stops-accept' as const, message: `${message} Or ${setAsideFix(file.name)}` }
      : { outcome: 'no-evidence' as const, message: `${message} No check of this lot needs it.` };
    unit.notices.push(noticeOf({ ...remark, place: { ...place, file: file.name } }));
  };
  const refused = (file: UnitFile, problem: Problem): void => {
    notJudged(file, problem);
    if (file.kind) observeUnreadable(findingsFor(file.kind, file.local), describeProblem(problem).replace('  ', ': '));
  };
  /** Accounts for a file that was read, and gave nothing to any check. */
  const observed = (file: UnitFile, findings: Findings): void => {
    const why = whyNothingIsGiven(findings);
    if (why !== undefined) notJudged(file, { message: `nothing could be measured in this file. ${why}`.trim() });
  };
  const read = <Read extends Contents>(file: UnitFile, reader?: (source: ByteSource) => Read): Read | undefined => {
    const { path, name, local } = file;
    try {
      return withFileSource(path, local, (unhashed) => {
        const { source, sha256 } = hashWhileReading(unhashed);
        let contents: Read | undefined;
        try {
          if (Object.hasOwn(copies, name)) refuse(source, copyMessage(copies[name]!));
          contents = reader?.(source);
        } finally {
          const format = reader ? contents?.format : 'kept, and not judged';
          unit.inputs.push({ path: name, bytes: source.size, sha256: sha256(), format });
        }
        for (const message of contents?.notes ?? []) unit.notices.push({ where: name, message });
        return contents;
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused(file, error.problems[0]!);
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
      const members = ofKind(kind).filter(({ local }) => names.includes(local));
      const folder = names[0]!.slice(0, names[0]!.lastIndexOf('/') + 1);
      const match = matchEntry(members[0]!.name, folder + stem, kind, lot);
      unit.entries.push(match);
      if (match.doubt) {
        refused(members[0]!, { place: { file: names[0]! }, message: match.doubt });
        continue;
      }
      for (const print of capture.traces.flatMap((trace) => noisePrint(trace) ?? []).map(hashOf))
        for (const { name } of members) unit.prints.push([name, print]);
      const findings = findingsFor(kind, names.join(' + '));
      const probes = lot.probes.get(match.entry ?? '') ?? new Map<string, Probe>();
      observeWaveform(findings, connect(capture.traces, kind, probes, plan.signals));
      observed(members[0]!, findings);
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
    if (!optical) continue;
    const { quantities } = optical;
    observeOptical(findingsFor('optical', file.local), quantities);
    if (isDetailed(Object.values(quantities))) unit.prints.push([file.name, hashOf(JSON.stringify(quantities))]);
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

function copyMessage(serial: string): string {
  return `it repeats a file of ${serial}, noise and all, so it shows nothing of this unit. Measure this unit.`;
}

function refuse({ name }: ByteSource, message: string): never {
  throw new InputError({ place: { file: name }, message });
}
