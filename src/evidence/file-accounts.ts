import { withFileSource, type ByteSource } from '../base/byte-source.js';
import { hashWhileReading } from '../base/hashed-source.js';
import { describePlace, InputError } from '../base/input-error.js';
import { unusable } from '../base/measurement.js';
import { noticeOf, type CodedNotice } from '../base/notice.js';
import { coded, withDetails, type Reason } from '../base/reason.js';
import type { Observation } from '../judge/evidence.js';
import type { InputRecord } from '../lot/inputs.js';
import type { UnitFile } from '../lot/lot-folder.js';
import { orSetAside } from '../lot/set-aside.js';
import type { FileKind } from '../test-plan/schema/quantity.js';
import type { TestPlan } from '../test-plan/test-plan.js';
import { givesNothing, isKindChecked, isQuantityChecked, reasonForNothing } from './observe/file-use.js';
import { Findings } from './observe/findings.js';
import { observeUnreadable } from './observe/unreadable.js';

interface Contents {
  format: string;
  notes?: readonly Reason[];
}

const NOT_NEEDED = coded('unit-file-not-needed', {}, 'No check of this lot needs it.');
const NOTHING_MEASURED = coded('unit-file-gives-nothing', {}, 'nothing could be measured in this file.');

/** Accounts for each file of one unit: its hash, what it gave to the checks, or why it gave nothing. */
export class FileAccounts {
  readonly findings: Findings[] = [];
  /** What the meters' logs gave, by quantity. */
  readonly logged: [string, Observation][] = [];
  readonly inputs: InputRecord[] = [];
  readonly notices: CodedNotice[] = [];

  /** `copies` are the files that are known to repeat another unit's, each with that unit's serial. */
  constructor(
    private readonly plan: TestPlan,
    private readonly copies: Readonly<Record<string, string>>,
  ) {}

  newFindings(kind: FileKind, file: string): Findings {
    const findings = new Findings(this.plan, kind, file);
    this.findings.push(findings);
    return findings;
  }

  /** Undefined if the file is refused. With no reader, it is only hashed. */
  read<Read extends Contents>(file: UnitFile, reader?: (source: ByteSource) => Read): Read | undefined {
    try {
      return withFileSource(file.path, file.local, (source) => this.hashAndRead(file, source, reader));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { place, code = 'unit-file-refused', ...reason } = error.problems[0]!;
      this.refuse(file, { code, ...reason }, place?.line);
      return undefined;
    }
  }

  /** Tells the checks that need the file, and the lot, why it is not judged. */
  refuse(file: UnitFile, reason: Reason, line?: number): void {
    this.notJudged(file, reason, line);
    const place = { file: file.local, line };
    const placed = coded(reason.code, { ...reason.params, ...place }, `${describePlace(place)}: ${reason.message}`);
    if (file.kind) observeUnreadable(this.newFindings(file.kind, file.local), { ...reason, ...placed });
    if (!file.log) return;
    const measurement = unusable({ ...reason, ...placed });
    this.logged.push([file.log.id, { measurement, origin: 'read', where: file.local }]);
  }

  /** For a file that was read and measured. */
  noteIfUnused(file: UnitFile, findings: Findings): void {
    if (givesNothing(findings)) this.notJudged(file, withDetails(NOTHING_MEASURED, reasonForNothing(findings)));
  }

  private hashAndRead<Read extends Contents>(
    file: UnitFile,
    unhashed: ByteSource,
    reader?: (source: ByteSource) => Read,
  ): Read | undefined {
    const { name } = file;
    const { source, sha256 } = hashWhileReading(unhashed);
    let contents: Read | undefined;
    try {
      if (Object.hasOwn(this.copies, name)) throw new InputError(repeatsFileOf(this.copies[name]!));
      contents = reader?.(source);
    } finally {
      // A file that is refused is an input too.
      const format = reader ? contents?.format : 'kept, and not judged';
      this.inputs.push({ path: name, bytes: source.size, sha256: sha256(), format });
    }
    for (const note of contents?.notes ?? []) this.notices.push({ where: name, ...note });
    return contents;
  }

  private notJudged({ kind, log, name }: UnitFile, reason: Reason, line?: number): void {
    const isNeeded = log ? isQuantityChecked(this.plan, log.id) : kind !== undefined && isKindChecked(this.plan, kind);
    const told = withDetails(reason, isNeeded ? orSetAside(name) : NOT_NEEDED);
    this.notices.push(
      noticeOf({ ...told, place: { file: name, line }, outcome: isNeeded ? 'stops-accept' : 'no-evidence' }),
    );
  }
}

function repeatsFileOf(serial: string): Reason {
  const message = `it repeats a file of ${serial}, noise and all, so it shows nothing of this unit. Measure this unit.`;
  return coded('unit-file-is-copy', { serial }, message);
}
