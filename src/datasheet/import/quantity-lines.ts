import { toDigits } from '../../base/interval.js';
import { convert } from '../../base/units-of-measure.js';
import type { WrittenQuantity } from '../../test-plan/schema/quantity.js';
import type { ProfileDraft } from './draft.js';
import type { DraftLimit } from './limits/reconcile.js';
import { numbersOf } from './limits/statement.js';
import { uniformityQuantity } from './limits/uniformity.js';
import { block } from './yaml-text.js';

// A faulty panel may be this many times off its datasheet's figures, and must still fail, and not be a misreading.
const ROOM = 3;

/** The entries of a draft's `quantities`: those that the shipped suites lack, or define for other panels. */
export function quantityLines({ limits, points }: ProfileDraft): string[] {
  return limits.flatMap((limit) => {
    const quantity = quantityOf(limit, (set) => set in points.value);
    return quantity ? [`  ${limit.id}:`, ...block(quantity, '    ')] : [];
  });
}

export function quantityOf(
  limit: Pick<DraftLimit, 'id' | 'term' | 'unit' | 'bounds' | 'isWithheld'>,
  hasPoints: (set: string) => boolean,
): (WrittenQuantity & { group?: string }) | undefined {
  const { id, term, unit } = limit;
  if (term.id === 'uniformity') {
    const isShipped = /^uniformity(?:5|13)$/.test(id) && unit === 'ratio';
    return isShipped ? undefined : uniformityQuantity(id, unit, hasPoints(id.replace('uniformity', 'lum')));
  }
  if (term.id === 'lum5_avg' && id !== term.id) {
    const set = id.replace('_avg', '');
    const title = `Luminance, mean of ${set.slice('lum'.length)} points`;
    const formula = hasPoints(set) ? `mean(${set})` : undefined;
    return { title, group: 'optical', unit: term.unit, plausible: term.plausible, pattern: 'white', formula };
  }
  const figures = numbersOf(limit.bounds).flatMap((value) => (value > 0 && convert(value, unit, term.unit)) || []);
  if (!term.range || !term.plausible || limit.isWithheld || figures.length === 0) return undefined;
  const min = Math.min(term.plausible.min, toDigits(Math.min(...figures) / ROOM, 1));
  const max = Math.max(term.plausible.max, toDigits(Math.max(...figures) * ROOM, 1));
  return min === term.plausible.min && max === term.plausible.max ? undefined : { plausible: { min, max } };
}
