import type { DetailedTiming } from '../../../measure/edid/edid.js';
import { NOT_FOUND } from '../../profile/draft-marks.js';
import type { LabelledValue } from '../entries.js';
import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import { placeText } from '../text/line.js';
import type { DraftPart } from './part.js';
import { matchesIn } from './sentences.js';
import { pairText, sidesIn, sizeEntries, statedPair, type Pair, type StatedPair } from './stated-pairs.js';

interface Sources {
  lines: readonly DatasheetLine[];
  entries: readonly LabelledValue[];
  timing?: DetailedTiming;
  /** The active clocks and lines of the timing table. */
  tabled?: Pair;
}

const PIXELS = { min: 64, max: 16_000 };
const COUNT = String.raw`(?<![\d.,])(\d,\d{3}|\d{3,4})(?![.,]?\d)`;
const BETWEEN = String.raw` ?(?:\(H\)|horiz\w*\.?)? ?(?:[x*]? ?3? ?\(?R\.?G\.?B\.?\)?|x ?3)? ?(?:[x*]|by) ?`;
const IN_A_SENTENCE = new RegExp(`${COUNT}${BETWEEN}${COUNT}(?! ?(?:mm|x))`, 'i');

export function readPixels({
  lines,
  entries,
  timing,
  tabled,
}: Sources): DraftPart<{ pair: Pair; line?: DatasheetLine }> {
  const stated = statedPair(sizeEntries(entries, 'pixels'), isCount) ?? inSentence(lines);
  const inEdid: Pair | undefined = timing?.hActive && timing.vActive ? [timing.hActive, timing.vActive] : undefined;
  if (stated) {
    const { pair, line } = stated;
    const doubt =
      inEdid && pairText(inEdid) !== pairText(pair)
        ? [`There are ${pairText(pair)} pixels on ${placeText(line)}, but ${pairText(inEdid)} in the EDID. Check both.`]
        : [];
    return { value: stated, assumptions: doubt };
  }
  const pair = inEdid ?? (tabled?.every(isCount) ? tabled : undefined);
  const assumption = pair
    ? `The number of pixels is taken from the ${inEdid ? 'EDID' : 'timing table'}. Check it.`
    : `The number of pixels was ${NOT_FOUND}. Replace 1 x 1 in panel.pixels.`;
  return { value: { pair: pair ?? [1, 1] }, assumptions: [assumption] };
}

function isCount(value: number): boolean {
  return Number.isInteger(value) && value >= PIXELS.min && value <= PIXELS.max;
}

function inSentence(lines: readonly DatasheetLine[]): StatedPair | undefined {
  const general = lines.filter((line) => mayStateLimits(line) && isAbout(line, 'general'));
  const match = matchesIn(general, IN_A_SENTENCE).find(
    ({ line }) => !/outline|dimension|size|area|mm/i.test(line.text),
  );
  return match && { pair: sidesIn(match.groups.join(' ')) as Pair, line: match.line };
}
