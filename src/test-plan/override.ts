import { InputError } from '../base/input-error.js';
import { coded } from '../base/reason.js';
import { convert } from '../base/units-of-measure.js';
import { within, type Located } from '../base/yaml/document.js';
import { isFrames } from './frames.js';
import { givesBounds, withToleranceApplied } from './limit.js';
import { pictureOf } from './patterns/pattern-text.js';
import type { WrittenBounds, WrittenLimit } from './schema/limit.js';

const SIDES = [
  { inclusive: 'min', exclusive: 'above', outwards: -1 },
  { inclusive: 'max', exclusive: 'below', outwards: 1 },
] as const;

/** A lab's limit laid over the datasheet's. Each bound that it gives replaces that bound, however it was stated. */
export function overrideLimit<Written extends WrittenLimit>(base: Located<Written>, lab: Located<Written>): Written {
  const typ = lab.value.typ ?? base.value.typ;
  const wanted = withToleranceApplied(within(lab, { ...lab.value, typ }));
  const sides = SIDES.filter(({ inclusive, exclusive }) => (wanted[inclusive] ?? wanted[exclusive]) !== undefined);
  const { unit, also, cases, expect } = base.value;
  if (expect && lab.value.expect && lab.value.expect !== expect) throw looser(lab, 'expect', expect);
  refuseOtherUnit(lab, unit);
  refuseOtherPattern(lab, base.value);
  const own = { ...lab.value, ...keptKeys(base.value, lab.value) };
  if (sides.length === 0) return { ...base.value, ...own };

  const tabled = withToleranceApplied(base);
  for (const { inclusive, exclusive, outwards } of sides) {
    const end = (bounds: WrittenBounds): unknown => bounds[inclusive] ?? bounds[exclusive];
    const stated = [tabled, ...(also ?? []), ...(cases ?? [])].map((bounds) => end(bounds) ?? end(tabled));
    const bound = end(wanted);
    if (typeof bound !== 'number' || !stated.every((one) => typeof one === 'number')) continue;
    const outermost = outwards * Math.max(...stated.map((one) => outwards * one));
    if (outwards * bound > outwards * outermost) throw looser(lab, inclusive, outermost);
  }
  const without = <Bounds extends WrittenBounds>(bounds: Bounds): Bounds =>
    sides.reduce(
      (rest, { inclusive, exclusive }) => ({ ...rest, [inclusive]: undefined, [exclusive]: undefined }),
      bounds,
    );
  const remaining = <Bounds extends WrittenBounds>(list: Bounds[] = []): Bounds[] | undefined => {
    const kept = list.map(without).filter(({ min, above, max, below }) => (min ?? above ?? max ?? below) !== undefined);
    return kept.length > 0 ? kept : undefined;
  };
  const kept = without({ ...base.value, ...tabled, tolerance: undefined, tbd: undefined });
  return { ...kept, also: remaining(also), cases: remaining(cases), ...own, typ };
}

/** The datasheet's other patterns remain. Its place in the PDF does not, once the lab names another source. */
function keptKeys(base: WrittenLimit, lab: WrittenLimit): WrittenLimit {
  const isElsewhere = (lab.source ?? base.source) !== base.source || (lab.page ?? base.page) !== base.page;
  return {
    ...(base.patterns && { patterns: { ...base.patterns, ...lab.patterns } }),
    ...(isElsewhere && { page: lab.page, box: lab.box }),
  };
}

function refuseOtherPattern({ value: { pattern }, at }: Located<WrittenLimit>, base: WrittenLimit): void {
  if (pattern === undefined || !givesBounds(base) || pictureOf(pattern) === pictureOf(base.pattern)) return;
  const stated = base.pattern ?? "the suite's pattern";
  const fix = 'Remove "pattern". To limit another pattern too, put it under "patterns".';
  throw new InputError({ place: at('pattern'), message: `the limit that this replaces is on ${stated}. ${fix}` });
}

function refuseOtherUnit({ value: { unit: own }, at }: Located<WrittenLimit>, unit: string | undefined): void {
  if (own === undefined || (isFrames(own) && isFrames(unit))) return;
  if (unit === undefined ? !isFrames(own) : convert(1, own, unit) === 1) return;
  const message =
    unit === undefined
      ? 'the limit that this replaces is not in frames. Give it as a time, and remove "unit".'
      : `the limit that this replaces is in ${unit}. Give it in ${unit}.`;
  throw new InputError({ place: at('unit'), message });
}

function looser(lab: Located<unknown>, key: string, datasheet: number | string): InputError {
  const fix = 'To take a unit that misses it, record a waiver in lot.yaml.';
  return new InputError({
    place: lab.at(key),
    ...coded(
      'override-looser',
      { datasheet },
      `this is looser than the datasheet's ${datasheet}. A profile may only tighten or settle a limit. ${fix}`,
    ),
  });
}
