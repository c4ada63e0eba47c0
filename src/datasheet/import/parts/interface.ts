import { pinsOf } from '../../profile/pins.js';
import type { LabelledValue } from '../entries.js';
import { anywhere, wordsOf } from '../phrase.js';
import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import { entriesFor, PANEL_WORDS } from './panel-words.js';
import type { ListedPin } from './pin-rows.js';

const LINKS = Object.entries(PANEL_WORDS.interfaces).map(([link, names]) => ({ link, pattern: anywhere(names) }));
// One pin may only choose between links.
const FEWEST_PINS = 2;

/** The link as the general table states it, or else as the pins or the description show it. */
export function readInterface(
  lines: readonly DatasheetLine[],
  entries: readonly LabelledValue[],
  pins: readonly ListedPin[],
): string | undefined {
  const stated = entriesFor(entries, 'interface').find(
    ({ line, value }) =>
      !isAbout(line, 'touch', 'pins', 'electrical') && (linkIn([value], 1) ?? /\b(?:rgb|spi|mcu|cmos)\b/i.test(value)),
  );
  if (stated) return stated.value;
  const functions = pinsOf(pins.map(({ name }) => name)).map(({ does }) => does);
  const printed = pins.map(({ name, description }) => `${name} ${description}`);
  const link = linkIn(printed, FEWEST_PINS) ?? linkIn(functions, FEWEST_PINS);
  if (link) return link + widthText(link, pins, functions);
  const general = lines.filter(
    (line) => mayStateLimits(line) && (isAbout(line, 'general') || (line.isHeading && isAbout(line, 'pins'))),
  );
  return linkIn(
    general.map(({ text }) => text),
    1,
  );
}

function linkIn(texts: readonly string[], fewest: number): string | undefined {
  const words = texts.map(wordsOf);
  return LINKS.find(({ pattern }) => words.filter((text) => pattern.test(text)).length >= fewest)?.link;
}

/** An LVDS channel has a pair of clock pins, and a lane a pair of its own. */
function widthText(link: string, pins: readonly ListedPin[], functions: readonly string[]): string {
  const isLvds = link === 'LVDS';
  const paired = pins.filter(({ name }, n) =>
    isLvds ? /^LVDS.* clock/.test(functions[n]!) || /cl?k.*[pn+-]$/i.test(name) : functions[n]!.includes(' lane '),
  );
  const count = paired.length / 2;
  return count > 0 && Number.isInteger(count) ? `, ${count} ${isLvds ? 'channel' : 'lane'}${count > 1 ? 's' : ''}` : '';
}
