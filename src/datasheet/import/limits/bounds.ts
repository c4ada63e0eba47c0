import { withoutBinaryNoise } from '../../../base/interval.js';
import { convert } from '../../../base/units-of-measure.js';
import type { WrittenBounds } from '../../../test-plan/schema/limit.js';
import { figureOf, isStated, type PrintedFigure } from '../tables/figure.js';
import { BOUND_NAMES, type BoundName } from '../tables/header.js';
import type { Term } from '../vocabulary.js';
import type { DatasheetStatement } from './statement.js';

export type PrintedFigures = Partial<Record<BoundName, PrintedFigure>>;
export type ReadBounds = Pick<
  DatasheetStatement,
  'bounds' | 'tbd' | 'provisional' | 'doubts' | 'isWithheld' | 'isPartlyUnread' | 'commas'
>;

const SIGNED: Record<string, keyof WrittenBounds> = { '>': 'above', '≥': 'min', '<': 'below', '≤': 'max' };

// Only a colour's tolerance is printed on a line of its own.
const LARGEST_LONE_OFFSET = 0.1;

export function unitInFigures(figures: PrintedFigures): string | undefined {
  return Object.values(figures).flatMap((figure) => (figure.kind === 'number' && figure.unit) || [])[0];
}

/** The bounds that a row's figures give, in `unit`. */
export function readBounds(printed: PrintedFigures, unit: string, term: Term, mayBeScanned = false): ReadBounds {
  const figures = withSignedOffsets(withEndsApart(printed, term));
  const read: ReadBounds = { bounds: {}, doubts: [] };
  const { bounds, doubts } = read;
  const hasDecimals = Object.values(figures).some(({ text }) => /\d\.\d|\d,\d{3}/.test(text));
  for (const name of BOUND_NAMES) {
    const figure = figures[name];
    if (figure?.kind === 'tbd') read.tbd = true;
    else if (figure?.kind === 'share' && unit === term.unit) {
      bounds[name] = `${figure.value} * ${figure.of}`;
      doubts.push(`"${figure.text}" is read as a share of ${figure.of}`);
    } else if (figure && ['words', 'stack', 'share', 'range', 'spread'].includes(figure.kind)) {
      doubts.push(`"${figure.text}" is not a number`);
      read.isPartlyUnread = true;
    } else if (figure?.kind === 'number') {
      const inUnit = (value: number): number | undefined => convert(value, figure.unit ?? unit, unit);
      if (inUnit(1) === undefined) doubts.push(`"${figure.text}" is not in ${unit || 'a plain number'}`);
      else if (name === 'typ' && figure.text === '1' && hasDecimals && mayBeScanned)
        doubts.push('the typical "1" may be a scanned dash');
      else {
        bounds[figure.tolerance ? 'typ' : (SIGNED[figure.comparator ?? ''] ?? name)] = inUnit(figure.value);
        if (figure.tolerance) bounds.tolerance = inUnit(figure.tolerance);
        if (figure.isBracketed) read.provisional = true;
        if (figure.doubt) doubts.push(figure.doubt);
        if (figure.hasComma) read.commas = [...(read.commas ?? []), figure.text];
      }
    }
  }
  applyOffsets(read, figures);
  if (bounds.tolerance !== undefined && Object.keys(bounds).length > 2) {
    delete bounds.tolerance;
    doubts.push('it has both a tolerance and a bound');
  }
  const stated = Object.values(figures).filter(isStated);
  const isAlone = stated.length === 1 && Object.values(figures).every((one) => one === stated[0] || one.text === '');
  const lone = bounds.min ?? bounds.typ;
  if (isAlone && term.exact && lone !== undefined) read.bounds = { min: lone, max: lone };
  if (read.tbd && Object.keys(bounds).some((key) => key !== 'typ')) {
    if (figures.min?.kind === 'tbd' || figures.max?.kind === 'tbd') doubts.push('part of it is TBD');
    read.tbd = undefined;
  }
  return read;
}

/** Puts each end of "3.0 ~ 3.6" or of "± 0.03" in its own column. An angle of "± 80" is 80 to each side. */
function withEndsApart(figures: PrintedFigures, term: Term): PrintedFigures {
  const stated = Object.values(figures).filter(isStated);
  if (stated.length === 1 && stated[0]!.kind === 'range') return { min: stated[0]!.ends[0], max: stated[0]!.ends[1] };
  if (term.unit === 'degrees') {
    const unsigned = (one: PrintedFigure): PrintedFigure => (one.kind === 'spread' ? figureOf(String(one.value)) : one);
    return Object.fromEntries(Object.entries(figures).map(([name, one]) => [name, unsigned(one)]));
  }
  const ends = [figures.min, figures.max].filter((one) => one && isStated(one));
  const [spread] = ends;
  if (spread?.kind !== 'spread' || ends.some((one) => one!.text !== spread.text)) return figures;
  const { text, value } = spread;
  return { ...figures, min: { kind: 'offset', text, value: -value }, max: { kind: 'offset', text, value } };
}

/** "-0.03, 0.59, +0.03" are offsets from the typical value. */
function withSignedOffsets(figures: PrintedFigures): PrintedFigures {
  const { min, typ, max } = figures;
  if (min?.kind !== 'number' || max?.kind !== 'number' || min.value >= 0) return figures;
  const isEven = min.value === -max.value;
  const isOffset = typ?.kind === 'number' ? typ.value > max.value : isEven && max.value < LARGEST_LONE_OFFSET;
  if (!isOffset || !(max.text.includes('+') || isEven)) return figures;
  return { ...figures, min: { ...min, kind: 'offset' }, max: { ...max, kind: 'offset' } };
}

export function offsetsIn(figures: PrintedFigures): PrintedFigures {
  return Object.fromEntries(Object.entries(withSignedOffsets(figures)).filter(([, { kind }]) => kind === 'offset'));
}

function applyOffsets({ bounds, doubts, tbd }: ReadBounds, { min, max }: PrintedFigures): void {
  const [below, above] = [min, max].map((figure) => (figure?.kind === 'offset' ? figure.value : undefined));
  if ((below === undefined && above === undefined) || tbd) return;
  if (typeof bounds.typ !== 'number') doubts.push('its bounds depend on a typical value that is missing');
  else if (above !== undefined && above > 0 && below === -above) bounds.tolerance = above;
  else {
    if (below !== undefined) bounds.min = withoutBinaryNoise(bounds.typ + below);
    if (above !== undefined) bounds.max = withoutBinaryNoise(bounds.typ + above);
  }
}
