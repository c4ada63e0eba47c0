import { YES_NO } from '../../base/units-of-measure.js';
import { filesHere, locateProfile, openProfile } from '../../datasheet/profile/open-profile.js';
import { summarise, type LimitSummary, type ProfileSummary } from '../../datasheet/profile/summary.js';
import { hexNumber } from '../../measure/edid/hex.js';
import { sourceText } from '../../record/source-text.js';
import { columns } from '../columns.js';
import { printJson, printLines } from '../print.js';

const PINS_PER_LINE = 10;

export function show(reference: string, { json }: { json?: true }): void {
  const files = filesHere();
  const summary = summarise(openProfile(locateProfile(reference, files), files));
  if (json) return printJson(summary);
  const { name, status, limits } = summary;
  const sections = [...new Set(limits.map(({ section }) => section))];
  printLines([
    status === 'draft' ? `${name}: a draft. No lot can be accepted with it` : name,
    ...columns(factsOf(summary)),
    ...sections.flatMap((section) => [
      '',
      section,
      ...columns(limits.filter((one) => one.section === section).map(rowOf)),
    ]),
    ...pinLines(summary),
  ]);
}

function factsOf({ panel, conditions, edid, extends: base }: ProfileSummary): string[][] {
  const codes = edid?.product_codes.map((code) => hexNumber(code, 4)).join(' or ');
  const facts = {
    Panel: `${panel.maker} ${panel.model}`,
    Datasheet: panel.datasheet,
    Extends: base,
    Interface: panel.interface,
    Pixels: `${panel.pixels.h} x ${panel.pixels.v} on ${panel.active_area.width} x ${panel.active_area.height} mm`,
    ...panel.facts,
    Conditions: Object.entries(conditions)
      .map((entry) => entry.join(' '))
      .join('; '),
    EDID: edid && [`${edid.manufacturer} ${codes}`, ...edid.names].join(', '),
  };
  return Object.entries(facts).flatMap(([label, text]) => (text ? [[label, text]] : []));
}

function rowOf({ id, title, unit, limit, typical, source, page, pattern, note, edges }: LimitSummary): string[] {
  const what = edges ? `${edges.from} to ${edges.to} (${edges.confidence})` : title;
  const typ = typical ? ` (typ. ${typical})` : '';
  const on = pattern ? ` on ${pattern}` : '';
  return [
    id,
    what,
    `[${sourceText({ source, page })}]`,
    unit === YES_NO ? (note ?? limit) : `${limit}${typ}${on}${note ? `. ${note}` : ''}`,
  ];
}

function pinLines({ connector }: ProfileSummary): string[] {
  if (!connector) return [];
  const { type, mating, pins } = connector;
  const rows = Array.from({ length: Math.ceil(pins.length / PINS_PER_LINE) }, (_, n) => {
    const row = pins.slice(n * PINS_PER_LINE, (n + 1) * PINS_PER_LINE);
    return [`${n * PINS_PER_LINE + 1}-${n * PINS_PER_LINE + row.length}`, ...row];
  });
  return ['', `Connector: ${type}${mating ? `; mates with ${mating}` : ''}`, ...columns(rows)];
}
