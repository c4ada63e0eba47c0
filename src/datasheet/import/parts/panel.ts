import type { Edid } from '../../../measure/edid/edid.js';
import type { WrittenPanel } from '../../../test-plan/schema/profile.js';
import { NOT_FOUND } from '../../profile/draft-marks.js';
import { entriesNamed, type LabelledValue } from '../entries.js';
import type { DraftLimit } from '../limits/reconcile.js';
import { isAbout, type DatasheetLine } from '../sections.js';
import { filled, type TextLine } from '../text/line.js';
import { unitOfMeasureOf } from '../vocabulary.js';
import { readActiveArea } from './active-area.js';
import { readInterface } from './interface.js';
import { readMaker } from './maker.js';
import { readModel } from './model.js';
import { PANEL_WORDS } from './panel-words.js';
import type { DraftPart } from './part.js';
import type { ListedPin } from './pin-rows.js';
import { readPixels } from './pixels.js';
import type { StatedPair } from './stated-pairs.js';

interface Sources {
  file: string;
  lines: readonly DatasheetLine[];
  heads: readonly TextLine[];
  entries: readonly LabelledValue[];
  limits: readonly DraftLimit[];
  pins: readonly ListedPin[];
  edid?: Edid;
}

export function readPanel(sources: Sources): DraftPart<WrittenPanel> {
  const { file, lines, heads, limits, pins, edid } = sources;
  const entries = [...sources.entries, ...sources.entries.flatMap(laterEntries)];
  const front = [...lines.filter(({ section }) => section === 'cover'), ...heads];
  const model = readModel({ file, lines, front, entries });
  const maker = readMaker(front, lines, model.value);
  const timing = edid?.timings[0];
  const pixels = readPixels({ lines, entries, timing, tabled: tabled(limits, 'h_active', 'v_active')?.pair });
  const [h, v] = pixels.value.pair;
  const area = readActiveArea({
    entries,
    timing,
    pixels: h > 1 ? [h, v] : undefined,
    tabled: tabled(limits, 'active_width', 'active_height'),
  });
  const [width, height] = area.value.pair;
  const facts = [...factsIn(entries.filter(({ line }) => line !== pixels.value.line)), ...hardwareIn(front)];
  return {
    value: {
      maker: maker.value,
      model: model.value,
      datasheet: file,
      source: (pixels.value.line ?? area.value.line)?.section ?? NOT_FOUND,
      interface: readInterface(lines, entries, pins),
      pixels: { h, v },
      active_area: { width, height },
      facts: facts.length > 0 ? Object.fromEntries(facts) : undefined,
    },
    assumptions: [maker, model, pixels, area].flatMap(({ assumptions }) => assumptions),
  };
}

/** A row of the general table may begin with a group's name, or hold two entries. */
function laterEntries({ line }: LabelledValue): LabelledValue[] {
  if (line.section !== 'cover' && !isAbout(line, 'general')) return [];
  const cells = filled(line.cells).filter((text) => !unitOfMeasureOf(text));
  return cells.slice(1, -1).map((label, n) => ({ line, label, value: cells[n + 2]! }));
}

function tabled(limits: readonly DraftLimit[], ...ids: [string, string]): StatedPair | undefined {
  const found = ids.map((id) => limits.find((limit) => limit.id === id && !limit.isWithheld));
  const [h, v] = found.map((limit) => Number(limit?.bounds.typ ?? limit?.bounds.max));
  return h! > 0 && v! > 0 ? { pair: [h!, v!], line: found[0]!.line } : undefined;
}

function factsIn(entries: readonly LabelledValue[]): [string, string][] {
  const general = entries.filter(({ line }) => isAbout(line, 'general') && !isAbout(line, 'touch'));
  return Object.entries(PANEL_WORDS.facts).flatMap(([fact, names]): [string, string][] => {
    // "Pixel format" may head the number of pixels, and not their arrangement.
    const entry = entriesNamed(general, names).find(({ value }) => fact !== 'Pixel format' || !/^\d/.test(value));
    if (!entry) return [];
    // In a ruled row, the cells after the first of the value are remarks.
    const cell = entry.line.cells.find((one) => one.text && entry.value.startsWith(one.text));
    const text = (entry.line.layout === 'ruled' ? cell?.text : undefined) ?? entry.value.replace(/ -$/, '');
    const unit = entry.unit ?? filled(entry.line.cells).find((one) => /^[uµμ]m$/.test(one));
    const needsUnit = unit !== undefined && !/["']|inch/.test(text) && !text.includes(unit);
    return [[fact, needsUnit ? `${text} ${unit}` : text]];
  });
}

/** The hardware versions that the datasheet covers. They are on the label, but are no part of the model's name. */
function hardwareIn(front: readonly TextLine[]): [string, string][] {
  const versions = front.flatMap(({ text }) => [...text.matchAll(/\bH\/W ?: ?(\w{1,3})\b/g)].map((match) => match[1]!));
  return versions.length > 0 ? [['Hardware', [...new Set(versions)].join(', ')]] : [];
}
