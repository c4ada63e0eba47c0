import { amountText, listText } from '../../base/number-text.js';
import { Refusal } from '../../base/refusal.js';
import { limitsText } from '../../test-plan/limit-numbers.js';
import { messageOf } from '../error-text.js';
import { FULL_WHITE } from '../patterns/catalogue.js';
import { drawingOf, type Drawing } from '../patterns/drawing.js';
import type { StepAction } from './actions.js';
import type { Equipment } from './equipment.js';
import { lastAttempt } from './lot/ledger.js';
import type { Logbook } from './lot/logbook.js';
import type { Visit } from './lot/progress.js';
import type { Reading } from './lot/station-sheet.js';
import { setAside, Tray, type LooseChannel, type Wiring } from './lot/tray.js';
import { simulatedUnit } from './simulation/unit.js';
import { Standing } from './standing.js';
import { stepsOf, type Step } from './steps.js';
import { dueChecks } from './subsamples.js';
import { takeReadings } from './take-readings.js';
import { refuseImplausible, typedReason, typedValues } from './typed-values.js';

export interface Message {
  tone: 'pass' | 'fail' | 'incomplete' | 'info';
  text: string;
}

/** Takes the unit on the bench through its steps. */
export class Guide {
  readonly serial: string;
  readonly steps: Step[];
  step!: Step;
  /** Which of the step's pictures is on the panel. */
  picture = 0;
  message?: Message;
  taking?: AbortController;
  /** Why the reading that is being taken has not settled. */
  trouble?: string;
  /** Of files that wait in the tray for their wiring. */
  loose: LooseChannel[] = [];
  readonly tray: Tray;

  constructor(
    readonly log: Logbook,
    readonly equipment: Equipment,
    private readonly onEnd: (message?: Message) => void,
  ) {
    this.serial = log.progress.visit!.serial;
    this.steps = stepsOf(log.ledger.lot, [...log.progress.added, ...dueChecks(log.ledger, this.serial)]);
    this.tray = new Tray(log.ledger);
    const checks = [...new Set(this.steps.flatMap((step) => step.checks))];
    if (equipment.simulation) equipment.simulation.unit = simulatedUnit(log.ledger.lot.plan, checks, this.serial);
  }

  get standing(): Standing {
    const { ledger, progress } = this.log;
    return new Standing(progress.visit!, ledger.unit(this.serial), this.steps, ledger.lot.plan, this.msPerMinute);
  }

  /** The step's patterns. Where a probe must be placed, also its pattern with the spot marked. */
  get pictures(): Drawing[] {
    const { panel } = this.log.ledger.lot.plan.profile;
    const { means, pattern } = this.step;
    const plain = (pattern?.patterns.length ? pattern.patterns : [FULL_WHITE]).map((one) => drawingOf(one, panel));
    const [only] = pattern?.patterns ?? [];
    if (means.kind !== 'light' || !only) return plain;
    const marked = {
      ...drawingOf(only, panel, [{ x: means.spot.x, y: means.spot.y }]),
      title: `${only.title}, with the spot marked`,
    };
    // A value that is typed was read from whatever was showing.
    return this.equipment.instrumentFor(this.step) ? [marked, ...plain] : [...plain, marked];
  }

  begin(): void {
    const { standing } = this;
    const step = this.steps.find((one) => standing.retakeOf(one)) ?? standing.next();
    if (step) this.moveTo(step);
    else this.end();
  }

  stop(): void {
    this.taking?.abort();
    this.taking = undefined;
    this.loose = [];
    this.tray.empty();
  }

  /** Refuses what a page meant for a step that is no longer on the screen. */
  expect(serial: string | undefined, step: string | undefined): void {
    if (serial !== this.serial || step !== this.step.id)
      throw new Refusal('The station had moved on, so nothing was done. Look at the screen again.');
  }

  act(action: StepAction): void {
    this.expect(action.serial, action.step);
    if (this.taking && (action.do === 'take' || action.do === 'pattern')) return;
    if (action.do === 'file') return this.file(action.wiring);
    const wasBusy = this.taking !== undefined || this.loose.length > 0;
    this.stop();
    this.message = undefined;
    this.showPicture();
    switch (action.do) {
      case 'take':
        return this.take();
      case 'type':
        return this.type(action.values, action.note?.trim());
      case 'skip':
        if (!this.standing.isDone(this.step)) this.change({ skipped: [...this.standing.visit.skipped, this.step.id] });
        return this.goOn();
      case 'retake':
        return this.retake(action.reason);
      case 'cancel':
        return wasBusy ? undefined : this.change({ retake: undefined });
      case 'pattern':
        return this.showPicture((this.picture + 1) % this.pictures.length);
      case 'go':
        return this.moveTo(this.steps.find(({ id }) => id === action.to) ?? this.step);
      case 'end':
        return this.end();
    }
  }

  private get msPerMinute(): number {
    return this.equipment.simulation?.msPerMinute ?? 60_000;
  }

  private change(changes: Partial<Visit>): void {
    this.log.save({ visit: { ...this.log.progress.visit!, ...changes } });
  }

  private showPicture(index = this.picture): void {
    this.picture = index;
    this.equipment.screen.show(this.pictures[index]);
  }

  private moveTo(step: Step): void {
    const { retake } = this.standing.visit;
    if (retake && retake.step !== step.id) this.change({ retake: undefined });
    // The scope may have saved straight into the unit's folder.
    if (step.means.kind === 'capture') this.log.ledger.refresh();
    this.step = step;
    const { simulation } = this.equipment;
    if (simulation && step.means.kind === 'light') simulation.probe = step.means.spot;
    this.showPicture(0);
  }

  private goOn(): void {
    if (this.standing.visit.retake) this.change({ retake: undefined });
    const next = this.standing.next(this.step);
    if (next) this.moveTo(next);
    else this.end();
  }

  private end(): void {
    const { ledger, progress } = this.log;
    ledger.refresh();
    const isRecorded = ledger.has(this.serial);
    this.log.save({ visit: undefined, last: isRecorded ? this.serial : progress.last });
    this.onEnd(
      isRecorded
        ? undefined
        : { tone: 'info', text: `Nothing was recorded for ${this.serial}, so it is not in the lot.` },
    );
  }

  private refuseEarly(): void {
    if (this.standing.isHeld(this.step)) throw new Refusal('This needs a warm panel. Finish the warm-up first.');
  }

  private take(): void {
    const { step, standing, equipment } = this;
    const { means } = step;
    if (standing.isDone(step)) return this.goOn();
    if (means.kind === 'warmup')
      throw new Refusal('The panel is not warm yet. If it was lit before the scan, type for how many minutes.');
    this.refuseEarly();
    if (means.kind === 'capture' && standing.hasData(step))
      return this.act({ do: 'skip', serial: this.serial, step: step.id });
    const capture = equipment.simulation?.captureFor(step);
    if (capture) {
      return this.inBackground(async () => {
        await this.tray.receive('sequence-SIMULATED.csv', capture());
        return () => this.file(undefined);
      });
    }
    if (!equipment.instrumentFor(step)) throw new Refusal('Type the value, or skip this step.');
    equipment.screen.show(this.pictures.at(means.kind === 'light' ? -1 : this.picture));
    this.inBackground(async (signal) => {
      const { readings, warnings } = await takeReadings(step, standing.wanted(step), equipment, {
        signal,
        onEvent: (event) => (this.trouble = event.kind === 'trouble' ? event.message : undefined),
      });
      for (const reading of readings) refuseImplausible(reading, standing.plan.quantities.get(reading.quantity)!);
      return () => this.record(readings, warnings.join(' '));
    });
  }

  /** `work` gives what to do with its outcome, which is done only if nothing has interrupted it. */
  private inBackground(work: (signal: AbortSignal) => Promise<() => void>): void {
    const taking = (this.taking = new AbortController());
    this.trouble = undefined;
    const { screen } = this.equipment;
    const onLost = (): void =>
      taking.abort(new Refusal('A pattern page closed during the reading. Check the panel, and take it again.'));
    screen.once('lost', onLost);
    void work(taking.signal)
      .then((conclude) => {
        taking.signal.throwIfAborted();
        conclude();
      })
      .catch((error: unknown) => {
        if (this.taking !== taking) return;
        this.message = { tone: 'fail', text: messageOf(taking.signal.aborted ? taking.signal.reason : error) };
        this.showPicture();
      })
      .finally(() => {
        screen.off('lost', onLost);
        if (this.taking === taking) this.taking = undefined;
      });
  }

  private type(texts: Record<string, string>, note: string | undefined): void {
    const { step, standing } = this;
    const wanted = standing.wanted(step);
    if (wanted.length === 0) throw new Refusal('This step has been taken. Taking it again needs a reason.');
    const readings = typedValues(texts, wanted);
    if (step.means.kind === 'room') return this.noteRoom(readings);
    if (step.means.kind !== 'warmup') {
      this.refuseEarly();
      return this.record(readings, note);
    }
    const lit = { atMs: Date.now() - readings[0]!.value * this.msPerMinute, isStated: true };
    this.change({ lit, skipped: standing.visit.skipped.filter((id) => id !== step.id) });
    if (this.standing.isWarm) this.goOn();
  }

  private noteRoom(readings: readonly Reading[]): void {
    const { standing } = this;
    const { visit, plan } = standing;
    const room = { ...visit.room, ...Object.fromEntries(readings.map(({ quantity, value }) => [quantity, value])) };
    this.log.save({ room, visit: { ...visit, room } });
    for (const { quantity, value } of readings) {
      const { status, limits = {} } = standing.judgeCondition(quantity, value);
      if (status === 'pass' || visit.room[quantity] === value) continue;
      const { unit } = plan.quantities.get(quantity)!;
      const text = `${amountText(value, unit)} is outside ${limitsText(limits, unit)}, so what is measured now will not count. Correct it, or press Enter to go on.`;
      this.message = { tone: 'incomplete', text };
      return;
    }
    if (this.standing.isDone(this.step)) this.goOn();
  }

  private retake(text: string): void {
    const { step, standing } = this;
    const { visit, unit } = standing;
    if (!standing.hasData(step)) throw new Refusal('This step has not been taken yet.');
    const reason = typedReason(text, (serial) => this.log.ledger.has(serial));
    const attempt = Math.max(
      visit.attempt,
      1 +
        lastAttempt(
          unit,
          step.readings.map(({ id }) => id),
        ),
    );
    this.change({ retake: { step: step.id, attempt, reason }, skipped: visit.skipped.filter((id) => id !== step.id) });
  }

  /** The conditions go first, so that a torn write can never leave a reading without them. */
  private write(readings: readonly Reading[], note: string | undefined): void {
    const { serial, step, standing } = this;
    const { attempt, reason } = standing.retakeOf(step) ?? standing.visit;
    this.log.write([
      ...standing.conditionsFor(step, attempt).map((reading) => ({ serial, attempt, reading })),
      ...readings.map((reading) => ({ serial, attempt, reading, reason })),
      ...(note ? [{ serial, attempt, reason: `${step.title}: ${note}` }] : []),
    ]);
  }

  private record(readings: readonly Reading[], note: string | undefined): void {
    this.write(readings, note);
    const { quantities } = this.log.ledger.lot.plan;
    const values = readings.map(({ quantity, value }) => amountText(value, quantities.get(quantity)!.unit));
    this.conclude(`${values.join(', ')}.${note ? ` ${note}` : ''}`);
  }

  private file(wiring: Wiring | undefined): void {
    const { step, tray, log } = this;
    const { means } = step;
    if (means.kind !== 'capture') throw new Refusal('This step takes no file. Go to the step for that capture.');
    this.message = undefined;
    if (wiring && this.loose.length === 0) throw new Refusal('No file is waiting. Drop it again.');
    if (wiring && Object.keys(wiring).length === 0) throw new Refusal('Give at least one channel its signal.');
    if (!wiring) {
      try {
        this.refuseEarly();
        this.loose = tray.examine(means.file);
      } catch (error) {
        tray.empty();
        throw error;
      }
      if (this.loose.length > 0) return;
    }
    const stem = wiring ? tray.stemFor(means.file, wiring) : means.file;
    const { standing } = this;
    const { unit, visit } = standing;
    const earlier = standing.files(step).length > 0 ? [] : unit.files.filter(({ kind }) => kind === means.file);
    const failures = standing
      .results(step)
      .flatMap(({ id, status, reason }) => (status === 'fail' ? ` ${id} had failed: ${reason}` : []));
    const why = (standing.retakeOf(step) ?? visit).reason;
    const replacing =
      earlier.length > 0
        ? `, in place of ${listText(earlier.map(({ local }) => local))} (${why}).${failures.join('')}`
        : '';
    const names = listText(tray.files);
    this.write([], `dropped in ${names}${replacing}`);
    if (earlier.length > 0) setAside(unit, means.file, log.ledger);
    tray.fileUnder(stem, unit);
    this.loose = [];
    this.change({ filed: [...visit.filed, step.id] });
    log.ledger.refresh();
    this.conclude(`${names}.`);
  }

  private conclude(what: string): void {
    const { step } = this;
    if (this.standing.visit.retake) this.change({ retake: undefined });
    const { standing } = this;
    // A result that waits for other steps is no news.
    const results = standing.results(step).filter(({ value }) => value !== null);
    const worst =
      results.find(({ status }) => status === 'fail') ?? results.find(({ status }) => status === 'incomplete');
    const finding = worst ? ` ${standing.plan.quantities.get(worst.id)!.title}: ${worst.reason}` : '';
    this.message = { tone: worst?.status ?? 'pass', text: `Saved. ${step.title}: ${what}${finding}` };
    if (standing.isDone(step)) this.goOn();
    else this.showPicture();
  }
}
