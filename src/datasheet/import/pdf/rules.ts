import type { Box } from './marks.js';
import type { Word } from './words.js';

/** A ruled line. A level one lies `at` a height and runs across; an upright one runs down. */
export interface Rule {
  at: number;
  from: number;
  to: number;
}

/** Each kind is in order of `at`. */
export interface Rules {
  level: Rule[];
  upright: Rule[];
}

// In points. Double lines count as one, and dots and dashes as a whole line.
const SAME_LINE = 2.2;
const WIDEST_GAP = 3.2;
const SHORTEST = 5;
// A page with more is a drawing.
const MAX_RULES = 5000;
// How far above the baseline a line strikes a word out, as shares of the font's size.
const STRIKE = { lowest: 0.15, highest: 0.5 };

export function rulesOf(strokes: readonly Box[]): Rules {
  const level: Rule[] = [];
  const upright: Rule[] = [];
  for (const { left, top, right, bottom } of strokes) {
    const width = right - left;
    const height = bottom - top;
    // A dot may be part of either kind.
    if (height <= Math.max(width, SAME_LINE)) level.push({ at: (top + bottom) / 2, from: left, to: right });
    if (width <= Math.max(height, SAME_LINE)) upright.push({ at: (left + right) / 2, from: top, to: bottom });
  }
  const rules = { level: joined(level), upright: joined(upright) };
  return rules.level.length + rules.upright.length > MAX_RULES ? { level: [], upright: [] } : rules;
}

function joined(parts: Rule[]): Rule[] {
  const lines: Rule[][] = [];
  for (const part of parts.sort((a, b) => a.at - b.at)) {
    const line = lines.at(-1);
    if (line && part.at - line.at(-1)!.at <= SAME_LINE / 2 && part.at - line[0]!.at <= 2 * SAME_LINE) line.push(part);
    else lines.push([part]);
  }
  return lines
    .flatMap((line) => {
      const rules: Rule[] = [];
      for (const part of line.sort((a, b) => a.from - b.from)) {
        const last = rules.at(-1);
        if (last && part.from - last.to <= WIDEST_GAP) last.to = Math.max(last.to, part.to);
        else rules.push({ ...part });
      }
      return rules.filter(({ from, to }) => to - from >= SHORTEST);
    })
    .sort((a, b) => a.at - b.at);
}

/** A revision may leave the old figure on the page, with a line through it. */
export function withoutStruckOut(words: readonly Word[], { level }: Rules): Word[] {
  const struck = new Set<Word>();
  for (const { at, from, to } of level) {
    const crossed = words.filter(({ baseline, size, left, right }) => {
      const height = (baseline - at) / size;
      return height > STRIKE.lowest && height < STRIKE.highest && from < left + size / 3 && to > right - size / 3;
    });
    const inked = crossed.reduce((sum, { left, right, size }) => sum + right - left + size / 2, 0);
    if (inked >= to - from) for (const word of crossed) struck.add(word);
  }
  return words.filter((word) => !struck.has(word));
}
