import { Refusal } from '../../base/refusal.js';
import { t } from '../../language/translate.js';
import type { IncomingFile, Wiring } from '../../lot/write/unit-captures.js';
import { refuseForeignFiles } from './foreign-files.js';
import { examineUploads, type UnassignedChannel } from './lot/examine-uploads.js';
import { UploadStaging } from './lot/upload-staging.js';
import type { OperatorMessage } from './operator-message.js';
import { saveCaptures, savePhotos, type SavedText, type StepToSave } from './save-step.js';
import { sortDrop, stepsForCapture, type CaptureStep } from './sort-drop.js';

/** What the operator is being asked about a capture. */
export type DropQuestion = { files: IncomingFile[] } & (
  { about: 'step'; steps: CaptureStep[] } | { about: 'wiring'; step: CaptureStep; channels: UnassignedChannel[] }
);

export interface DropOutcome {
  /** Says which photos were attached. */
  attached?: OperatorMessage;
  sheets?: string[];
  filed?: { step: CaptureStep; saved: SavedText };
}

/** Takes the files that are dropped on a unit to where they belong, whichever step is on the screen. */
export class UnitDrop {
  readonly staging: UploadStaging;
  question?: DropQuestion;

  /** `current` gives the step on the screen, as it is at that moment. */
  constructor(
    lotFolder: string,
    private readonly current: () => StepToSave,
  ) {
    this.staging = new UploadStaging(lotFolder);
  }

  clear(): void {
    this.question = undefined;
    this.staging.empty();
  }

  /** With an answer, it goes on from the question. */
  take({ to, wiring }: { to?: string; wiring?: Wiring }): DropOutcome {
    const { question } = this;
    if (wiring) {
      if (question?.about !== 'wiring') throw new Refusal(t('No file is waiting. Drop it again.'));
      if (Object.keys(wiring).length === 0) throw new Refusal(t('Give at least one channel its signal.'));
      return this.save(question.step, question.files, wiring);
    }
    try {
      if (to === undefined) return question ? {} : this.sort();
      const step = question?.about === 'step' ? question.steps.find(({ id }) => id === to) : undefined;
      if (!question || !step) throw new Refusal(t('No file is waiting. Drop it again.'));
      return this.examine(step, question.files);
    } catch (error) {
      this.clear();
      throw error;
    }
  }

  private sort(): DropOutcome {
    const target = this.current();
    if (this.staging.files.length === 0) throw new Refusal(t('No file arrived. Drop it again.'));
    const { photos, sheets, captures } = sortDrop(this.staging.files, target.writer.state.lot);
    refuseForeignFiles([...captures, ...photos], target.writer, target.unitStatus.visit.serial);
    const steps = captures.length > 0 ? stepsForCapture(captures, target.unitStatus.steps, target.step) : [];
    // A capture that is refused leaves the whole drop unsaved.
    const channels = steps.length === 1 ? this.channelsToAsk(steps[0]!, captures) : [];
    const outcome = {
      attached: photos.length > 0 ? savePhotos(target, photos) : undefined,
      sheets: sheets.length > 0 ? sheets.map(({ name }) => name) : undefined,
    };
    if (steps.length === 1) return { ...outcome, ...this.examine(steps[0]!, captures, channels) };
    if (steps.length > 1) this.question = { about: 'step', files: captures, steps };
    else this.clear();
    return outcome;
  }

  private channelsToAsk(step: CaptureStep, files: IncomingFile[]): UnassignedChannel[] {
    const { unitStatus, writer } = this.current();
    unitStatus.refuseIfCold(step);
    return examineUploads(files, step.method.file, writer.state.lot);
  }

  private examine(step: CaptureStep, files: IncomingFile[], channels = this.channelsToAsk(step, files)): DropOutcome {
    if (channels.length === 0) return this.save(step, files);
    this.question = { about: 'wiring', files, step, channels };
    return {};
  }

  private save(step: CaptureStep, files: IncomingFile[], wiring?: Wiring): DropOutcome {
    const saved = saveCaptures({ ...this.current(), step }, step.method.file, files, wiring);
    this.clear();
    return { filed: { step, saved } };
  }
}
