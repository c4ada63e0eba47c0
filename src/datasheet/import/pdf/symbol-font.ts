/** What pdf.js tells of a font. */
export interface PdfFont {
  name?: string;
  composite?: boolean;
  isType3Font?: boolean;
  fontMatrix?: number[];
  /** The names of its glyphs, by their codes. */
  differences?: (string | null)[];
}

export interface PdfGlyph {
  unicode: string;
  originalCharCode: number;
  width: number;
  isSpace: boolean;
}

// The Symbol font's encoding, from code 32 and from code 161. A space stands where a datasheet needs nothing.
const LOW = ' !∀#∃%&∋()*+,-./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_ αβχδεφγηιφκλμνοπθρστυϖωξψζ{|}~';
const HIGH = 'ϒ\'≤/∞ƒ♣♦♥♠↔←↑→↓°±"≥×∝∂•÷≠≡≈…';
const FIRST_LOW = 32;
const FIRST_HIGH = 161;
// In the font's file, the glyphs of those codes follow one another from this number.
const FIRST_GLYPH = 3;
const PRIVATE_CODES = 0xf000;
// In thousandths of the font's size. They tell a code from a glyph's number, where it could be either.
const WIDTHS: Record<string, number> = {
  '°': 400,
  '±': 549,
  '≤': 549,
  '≥': 549,
  '<': 549,
  '>': 549,
  '=': 549,
  '×': 549,
  '+': 549,
  '-': 549,
  '~': 549,
  θ: 521,
  φ: 521,
  δ: 494,
  μ: 576,
  τ: 439,
  γ: 411,
  Θ: 741,
  Φ: 763,
  Δ: 612,
  Ω: 768,
};
const WIDTH_TOLERANCE = 3;

function byCode(code: number): string | undefined {
  return code >= FIRST_HIGH ? HIGH[code - FIRST_HIGH] : LOW[code - FIRST_LOW];
}

function byGlyphNumber(number: number): string | undefined {
  return (LOW + HIGH)[number - FIRST_GLYPH];
}

/** A glyph's character. Many PDFs do not say what the Symbol font's glyphs mean, and "≤" then comes out as "d". */
export function characterOf({ unicode, originalCharCode: code, width }: PdfGlyph, font: PdfFont): string {
  if (!/symbol/i.test(font.name ?? '') || /segoe/i.test(font.name ?? '')) return unicode;
  const point = unicode.codePointAt(0) ?? 0;
  if (point >> 8 === PRIVATE_CODES >> 8) return byCode(point - PRIVATE_CODES) ?? unicode;
  const number = /^[gG](\d+)$/.exec(font.differences?.[code] ?? '')?.[1];
  if (number) return byGlyphNumber(Number(number)) ?? unicode;
  if (point !== code) return unicode;
  const readings = font.composite ? [byGlyphNumber(code), byCode(code)] : [byCode(code), byGlyphNumber(code)];
  const fitting = readings.find((one) => one && Math.abs((WIDTHS[one] ?? NaN) - width) <= WIDTH_TOLERANCE);
  return fitting ?? readings[0] ?? unicode;
}
