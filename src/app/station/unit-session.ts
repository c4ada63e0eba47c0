import { Refusal } from '../../base/refusal.js';
import { reasonText } from '../../language/reason-text.js';
import { t } from '../../language/translate.js';
import type { StationReading } from '../../lot/write/station-sheet.js';
import type { Wiring } from '../../lot/write/unit-captures.js';
import { messageOf } from '../error-text.js';
import type { Drawing } from '../patterns/drawing.js';
import { Acquisition } from './acquisition.js';
import type { StepAction } from './actions.js';
import type { Equipment } from './equipment.js';
import { isKnownSerial } from './lot/known-serials.js';
import type { LotWriter } from './lot/lot-writer.js';
import type { StationUnit } from './lot/unit-verdicts.js';
import type { UploadStaging } from './lot/upload-staging.js';
import { say, type OperatorMessage } from './operator-message.js';
import { beforeRetest, stepsFor } from './retest.js';
import { savedMessage, saveReadings, saveRoom, type SavedText, type StepToSave } from './save-step.js';
import { simulatedUnit } from './simulation/unit.js';
import { picturesOf } from './step-pictures.js';
import { needsWarmUp, type Step } from './steps.js';
import { takeReadings } from './take-readings.js';
import { refuseImplausible, typedReason, typedValues } from './typed-values.js';
import { UnitDrop } from './unit-drop.js';
import { lastAttempt, UnitStatus } from './unit-status.js';
import { minuteOf } from './warm-up.js';

/** Dropped files that are sheets of readings, and so belong to the lot rather than to the unit. */
export interface DroppedSheets {
  sheets: string[];
}

/** Takes the unit on the bench through its steps. */
export class UnitSession {
  readonly serial: string;
  readonly steps: Step[];
  readonly drop: UnitDrop;
  readonly acquisition: Acquisition;
  /** In a retest, the unit as it was before. */
  readonly earlier?: StationUnit;
  step!: Step;
  message?: OperatorMessage;
  /** Which of the step's pictures is on the panel. */
  private picture = 0;

  constructor(
    readonly writer: LotWriter,
    readonly equipment: Equipment,
    private readonly onEnd: (message?: OperatorMessage) => void,
  ) {
    const { state, progress } = writer;
    const visit = progress.visit!;
    this.serial = visit.serial;
    this.earlier = visit.since > 0 ? beforeRetest(state.unit(this.serial), visit, state.lot) : undefined;
    this.steps = stepsFor(writer, this.serial, this.earlier?.record);
    this.drop = new UnitDrop(state.folder, () => this.toSave);
    this.acquisition = new Acquisition(equipment.screen, (error) => {
      this.message = say('fail', () => messageOf(error));
      this.showPicture();
    });
    const checks = [...new Set(this.steps.flatMap((step) => step.checks))];
    if (equipment.simulation) equipment.simulation.unit = simulatedUnit(state.lot.plan, checks, this.serial);
  }

  get staging(): UploadStaging {
    return this.drop.staging;
  }

  get unitStatus(): UnitStatus {
    const { state, progress, rack } = this.writer;
    const visit = progress.visit!;
    const isFromRack = rack.find(this.serial)?.litAtMs === visit.lit.atMs;
    const clock = { msPerMinute: minuteOf(this.equipment), isFromRack };
    return new UnitStatus(visit, state.unit(this.serial), this.steps, state.lot, clock);
  }

  get pictures(): Drawing[] {
    const hasInstrument = this.equipment.instrumentFor(this.step) !== undefined;
    return picturesOf(this.step, this.writer.state.lot.plan.profile.panel, hasInstrument);
  }

  /** `stepId` is where an earlier session of this unit had got to. */
  begin(stepId?: string): void {
    const { unitStatus } = this;
    const step = this.steps.find((one) => one.id === stepId || unitStatus.retakeOf(one)) ?? unitStatus.next();
    if (step) this.moveTo(step);
    else this.end();
  }

  stop(): void {
    this.acquisition.stop();
    this.drop.clear();
  }

  /** Refuses what a page meant for a step that has left the screen. */
  expect(serial: string | undefined, step: string | undefined): void {
    if (serial !== this.serial || step !== this.step.id)
      throw new Refusal(t('The station had moved on, so nothing was done. Look at the screen again.'));
  }

  act(action: StepAction): DroppedSheets | undefined {
    this.expect(action.serial, action.step);
    if (action.do === 'file') return this.file(action);
    if (!this.acquisition.isRunning || (action.do !== 'take' && action.do !== 'pattern')) this.interruptWith(action);
    return undefined;
  }

  private interruptWith(action: Exclude<StepAction, { do: 'file' }>): void {
    const wasBusy = this.acquisition.isRunning || this.drop.question !== undefined;
    this.stop();
    this.message = undefined;
    this.showPicture();
    switch (action.do) {
      case 'take':
        return this.take();
      case 'type':
        return this.type(action.values, action.note?.trim());
      case 'skip':
        return this.skip();
      case 'retake':
        return this.retake(action.reason);
      case 'cancel':
        return wasBusy ? undefined : this.endRetake();
      case 'pattern':
        return this.showPicture((this.picture + 1) % this.pictures.length);
      case 'go':
        return this.moveTo(this.steps.find(({ id }) => id === action.to) ?? this.step);
      case 'relit':
        return this.restartWarmUp();
      case 'end':
        return this.end();
    }
  }

  private get toSave(): StepToSave {
    return { writer: this.writer, unitStatus: this.unitStatus, step: this.step };
  }

  private showPicture(index = this.picture): void {
    this.picture = index;
    this.equipment.screen.show(this.pictures[index]);
  }

  private endRetake(): void {
    if (this.unitStatus.visit.retake) this.writer.changeVisit({ retake: undefined });
  }

  private moveTo(step: Step): void {
    if (!this.unitStatus.retakeOf(step)) this.endRetake();
    // The scope may have saved straight into the unit's folder.
    if (step.method.kind === 'capture') this.writer.state.refresh(this.serial);
    this.step = step;
    const { simulation } = this.equipment;
    if (simulation && step.method.kind === 'light') simulation.probe = step.method.spot;
    this.showPicture(0);
  }

  private goOn(): void {
    this.endRetake();
    const next = this.unitStatus.next(this.step);
    if (next) this.moveTo(next);
    else this.end();
  }

  private skip(): void {
    const { step, unitStatus } = this;
    if (!unitStatus.isDone(step)) this.writer.changeVisit({ skipped: [...unitStatus.visit.skipped, step.id] });
    this.goOn();
  }

  private end(): void {
    const { state, progress, rack } = this.writer;
    state.refresh(this.serial);
    const isRecorded = state.has(this.serial);
    this.writer.save({ visit: undefined, last: isRecorded ? this.serial : progress.last });
    const { serial, message } = this;
    // The last step's warning must not leave the screen with the step.
    const warning = message?.tone === 'fail' || message?.tone === 'incomplete' ? message : undefined;
    const nothing = say('info', () => t('Nothing was recorded for {serial}, so it is not in the lot.', { serial }));
    this.onEnd(isRecorded ? warning : nothing);
    rack.remove(serial);
  }

  private take(): void {
    const { step, unitStatus, equipment, acquisition } = this;
    const { method } = step;
    if (unitStatus.isDone(step)) return this.goOn();
    if (method.kind === 'warmup')
      throw new Refusal(t('The panel is not warm yet. If it was lit before the scan, type for how many minutes.'));
    unitStatus.refuseIfCold(step);
    if (method.kind === 'capture' && unitStatus.hasData(step)) return this.skip();
    const capture = equipment.simulation?.captureFor(step);
    if (capture) {
      return acquisition.start(
        async () => this.staging.receive('sequence-SIMULATED.csv', capture()),
        () => this.file({}),
      );
    }
    if (!equipment.instrumentFor(step)) throw new Refusal(t('Type the value, or skip this step.'));
    // The last picture has no mark on it.
    equipment.screen.show(this.pictures.at(method.kind === 'light' ? -1 : this.picture));
    acquisition.start(
      (signal) =>
        takeReadings(step, unitStatus.wanted(step), equipment, {
          signal,
          onEvent: (event) => (acquisition.trouble = event.kind === 'trouble' ? reasonText(event) : undefined),
        }),
      ({ readings, warnings }) => {
        for (const reading of readings) refuseImplausible(reading, unitStatus.plan.quantities.get(reading.quantity)!);
        this.afterSaving(saveReadings(this.toSave, readings, warnings.join(' ')));
      },
    );
  }

  private type(texts: Record<string, string>, note: string | undefined): void {
    const { step } = this;
    const wanted = this.unitStatus.wanted(step);
    if (wanted.length === 0) throw new Refusal(t('This step has been taken. Taking it again needs a reason.'));
    const readings = typedValues(texts, wanted, (text) => isKnownSerial(this.writer, text));
    if (step.method.kind === 'warmup') return this.stateWarmUp(readings[0]!);
    if (step.method.kind === 'room') {
      this.message = saveRoom(this.toSave, readings);
      if (!this.message && this.unitStatus.isDone(step)) this.goOn();
      return;
    }
    this.unitStatus.refuseIfCold(step);
    this.afterSaving(saveReadings(this.toSave, readings, note));
  }

  private stateWarmUp({ value: minutes }: StationReading): void {
    const lit = { atMs: Date.now() - minutes * minuteOf(this.equipment), isStated: true };
    this.writer.changeVisit({ lit, skipped: this.unitStatus.visit.skipped.filter((id) => id !== this.step.id) });
    if (this.unitStatus.warmUp.isWarm) this.goOn();
  }

  private restartWarmUp(): void {
    const { step, steps, unitStatus } = this;
    const warmUp = steps.find(({ method }) => method.kind === 'warmup');
    if (!warmUp) throw new Refusal(t('This unit needs no warm-up.'));
    const skipped = unitStatus.visit.skipped.filter((id) => id !== warmUp.id);
    this.writer.changeVisit({ lit: { atMs: Date.now(), isStated: false }, skipped });
    const isLate = steps.some((one) => needsWarmUp(one) && unitStatus.hasData(one));
    this.message = isLate
      ? say('incomplete', () =>
          t('The warm-up has started again. Take again any reading that was taken while the panel was cold.'),
        )
      : say('info', () => t('The warm-up has started again.'));
    if (this.unitStatus.isHeld(step)) this.moveTo(warmUp);
  }

  private retake(text: string): void {
    const { step, unitStatus, writer } = this;
    const { visit, unit } = unitStatus;
    if (!unitStatus.hasData(step)) throw new Refusal(t('This step has not been taken yet.'));
    const reason = typedReason(text, (serial) => writer.state.has(serial));
    const ids = step.readings.map(({ id }) => id);
    const attempt = Math.max(visit.attempt, lastAttempt(unit, ids) + 1);
    const skipped = visit.skipped.filter((id) => id !== step.id);
    writer.changeVisit({ retake: { step: step.id, attempt, reason }, skipped });
  }

  private file(answer: { to?: string; wiring?: Wiring }): DroppedSheets | undefined {
    this.message = undefined;
    const { attached, sheets, filed } = this.drop.take(answer);
    this.message = attached;
    if (filed?.step === this.step) this.afterSaving(filed.saved);
    else if (filed) this.message = savedMessage(filed.step, this.unitStatus, filed.saved);
    return sheets && { sheets };
  }

  private afterSaving(saved: SavedText): void {
    this.endRetake();
    const { step, unitStatus } = this;
    this.message = savedMessage(step, unitStatus, saved);
    if (unitStatus.isDone(step)) this.goOn();
    else this.showPicture();
  }
}
