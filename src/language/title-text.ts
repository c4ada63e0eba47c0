import { translations } from './catalogue.js';
import { currentLanguage } from './translate.js';

/** The titles that are made of others, each with its key in translations/titles/. */
export const COMPOSED_TITLES: Readonly<Record<string, RegExp>> = {
  'Luminance at point {number} of {count}': /^Luminance at point (?<number>\d+) of (?<count>\d+)$/,
  'markers for the {count} points': /^markers for the (?<count>\d+) points$/,
  'mosaic {size}': /^mosaic (?<size>\d+x\d+)$/,
  '{title}, with the spot marked': /^(?<title>.+), with the spot marked$/,
  '{title} (black to white)': /^(?<title>.+) \(black to white\)$/,
  '{title} (white to black)': /^(?<title>.+) \(white to black\)$/,
  '{title}, on {pattern}': /^(?<title>.+), on (?<pattern>.+)$/,
  '{title}, at full brightness': /^(?<title>.+), at full brightness$/,
  '{title}, then {pattern}': /^(?<title>.+), then (?<pattern>[^,]+)$/,
  '{title}, {place}': /^(?<title>.+), (?<place>left|right|top|bottom|\d+°?)$/,
  '{title}, {pattern}': /^(?<title>[a-z].*), (?<pattern>[^,]+)$/,
  '{name} {title}': /^(?<name>(?:LED )?T[A-Z\d]{1,6}) (?<title>.+)$/,
};
const LONGEST_COMPOSED = 200;

/** A title, an instruction or a pattern of a shipped suite in the app's language. A lab's own words stay as written. */
export function titleText(english: string): string {
  return currentLanguage() === 'en' ? english : (translatedTitle(english) ?? english);
}

/** Undefined unless every part of the title is known. A number, or a name such as VDD, needs no translation. */
export function translatedTitle(english: string): string | undefined {
  const titles = translations('titles', currentLanguage());
  if (english in titles) return titles[english];
  if (!/[a-z]{2}/i.test(english) || /^[A-Z\d_ ]+$/.test(english)) return english;
  if (english.length > LONGEST_COMPOSED) return undefined;
  const [key, form] = Object.entries(COMPOSED_TITLES).find(([, one]) => one.test(english)) ?? [];
  if (!key || !form) return undefined;
  const parts = new Map(
    Object.entries(form.exec(english)!.groups!).map(([name, part]) => [name, translatedTitle(part)]),
  );
  if ([...parts.values()].includes(undefined)) return undefined;
  return titles[key]?.replace(/\{(\w+)\}/g, (_, name: string) => parts.get(name)!);
}
