import { readFileSync, statSync } from 'node:fs';
import { unlessFaulty } from '../../base/input-error.js';
import { Refusal } from '../../base/refusal.js';
import { t } from '../../language/translate.js';
import { ATTACHMENT, isNamedAsReadings, kindOf, SHEET } from '../../lot/lot-folder.js';
import type { Lot } from '../../lot/lot.js';
import { readSheet } from '../../lot/sheets/read-sheet.js';
import { sheetContext } from '../../lot/sheets/sheet-context.js';
import type { IncomingFile } from '../../lot/write/unit-captures.js';
import { WAVEFORM_KINDS, type FileKind } from '../../test-plan/schema/quantity.js';
import { contentOf } from './lot/examine-uploads.js';
import type { Step, StepMethod } from './steps.js';

export type CaptureStep = Step & { method: Extract<StepMethod, { kind: 'capture' }> };

const TEXT_SHEET = /\.(?:csv|tsv|txt)$/i;
// A larger file is taken for a scope's, so that it is not read twice.
const LARGEST_EXAMINED = 2 ** 20;

const isCaptureStep = (step: Step): step is CaptureStep => step.method.kind === 'capture';
const isSmall = ({ path }: IncomingFile): boolean => statSync(path).size <= LARGEST_EXAMINED;

function isSheetOfReadings(file: IncomingFile, lot: Lot): boolean {
  if (!SHEET.test(file.name) || kindOf(file.name)) return false;
  if (!TEXT_SHEET.test(file.name) || isNamedAsReadings(file)) return true;
  if (!isSmall(file) || contentOf(file) === 'edid' || contentOf(file) === 'optical') return false;
  const sheet = unlessFaulty(() => readSheet(readFileSync(file.path), file.name, sheetContext(lot)));
  return sheet?.rows.some(({ entries }) => entries.length > 0) ?? false;
}

export function sortDrop(
  files: readonly IncomingFile[],
  lot: Lot,
): Record<'photos' | 'sheets' | 'captures', IncomingFile[]> {
  const photos = files.filter(({ name }) => ATTACHMENT.test(name));
  const sheets = files.filter((file) => isSheetOfReadings(file, lot));
  return { photos, sheets, captures: files.filter((file) => !photos.includes(file) && !sheets.includes(file)) };
}

/** The steps that a capture could be for: by what it holds, then by its name, then by the step on the screen. */
export function stepsForCapture(files: readonly IncomingFile[], steps: readonly Step[], current: Step): CaptureStep[] {
  const [file] = files as [IncomingFile];
  const { name } = file;
  const content = files.length === 1 && isSmall(file) ? contentOf(file) : 'waveform';
  const kinds: readonly (FileKind | undefined)[] =
    content === 'edid' || content === 'optical' ? [content] : WAVEFORM_KINDS;
  const fitting = steps.filter(isCaptureStep).filter(({ method }) => content && kinds.includes(method.file));
  const named = kinds.includes(kindOf(name)) ? kindOf(name) : undefined;
  const chosen = fitting.find(({ method }) => method.file === named) ?? fitting.find((step) => step === current);
  if (chosen) return [chosen];
  if (fitting.length > 0 && !named) return fitting;
  // The step's own reader says best what is wrong with the file.
  if (isCaptureStep(current) && fitting.length === 0) return [current];
  throw new Refusal(
    content
      ? t('This unit has no step for {name}, so it was not kept. Add the checks that need it, then drop it again.', {
          name,
        })
      : t('{name} is not a capture, a sheet or a photo that can be read, so it was not kept.', { name }),
  );
}
