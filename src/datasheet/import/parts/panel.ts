import type { Edid } from '../../../measure/edid/edid.js';
import type { WrittenPanel } from '../../../test-plan/schema/profile.js';
import { NOT_FOUND } from '../../profile/draft-marks.js';
import { entriesNamed, type LabelledValue } from '../entries.js';
import type { DraftLimit } from '../limits/reconcile.js';
import { anywhere, wordsOf } from '../phrase.js';
import { isAbout, type DatasheetLine } from '../sections.js';
import { numberOf } from '../tables/figure.js';
import { placeText, type TextLine } from '../text/line.js';
import { PANEL_WORDS } from './panel-words.js';
import type { DraftPart } from './part.js';

type Pair = [number, number];

interface Sources {
  file: string;
  lines: readonly DatasheetLine[];
  heads: readonly TextLine[];
  entries: readonly LabelledValue[];
  limits: readonly DraftLimit[];
  edid?: Edid;
}

const MIN_PIXELS = 64;
const SIDE_MM = { min: 10, max: 2500 };
const COVER_LINES = 60;
const MODEL = /\b(?=[A-Z\d.-]*\d\d)[A-Z]{1,4}\d[A-Z\d.-]{3,}[A-Z\d](?: V\.?\d\b)?/;
// Pixels are square within this fraction, so a size that is not in proportion to them is misread.
const MAX_SKEW = 0.15;

export function readPanel({ file, lines, heads, entries, limits, edid }: Sources): DraftPart<WrittenPanel> {
  const assumptions: string[] = [];
  const named = (key: keyof typeof PANEL_WORDS.panel): LabelledValue[] => entriesNamed(entries, PANEL_WORDS.panel[key]);
  const stated = (
    key: 'pixels' | 'active_area',
    isReal: (value: number) => boolean,
  ): [LabelledValue, Pair] | undefined =>
    named(key).flatMap((entry): [LabelledValue, Pair][] => {
      const bare = entry.value.replace(/x ?3 ?\( ?RGB ?\)|x ?3(?= ?x)|x ?R\.?G\.?B\.?/gi, '');
      const [a, b] = (bare.match(/\d+(?:[.,]\d+)?/g) ?? []).map(numberOf);
      return a !== undefined && b !== undefined && isReal(a) && isReal(b) ? [[entry, [a, b]]] : [];
    })[0];
  const tabled = (...ids: string[]): Pair | undefined => {
    const [a, b] = ids.map((id) => {
      const limit = limits.find((one) => one.id === id && !one.isWithheld);
      return Number(limit?.bounds.typ ?? limit?.bounds.max);
    });
    return a! > 0 && b! > 0 ? [a!, b!] : undefined;
  };
  const standIn = (what: string, ...options: [Pair | undefined, string][]): Pair => {
    const [pair, from] = options.find(([one]) => one?.every((value) => value >= 1)) ?? [];
    assumptions.push(
      pair ? `The ${what} is taken from ${from}.` : `The ${what} was ${NOT_FOUND}: 1 x 1 stands for it.`,
    );
    return pair ?? [1, 1];
  };

  const timing = edid?.timings[0];
  const [pixelEntry, pixels] = stated('pixels', (value) => Number.isInteger(value) && value >= MIN_PIXELS) ?? [];
  const [areaEntry, area] = stated('active_area', (value) => value >= SIDE_MM.min && value <= SIDE_MM.max) ?? [];
  const [h, v] =
    pixels ??
    standIn(
      'number of pixels',
      [timing && [timing.hActive, timing.vActive], 'the EDID'],
      [tabled('h_active', 'v_active')?.map(Math.round) as Pair | undefined, 'the timing table'],
    );
  const [width, height] =
    area ??
    tabled('active_width', 'active_height') ??
    standIn('active area', [timing && [timing.widthMm, timing.heightMm], 'the EDID, in whole mm']);
  if (h > 1 && width > 1 && Math.abs(width / h / (height / v) - 1) > MAX_SKEW) {
    assumptions.push(`${h} x ${v} pixels on ${width} x ${height} mm would not be square. Check both.`);
  }

  const model = modelIn(lines, named('model'), named('suffix'));
  if (!model?.isStated) {
    assumptions.push(model ? `The model is taken from ${placeText(model.line)}.` : `The model was ${NOT_FOUND}.`);
  }
  const maker = makerIn([...lines, ...heads]);
  if (!maker) assumptions.push(`The maker was ${NOT_FOUND}.`);
  const general = entries.filter(({ line }) => isAbout(line, 'general'));
  const facts = Object.entries(PANEL_WORDS.facts).flatMap(([fact, names]) => {
    const entry = entriesNamed(general, names).find((one) => one !== pixelEntry);
    if (!entry) return [];
    const text = entry.value.replace(/ -$/, '');
    const needsUnit = entry.unit !== undefined && !/["']|inch/.test(entry.value);
    return [[fact, needsUnit ? `${text} ${entry.unit}` : text] as const];
  });
  const value: WrittenPanel = {
    maker: maker ?? NOT_FOUND,
    model: model?.name ?? NOT_FOUND,
    datasheet: file,
    source: (pixelEntry ?? areaEntry)?.line.section ?? NOT_FOUND,
    interface: named('interface').find(({ value: text }) => /lvds|edp|mipi|ttl|rgb|v-by-one/i.test(text))?.value,
    pixels: { h, v },
    active_area: { width, height },
    facts: facts.length > 0 ? Object.fromEntries(facts) : undefined,
  };
  return { value, assumptions };
}

function modelIn(
  lines: readonly DatasheetLine[],
  models: readonly LabelledValue[],
  suffixes: readonly LabelledValue[],
): { name: string; line: DatasheetLine; isStated: boolean } | undefined {
  const entry = models.find(({ value }) => /^\S*\d/.test(value));
  if (entry) {
    const name = MODEL.exec(entry.value)?.[0] ?? entry.value.replace(/ ?\(.*$/, '');
    return { name: [name, suffixes[0]?.value.split(' ')[0] ?? []].flat().join('-'), line: entry.line, isStated: true };
  }
  const line = lines.slice(0, COVER_LINES).find(({ text }) => MODEL.test(text));
  return line && { name: MODEL.exec(line.text)![0], line, isStated: false };
}

/** The maker that is named most often: a customer or a chip's maker may be named too. */
function makerIn(lines: readonly TextLine[]): string | undefined {
  const texts = lines.map(({ text }) => wordsOf(text));
  const counts = Object.entries(PANEL_WORDS.makers).map(([maker, names]) => {
    const pattern = anywhere(names);
    return { maker, count: texts.filter((text) => pattern.test(text)).length };
  });
  return counts.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count)[0]?.maker;
}
