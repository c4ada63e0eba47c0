import { add, around, exactly, subtract, type Interval } from '../../base/interval.js';
import { extremes, quantile } from '../sample-statistics.js';
import { hullOfAll, ratio, wholeCount } from './counts.js';
import type { ActiveLines } from './data-enable.js';
import { stepsOf } from './edges.js';

// A gap of one line, or one far shorter than the longest, is a fault inside the picture and not a vertical blanking.
const SHORTEST_BLANKING_LINES = 2;
const SHORTEST_BLANKING_SHARE = 0.25;
// Longer than this, a gap is a pause in the video, and says nothing of how long a blanking should be.
const LONGEST_BLANKING_S = 0.02;

/** Where one line or frame lies in the capture. */
export interface VideoSpan {
  fromS: number;
  activeToS: number;
  toS: number;
}

/** What DE shows of the frames. Each result covers every frame, and is missing if the capture is too short for it. */
export interface FrameTiming {
  period?: Interval;
  total?: Interval;
  active?: Interval;
  blank?: Interval;
  droppedLines: number;
  /** The frames are known not to be all alike. */
  differ: boolean;
  typical?: VideoSpan;
}

/** The active lines between two vertical blankings, or between one and an end of the capture. */
interface Picture {
  firstS: number;
  lastS: number;
  lines: number;
  dropped: number;
  hasTop: boolean;
  hasBottom: boolean;
}

export function framesOf(lines: ActiveLines): FrameTiming {
  const { edges, timing } = lines;
  const pictures = picturesOf(lines);
  const linePeriod = meanLinePeriod(lines);
  const errorS = edges.spacingS + (timing.steady ? edges.jitterS : (timing.period.high - timing.period.low) / 2);
  const linesIn = (seconds: number): Interval => wholeCount(ratio(around(seconds, errorS), linePeriod));
  const slotsOf = (picture: Picture): Interval => exactly(picture.lines + picture.dropped);

  const periods: Interval[] = [];
  const totals: Interval[] = [];
  const blanks: Interval[] = [];
  let typical: VideoSpan | undefined;
  pictures.slice(1).forEach((next, index) => {
    const picture = pictures[index]!;
    const blank = subtract(linesIn(next.firstS - picture.lastS), exactly(1));
    blanks.push(blank);
    const addFrame = (whole: Picture, periodS: number): void => {
      periods.push(around(periodS, edges.spacingS + edges.jitterS));
      totals.push(add(slotsOf(whole), blank));
      typical ??= { fromS: whole.firstS, activeToS: whole.lastS + timing.width.value, toS: whole.firstS + periodS };
    };
    if (picture.hasTop) addFrame(picture, next.firstS - picture.firstS);
    if (next.hasBottom && index + 2 === pictures.length) addFrame(next, next.lastS - picture.lastS);
  });

  const whole = pictures.filter((picture) => picture.hasTop && picture.hasBottom);
  const actives = whole.map((picture) => exactly(picture.lines));
  const active = hullOfAll(actives);
  const blank = hullOfAll(blanks);
  const slots = hullOfAll(whole.map(slotsOf))?.value ?? 0;
  const mostDropped = pictures.reduce((most, picture) => Math.max(most, picture.dropped), 0);
  // A picture that the capture cuts short still counts where it is already too long, or has lost lines.
  const mostLines = pictures.reduce((most, picture) => Math.max(most, picture.lines), 0);
  const surplus = Math.max(0, mostLines - (active?.high ?? Infinity));
  const total = hullOfAll(totals);
  const period = hullOfAll(periods);
  return {
    period: period && { ...period, high: period.high + surplus * linePeriod.high },
    total: total && { ...total, high: total.high + surplus },
    active: active && { ...active, low: Math.min(active.low, slots - mostDropped), high: active.high + surplus },
    blank: blank && { ...blank, high: blank.high + mostDropped },
    droppedLines: pictures.reduce((sum, picture) => sum + picture.dropped, 0),
    differ: surplus > 0 || disagree(actives) || disagree(blanks),
    typical,
  };
}

function picturesOf({ runs, edges, timing }: ActiveLines): Picture[] {
  const linesIn = (seconds: number): number => Math.round(seconds / timing.period.value);
  const gaps = runs.slice(1).map((run, index) => linesIn(run.startsS[0]! - runs[index]!.startsS.at(-1)!) - 1);
  const longest = gaps.reduce((most, gap) => (gap > linesIn(LONGEST_BLANKING_S) ? most : Math.max(most, gap)), 0);
  const shortestBlanking = Math.max(SHORTEST_BLANKING_LINES, SHORTEST_BLANKING_SHARE * longest);

  const pictures: Picture[] = [];
  runs.forEach(({ startsS }, index) => {
    const open = pictures.at(-1);
    const gap = gaps[index - 1] ?? Infinity;
    const run = { firstS: startsS[0]!, lastS: startsS.at(-1)!, lines: startsS.length };
    if (!open || gap >= shortestBlanking) pictures.push({ ...run, dropped: 0, hasTop: true, hasBottom: true });
    else Object.assign(open, { lastS: run.lastS, lines: open.lines + run.lines, dropped: open.dropped + gap });
  });

  // A rest at either end is a blanking cut short, unless it outlasts a blanking: then the video was off.
  const longestRest = longest >= SHORTEST_BLANKING_LINES ? longest + 1 : linesIn(LONGEST_BLANKING_S);
  const isBlanking = (restS: number): boolean =>
    restS >= SHORTEST_BLANKING_LINES * timing.period.value && linesIn(restS) <= longestRest;
  const first = pictures[0]!;
  const last = pictures.at(-1)!;
  const lastEndS = runs.at(-1)!.endsS.at(-1)!;
  const cutEndS = edges.startsHigh ? edges.fallsS[0]! : undefined;
  const cutStartS = edges.risesS.at(-1)!;
  first.hasTop = isBlanking(first.firstS - (cutEndS ?? edges.startS));
  last.hasBottom = isBlanking((cutStartS > lastEndS ? cutStartS : edges.endS) - lastEndS);
  return pictures;
}

/** The period of the lines in a blanking, which DE does not show, is taken to be that of most active lines. */
function meanLinePeriod({ runs, edges, timing }: ActiveLines): Interval {
  if (timing.steady) return timing.period;
  const longest = runs.reduce((most, run) => Math.max(most, run.startsS.length), 0);
  const means = runs
    .filter(({ startsS }) => startsS.length >= Math.max(2, longest / 4))
    .map(({ startsS }) => {
      const periods = stepsOf(startsS);
      const meanS = (startsS.at(-1)! - startsS[0]!) / periods.length;
      const { min, max } = extremes(periods);
      // A line of unusual length shifts the mean of its run by its excess, shared among the lines.
      const excessS = Math.max(max - quantile(periods, 0.5), quantile(periods, 0.5) - min);
      return around(meanS, (edges.spacingS + excessS) / periods.length);
    });
  return hullOfAll(means) ?? timing.period;
}

function disagree(results: readonly Interval[]): boolean {
  const lowestTop = results.reduce((high, result) => Math.min(high, result.high), Infinity);
  return results.some((result) => result.low > lowestTop);
}
