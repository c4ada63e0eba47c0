import { t } from '../../../../language/translate.js';
import type { Signal } from '../../../../test-plan/signals.js';

/** What a signal does. `next-rise` is its rise in the following power cycle. */
export type Move = 'rise' | 'fall' | 'next-rise' | 'next-fall' | 'step-up' | 'step-down' | 'change';

export interface DrawnEdge {
  signal: string;
  move: Move;
  /** Such as "90%" or "0.8 V". Empty for a logic signal's own input levels. */
  level: string;
}

const MOVES: Record<string, Move> = {
  on: 'rise',
  rises: 'rise',
  off: 'fall',
  falls: 'fall',
  'steps up': 'step-up',
  'steps down': 'step-down',
  changes: 'change',
};
// The level is taken as it is, because it may be half typed.
const EDGE = new RegExp(`^(next )?(\\w+) (${Object.keys(MOVES).join('|')})(?: (.*))?$`);

export function parseEdge(text = ''): DrawnEdge | undefined {
  const [, next, signal, verb, level = ''] = EDGE.exec(text.trimStart().replace(/\s+/g, ' ')) ?? [];
  if (!signal) return undefined;
  const move = MOVES[verb!]!;
  return { signal, move: next && (move === 'rise' || move === 'fall') ? `next-${move}` : move, level };
}

/** As a profile writes it. */
export function edgeText({ signal, move, level }: DrawnEdge): string {
  const plain = move.replace('next-', '');
  const verbs = Object.keys(MOVES).filter((verb) => MOVES[verb] === plain);
  return [plain !== move && 'next', signal, level ? verbs.at(-1) : verbs[0], level].filter(Boolean).join(' ');
}

export function movesOf({ kind }: Signal): Move[] {
  const own: Move[] = kind === 'rail' ? ['step-up', 'step-down'] : kind === 'pulses' ? ['change'] : [];
  return ['rise', 'fall', 'next-rise', ...own];
}

/** An edge that the signal can have: a supply needs a level, and a change of duty has none. */
export function edgeOn({ id, kind }: Signal, move: Move, level = ''): DrawnEdge {
  return { signal: id, move, level: move === 'change' ? '' : level || (kind === 'rail' ? '90%' : '') };
}

export function moveText(move: Move): string {
  return {
    rise: t('rises'),
    fall: t('falls'),
    'next-rise': t('rises again'),
    'next-fall': t('falls again'),
    'step-up': t('steps up'),
    'step-down': t('steps down'),
    change: t('changes its duty'),
  }[move];
}
