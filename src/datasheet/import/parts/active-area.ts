import type { DetailedTiming } from '../../../measure/edid/edid.js';
import { NOT_FOUND } from '../../profile/draft-marks.js';
import type { LabelledValue } from '../entries.js';
import type { DatasheetLine } from '../sections.js';
import { placeText } from '../text/line.js';
import type { DraftPart } from './part.js';
import { pairText, sidesIn, sizeEntries, statedPair, type Pair, type StatedPair } from './stated-pairs.js';

interface Sources {
  entries: readonly LabelledValue[];
  pixels?: Pair;
  timing?: DetailedTiming;
  /** From rows for the width and the height in a table of limits. */
  tabled?: StatedPair;
}

/** One of the ways in which a datasheet gives the active area. */
interface Witness {
  pair: Pair;
  from: string;
  line?: DatasheetLine;
  isStated?: boolean;
  /** A diagonal does not prove each side, as pixels need not be square. */
  isDiagonal?: boolean;
}

const SIDE_MM = { min: 10, max: 2500 };
const MM_PER_INCH = 25.4;
// No pixel is this many mm wide, and no panel this many inches. Such figures are in µm and in mm, whatever the unit says.
const LARGEST_PITCH = 5;
const LARGEST_INCHES = 110;
// An EDID rounds to whole mm, and a "7 inch" panel may measure 6.9.
const SLACK = 0.03;
// Pixels are square within this fraction, so a size that is not in proportion to them is misread.
const MAX_SKEW = 0.15;

export function readActiveArea(sources: Sources): DraftPart<{ pair: Pair; line?: DatasheetLine }> {
  const witnesses = [stated(sources), byPitch(sources), byEdid(sources), byDiagonal(sources)].filter(
    (witness): witness is Witness => witness?.pair.every(isSide) ?? false,
  );
  const isConfirmed = (one: Witness): boolean => witnesses.some((other) => other !== one && agree(one, other));
  const chosen = witnesses.find((one) => one.isStated ?? isConfirmed(one)) ?? witnesses[0];
  if (!chosen) {
    const assumptions = [`The active area was ${NOT_FOUND}. Replace 1 x 1 in panel.active_area.`];
    return { value: { pair: [1, 1] }, assumptions };
  }
  const { pair, from } = chosen;
  const { pixels } = sources;
  const rival = isConfirmed(chosen) ? undefined : witnesses.find((other) => other !== chosen);
  const isProved = witnesses.some((other) => other !== chosen && !other.isDiagonal && agree(chosen, other));
  const assumptions = chosen.isStated ? [] : [`The active area is not stated, so it is taken from ${from}.`];
  if (pixels && !isProved && !isNear(pair[0] / pixels[0], pair[1] / pixels[1], MAX_SKEW)) {
    assumptions.push(`${pairText(pixels)} pixels on ${pairText(pair)} mm (${from}) would not be square. Check both.`);
  } else if (rival) {
    assumptions.push(
      `The active area is ${pairText(pair)} mm by ${from}, but ${pairText(rival.pair)} mm by ${rival.from}. Check it.`,
    );
  }
  return { value: chosen, assumptions };
}

function isSide(mm: number): boolean {
  return mm >= SIDE_MM.min && mm <= SIDE_MM.max;
}

function isNear(a: number, b: number, slack: number): boolean {
  return Math.abs(a / b - 1) <= slack;
}

function agree(a: Witness, b: Witness): boolean {
  return a.isDiagonal || b.isDiagonal
    ? isNear(Math.hypot(...a.pair), Math.hypot(...b.pair), SLACK)
    : a.pair.every((side, n) => isNear(side, b.pair[n]!, SLACK));
}

function stated({ entries, tabled }: Sources): Witness | undefined {
  const found = statedPair(sizeEntries(entries, 'active_area'), isSide) ?? tabled;
  return found && { ...found, from: placeText(found.line), isStated: true };
}

function byPitch({ entries, pixels }: Sources): Witness | undefined {
  const [entry] = sizeEntries(entries, 'pitch');
  const [h, v = h] = sidesIn(entry?.value ?? '').map((pitch) => (pitch > LARGEST_PITCH ? pitch / 1000 : pitch));
  if (!entry || !pixels || !h || !v) return undefined;
  // A pixel is three dots, so a pitch that is a third of the other is a dot's.
  const whole = (pitch: number, other: number): number => (isNear(3 * pitch, other, MAX_SKEW) ? 3 * pitch : pitch);
  const pair = rounded([whole(h, v) * pixels[0], whole(v, h) * pixels[1]], 3);
  return { pair, from: `the pitch on ${placeText(entry.line)}`, line: entry.line };
}

function byEdid({ timing }: Sources): Witness | undefined {
  return timing && { pair: [timing.widthMm, timing.heightMm], from: 'the EDID' };
}

function byDiagonal({ entries, pixels }: Sources): Witness | undefined {
  const [entry] = sizeEntries(entries, 'diagonal').filter(
    ({ value }) => /\d/.test(value) && !/\d.* ?x ?\d/.test(value),
  );
  if (!entry || !pixels) return undefined;
  const scale = diagonalMm(entry) / Math.hypot(...pixels);
  const pair = rounded([pixels[0] * scale, pixels[1] * scale], 1);
  return { pair, from: `the diagonal on ${placeText(entry.line)}`, line: entry.line, isDiagonal: true };
}

function diagonalMm({ value, line }: LabelledValue): number {
  const inches = /(\d+(?:\.\d+)?) ?(?:["”″]|''|inch)/i.exec(value)?.[1];
  if (inches) return Number(inches) * MM_PER_INCH;
  const [figure = NaN] = sidesIn(value);
  if (/\bcm\b/.test(line.text)) return figure * 10;
  return figure > LARGEST_INCHES || /\bmm\b/.test(line.text) ? figure : figure * MM_PER_INCH;
}

function rounded([h, v]: Pair, decimals: number): Pair {
  return [Number(h.toFixed(decimals)), Number(v.toFixed(decimals))];
}
