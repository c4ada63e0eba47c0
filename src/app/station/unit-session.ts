import { Refusal } from '../../base/refusal.js';
import type { StationReading } from '../../lot/write/station-sheet.js';
import type { Wiring } from '../../lot/write/unit-captures.js';
import { messageOf } from '../error-text.js';
import type { Drawing } from '../patterns/drawing.js';
import { Acquisition } from './acquisition.js';
import type { StepAction } from './actions.js';
import type { Equipment } from './equipment.js';
import { examineUploads, type UnassignedChannel } from './lot/examine-uploads.js';
import type { LotWriter } from './lot/lot-writer.js';
import { UploadStaging } from './lot/upload-staging.js';
import type { OperatorMessage } from './operator-message.js';
import { saveCaptures, savedMessage, saveReadings, saveRoom, type StepToSave } from './save-step.js';
import { simulatedUnit } from './simulation/unit.js';
import { picturesOf } from './step-pictures.js';
import { stepsOf, type Step } from './steps.js';
import { dueChecks } from './subsamples.js';
import { takeReadings } from './take-readings.js';
import { refuseImplausible, typedReason, typedValues } from './typed-values.js';
import { lastAttempt, UnitStatus } from './unit-status.js';

const MS_PER_MINUTE = 60_000;

/** Takes the unit on the bench through its steps. */
export class UnitSession {
  readonly serial: string;
  readonly steps: Step[];
  readonly staging: UploadStaging;
  readonly acquisition: Acquisition;
  step!: Step;
  message?: OperatorMessage;
  /** The channels of the staged files, while the operator is asked for their signals. */
  unassigned: UnassignedChannel[] = [];
  /** Which of the step's pictures is on the panel. */
  private picture = 0;

  constructor(
    readonly writer: LotWriter,
    readonly equipment: Equipment,
    private readonly onEnd: (message?: OperatorMessage) => void,
  ) {
    const { state, progress } = writer;
    this.serial = progress.visit!.serial;
    this.steps = stepsOf(state.lot, [...progress.added, ...dueChecks(state, this.serial)]);
    this.staging = new UploadStaging(state.folder);
    this.acquisition = new Acquisition(equipment.screen, (error) => {
      this.message = { tone: 'fail', text: messageOf(error) };
      this.showPicture();
    });
    const checks = [...new Set(this.steps.flatMap((step) => step.checks))];
    if (equipment.simulation) equipment.simulation.unit = simulatedUnit(state.lot.plan, checks, this.serial);
  }

  get unitStatus(): UnitStatus {
    const { state, progress } = this.writer;
    return new UnitStatus(progress.visit!, state.unit(this.serial), this.steps, state.lot.plan, this.msPerMinute);
  }

  get pictures(): Drawing[] {
    const hasInstrument = this.equipment.instrumentFor(this.step) !== undefined;
    return picturesOf(this.step, this.writer.state.lot.plan.profile.panel, hasInstrument);
  }

  begin(): void {
    const { unitStatus } = this;
    const step = this.steps.find((one) => unitStatus.retakeOf(one)) ?? unitStatus.next();
    if (step) this.moveTo(step);
    else this.end();
  }

  stop(): void {
    this.acquisition.stop();
    this.unassigned = [];
    this.staging.empty();
  }

  /** Refuses what a page meant for a step that has left the screen. */
  expect(serial: string | undefined, step: string | undefined): void {
    if (serial !== this.serial || step !== this.step.id)
      throw new Refusal('The station had moved on, so nothing was done. Look at the screen again.');
  }

  act(action: StepAction): void {
    this.expect(action.serial, action.step);
    if (this.acquisition.isRunning && (action.do === 'take' || action.do === 'pattern')) return;
    if (action.do === 'file') return this.file(action.wiring);
    const wasBusy = this.acquisition.isRunning || this.unassigned.length > 0;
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
      case 'end':
        return this.end();
    }
  }

  private get msPerMinute(): number {
    return this.equipment.simulation?.msPerMinute ?? MS_PER_MINUTE;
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
    const { state, progress } = this.writer;
    state.refresh(this.serial);
    const isRecorded = state.has(this.serial);
    this.writer.save({ visit: undefined, last: isRecorded ? this.serial : progress.last });
    if (isRecorded) this.onEnd();
    else this.onEnd({ tone: 'info', text: `Nothing was recorded for ${this.serial}, so it is not in the lot.` });
  }

  private refuseIfCold(): void {
    if (this.unitStatus.isHeld(this.step)) throw new Refusal('This needs a warm panel. Finish the warm-up first.');
  }

  private take(): void {
    const { step, unitStatus, equipment, acquisition } = this;
    const { method } = step;
    if (unitStatus.isDone(step)) return this.goOn();
    if (method.kind === 'warmup')
      throw new Refusal('The panel is not warm yet. If it was lit before the scan, type for how many minutes.');
    this.refuseIfCold();
    if (method.kind === 'capture' && unitStatus.hasData(step)) return this.skip();
    const capture = equipment.simulation?.captureFor(step);
    if (capture) {
      return acquisition.start(
        async () => this.staging.receive('sequence-SIMULATED.csv', capture()),
        () => this.file(undefined),
      );
    }
    if (!equipment.instrumentFor(step)) throw new Refusal('Type the value, or skip this step.');
    // The last picture has no mark on it.
    equipment.screen.show(this.pictures.at(method.kind === 'light' ? -1 : this.picture));
    acquisition.start(
      (signal) =>
        takeReadings(step, unitStatus.wanted(step), equipment, {
          signal,
          onEvent: (event) => (acquisition.trouble = event.kind === 'trouble' ? event.message : undefined),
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
    if (wanted.length === 0) throw new Refusal('This step has been taken. Taking it again needs a reason.');
    const readings = typedValues(texts, wanted);
    if (step.method.kind === 'warmup') return this.stateWarmUp(readings[0]!);
    if (step.method.kind === 'room') {
      this.message = saveRoom(this.toSave, readings);
      if (!this.message && this.unitStatus.isDone(step)) this.goOn();
      return;
    }
    this.refuseIfCold();
    this.afterSaving(saveReadings(this.toSave, readings, note));
  }

  private stateWarmUp({ value: minutes }: StationReading): void {
    const lit = { atMs: Date.now() - minutes * this.msPerMinute, isStated: true };
    this.writer.changeVisit({ lit, skipped: this.unitStatus.visit.skipped.filter((id) => id !== this.step.id) });
    if (this.unitStatus.isWarm) this.goOn();
  }

  private retake(text: string): void {
    const { step, unitStatus, writer } = this;
    const { visit, unit } = unitStatus;
    if (!unitStatus.hasData(step)) throw new Refusal('This step has not been taken yet.');
    const reason = typedReason(text, (serial) => writer.state.has(serial));
    const ids = step.readings.map(({ id }) => id);
    const attempt = Math.max(visit.attempt, lastAttempt(unit, ids) + 1);
    const skipped = visit.skipped.filter((id) => id !== step.id);
    writer.changeVisit({ retake: { step: step.id, attempt, reason }, skipped });
  }

  private file(wiring: Wiring | undefined): void {
    const { step, staging } = this;
    const { method } = step;
    if (method.kind !== 'capture') throw new Refusal('This step takes no file. Go to the step for that capture.');
    this.message = undefined;
    if (wiring && this.unassigned.length === 0) throw new Refusal('No file is waiting. Drop it again.');
    if (wiring && Object.keys(wiring).length === 0) throw new Refusal('Give at least one channel its signal.');
    if (!wiring) {
      try {
        this.refuseIfCold();
        this.unassigned = examineUploads(staging.files, method.file, this.writer.state.lot);
      } catch (error) {
        staging.empty();
        throw error;
      }
      if (this.unassigned.length > 0) return;
    }
    const saved = saveCaptures(this.toSave, method.file, staging.files, wiring);
    this.unassigned = [];
    staging.empty();
    this.afterSaving(saved);
  }

  private afterSaving(saved: string): void {
    this.endRetake();
    const { step, unitStatus } = this;
    this.message = savedMessage(step, unitStatus, saved);
    if (unitStatus.isDone(step)) this.goOn();
    else this.showPicture();
  }
}
