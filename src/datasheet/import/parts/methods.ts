import type { WrittenProfile } from '../../../test-plan/schema/profile.js';
import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import type { DraftPart } from './part.js';

const USUAL_TOLERANCE = 2;

/** The first match in some lines, which may run over a line's end, and the section that it is in. */
function find(lines: readonly DatasheetLine[], pattern: RegExp): { found: string[]; source: string } | undefined {
  for (const [index, line] of lines.entries()) {
    const match = pattern.exec(`${line.text} ${lines[index + 1]?.text ?? ''}`);
    if (match && match.index < line.text.length) return { found: match.slice(1), source: line.section };
  }
  return undefined;
}

function optical(lines: readonly DatasheetLine[]): DatasheetLine[] {
  return lines.filter((line) => mayStateLimits(line) && isAbout(line, 'optical'));
}

export function readConditions(lines: readonly DatasheetLine[]): DraftPart<NonNullable<WrittenProfile['conditions']>> {
  const ambient = find(optical(lines), /(?<![\d.-])(2\d) ?(?:° ?C ?)?(?:± ?(\d) ?)?(?:°|o|deg\.? ?) ?C\b/);
  const warmup = find(optical(lines), /(?:stabili[sz]|stable|warm|light(?:ing|ed)|'?ON\b).{0,80}?\b(\d{1,3}) ?min/i);
  const value: NonNullable<WrittenProfile['conditions']> = {};
  const assumptions: string[] = [];
  if (ambient) {
    const [typ, tolerance] = ambient.found;
    value.ambient = {
      typ: Number(typ),
      tolerance: Number(tolerance ?? USUAL_TOLERANCE),
      unit: '°C',
      source: ambient.source,
    };
    if (!tolerance) assumptions.push(`The datasheet says ${typ} °C; ±${USUAL_TOLERANCE} is assumed, as is usual.`);
  } else assumptions.push('No room temperature was found for the optical tests, so none is required.');
  if (warmup) value.warmup = { min: Number(warmup.found[0]), unit: 'min', source: warmup.source };
  else assumptions.push('No warm-up time was found for the optical tests, so none is required.');
  return { value, assumptions };
}

export function readMethods(
  lines: readonly DatasheetLine[],
  ids: readonly string[],
): DraftPart<NonNullable<WrittenProfile['methods']>> {
  const value: NonNullable<WrittenProfile['methods']> = {};
  const assumptions: string[] = [];
  const rise = find(optical(lines), /\b(white|black)\W{1,3}to\W{1,3}(?:white|black)\W{1,4}(?:ris(?:e|ing)|T ?r)\b/i);
  if (rise) {
    const isFromWhite = rise.found[0]!.toLowerCase() === 'white';
    value.response = { rise: isFromWhite ? 'white-to-black' : 'black-to-white', source: rise.source };
  } else if (ids.includes('response_rise') || ids.includes('response_total')) {
    assumptions.push(
      'Which response is the "rise" is not said in words. To judge captures, add methods.response: { rise: white-to-black or black-to-white, source }.',
    );
  }
  if (ids.includes('inrush')) {
    assumptions.push(
      "The supply's rise time for the inrush test is in a drawing. Add methods.inrush: { ramp_ms, confidence, source }.",
    );
  }
  return { value, assumptions };
}
