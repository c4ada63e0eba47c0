import { createHash } from 'node:crypto';
import { bytesSource, fileError, readAll, type ByteSource } from '../base/byte-source.js';
import { durationText } from '../base/number-text.js';
import { coded, type Reason } from '../base/reason.js';
import { isHeaderOf } from '../formats/captures/binary/yokogawa-wvf.js';
import type { Capture } from '../formats/captures/capture.js';
import { joinCaptures, type CaptureFile } from '../formats/captures/join.js';
import { LIMITS } from '../formats/captures/limits.js';
import { readCaptureAsWritten } from '../formats/captures/read-capture.js';
import { readEdids } from '../formats/edid/read-edids.js';
import { LARGEST_DUMP } from '../formats/limits.js';
import { readOptical } from '../formats/optical/read-optical.js';
import type { LogName } from '../lot/logs/log-name.js';
import { readMeterLog } from '../lot/logs/read-log.js';
import type { UnitFile } from '../lot/lot-folder.js';
import type { Lot } from '../lot/lot.js';
import type { Probe } from '../lot/probes.js';
import { decodeEdid } from '../measure/edid/decode.js';
import { compareEdids } from '../measure/edid/difference.js';
import { noisePrint } from '../measure/noise-print.js';
import { endOf, startOf } from '../measure/trace.js';
import type { UnitRecord } from '../record/record.js';
import { WAVEFORM_KINDS, type FileKind, type WaveformKind } from '../test-plan/schema/quantity.js';
import { matchEntry, type EntryMatch } from './capture-entries.js';
import { connect, unansweredScale } from './channels.js';
import { FileAccounts } from './file-accounts.js';
import { observeEdid } from './observe/edid.js';
import type { Findings } from './observe/findings.js';
import { observeMeterLog } from './observe/meter-log.js';
import { observeOptical } from './observe/optical.js';
import { observeWaveform } from './observe/waveform.js';
import { isDetailed } from './repeated-readings.js';

export interface UnitFiles extends Pick<UnitRecord, 'inputs' | 'notices' | 'edids'> {
  findings: Findings[];
  logged: FileAccounts['logged'];
  entries: EntryMatch[];
  /** By file: hashes of what no other unit's file can share, such as its noise. */
  prints: [string, string][];
}

const NO_EDID = coded(
  'file-has-no-edid',
  {},
  'there is no EDID in this file. Save it again while the panel is connected and powered.',
);
const NO_CGATS = coded(
  'file-is-not-cgats',
  {},
  'this is not a CGATS or .ti3 file. Export it as one, or type its values in a sheet.',
);
const LONGEST_LIKELY_S = { slowKinds: 20, otherKinds: 2 };
// A meter that shows fewer different values could give the same log for two panels.
const FEWEST_NOISY_VALUES = 8;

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
  const accounts = new FileAccounts(lot.plan, copies);
  const { findings, logged, inputs, notices } = accounts;
  const unit: UnitFiles = { findings, logged, inputs, notices, edids: [], entries: [], prints: [] };
  if (files.length === 0) return unit;
  const ofKind = (kind: FileKind | undefined): UnitFile[] => files.filter((file) => file.kind === kind);
  const inProgress = { lot, accounts, unit };
  for (const kind of WAVEFORM_KINDS) addCaptures(ofKind(kind), kind, inProgress);
  for (const file of ofKind('edid')) addEdid(file, inProgress);
  for (const file of ofKind('optical')) addOptical(file, inProgress);
  for (const file of ofKind(undefined)) {
    if (file.log) addLog(file, file.log, inProgress);
    else accounts.read(file);
  }
  return unit;
}

interface UnitInProgress {
  lot: Lot;
  accounts: FileAccounts;
  unit: UnitFiles;
}

function addCaptures(files: readonly UnitFile[], kind: WaveformKind, { lot, accounts, unit }: UnitInProgress): void {
  for (const { names, stem, capture } of joinCaptures(readCaptures(files, kind, accounts))) {
    const members = files.filter(({ local }) => names.includes(local));
    const first = members[0]!;
    const folder = first.local.slice(0, first.local.lastIndexOf('/') + 1);
    const match = matchEntry(first.name, folder + stem, kind, lot);
    unit.entries.push(match);
    const probes = lot.probes.get(match.entry ?? '') ?? new Map<string, Probe>();
    const doubt = match.doubt ?? unansweredScale(capture, probes);
    if (doubt) {
      accounts.refuse(first, doubt);
      continue;
    }
    for (const print of capture.traces.flatMap((trace) => noisePrint(trace) ?? []).map(hashOf)) {
      for (const { name } of members) unit.prints.push([name, print]);
    }
    const findings = accounts.newFindings(kind, names.join(' + '));
    observeWaveform(findings, connect(capture.traces, kind, probes, lot.plan.signals));
    accounts.noteIfUnused(first, findings);
  }
}

function readCaptures(files: readonly UnitFile[], kind: WaveformKind, accounts: FileAccounts): CaptureFile[] {
  const headers = files.map((file) => files.find((other) => isHeaderOf(other.local, file.local)));
  return files.flatMap((file, index): CaptureFile[] => {
    if (headers.includes(file)) return [];
    // The header is read first and by itself, so that the bytes that are judged are those that were hashed.
    const header = headers[index] && accounts.read(headers[index], readHeader)?.source;
    const capture = accounts.read(file, (source) => {
      const paired: ByteSource = {
        ...source,
        withSibling: (extension, use) => (header && extension === 'hdr' ? use(header) : undefined),
      };
      const read = readCaptureAsWritten(paired);
      return read.doubt ? refuse(source, read.doubt) : withLikelyTime(read, kind, source);
    });
    return capture ? [{ name: file.local, capture }] : [];
  });
}

function readHeader(source: ByteSource): { format: string; source: ByteSource } {
  return { format: 'Yokogawa WVF header', source: bytesSource(source.name, readAll(source, LIMITS.headerBytes)) };
}

function addEdid(file: UnitFile, { lot, accounts, unit }: UnitInProgress): void {
  const dump = accounts.read(
    file,
    (source) => readEdids(readAll(source, LARGEST_DUMP), source.name) ?? refuse(source, NO_EDID),
  );
  const edid = dump && observeEdid(accounts.newFindings('edid', file.local), dump.edids);
  if (!edid) return;
  const { referenceEdid } = lot.plan;
  const fields = referenceEdid ? compareEdids(decodeEdid(referenceEdid), edid) : [];
  unit.edids.push({ file: file.local, hex: Buffer.from(edid.bytes).toString('hex'), fields });
}

function addOptical(file: UnitFile, { accounts, unit }: UnitInProgress): void {
  const optical = accounts.read(
    file,
    (source) => readOptical(readAll(source, LARGEST_DUMP), source.name) ?? refuse(source, NO_CGATS),
  );
  if (!optical) return;
  const { quantities } = optical;
  observeOptical(accounts.newFindings('optical', file.local), quantities);
  if (isDetailed(Object.values(quantities))) unit.prints.push([file.name, hashOf(JSON.stringify(quantities))]);
}

function addLog(file: UnitFile, name: LogName, { lot, accounts, unit }: UnitInProgress): void {
  const log = accounts.read(file, (source) => observeMeterLog(readMeterLog(source), file.local, name, lot));
  if (!log) return;
  unit.logged.push(...log.observations);
  if (new Set(log.values).size >= FEWEST_NOISY_VALUES) unit.prints.push([file.name, hashOf(log.values.join())]);
}

// Milliseconds under a bare "time" make a capture a thousand times too long, and would be blamed on the panel.
function withLikelyTime(capture: Capture, kind: WaveformKind, source: ByteSource): Capture {
  const durationS = endOf(capture.traces[0]!) - startOf(capture.traces[0]!);
  const longestS =
    kind === 'sequence' || kind === 'response' ? LONGEST_LIKELY_S.slowKinds : LONGEST_LIKELY_S.otherKinds;
  if (!capture.assumesSeconds || durationS <= longestS) return capture;
  const cause = `its time has no unit, and would be ${durationText(durationS)} in all`;
  const message = `${cause}. Head the column "time (ms)", or "time (s)" if that is so.`;
  return refuse(source, coded('capture-time-unit-missing', { durationS }, message));
}

function refuse({ name }: ByteSource, reason: Reason): never {
  throw fileError(name, reason);
}
