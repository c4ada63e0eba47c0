import type { Samples } from '../trace.js';

const SHORTEST_FLAT = 3;
// A rounded peak that merely repeats a code falls at most four codes in half its own width.
const STEEP_IN_CODES = 6;

/** Whether the signal runs into a ceiling at `extreme`. Most scopes save that as a flat top, with no mark. */
export function hasFlatTop(values: Samples, extreme: number, quantum: number): boolean {
  for (let start = values.indexOf(extreme); start >= 0;) {
    let end = start;
    while (values[end + 1] === extreme) end++;
    const reach = Math.ceil((end - start + 1) / 2);
    const drops = [Math.max(0, start - reach), Math.min(values.length - 1, end + reach)].map((index) =>
      Math.abs(values[index]! - extreme),
    );
    if (end - start + 1 >= SHORTEST_FLAT && Math.min(...drops) > STEEP_IN_CODES * quantum) return true;
    start = values.indexOf(extreme, end + 1);
  }
  return false;
}

const PILE_UP = { ratio: 4, fewest: 10 };

/** How the samples pile up at an extreme. A clipped signal that is too fast for a flat top piles up there. */
export interface PileUp {
  /** Whether far more samples lie at the extreme than one step inside it. */
  isClipped: boolean;
  /** How far beyond the extreme those samples would reach, if they were spread as thinly as one step inside it. */
  depth: number;
}

export function pileUpAt(values: Samples, extreme: number, quantum: number): PileUp {
  let at = 0;
  let beside = 0;
  for (let index = 0; index < values.length; index++) {
    const distance = Math.abs(values[index]! - extreme);
    if (distance === 0) at++;
    else if (distance < 1.5 * quantum) beside++;
  }
  if (beside === 0 || at <= beside) return { isClipped: false, depth: 0 };
  return { isClipped: at > PILE_UP.ratio * beside + PILE_UP.fewest, depth: (quantum * at) / beside };
}
