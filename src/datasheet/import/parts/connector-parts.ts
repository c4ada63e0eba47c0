import type { LabelledValue } from '../entries.js';
import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import { filled } from '../text/line.js';
import { entriesFor } from './panel-words.js';

interface ConnectorParts {
  type?: string;
  mating?: string;
}

const PART_NUMBER =
  /(?<![\w.-])(?=[A-Z\d.-]*\d\d)(?=[A-Z\d.-]*[A-Z-])[A-Z\d][A-Z\d.-]{5,}[A-Z\dx](?:\(\d\d\))?(?![\w-])/g;
// The name of a panel, a standard or a signal's range.
const NO_PART = /^[A-Z]{1,3}\d{3}[A-Z]{1,3}\d|^(?:EIA|TIA|IEC|RS)|^[A-Z]\d+-[A-Z]\d+$|^[\d.]+-[\d.]+V$/;
const ROLE =
  /(mating|matching|user(?:'s|’s)?(?: side)?|recommend\w*|reference|suitable|applicable|corresponding|adaptable|link(?= connector))(?: \w+)?(?: connector)?|(connector(?! pin)|\bCN ?\d(?!\))|(?:panel|module) side)|receiver|transmitter|controller|chip|\bIC\b/gi;
// In characters: how far before a part number its role may be named.
const REACH = 120;

/** The connector of the pin table in a section, and the one that mates with it: from entries, or else from sentences. */
export function connectorParts(
  lines: readonly DatasheetLine[],
  entries: readonly LabelledValue[],
  section: string,
): ConnectorParts {
  const isOurs = (line: DatasheetLine): boolean =>
    line.section === section || (mayStateLimits(line) && !isAbout(line, 'backlight', 'touch'));
  const stated = (key: 'connector' | 'mating'): string | undefined =>
    entriesFor(entries, key)
      .find(({ line, value }) => isOurs(line) && partsIn(value).length > 0)
      ?.value.replace(/\.$/, '');
  const own = textOf(lines.filter((line) => line.section === section));
  const [near, far] = [own, textOf(lines.filter((line) => isOurs(line) && isAbout(line, 'pins')))].map(inSentences);
  // A flexible tail plugs into the host's connector, and has no part number.
  const tail = /\b(?:FPC|FFC|flex)\b/i.test(own) ? 'FPC' : undefined;
  return {
    type: stated('connector') ?? near!.type ?? tail ?? far!.type,
    mating: stated('mating') ?? near!.mating ?? ((near!.type ?? tail) ? undefined : far!.mating),
  };
}

/** A cell that is merged over several rows counts once. */
function textOf(lines: readonly DatasheetLine[]): string {
  const cells = lines.flatMap((line) => line.cells);
  return filled(
    cells.filter((cell, n) => !cell.isMerged || cells.findIndex(({ text }) => text === cell.text) === n),
  ).join(' ');
}

function partsIn(text: string): RegExpExecArray[] {
  return [...text.matchAll(PART_NUMBER)].filter(([part]) => !NO_PART.test(part));
}

function inSentences(text: string): ConnectorParts {
  const parts: ConnectorParts = {};
  for (const { 0: part, index } of partsIn(text)) {
    const [, mating, own] = [...text.slice(Math.max(0, index - REACH), index).matchAll(ROLE)].at(-1) ?? [];
    if (mating) parts.mating ??= part;
    else if (own) parts.type ??= part;
  }
  return parts;
}
