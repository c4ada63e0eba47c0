const FULL_BRIGHTNESS = 'at full brightness';

/** What a `pattern` says, such as "white, then black, at full brightness". */
export interface PatternText {
  /** In lower case and British spelling. */
  names: string[];
  isFullBrightness: boolean;
}

export function parsePatternText(text: string): PatternText {
  const parts = text
    .toLowerCase()
    .replaceAll('gray', 'grey')
    .replaceAll('color', 'colour')
    .replace(/(?<=\d)\s*[x×]\s*(?=\d)/g, 'x')
    .replace(/[\s_]+/g, ' ')
    .trim()
    .split(/\s*,\s*(?:then\s+)?/);
  return { names: parts.filter((part) => part !== FULL_BRIGHTNESS), isFullBrightness: parts.includes(FULL_BRIGHTNESS) };
}

/** What the panel shows, however it is spelt and whatever the backlight does. Empty for no pattern. */
export function pictureOf(text: string | undefined): string {
  return parsePatternText(text ?? '').names.join(', then ');
}

/** A pattern in place of another, with the backlight as either asks. */
export function inPlaceOf(usual: string | undefined, pattern: string): string {
  const isFullBrightness = [usual ?? '', pattern].some((text) => parsePatternText(text).isFullBrightness);
  return pictureOf(pattern) + (isFullBrightness ? `, ${FULL_BRIGHTNESS}` : '');
}

/** The id of a quantity when it is read on another pattern: idd_vertical_stripes. */
export function idOnPattern(id: string, pattern: string): string {
  return `${id}_${pictureOf(pattern).replace(/[^a-z0-9]/g, '_')}`;
}
