import { groupBy } from '../../../base/group-by.js';
import type { WrittenPanel } from '../../../test-plan/schema/profile.js';
import type { DraftLimit } from '../limits/reconcile.js';
import type { DraftPart } from '../parts/part.js';
import { anywhere, wordsOf } from '../phrase.js';
import { mayStateLimits, type DatasheetLine } from '../sections.js';
import { placeText } from '../text/line.js';
import { showsNumbers } from './point-drawing.js';
import { placesOf, POINT_SCHEMES, type Numbering } from './point-schemes.js';

/** By the name of each set, such as lum13. `at` has point 1 first. */
export type ProposedPoints = DraftPart<Record<string, { source: string; at: string[][] }>>;

type Page = readonly DatasheetLine[];

interface ChosenNumbering {
  numbering: Numbering;
  reason: string;
}

const CAPTION = anywhere(POINT_SCHEMES.captions);
const CENTRE = anywhere(POINT_SCHEMES.centre);
const OF_LIGHT = anywhere('luminance|brightness|uniformity|variation|contrast');
// The five lie among these, and are often drawn only there.
const ALL_POINTS = '13';

export function proposePoints(
  limits: readonly DraftLimit[],
  lines: readonly DatasheetLine[],
  { maker, active_area: area }: Pick<WrittenPanel, 'maker' | 'active_area'>,
): ProposedPoints {
  const needed = new Map<string, string>();
  for (const { id, line } of limits) {
    const count = /^(?:uniformity(\d+)|lum(\d+)_avg)$/.exec(id)?.slice(1).find(Boolean);
    if (count) needed.set(count, line.section);
  }
  const pages = pagesOnPoints(lines);
  const value: ProposedPoints['value'] = {};
  const proposed: string[] = [];
  const leftOut: string[] = [];
  for (const [count, source] of [...needed].sort(([a], [b]) => Number(b) - Number(a))) {
    if (!POINT_SCHEMES.layouts[count]) {
      leftOut.push(
        `No places are known for ${count} points. Add them as "lum${count}" under "points", from the drawing.`,
      );
      continue;
    }
    // Labels cannot be told apart where two sets share a drawing, and the five then lie at the quarters.
    const distance = distanceOf(count, count === '5' && needed.size > 1 ? [] : pages);
    if (distance.endsWith('mm') && Math.min(area.width, area.height) <= 2 * parseInt(distance)) {
      leftOut.push(`The ${count} measuring points are left out until the active area is known.`);
      continue;
    }
    const { numbering, reason } = numberingOf(count, needed.has(ALL_POINTS), pages, maker);
    const places = placesOf(count, distance);
    const numbers = numbering.numbers[count]!;
    value[`lum${count}`] = { source, at: numbers.map((_, n) => places[numbers.indexOf(n + 1)]!) };
    proposed.push(
      `The ${count} points are assumed ${distance} from the edges, numbered ${numbering.title} (${reason}).`,
    );
  }
  const confirm = 'Compare "at" with the drawing, then set "confidence: stated".';
  return { value, assumptions: [...(proposed.length > 0 ? [[...proposed, confirm].join(' ')] : []), ...leftOut] };
}

/** The pages of a PDF, or the sections of a text, that speak of measuring points. */
export function pagesOnPoints(lines: readonly DatasheetLine[]): Page[] {
  const pages = groupBy(lines.filter(mayStateLimits), ({ place, section }) => ('page' in place ? place.page : section));
  return [...pages.values()].filter((page) => has(page, CAPTION) && has(page, OF_LIGHT));
}

function has(page: Page, pattern: RegExp): boolean {
  return page.some(({ text }) => pattern.test(wordsOf(text)));
}

function distanceOf(count: string, pages: readonly Page[]): string {
  const known = POINT_SCHEMES.distances[count]!;
  const shown = known.filter((distance) => {
    const parts = distance.slice('1/'.length);
    const label = distance.endsWith('mm')
      ? new RegExp(`^${parseInt(distance)} ?mm$`)
      : new RegExp(`(?<![\\w./]|page )(?:[WHVLD] ?/ ?${parts}|1 ?/ ?${parts} ?[WHVLD]?)(?![\\w./])`, 'i');
    return pages.some((page) => page.some(({ cells }) => cells.some(({ text }) => label.test(text))));
  });
  return shown.length === 1 ? shown[0]! : known[0]!;
}

/** The drawing's own numbers outrank the words of a formula, which outrank the maker's habit. */
function numberingOf(count: string, hasAllPoints: boolean, pages: readonly Page[], maker: string): ChosenNumbering {
  const known = POINT_SCHEMES.numberings.filter(({ numbers }) => numbers[count]);
  const counts = count === '5' ? [count, ALL_POINTS] : [count];
  for (const drawn of counts) {
    for (const page of pages) {
      const numbering = known.find(({ numbers }) => numbers[drawn] && showsNumbers(page, drawn, numbers[drawn]));
      if (numbering) return { numbering, reason: `as the numbers stand near ${placeText(page[0]!)}` };
    }
  }
  const worded = hasAllPoints ? counts.at(-1)! : count;
  const centre = pages.flat().flatMap(({ text }) => CENTRE.exec(wordsOf(text))?.[1] ?? [])[0];
  const byWords = known.filter(({ numbers, words }) => {
    const pattern = words?.[worded];
    if (centre !== undefined) return numbers[worded]?.[(Number(worded) - 1) / 2] === Number(centre);
    return pattern !== undefined && pages.some((page) => has(page, anywhere(pattern)));
  });
  const left = byWords.length > 0 ? byWords : known;
  const makers = left.find((numbering) => numbering.makers?.[count]?.includes(maker));
  const reason = byWords.length > 0 ? 'as the notes suggest' : makers ? `as ${maker} does elsewhere` : 'the usual way';
  return { numbering: makers ?? left[0]!, reason };
}
