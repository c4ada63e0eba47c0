import { durationText, numberText } from '../base/number-text.js';
import { guessSignals } from '../evidence/guess-signals.js';
import { summarise, type ChannelSummary } from '../measure/channel-summary.js';
import type { Edid } from '../measure/edid/edid.js';
import { endOf, spacingOf, startOf } from '../measure/trace.js';
import type { Inspected } from '../run/inspect-file.js';
import { columns } from './columns.js';

/** The same facts for a program and for a person. */
export interface FileDescription {
  data: object;
  lines: string[];
}

export function describe(inspected: Inspected): FileDescription {
  const { kind, format } = inspected;
  if (kind === 'waveform') return describeCapture(inspected);
  if (kind === 'edid') {
    const edids = inspected.edids.map(({ bytes, ...edid }) => ({
      ...edid,
      firstDetailedTiming: edid.timings[0] ?? null,
      hex: Buffer.from(bytes).toString('hex'),
    }));
    return {
      data: { kind, format, edids },
      lines: [`EDID, saved as ${format}`, ...inspected.edids.flatMap(edidLines)],
    };
  }
  const { instrument, quantities, notes } = inspected;
  const rows = Object.entries(quantities).map(([id, value]) => [id, numberText(value)]);
  return { data: inspected, lines: [[format, instrument].filter(Boolean).join(', '), '', ...columns(rows), ...notes] };
}

function describeCapture({
  kind,
  format,
  instrument,
  traces,
  notes,
  stem,
}: Extract<Inspected, { kind: 'waveform' }>): FileDescription {
  const first = traces[0]!;
  const samples = first.values.length;
  const startS = startOf(first);
  const endS = endOf(first);
  const intervalS = first.time.kind === 'changes' ? null : spacingOf(first);
  const channels = traces.map(summarise);
  const guess = guessSignals(stem, channels);
  const key = stem.toLowerCase().startsWith(guess.kind) ? stem : guess.kind;
  const quoted = (name: string): string => (/^[a-z][\w -]*$/i.test(name) ? name : JSON.stringify(name));
  const entries = Object.entries(guess.channels).map(([signal, name]) => {
    const needsScale = signal === 'idd' && channels.find((channel) => channel.name === name)?.unit !== 'A';
    return `${signal}: ${needsScale ? `{ channel: ${quoted(name)}, scale: 10 A/V }` : quoted(name)}`;
  });
  const suggestion = entries.length > 0 ? `captures:\n  ${quoted(key)}: { ${entries.join(', ')} }` : null;
  const spacing =
    intervalS === null
      ? 'changes'
      : `samples ${durationText(intervalS)} apart${first.time.kind === 'uneven' ? ' on average' : ''}`;
  const advice = suggestion
    ? [
        'In lot.yaml (a guess from the shapes; check the channels and any scale against your probes):',
        ...suggestion.split('\n').map((line) => `  ${line}`),
      ]
    : [
        guess.unassigned.length > 0
          ? 'No channel looks like a panel signal.'
          : 'Its channels are named after their signals, so lot.yaml needs no entry.',
      ];
  return {
    data: { kind, format, instrument, samples, startS, endS, intervalS, channels, notes, suggestion },
    lines: [
      [format, instrument].filter(Boolean).join(', '),
      `${samples} ${spacing}, from ${durationText(startS)} to ${durationText(endS)}`,
      '',
      ...columns([
        ['channel', 'unit', 'min', 'max', 'mean', 'edges', 'first', 'last', 'frequency', 'duty', ''],
        ...channels.map(channelRow),
      ]),
      ...notes.map((note) => `Note: ${note}`),
      '',
      `Save it as units/<serial>/${key}, with its extension.`,
      ...advice,
    ],
  };
}

function channelRow(channel: ChannelSummary): string[] {
  const { name, unit, min, max, mean, edges, firstEdgeS, lastEdgeS, frequencyHz, dutyPercent } = channel;
  const shown = (value: number | null, text: (known: number) => string = numberText): string =>
    value === null ? '-' : text(value);
  const clipped = channel.overRangeHigh + channel.overRangeLow;
  return [
    name,
    unit === 'none' ? '-' : unit,
    shown(min),
    shown(max),
    shown(mean),
    String(edges),
    shown(firstEdgeS, durationText),
    shown(lastEdgeS, durationText),
    shown(frequencyHz, (hertz) => `${numberText(hertz)} Hz`),
    shown(dutyPercent, (duty) => `${numberText(duty, [], 3)} %`),
    clipped > 0 ? `${clipped} clipped` : '',
  ];
}

function edidLines(edid: Edid): string[] {
  const {
    manufacturer,
    productCode,
    version,
    texts,
    headerOk,
    checksumOk,
    extensionCount,
    missingBlocks,
    widthCm,
    heightCm,
  } = edid;
  const timings = edid.timings.map(({ hActive, hBlank, vActive, vBlank, pixelClockHz }, n) => {
    const rate = numberText(pixelClockHz / ((hActive + hBlank) * (vActive + vBlank)));
    return [
      n === 0 ? 'preferred timing' : 'other timing',
      `${hActive} x ${vActive} at ${rate} Hz, ${pixelClockHz / 1e6} MHz, blanking ${hBlank} x ${vBlank}`,
    ];
  });
  const colours = Object.entries(edid.chromaticity).map(
    ([name, { x, y }]) => `${name} ${x.toFixed(3)}, ${y.toFixed(3)}`,
  );
  return [
    '',
    ...columns([
      [
        'maker and product',
        `${manufacturer} ${productCode.toString(16).toUpperCase().padStart(4, '0')}, EDID ${version}`,
      ],
      ['text', texts.join(' / ') || 'none'],
      ['integrity', `header ${headerOk ? 'right' : 'WRONG'}, checksum ${checksumOk ? 'right' : 'WRONG'}`],
      ['extensions', `${extensionCount}${missingBlocks > 0 ? `, of which ${missingBlocks} not in the file` : ''}`],
      ['size', `${widthCm} x ${heightCm} cm`],
      ...timings,
      ['chromaticity', colours.join('; ')],
    ]),
  ];
}
