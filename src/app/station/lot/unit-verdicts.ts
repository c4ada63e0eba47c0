import type { Notice } from '../../../base/notice.js';
import { serialKey } from '../../../base/serial.js';
import { withoutCopiedRows } from '../../../evidence/repeated-readings.js';
import type { UnitResult } from '../../../judge/unit-verdict.js';
import { comparePositions, type LotReader } from '../../../lot/incremental/lot-reader.js';
import type { Lot } from '../../../lot/lot.js';
import { checkUnitCount } from '../../../lot/read-lot.js';
import type { UnitSources } from '../../../lot/unit-sources.js';
import type { UnitRecord } from '../../../record/record.js';
import { judgeUnit, type JudgedUnit } from '../../../run/judge-unit.js';
import { decisiveChecks } from '../../../sampling/decisive-checks.js';
import { isSettled, subsampleStatus } from '../../../sampling/subsamples.js';
import { CopyIndex, type FingerprintedUnit } from './copy-index.js';
import { readingFingerprints, sourcesFingerprint } from './fingerprints.js';

export interface StationUnit extends UnitSources {
  record: UnitRecord;
}

/** All that stays in memory of a unit that is not on the screen. */
export interface UnitSummary extends UnitResult {
  /** Only those that the lot's verdict turns on. Units that are alike share one list. */
  checks: UnitResult['checks'];
  /** For each subsample of the test plan. */
  subsamples: ('settled' | 'begun' | 'untouched')[];
  blockingNotices: Notice[];
  /** What the verdict was reached on. */
  fingerprint: string;
  prints: JudgedUnit['prints'];
  copies: UnitSources['copies'];
}

/** Keeps the verdict of every unit of a lot, and the whole record of one: the open unit. */
export class UnitVerdicts {
  summaries = new Map<string, UnitSummary>();
  /** Rises whenever `decideLot` could decide otherwise on the summaries. */
  revision = 0;
  private readonly decisiveOf: ReturnType<typeof decisiveChecks>;
  private readonly sharedChecks = new Map<string, UnitResult['checks']>();
  private opened?: { serial: string; key: string; unit?: StationUnit };
  private readings = new CopyIndex();
  private files = new CopyIndex();

  constructor(
    private readonly reader: LotReader,
    private readonly lot: Lot,
  ) {
    this.decisiveOf = decisiveChecks(lot.plan);
  }

  isOpen(serial: string): boolean {
    return this.opened?.serial === serial;
  }

  open(serial: string): StationUnit {
    const key = serialKey(serial);
    const opened = this.isOpen(serial) ? this.opened! : (this.opened = { serial, key });
    if (!opened.unit && this.summaries.has(key)) this.judge([key]);
    const blank = { serial, rows: [], files: [], notices: [] };
    return (opened.unit ??= { ...blank, record: judgeUnit(blank, this.lot).record });
  }

  /** Reads every unit again. Only those that have changed are judged again. */
  judgeAll(): void {
    const keys = this.reader.keys();
    const earlier = this.summaries;
    this.revision++;
    this.summaries = new Map([...keys].flatMap((key) => (earlier.has(key) ? [[key, earlier.get(key)!]] : [])));
    if (this.opened && !keys.has(this.opened.key)) this.opened.unit = undefined;
    this.readings = new CopyIndex();
    this.files = new CopyIndex();
    this.judge(keys);
  }

  /** A change in one unit can make another a copy, or an original. That one is then judged too. */
  judge(keys: Iterable<string>): void {
    const waiting = new Set(keys);
    for (const key of waiting) {
      waiting.delete(key);
      for (const other of this.judgeOne(key)) waiting.add(other);
      checkUnitCount(this.summaries.size);
    }
  }

  /** Returns the keys of the units whose originals have changed. */
  private judgeOne(key: string): string[] {
    const { lot } = this;
    const opened = this.opened?.key === key ? this.opened : undefined;
    const found = this.reader.unit(key);
    if (!found) {
      if (this.summaries.delete(key)) this.revision++;
      if (opened) opened.unit = undefined;
      return [...this.readings.delete(key), ...this.files.delete(key)];
    }
    // A text that was cut from a sheet keeps the whole sheet in memory. A clone does not.
    const indexed: FingerprintedUnit = structuredClone({ key, serial: found.sources.serial, position: found.position });
    const ofReadings = readingFingerprints(found.sources, lot.plan);
    const affectedByReadings = this.readings.set(indexed, ofReadings);
    const sources = this.withoutCopiedRows(key, found.sources, ofReadings);

    const fingerprint = sourcesFingerprint(sources);
    const earlier = this.summaries.get(key);
    const judged = earlier?.fingerprint === fingerprint ? undefined : judgeUnit(sources, lot);
    const { prints } = judged ?? earlier!;
    const ofFiles = prints.map(([, print]) => print);
    const affectedByFiles = this.files.set(indexed, ofFiles);
    const copies = this.copiedFiles(key, prints);

    if (judged || opened || JSON.stringify(copies) !== JSON.stringify(earlier!.copies)) {
      const { record } = judged && !copies ? judged : judgeUnit({ ...sources, copies }, lot);
      const checks = this.checksToKeep(record);
      if (checks !== earlier?.checks || record.serial !== earlier.serial) this.revision++;
      const summary = structuredClone({ ...summaryOf(record, lot), fingerprint, prints, copies });
      this.summaries.set(key, { ...summary, checks });
      if (opened) opened.unit = { ...sources, record };
    }
    return [...affectedByReadings, ...affectedByFiles];
  }

  private checksToKeep(record: UnitRecord): UnitResult['checks'] {
    const checks = this.decisiveOf(record.checks);
    const text = JSON.stringify(checks);
    if (!this.sharedChecks.has(text)) this.sharedChecks.set(text, checks);
    return this.sharedChecks.get(text)!;
  }

  /** Of all the earlier units, only those that first had one of these fingerprints can matter. */
  private withoutCopiedRows(key: string, sources: UnitSources, fingerprints: readonly string[]): UnitSources {
    const originals = fingerprints
      .flatMap((fingerprint) => this.readings.originalOf(key, fingerprint) ?? [])
      .sort((a, b) => comparePositions(a.position, b.position));
    const keys = new Set(originals.map((original) => original.key));
    const earlier = [...keys].flatMap((other) => this.reader.unit(other)?.sources ?? []);
    return withoutCopiedRows([...earlier, sources], this.lot.plan).at(-1)!;
  }

  private copiedFiles(key: string, prints: JudgedUnit['prints']): UnitSources['copies'] {
    const copies = prints.flatMap(([file, print]): [string, string][] => {
      const original = this.files.originalOf(key, print);
      return original ? [[file, original.serial]] : [];
    });
    return copies.length > 0 ? Object.fromEntries(copies) : undefined;
  }
}

function summaryOf(
  record: UnitRecord,
  { plan }: Lot,
): Omit<UnitSummary, 'fingerprint' | 'prints' | 'copies' | 'checks'> {
  return {
    serial: record.serial,
    verdict: record.verdict,
    subsamples: plan.subsamples.map((subsample) => {
      const status = subsampleStatus(plan, subsample)(record);
      if (isSettled(status)) return 'settled';
      return status.isFailed || status.unproved.length > 0 ? 'begun' : 'untouched';
    }),
    blockingNotices: record.notices.filter(({ outcome }) => outcome === 'stops-accept'),
  };
}
