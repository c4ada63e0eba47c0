import { parse } from 'yaml';
import { convert } from '../../src/base/units-of-measure.js';

/** Every number of a profile's limits and intervals, as "vdd.min". A tolerance counts as its two bounds. */
function figuresIn(yaml: string): Map<string, { value: number; unit?: string }> {
  const { limits, sequence } = parse(yaml);
  const figures = new Map();
  for (const [id, limit] of Object.entries<any>({ ...limits, ...sequence })) {
    const { typ, tolerance, unit } = limit;
    const ends = tolerance === undefined ? {} : { min: typ - tolerance, max: typ + tolerance };
    for (const [key, value] of Object.entries({ ...limit, ...ends })) {
      const isFigure = ['min', 'above', 'typ', 'max', 'below'].includes(key) && typeof value === 'number';
      if (isFigure) figures.set(`${id}.${key}`, { value: Number(value.toPrecision(12)), unit });
    }
  }
  return figures;
}

/** How a draft's numbers compare with those of a profile that was checked against the datasheet. */
export function score(draft: { yaml: string; flags: { id?: string }[] }, reference: string) {
  const drafted = figuresIn(draft.yaml);
  const wanted = figuresIn(reference);
  const agrees = (key: string, other = key) => {
    const a = drafted.get(key);
    const b = wanted.get(other);
    return !!a && !!b && convert(a.value, a.unit ?? '', a.unit ? (b.unit ?? a.unit) : '') === b.value;
  };
  // A profile writes a fixed count of pixels as its minimum and maximum, and a table may print it as typical too.
  const isFixedCount = (key: string) => /_active\.typ$/.test(key) && agrees(key, key.replace('typ', 'max'));
  const wrong = [...drafted.keys()].filter((key) => !agrees(key) && !isFixedCount(key));
  const isFlagged = (key: string) => draft.flags.some(({ id }) => id === key.split('.')[0]);
  return {
    wanted: wanted.size,
    missed: [...wanted.keys()].filter((key) => !agrees(key)),
    wrongFlagged: wrong.filter(isFlagged),
    wrongUnflagged: wrong.filter((key) => !isFlagged(key)),
  };
}
