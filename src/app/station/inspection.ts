import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '../../base/refusal.js';
import type { HistoryPlace } from '../../history/database/connect.js';
import { consultArchive } from '../../history/earlier-lots.js';
import { t } from '../../language/translate.js';
import { lockLot } from '../../lot/lock.js';
import { cleanName } from '../../lot/names.js';
import type { SerialChange } from '../../lot/serial-changes.js';
import { repairSheet } from '../../lot/write/station-sheet.js';
import { samplingTermsOf } from '../../run/judge-lot.js';
import { samplingPlansByClass, type ClassSamplingPlan, type Switches } from '../../sampling/lot-sample.js';
import { messageOf } from '../error-text.js';
import { FULL_WHITE } from '../patterns/catalogue.js';
import { drawingOf } from '../patterns/drawing.js';
import type { LotAction } from './actions.js';
import { beginVisit, type ScanAction } from './begin-visit.js';
import { beginCorrection, beginVoid, changeMessage, settleSerialChange } from './change-serials.js';
import type { Equipment } from './equipment.js';
import { finishLot } from './finish-lot.js';
import { isKnownSerial } from './lot/known-serials.js';
import { readLastRun, writeLastRun, type LastRun } from './lot/last-run.js';
import { LotState } from './lot/lot-state.js';
import { LotWriter } from './lot/lot-writer.js';
import type { FinishedLot } from './lot/progress.js';
import { matchesSealedRun } from './lot/sealed-verdict.js';
import { say, type OperatorMessage } from './operator-message.js';
import { putOnRack, takeOffRack } from './rack-actions.js';
import { sentences } from './shown-text.js';
import { UnitSession } from './unit-session.js';
import { finishedView } from './views/finished.js';

/** How often a page is sent the station's view, if it has changed. */
export const VIEW_REFRESH_MS = 150;
// Other programs may change the lot's folder at any time.
const POLL_MS = 1000;
const FOLDERS_PER_POLL = 200;

/** A serial that the lot already has. The operator must say what is meant. */
export interface RepeatedSerial {
  serial: string;
  verdict: 'pass' | 'fail' | 'incomplete';
}

function refuseMixing(state: LotState, { simulation }: Equipment): void {
  const { simulated = false, lot } = state.lot.value;
  if (simulated && !simulation)
    throw new Refusal(
      t('Lot {lot} is SIMULATED, so real readings cannot join it. Resume it with --simulate.', { lot }),
    );
  if (!simulated && simulation)
    throw new Refusal(
      t('Lot {lot} is real, so simulated readings cannot join it. Resume it without --simulate.', { lot }),
    );
}

/** Timers go on while the station is stopped, but so may the power have been. */
function resumedMessage({ session, writer }: Inspection): OperatorMessage | undefined {
  const hasRack = writer.rack.panels.some(({ serial }) => !writer.isOnBench(serial));
  if (!session && !hasRack) return undefined;
  const isTimed = session?.steps.some(({ method }) => method.kind === 'warmup');
  return say('info', () =>
    sentences(
      session && t('Resumed {serial} where it was left.', { serial: session.serial }),
      isTimed && t('If the panel has been off since, go to the warm-up and type 0.'),
      hasRack && t("The rack's timers have run on. Take off any panel that has been switched off."),
    ),
  );
}

/** A lot that is open at the station, between units. A `UnitSession` takes each unit through its steps. */
export class Inspection {
  readonly writer: LotWriter;
  /** Whether a crash had cut the sheet's last line short. */
  readonly hadTornLine: boolean;
  /** What the switching rules make of the earlier lots. */
  switches?: Switches;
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
    private readonly history: HistoryPlace,
  ) {
    const state = new LotState(folder);
    refuseMixing(state, equipment);
    this.computeSamplingPlans(state);
    this.unlock = lockLot(folder);
    try {
      this.hadTornLine = repairSheet(folder).torn !== undefined;
      if (this.hadTornLine) state.refresh();
      this.writer = new LotWriter(state, () => equipment.bench.instruments);
      settleSerialChange(this.writer);
      if (operator !== undefined && isKnownSerial(this.writer, operator))
        throw new Refusal(t('{serial} is a serial of this lot. Give your name.', { serial: operator }));
      this.writer.save({ operator: operator ?? this.writer.progress.operator ?? state.lot.value.operator });
      const { finished } = this.writer.progress;
      this.lastRun = finished && this.recallRun(finished, state);
      this.startSession();
      this.tell(resumedMessage(this) ?? this.message);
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
      ? t("The lot's files have changed since its report was written.")
      : t("The lot's last report cannot be read, or does not match the lot's files.");
    return sentences(cause, t('Seal it again with Alt+L.'));
  }

  /** The verdict of the run that finished the lot, for as long as it holds. */
  get finished(): FinishedLot | undefined {
    const { finished } = this.writer.progress;
    return finished && !this.differsFromLastRun ? finishedView(finished, this.lastRun?.findings) : undefined;
  }

  async act(action: LotAction): Promise<RepeatedSerial | undefined> {
    if (this.finishing) throw new Refusal(t('The report is being written. Wait for it.'));
    switch (action.do) {
      case 'add':
        this.writer.save({ added: action.checks });
        this.startSession();
        break;
      case 'rack':
        this.tell(putOnRack(this.writer, cleanName(action.serial, 'serial')));
        break;
      case 'unrack':
        this.tell(takeOffRack(this.writer, action.serial));
        break;
      case 'correct':
        this.changeSerial(() => beginCorrection(this.writer, action));
        break;
      case 'void':
        this.changeSerial(() => beginVoid(this.writer, action));
        break;
      case 'finish':
        this.expectFreeBench();
        await this.finish();
        break;
      default:
        this.expectFreeBench();
        return this.scan(action);
    }
    return undefined;
  }

  /** Nothing may be written while a change of serial is half done, as after a sheet was held by another program. */
  settle(): void {
    if (!settleSerialChange(this.writer)) return;
    this.computeSamplingPlans(this.writer.state);
    this.startSession(this.session?.step.id);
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
    return matchesSealedRun(state.folder, finished, this.history.archive)
      ? { fingerprint: state.fingerprint }
      : undefined;
  }

  private async finish(): Promise<void> {
    const { state } = this.writer;
    this.poll(state.units.size);
    this.finishing = t('Judging the lot and writing its report…');
    try {
      // An earlier verdict must not stay on the screen if this run fails.
      this.writer.save({ finished: undefined });
      const { fingerprint } = state;
      // The run reads the sheets without a pause, so the page is told first.
      await sleep(VIEW_REFRESH_MS);
      const { finished, findings, isRepeat } = await finishLot(state.folder, {
        ...this.history,
        by: this.writer.progress.operator,
        onStage: (text) => (this.finishing = text),
      });
      // Once the lot is unlocked, another station may have opened it.
      if (this.isClosed) return;
      const lastRun = { format: 1 as const, report: finished.report, fingerprint, findings };
      writeLastRun(state.folder, lastRun);
      this.lastRun = lastRun;
      this.writer.save({ finished });
      if (isRepeat)
        this.message = say('info', () =>
          t('Nothing has changed since this lot was sealed, so it was not sealed again.'),
        );
    } finally {
      this.finishing = undefined;
      // The list of units must agree with the report.
      this.poll(state.units.size);
    }
  }

  private expectFreeBench(): void {
    const serial = this.session?.serial;
    if (serial !== undefined) throw new Refusal(t('{serial} is still on the bench. End that unit first.', { serial }));
    this.message = undefined;
  }

  private tell(message: OperatorMessage | undefined): void {
    (this.session ?? this).message = message;
  }

  private scan(action: ScanAction): RepeatedSerial | undefined {
    const { state } = this.writer;
    const scanned = cleanName(action.serial, 'serial');
    state.reload();
    state.refresh(scanned);
    refuseMixing(state, this.equipment);
    this.computeSamplingPlans(state);
    const unit = state.unit(scanned);
    if (state.has(scanned) && action.do === 'scan') return { serial: unit.serial, verdict: unit.record.verdict };
    const message = beginVisit(this.writer, unit, action);
    this.startSession();
    if (this.session) this.session.message = message;
    return undefined;
  }

  private changeSerial(begin: () => SerialChange): void {
    // A reading that settles in the meantime must not be written under the old serial.
    this.session?.stop();
    let change: SerialChange;
    try {
      change = begin();
    } finally {
      this.settle();
    }
    this.poll(0);
    this.tell(changeMessage(change));
  }

  private computeSamplingPlans({ lot }: LotState): void {
    this.switches = lot.value.sampling && consultArchive(this.history.archive, lot);
    const terms = samplingTermsOf(lot, this.switches);
    this.samplingPlans = terms ? samplingPlansByClass(terms) : [];
  }

  private startSession(stepId?: string): void {
    this.session?.stop();
    const session =
      this.writer.progress.visit && new UnitSession(this.writer, this.equipment, (message) => this.awaitScan(message));
    this.session = session;
    if (session) session.begin(stepId);
    else this.awaitScan();
  }

  private awaitScan(message?: OperatorMessage): void {
    this.session = undefined;
    this.message = message;
    this.poll(0);
    this.equipment.screen.show(drawingOf(FULL_WHITE, this.writer.state.lot.plan.profile.panel));
  }
}
