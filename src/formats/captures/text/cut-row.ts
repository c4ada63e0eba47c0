const MIN_MODELS = 3;

/**
 * Whether the last cell of a file with no final line end was cut, judged by the cells above it.
 * A cut between digits shows only where the column has a fixed format.
 */
export function isCutNumber(cell: string, models: string[]): boolean {
  const last = shapeOf(cell);
  const shapes = models.map(shapeOf).filter((shape) => shape !== undefined);
  if (!last) return false;
  if (/[.,]$/.test(cell)) return !models.some((model) => /[.,]$/.test(model));
  const padded = models.some((model) => /[.,]\d*0(?:e|$)|^\+|e\+/i.test(model));
  if (!padded || shapes.length < MIN_MODELS) return false;
  if (shapes.every(({ exponent }) => exponent > 0)) return shapes.every(({ exponent }) => exponent > last.exponent);
  const { decimals } = shapes[0]!;
  return last.exponent === 0 && last.decimals < decimals && shapes.every((shape) => shape.decimals === decimals);
}

/** The digits after the decimal mark and in the exponent. */
function shapeOf(cell: string): { decimals: number; exponent: number } | undefined {
  const match = /^[+-]?\d+(?:[.,](\d*))?(?:e[+-]?(\d+))?$/i.exec(cell);
  return match ? { decimals: match[1]?.length ?? 0, exponent: match[2]?.length ?? 0 } : undefined;
}
