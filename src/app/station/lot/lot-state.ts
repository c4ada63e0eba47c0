import type { Notice } from '../../../base/notice.js';
import { serialKey } from '../../../base/serial.js';
import { LotReader } from '../../../lot/incremental/lot-reader.js';
import type { Lot } from '../../../lot/lot.js';
import { hasChanged, loadSpecs, type LotSpecs } from '../../../lot/open-lot.js';
import type { StationRow } from '../../../lot/write/station-sheet.js';
import { samplingTermsOf } from '../../../run/judge-lot.js';
import type { Switches } from '../../../sampling/lot-sample.js';
import { decideLot, type LotDecision } from '../../../sampling/lot-verdict.js';
import { hashOf } from './fingerprints.js';
import { UnitVerdicts, type StationUnit, type UnitSummary } from './unit-verdicts.js';

/** How many of the units' folders are looked into at each action, beside that of the unit concerned. */
const FOLDERS_PER_ACTION = 20;

/** What bears on a unit's verdict. The date and the instruments, which the station itself keeps up, do not. */
function termsOf({ lot, lotFile, inputs }: LotSpecs): string {
  const others = inputs.filter(({ path }) => path !== lotFile);
  return JSON.stringify([{ ...lot.value, date: undefined, instruments: undefined }, others]);
}

/** A lot as it is on the disk, judged as `run` judges it. The station shows nothing that it has not read back. */
export class LotState {
  lot: Lot;
  private specs: LotSpecs;
  private reader!: LotReader;
  private verdicts!: UnitVerdicts;
  /** Set while what is in memory may be incomplete, so that an update that throws is followed by a whole one. */
  private isStale = true;
  private decided?: { verdicts: UnitVerdicts; key: string; decision: LotDecision };

  constructor(readonly folder: string) {
    this.specs = loadSpecs(folder);
    this.lot = this.specs.lot;
    this.refresh();
  }

  get units(): ReadonlyMap<string, UnitSummary> {
    return this.verdicts.summaries;
  }

  /** Those that keep the lot from being accepted. */
  get blockingNotices(): Notice[] {
    const notices: Notice[] = this.reader.notices.filter(({ outcome }) => outcome === 'stops-accept');
    for (const { blockingNotices: own } of this.units.values()) if (own.length > 0) notices.push(...own);
    return notices;
  }

  /** Changes with anything that could change the lot's verdict. It takes longer as the lot grows. */
  get fingerprint(): string {
    const units = Array.from(this.units.values(), ({ fingerprint }) => fingerprint).sort();
    return hashOf([termsOf(this.specs), units, this.blockingNotices.map(({ message }) => message).sort()]);
  }

  /** What the run would decide if nothing stopped an accept. A reject does not depend on that. */
  decision(switches: Switches | undefined): LotDecision {
    const { lot, verdicts } = this;
    const key = JSON.stringify([verdicts.revision, switches]);
    if (this.decided?.verdicts !== verdicts || this.decided.key !== key) {
      const scope = { plan: lot.plan, lotSize: lot.value.size };
      const decision = decideLot([...this.units.values()], samplingTermsOf(lot, switches), [], scope);
      this.decided = { verdicts, key, decision };
    }
    return this.decided.decision;
  }

  has(serial: string): boolean {
    return this.units.has(serialKey(serial));
  }

  /** One unit in full. A serial of which there is nothing yet is a unit with nothing measured. */
  unit(serial: string): StationUnit {
    if (!this.verdicts.isOpen(serial)) this.refresh(serial);
    return this.verdicts.open(serial);
  }

  append(rows: readonly StationRow[]): void {
    this.reader.append(rows);
    this.refresh(rows[0]?.serial);
  }

  /** Reads lot.yaml, the profile and the suites again if any of them has changed, and returns whether it did. */
  reload(): boolean {
    if (!hasChanged(this.specs)) return false;
    const specs = loadSpecs(this.folder);
    const areTermsSame = termsOf(specs) === termsOf(this.specs);
    this.specs = specs;
    // Rows that were already read refer to the quantities of the earlier test plan.
    this.lot = areTermsSame ? { ...this.lot, value: specs.lot.value, at: specs.lot.at } : specs.lot;
    this.isStale ||= !areTermsSame;
    this.refresh();
    return true;
  }

  /** Judges again the units whose rows or files have changed. */
  refresh(serial?: string, folders = FOLDERS_PER_ACTION): void {
    if (this.isStale) {
      const reader = new LotReader(this.folder, this.lot, this.specs.inputs);
      reader.update(undefined, 0);
      const verdicts = new UnitVerdicts(reader, this.lot);
      verdicts.judgeAll();
      this.reader = reader;
      this.verdicts = verdicts;
    } else {
      this.isStale = true;
      const changed = this.reader.update(serial, folders);
      if (changed === 'all') this.verdicts.judgeAll();
      else this.verdicts.judge(changed);
    }
    this.isStale = false;
  }
}
