import { hexBytes, hexNumber } from '../../measure/edid/hex.js';
import type { ProfileDraft } from './draft.js';
import { intervalLines, limitLines, printedAt } from './limit-lines.js';
import type { DraftPart } from './parts/part.js';
import { quantityLines } from './quantity-lines.js';
import { pointLines } from './schemes/point-lines.js';
import { placeText, quoteOf } from './text/line.js';
import { block, comment, flow } from './yaml-text.js';

const PINS_PER_LINE = 10;
const BYTES_PER_LINE = 16;
const NO_BOUNDS = 'The datasheet gives no minimum or maximum.';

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
    [
      comment(
        'What became of each quantity that most datasheets limit. "absent" means that it was not found. One that was',
      ),
      comment('"seen" was not read: give it a limit below, or add "dismissed: REASON" to it here.'),
      ...section('checklist', checklistLines(draft)),
    ],
    section('panel', [...block(panel, '  '), ...(facts ? ['  facts:', ...block(facts, '    ')] : [])], draft.panel),
    section('conditions', block(draft.conditions.value, '  '), draft.conditions),
    section('points', pointLines(draft.points.value), draft.points),
    section('methods', block(draft.methods.value, '  '), draft.methods),
    section('quantities', quantityLines(draft)),
    section('limits', limitLines(draft.limits)),
    ...sequenceSections(draft),
    section('reliability', block(draft.reliability, '  ')),
    section('connector', connectorLines(draft), draft.connector),
    section('edid', edidLines(draft), draft.edid),
    leftoverLines(draft),
  ];
  return `${sections.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}

function section(key: string, lines: readonly string[], part?: DraftPart<unknown>): string[] {
  const assumptions = (part?.assumptions ?? []).map((text) => comment(`ASSUMED: ${text}`));
  return [...assumptions, ...(lines.length > 0 ? [`${key}:`, ...lines] : [])];
}

function checklistLines({ checklist }: ProfileDraft): string[] {
  const width = Math.max(...checklist.map(({ id }) => id.length)) + 1;
  const inOrder = ['seen', 'absent', 'drafted'].flatMap((state) => checklist.filter((item) => item.state === state));
  return inOrder.flatMap((item, n) => {
    const key = `  ${`${item.id}:`.padEnd(width)} `;
    const dismissed = item.state === 'drafted' && !item.isLimited ? NO_BOUNDS : undefined;
    if (item.state !== 'seen') return key + flow({ state: item.state, dismissed });
    const { line, reason } = item;
    const above = inOrder[n - 1];
    const isSame = above?.state === 'seen' && above.line === line;
    return [
      ...(isSame ? [] : [comment(`NOT READ (${line.section}, ${placeText(line)}): ${reason}.`, '  ')]),
      key + flow({ state: item.state, ...printedAt(line), quote: quoteOf(line) || undefined }),
    ];
  });
}

function leftoverLines({ leftovers }: ProfileDraft): string[] {
  const rows = leftovers.map(({ line, reason }) => comment(`  ${placeText(line)}: ${quoteOf(line)}  (${reason})`));
  return rows.length > 0 ? [comment('Other rows that gave no limit. Add any that you need.'), ...rows] : [];
}

function sequenceSections({ sequence }: ProfileDraft): string[][] {
  return [section('signals', block(sequence.signals, '  ')), section('sequence', intervalLines(sequence), sequence)];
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

function edidLines({ edid: { value } }: ProfileDraft): string[] {
  if (!value) return [];
  const { manufacturer, productCode, bytes } = value.edid;
  return [
    ...block({ source: value.source, manufacturer }, '  '),
    `  product_codes: [${hexNumber(productCode, 4)}]`,
    ...block({ names: value.names, short_names: value.shortNames.length > 0 ? value.shortNames : undefined }, '  '),
    '  bytes: |',
    ...chunks([...bytes], BYTES_PER_LINE).map((row) => `    ${hexBytes(row)}`),
  ];
}
