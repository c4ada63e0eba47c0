import { withFileSource } from '../../../base/byte-source.js';
import { InputError } from '../../../base/input-error.js';
import { numberText } from '../../../base/number-text.js';
import { Refusal } from '../../../base/refusal.js';
import { matchEntry } from '../../../evidence/capture-entries.js';
import { connect, isTrace, unansweredScale } from '../../../evidence/channels.js';
import { guessSignals } from '../../../evidence/guess-signals.js';
import { isHeaderOf } from '../../../formats/captures/binary/yokogawa-wvf.js';
import type { Capture } from '../../../formats/captures/capture.js';
import { joinCaptures } from '../../../formats/captures/join.js';
import { readCaptureAsWritten } from '../../../formats/captures/read-capture.js';
import { reasonText } from '../../../language/reason-text.js';
import { t } from '../../../language/translate.js';
import type { Lot } from '../../../lot/lot.js';
import { captureName, type IncomingFile } from '../../../lot/write/unit-captures.js';
import { summarise } from '../../../measure/channel-summary.js';
import type { Lane } from '../../../record/plot.js';
import { inspectFiles } from '../../../run/inspect-file.js';
import type { FileKind } from '../../../test-plan/schema/quantity.js';
import { activityText, lanesOf } from '../../files/lot/capture-view.js';

/** A channel that is not named after its signal. The guess is only ever offered to the operator. */
export interface UnassignedChannel {
  name: string;
  about: string;
  lane: Lane;
  guess?: string;
}

/** Refuses files that are unreadable or of another kind. Returns the channels whose signals must be asked for. */
export function examineUploads(files: readonly IncomingFile[], kind: FileKind, lot: Lot): UnassignedChannel[] {
  if (files.length === 0) throw new Refusal(t('No file arrived. Drop it again.'));
  if (kind === 'edid' || kind === 'optical') {
    const other = files.find((file) => contentOf(file) !== kind);
    if (!other) return [];
    const { name } = other;
    throw new Refusal(
      kind === 'edid'
        ? t('{name} is not an EDID. Drop the right file.', { name })
        : t("{name} is not a colorimeter's file. Drop the right file.", { name }),
    );
  }
  const captures = joinCaptures(
    files
      .filter((file) => !files.some((other) => isHeaderOf(file.name, other.name)))
      .map(({ name, path }) => ({ name, capture: withFileSource(path, name, readCaptureAsWritten) })),
  );
  const unassigned = captures.find(({ stem, capture }) => {
    const { traces } = capture;
    // The name that the file would have in the lot is matched as `run` matches it.
    const { entry, doubt } = matchEntry(stem, captureName(kind, stem), kind, lot);
    const question = capture.doubt ?? unansweredScale(capture, lot.probes.get(entry ?? ''));
    if (question) throw new Refusal(`${stem}: ${reasonText(question)}`);
    const named = [...connect(traces, kind, new Map(), lot.plan.signals).values()].filter(isTrace);
    return doubt !== undefined || (entry === undefined && named.length < traces.length);
  });
  if (!unassigned) return [];
  if (captures.length > 1)
    throw new Refusal(t('These are several captures. Drop one at a time, to say what its channels are.'));
  return channelsOf(unassigned.capture, kind, lot);
}

/** What a file holds, whatever its name. Undefined if it cannot be read. */
export function contentOf({ path }: IncomingFile): string | undefined {
  try {
    return inspectFiles([path]).kind;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function channelsOf({ traces }: Capture, kind: FileKind, { plan }: Lot): UnassignedChannel[] {
  const summaries = traces.map(summarise);
  const lanes = lanesOf(traces);
  const guesses = Object.entries(guessSignals(kind, summaries).channels);
  return summaries.map((summary, index) => {
    const { name, min, max, unit } = summary;
    const [named] = connect([traces[index]!], 'sequence', new Map(), plan.signals).keys();
    const levels =
      min === null || max === null
        ? t('empty')
        : t('{low} to {high}', {
            low: numberText(min, [], 2),
            high: numberText(max, [], 3) + (unit === 'none' ? '' : ` ${unit}`),
          });
    return {
      name,
      lane: lanes[index]!,
      guess: named ?? guesses.find(([, channel]) => channel === name)?.[0],
      about: `${levels}, ${activityText(summary)}`,
    };
  });
}
