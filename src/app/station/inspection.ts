import { setTimeout as sleep } from 'node:timers/promises';
import { listText } from '../../base/number-text.js';
import { Refusal } from '../../base/refusal.js';
import { serialKey } from '../../base/serial.js';
import { consultArchive } from '../../history/earlier-lots.js';
import { lockLot } from '../../lot/lock.js';
import { cleanName } from '../../lot/names.js';
import { checkUnitCount } from '../../lot/read-lot.js';
import { repairSheet, survivesSheet } from '../../lot/write/station-sheet.js';
import { samplingPlansByClass, type ClassSamplingPlan } from '../../sampling/lot-sample.js';
import { messageOf } from '../error-text.js';
import { FULL_WHITE } from '../patterns/catalogue.js';
import { drawingOf } from '../patterns/drawing.js';
import type { LotAction } from './actions.js';
import type { Equipment } from './equipment.js';
import { finishLot } from './finish-lot.js';
import { readLastRun, writeLastRun, type LastRun } from './lot/last-run.js';
import { LotState } from './lot/lot-state.js';
import { LotWriter } from './lot/lot-writer.js';
import type { FinishedLot } from './lot/progress.js';
import { matchesSealedRun } from './lot/sealed-verdict.js';
import type { OperatorMessage } from './operator-message.js';
import { typedReason } from './typed-values.js';
import { UnitSession } from './unit-session.js';
import { lastAttempt } from './unit-status.js';

/** How often a page is sent the station's view, if it has changed. */
export const VIEW_REFRESH_MS = 150;
// Other programs may change the lot's folder at any time.
const POLL_MS = 1000;
const FOLDERS_PER_POLL = 200;
const MAX_NAMED_FAILURES = 6;

/** A serial that the lot already has. The operator must say what is meant. */
export interface RepeatedSerial {
  serial: string;
  verdict: 'pass' | 'fail' | 'incomplete';
}

function refuseMixing(state: LotState, { simulation }: Equipment): void {
  const { simulated = false, lot } = state.lot.value;
  if (simulated && !simulation)
    throw new Refusal(`Lot ${lot} is SIMULATED, so real readings cannot join it. Resume it with --simulate.`);
  if (!simulated && simulation)
    throw new Refusal(`Lot ${lot} is real, so simulated readings cannot join it. Resume it without --simulate.`);
}

/** A lot that is open at the station, between units. A `UnitSession` takes each unit through its steps. */
export class Inspection {
  readonly writer: LotWriter;
  readonly warnings: string[] = [];
  /** The sampling plans, at the severity that the earlier lots call for. */
  samplingPlans: ClassSamplingPlan[] = [];
  session?: UnitSession;
  message?: OperatorMessage;
  /** How far the run that finishes the lot has got, while there is one. */
  finishing?: string;
  /** Why the lot's folder could not be read when it was last polled. */
  readFault?: string;
  /** As of the last poll. */
  private differsFromLastRun = false;
  private lastRun?: Pick<LastRun, 'fingerprint'> & Partial<LastRun>;
  private isClosed = false;
  private readonly unlock: () => void;
  private readonly pollTimer: NodeJS.Timeout;

  constructor(
    folder: string,
    operator: string | undefined,
    readonly equipment: Equipment,
    private readonly out: string,
  ) {
    const state = new LotState(folder);
    refuseMixing(state, equipment);
    this.computeSamplingPlans(state);
    this.unlock = lockLot(folder);
    try {
      const { torn } = repairSheet(folder);
      if (torn !== undefined) {
        state.refresh();
        this.warnings.push(
          'The last line of the sheet was cut short, and has been set aside. Its reading is asked for again.',
        );
      }
      this.writer = new LotWriter(state, equipment.bench.instruments);
      this.writer.save({ operator: operator ?? this.writer.progress.operator ?? state.lot.value.operator });
      const { finished } = this.writer.progress;
      this.lastRun = finished && this.recallRun(finished, state);
      this.startSession();
      if (this.session) {
        const isTimed = this.session.steps.some(({ method }) => method.kind === 'warmup');
        const advice = isTimed ? ' If the panel has been off since, go to the warm-up and type 0.' : '';
        this.session.message = { tone: 'info', text: `Resumed ${this.session.serial} where it was left.${advice}` };
      }
    } catch (error) {
      this.unlock();
      throw error;
    }
    this.pollTimer = setInterval(() => this.poll(), POLL_MS).unref();
  }

  /** Why a lot that was finished has no verdict to show. */
  get verdictWarning(): string | undefined {
    if (!this.writer.progress.finished || !this.differsFromLastRun) return undefined;
    const cause = this.lastRun
      ? "The lot's files have changed since its report was written."
      : "The lot's last report cannot be read, or does not match the lot's files.";
    return `${cause} Finish it again with Alt+L.`;
  }

  /** The verdict of the run that finished the lot, for as long as it holds. */
  get finished(): FinishedLot | undefined {
    const { finished } = this.writer.progress;
    return finished && !this.differsFromLastRun ? { ...finished, notices: this.lastRun?.notices } : undefined;
  }

  async act(action: LotAction): Promise<RepeatedSerial | undefined> {
    if (this.finishing) throw new Refusal('The report is being written. Wait for it.');
    if (action.do === 'add') {
      this.writer.save({ added: action.checks });
      this.startSession();
      return undefined;
    }
    if (this.session) throw new Refusal(`${this.session.serial} is still on the bench. End that unit first.`);
    this.message = undefined;
    if (action.do === 'scan' || action.do === 'continue' || action.do === 'retest') return this.scan(action);
    if (action.do === 'finish') await this.finish();
    return undefined;
  }

  /** Takes in what other programs have changed. The steps of a unit that is on the bench keep their test plan. */
  poll(folders = FOLDERS_PER_POLL): void {
    if (this.finishing) return;
    const { state } = this.writer;
    try {
      if (!this.session && state.reload()) this.computeSamplingPlans(state);
      state.refresh(this.session?.serial ?? this.writer.progress.last, folders);
      this.readFault = undefined;
    } catch (error) {
      this.readFault = messageOf(error);
    }
    this.differsFromLastRun =
      this.writer.progress.finished !== undefined &&
      (this.readFault !== undefined || state.fingerprint !== this.lastRun?.fingerprint);
  }

  close(): void {
    this.isClosed = true;
    clearInterval(this.pollTimer);
    this.session?.stop();
    this.equipment.screen.show(undefined);
    this.unlock();
  }

  /** The first release kept no fingerprint, and its file can be lost. Then the sealed run must vouch for the lot. */
  private recallRun(finished: FinishedLot, state: LotState): Inspection['lastRun'] {
    const stored = readLastRun(state.folder);
    if (stored?.report === finished.report) return stored;
    return matchesSealedRun(state.folder, finished, this.out) ? { fingerprint: state.fingerprint } : undefined;
  }

  private async finish(): Promise<void> {
    const { state } = this.writer;
    this.poll(state.units.size);
    this.finishing = 'Judging the lot and writing its report…';
    try {
      // An earlier verdict must not stay on the screen if this run fails.
      this.writer.save({ finished: undefined });
      const { fingerprint } = state;
      // The run reads the sheets without a pause, so the page is told first.
      await sleep(VIEW_REFRESH_MS);
      const { notices = [], ...finished } = await finishLot(state.folder, this.out, (text) => (this.finishing = text));
      // Once the lot is unlocked, another station may have opened it.
      if (this.isClosed) return;
      const lastRun = { format: 1 as const, report: finished.report, fingerprint, notices };
      writeLastRun(state.folder, lastRun);
      this.lastRun = lastRun;
      this.writer.save({ finished });
    } finally {
      this.finishing = undefined;
      // The list of units must agree with the report.
      this.poll(state.units.size);
    }
  }

  private scan(action: Extract<LotAction, { serial: string }>): RepeatedSerial | undefined {
    const { state } = this.writer;
    const scanned = cleanName(action.serial, 'serial');
    state.reload();
    state.refresh(scanned);
    refuseMixing(state, this.equipment);
    this.computeSamplingPlans(state);
    const unit = state.unit(scanned);
    const { serial } = unit;
    const isKnown = state.has(scanned);
    if (isKnown && action.do === 'scan') return { serial, verdict: unit.record.verdict };
    if (!isKnown) checkUnitCount(state.units.size + 1);
    if (!survivesSheet(serial, state.lot))
      throw new Refusal(`A sheet would not take "${serial}" for a serial. Scan the panel's own label.`);
    const reason = action.do === 'retest' ? typedReason(action.reason, (text) => state.has(text)) : undefined;
    const attempt = isKnown ? Math.max(1, lastAttempt(unit)) + 1 : 1;
    const lit = { atMs: Date.now(), isStated: false };
    if (reason) this.writer.write([{ serial, attempt, reason: this.retestNote(reason, serial) }]);
    this.writer.save({
      visit: { serial, attempt, since: reason ? attempt : 0, reason, lit, room: {}, skipped: [], filed: [] },
      finished: undefined,
    });
    this.startSession();
    const sample = state.lot.value.sampling?.sample?.map(serialKey);
    if (this.session && sample && !sample.includes(serialKey(serial)))
      this.session.message = {
        tone: 'incomplete',
        text: `${serial} is not in the sample that was drawn, and will not count towards it.`,
      };
    return undefined;
  }

  private computeSamplingPlans({ lot }: LotState): void {
    const { sampling, size } = lot.value;
    this.samplingPlans = sampling
      ? samplingPlansByClass({ ...sampling, lotSize: size!, switches: consultArchive(this.out, lot) })
      : [];
  }

  private retestNote(reason: string, serial: string): string {
    const { verdict, checks } = this.writer.state.unit(serial).record;
    const failed = checks.flatMap(({ id, status }) => (status === 'fail' ? id : []));
    return `Retest after ${verdict}${failed.length > 0 ? ` (${listText(failed, MAX_NAMED_FAILURES)})` : ''}: ${reason}`;
  }

  private startSession(): void {
    this.session?.stop();
    const session =
      this.writer.progress.visit && new UnitSession(this.writer, this.equipment, (message) => this.awaitScan(message));
    this.session = session;
    if (session) session.begin();
    else this.awaitScan();
  }

  private awaitScan(message?: OperatorMessage): void {
    this.session = undefined;
    this.message = message;
    this.poll(0);
    this.equipment.screen.show(drawingOf(FULL_WHITE, this.writer.state.lot.plan.profile.panel));
  }
}
