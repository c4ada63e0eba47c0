import { hexBytes, hexNumber } from '../../measure/edid/hex.js';
import { NOT_FOUND, TO_CONFIRM } from '../profile/draft-marks.js';
import type { ProfileDraft } from './draft.js';
import type { DraftLimit } from './limits/reconcile.js';
import { boundsText } from './limits/statement.js';
import { uniformityQuantity } from './limits/uniformity.js';
import type { DraftPart } from './parts/part.js';
import { pointLines } from './schemes/point-lines.js';
import { placeText, quoteOf } from './text/line.js';
import { block, comment, fields, flow } from './yaml-text.js';

const BOUND_ORDER = ['min', 'above', 'typ', 'tolerance', 'max', 'below'] as const;
const PINS_PER_LINE = 10;
const BYTES_PER_LINE = 16;
const SUITES_OWN = /^uniformity(?:5|13)$/;

/** The draft as a profile, laid out like the shipped ones. */
export function draftYaml(draft: ProfileDraft): string {
  const { facts, ...panel } = draft.panel.value;
  const sections = [
    [
      comment(
        `Drafted from ${panel.datasheet}. Check each limit against its quote, and resolve each CHECK, ASSUMED and`,
      ),
      comment('NOT READ below. Then set "status: reviewed": until then, no lot on this profile can be accepted.'),
      ...block({ format: 1, name: draft.name, status: 'draft' }, ''),
    ],
    section('panel', [...block(panel, '  '), ...(facts ? ['  facts:', ...block(facts, '    ')] : [])], draft.panel),
    section('conditions', block(draft.conditions.value, '  '), draft.conditions),
    section('points', pointLines(draft.points.value), draft.points),
    section('methods', block(draft.methods.value, '  '), draft.methods),
    section('quantities', quantityLines(draft)),
    section('limits', limitLines(draft.limits.value), draft.limits),
    ...sequenceSections(draft),
    section('reliability', block(draft.reliability, '  ')),
    section('connector', connectorLines(draft), draft.connector),
    section('edid', edidLines(draft), draft.edid),
    draft.leftovers.flatMap(({ line, reason }) => [
      comment(`NOT READ (${line.section}, ${placeText(line)}): ${reason}.`),
      comment(`  ${quoteOf(line)}`),
    ]),
  ];
  return `${sections.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}

function section(key: string, lines: readonly string[], part?: DraftPart<unknown>): string[] {
  const assumptions = (part?.assumptions ?? []).map((text) => comment(`ASSUMED: ${text}`));
  return [...assumptions, ...(lines.length > 0 ? [`${key}:`, ...lines] : [])];
}

function quantityLines({ limits, points }: ProfileDraft): string[] {
  return limits.value
    .filter(({ term, id, unit }) => term.id === 'uniformity' && !(SUITES_OWN.test(id) && unit === 'ratio'))
    .flatMap(({ id, unit }) => [
      `  ${id}:`,
      ...block(uniformityQuantity(id, unit, id.replace('uniformity', 'lum') in points.value), '    '),
    ]);
}

/** What the engineer is asked to look at. */
export function doubtText({ doubts, isWithheld, bounds }: DraftLimit): string {
  const likely = isWithheld && boundsText(bounds) ? ` As the columns stand, it reads ${boundsText(bounds)}.` : '';
  return `${isWithheld ? 'no figure is drafted, as ' : ''}${[...new Set(doubts)].join('; ')}.${likely}`;
}

function entryLines(limit: DraftLimit, width: number, more: object = {}): string[] {
  const { id, line, unit, tbd, provisional, isWithheld, doubts, also } = limit;
  const bounds = Object.fromEntries(BOUND_ORDER.map((key) => [key, isWithheld ? undefined : limit.bounds[key]]));
  const first = {
    ...bounds,
    tbd,
    provisional,
    unit: unit && unit !== 'ratio' ? unit : undefined,
    source: line.section,
    also: also.length > 0 && !isWithheld ? also : undefined,
  };
  const note = doubts.length > 0 ? `${TO_CONFIRM} ${limit.shortDoubt ?? doubts[0]}.` : undefined;
  const rows = [first, more, { quote: quoteOf(line) }, { note }].map(fields).filter(Boolean);
  return [
    ...(note ? [comment(`CHECK ${id} (${placeText(line)}): ${doubtText(limit)}`, '  ')] : []),
    `  ${`${id}:`.padEnd(width)} { ${rows.join(`,\n${' '.repeat(width + 5)}`)} }`,
  ];
}

function widthOf(limits: readonly DraftLimit[]): number {
  return Math.max(...limits.map(({ id }) => id.length)) + 1;
}

function limitLines(limits: readonly DraftLimit[]): string[] {
  return limits.flatMap((limit, n) => {
    const { heading } = limit.term;
    const title = heading === limits[n - 1]?.term.heading ? [] : [...(n > 0 ? [''] : []), comment(heading, '  ')];
    return [...title, ...entryLines(limit, widthOf(limits))];
  });
}

function sequenceSections({ sequence }: ProfileDraft): string[][] {
  const lines = sequence.value.flatMap((limit) =>
    entryLines(limit, widthOf(sequence.value), sequence.definitions.get(limit.id)),
  );
  return [section('signals', block(sequence.signals, '  ')), section('sequence', lines, sequence)];
}

function chunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));
}

function connectorLines({ connector: { value } }: ProfileDraft): string[] {
  if (!value) return [];
  const { pins, ...rest } = value;
  const rows = chunks(pins, PINS_PER_LINE).map((row, n) => {
    const first = n * PINS_PER_LINE + 1;
    return `    ${row.map(flow).join(', ')},  # ${first}-${first + row.length - 1}`;
  });
  return [...block(rest, '  '), '  pins: [', ...rows, '    ]'];
}

function edidLines({ edid: { value }, panel }: ProfileDraft): string[] {
  if (!value) return [];
  const { manufacturer, productCode, bytes } = value.edid;
  const { model } = panel.value;
  return [
    ...block({ source: value.source, manufacturer }, '  '),
    `  product_codes: [${hexNumber(productCode, 4)}]`,
    ...block({ names: model === NOT_FOUND ? [] : [model] }, '  '),
    '  bytes: |',
    ...chunks([...bytes], BYTES_PER_LINE).map((row) => `    ${hexBytes(row)}`),
  ];
}
