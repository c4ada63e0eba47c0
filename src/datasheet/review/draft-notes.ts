import { isCore } from '../import/checklist.js';
import type { ProfileDraft } from '../import/draft.js';
import type { DraftLimit } from '../import/limits/reconcile.js';
import { boundsText } from '../import/limits/statement.js';
import { chapterOf } from '../import/notes.js';
import { pagesOnPoints } from '../import/schemes/points.js';
import type { DatasheetLine } from '../import/sections.js';
import { quoteOf, type TextLine } from '../import/text/line.js';
import { emptyNotes, type DatasheetPlace, type ReviewFlag, type ReviewNotes } from './review-notes.js';

type PartLine = [item: string, line: DatasheetLine | undefined];

// What tells, within its section, the line on which a part is stated.
const TELLS = {
  panel: /pixel|resolution|active area/i,
  ambient: /2\d.{0,6}(?:°|℃|deg|o ?C)/i,
  warmup: /\d ?(?:min|hour|hr)/i,
  humidity: /humid|RH/i,
  illuminance: /\d ?(?:lux|lx)/i,
};

/** The import's flags, each with the item that it is about, and where the datasheet has each item. */
export function draftNotes(draft: ProfileDraft): ReviewNotes {
  const limits = [
    ...draft.limits.map((limit) => ({ item: `limits.${limit.id}`, limit })),
    ...draft.sequence.value.map((limit) => ({ item: `sequence.${limit.id}`, limit })),
  ];
  const seen = draft.checklist.filter((item) => item.state === 'seen');
  const places = {
    ...placesOfParts(draft),
    ...Object.fromEntries(limits.map(({ item, limit }) => [item, placeOf(limit.line)])),
    ...Object.fromEntries(seen.map(({ id, line }) => [`checklist.${id}`, placeOf(line)])),
  };
  return {
    ...emptyNotes(),
    flags: [
      ...limits.flatMap(({ item, limit }) => limitFlags(item, limit)),
      ...seen.map(({ id, reason }): ReviewFlag => ({ item: `checklist.${id}`, kind: 'unread', text: reason })),
      ...assumptionsOf(draft),
    ],
    unread: draft.leftovers.map(({ line, reason, ids = [] }) => ({
      quote: quoteOf(line),
      reason,
      place: placeOf(line),
      matters: ids.some(isCore),
    })),
    places,
  };
}

function limitFlags(item: string, { doubts, remarks, isWithheld, bounds }: DraftLimit): ReviewFlag[] {
  const likely = isWithheld && boundsText(bounds) ? [`as the columns stand, it reads ${boundsText(bounds)}`] : [];
  const kind = isWithheld ? 'unread' : 'check';
  return [...new Set([...doubts, ...remarks, ...likely])].map((text) => ({ item, kind, text }));
}

function assumptionsOf({ panel, conditions, points, methods, sequence, connector, edid }: ProfileDraft): ReviewFlag[] {
  const each = (kind: string, ids: string[]): string[] =>
    ids.length > 0 ? ids.map((id) => `${kind}.${id}`) : ['rest'];
  const lacking = (['ambient', 'warmup'] as const).filter((id) => !conditions.value[id]);
  const intervals = sequence.value.map(({ id }) => id);
  const parts: [items: string[], texts: string[]][] = [
    [['panel'], panel.assumptions],
    [each('conditions', lacking), conditions.assumptions],
    [each('points', Object.keys(points.value)), points.assumptions],
    [['methods'], methods.assumptions],
    [each('sequence', intervals), sequence.assumptions],
    [[connector.value ? 'connector' : 'rest'], connector.assumptions],
    [[edid.value ? 'edid' : 'rest'], edid.assumptions],
  ];
  return parts.flatMap(([items, texts]) =>
    items.flatMap((item) => texts.map((text): ReviewFlag => ({ item, kind: 'assumed', text }))),
  );
}

function placesOfParts(draft: ProfileDraft): Record<string, DatasheetPlace> {
  const { lines, panel, conditions, points, methods, reliability, connector, edid } = draft;
  const inSection = (source: string | undefined): DatasheetLine[] => lines.filter(({ section }) => section === source);
  const find = (source: string | undefined, tell?: RegExp): DatasheetLine | undefined =>
    inSection(source).find(({ text }) => tell?.test(text)) ?? inSection(source)[0];
  const optical = draft.limits.find(({ term }) => term.heading === 'Optical')?.line.section;
  const response = methods.value.response?.source ?? optical;
  const found: PartLine[] = [
    ['panel', find(panel.value.source, TELLS.panel)],
    ...(['ambient', 'warmup', 'humidity', 'illuminance'] as const).map((id): PartLine => [
      `conditions.${id}`,
      find(conditions.value[id]?.source ?? optical, TELLS[id]),
    ]),
    ...Object.entries(points.value).map(([set, { source, at }]): PartLine => [
      `points.${set}`,
      drawingOf(lines, source, at.length) ?? find(source),
    ]),
    ['methods', inSection(response).findLast(({ text }) => /response/i.test(text))],
    ...Object.entries(reliability).map(([id, { source }]): PartLine => [`reliability.${id}`, find(source)]),
    ['connector', find(connector.value?.source)],
    ['edid', find(edid.value?.source)],
  ];
  return Object.fromEntries(found.flatMap(([item, line]) => (line ? [[item, placeOf(line)]] : [])));
}

/** Where a set of points is most likely drawn: the page of its chapter with the most numbers and captions. */
function drawingOf(lines: readonly DatasheetLine[], section: string, count: number): DatasheetLine | undefined {
  const isLabels = ({ text }: DatasheetLine): boolean => /^(?:(?:\d{1,2}|[WHV] ?\/ ?\d+|\d+ ?mm) ?)+$/.test(text);
  const isCaption = ({ text }: DatasheetLine): boolean => /position|location|(?:measur\w+|test) points?/i.test(text);
  const isOwn = ({ text }: DatasheetLine): boolean => new RegExp(`\\b${count} ?points?`, 'i').test(text);
  const [best] = pagesOnPoints(lines)
    .filter((page) => page.some((line) => chapterOf(line) === chapterOf({ section })))
    .map((page) => page.filter((line) => isLabels(line) || isCaption(line)))
    .sort((a, b) => b.length - a.length);
  return best?.find(isOwn) ?? best?.find(isLabels) ?? best?.[0];
}

function placeOf({ place, box }: TextLine): DatasheetPlace {
  return box ? { ...place, box } : place;
}
