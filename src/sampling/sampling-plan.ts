import { AQLS, INSPECTION_LEVELS, type InspectionLevel, type Severity } from './terms.js';

/** A single sampling plan of MIL-STD-105E, whose plans ANSI/ASQ Z1.4 shares. */
export interface SamplingPlan {
  codeLetter: string;
  /** At most the lot's size. */
  sampleSize: number;
  accept: number;
  reject: number;
}

const LETTERS = 'ABCDEFGHJKLMNPQR';

// The largest lot of each row, and its code letter at each of the levels S-1 to S-4, I, II and III.
const CODE_LETTERS: readonly (readonly [number, string])[] = [
  [8, 'AAAAAAB'],
  [15, 'AAAAABC'],
  [25, 'AABBBCD'],
  [50, 'ABBCCDE'],
  [90, 'BBCCCEF'],
  [150, 'BBCDDFG'],
  [280, 'BCDEEGH'],
  [500, 'BCDEFHJ'],
  [1_200, 'CCEFGJK'],
  [3_200, 'CDEGHKL'],
  [10_000, 'CDFGJLM'],
  [35_000, 'CDFHKMN'],
  [150_000, 'DEGJLNP'],
  [500_000, 'DEGJMPQ'],
  [Infinity, 'DEHKNQR'],
];

// Tightened inspection has one more row, S, which only arrows lead to.
const SAMPLE_SIZES: Record<Severity, readonly number[]> = {
  normal: [2, 3, 5, 8, 13, 20, 32, 50, 80, 125, 200, 315, 500, 800, 1250, 2000],
  tightened: [2, 3, 5, 8, 13, 20, 32, 50, 80, 125, 200, 315, 500, 800, 1250, 2000, 3150],
  reduced: [2, 2, 2, 3, 5, 8, 13, 20, 32, 50, 80, 125, 200, 315, 500, 800],
};

// The master tables repeat along their diagonals, where letter + AQL column is constant. v and ^ are their arrows.
const FIRST_DIAGONAL = 14;
const DIAGONALS: Record<Severity, string> = {
  normal: '0/1 ^ v 1/2 2/3 3/4 5/6 7/8 10/11 14/15 21/22',
  tightened: 'v 0/1 v v 1/2 2/3 3/4 5/6 8/9 12/13 18/19',
  reduced: '0/1 ^ v 0/2 1/3 1/4 2/5 3/6 5/8 7/10 10/13',
};

function cell(severity: Severity, row: number, column: number): string {
  const diagonal = row + column - FIRST_DIAGONAL;
  const isException = severity === 'tightened' && row === 0 && column === AQLS.length - 1;
  if (diagonal < 0 || isException) return 'v';
  if (row === LETTERS.length) return AQLS[column] === 0.025 ? '1/2' : '^';
  return DIAGONALS[severity].split(' ')[diagonal] ?? '^';
}

export function samplingPlanForLetter(codeLetter: string, aql: number, severity: Severity): SamplingPlan {
  const column = AQLS.findIndex((known) => known === aql);
  const start = LETTERS.indexOf(codeLetter);
  const rows = SAMPLE_SIZES[severity].map((_, row) => row);
  const down = rows.slice(start);
  const up = rows.slice(0, start + 1).reverse();
  // An arrow with no plan in its direction points the other way.
  const search = cell(severity, start, column) === '^' ? [...up, ...down] : [...down, ...up];
  const row = search.find((candidate) => cell(severity, candidate, column).includes('/'))!;
  const [accept, reject] = cell(severity, row, column).split('/').map(Number) as [number, number];
  return { codeLetter, sampleSize: SAMPLE_SIZES[severity][row]!, accept, reject };
}

export function samplingPlan(lotSize: number, aql: number, level: InspectionLevel, severity: Severity): SamplingPlan {
  const [, letters] = CODE_LETTERS.find(([largest]) => lotSize <= largest)!;
  const plan = samplingPlanForLetter(letters[INSPECTION_LEVELS.indexOf(level)]!, aql, severity);
  return { ...plan, sampleSize: Math.min(plan.sampleSize, lotSize) };
}
