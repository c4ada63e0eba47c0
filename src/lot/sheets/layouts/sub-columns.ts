import { textOf, type GridCell, type GridRow } from '../../../formats/tables/grid.js';
import { isApproval, isRejectingVerdict } from '../words/verdict-words.js';
import type { FilledCell } from './cell-kinds.js';

// A serial may stand over several columns: "Measured" and "Judge", or "Min" and "Max". All of them are that unit's.

/** For each column that is under a serial and not its first, the serial's column. */
export function subColumns(serials: readonly FilledCell[], { cells }: GridRow): Map<number, number> {
  const widths = new Set(serials.slice(1).map(({ column }, n) => column - serials[n]!.column));
  const [width = 1] = widths.size === 1 ? widths : [];
  const pairs = serials.flatMap(({ column }) =>
    Array.from({ length: width - 1 }, (_, n) => [column + n + 1, column] as const),
  );
  return new Map(pairs.filter(([own]) => textOf(cells[own]) === ''));
}

/** What a column of verdicts or remarks says of its unit as a whole: the worst of its cells. */
export function worstOf(cells: readonly (GridCell | undefined)[]): string {
  const texts = cells.map(textOf).filter(Boolean);
  return texts.find(isRejectingVerdict) ?? texts.find((text) => !isApproval(text)) ?? texts[0] ?? '';
}
