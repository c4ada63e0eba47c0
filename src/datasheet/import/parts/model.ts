import { groupBy } from '../../../base/group-by.js';
import { NOT_FOUND } from '../../profile/draft-marks.js';
import type { LabelledValue } from '../entries.js';
import { isAbout, type DatasheetLine } from '../sections.js';
import { placeText, type TextLine } from '../text/line.js';
import { entriesFor } from './panel-words.js';
import type { DraftPart } from './part.js';

interface Sources {
  file: string;
  lines: readonly DatasheetLine[];
  /** The cover and the running heads. */
  front: readonly TextLine[];
  entries: readonly LabelledValue[];
}

const NAME = /(?<![\w.-])(?=[A-Z\d.-]*\d\d)[A-Z][A-Z\d.-]{4,}[A-Z\d](?![\w-])(?: [VR]\.?\d(?![\w.]))?/g;
// Most makers write a series, the diagonal and then a letter. A document's number seldom looks so.
const USUAL_SHAPE = /^[A-Z]{1,4}\d{2,4}[A-Z]/;
const SPACED_SUFFIX = / ?- ?(?=[A-Z\d]{2,4}(?: ?\(|$))/;
const COVER_LINES = 60;

export function readModel(sources: Sources): DraftPart<string> {
  const stated = statedModel(sources.entries);
  if (stated) return { value: withSuffix(stated, sources), assumptions: [] };
  const { file, lines, front } = sources;
  const mentions = groupBy(mentionsIn([...front, ...lines.slice(0, COVER_LINES)]), ({ name }) => name);
  const [best] = [...mentions]
    .map(([name, own]) => ({
      name,
      line: own[0]!.line,
      isUsual: USUAL_SHAPE.test(name),
      count: new Set(own.map(({ line }) => line)).size,
      isFilesName: spellingOf(file).includes(spellingOf(name)),
    }))
    .sort((a, b) => +b.isUsual - +a.isUsual || b.count - a.count || +b.isFilesName - +a.isFilesName);
  if (!best) return { value: NOT_FOUND, assumptions: [`The model was ${NOT_FOUND}. Fill in panel.model.`] };
  const isSure = best.isUsual && best.count > 1;
  return {
    value: withSuffix(best.name, sources),
    assumptions: isSure ? [] : [`The model is taken from ${placeText(best.line)}. Check it.`],
  };
}

/** A model's name without the marks that makers place as they please. */
export function spellingOf(name: string): string {
  return name.toUpperCase().replace(/[^A-Z\d]/g, '');
}

function mentionsIn(lines: readonly TextLine[]): { name: string; line: TextLine }[] {
  return lines.flatMap((line) => (line.text.match(NAME) ?? []).map((name) => ({ name, line })));
}

function statedModel(entries: readonly LabelledValue[]): string | undefined {
  const stated = entriesFor(entries, 'model')
    .filter(({ line }) => !isAbout(line, 'pins', 'backlight', 'touch', 'optical'))
    .flatMap(({ label, value: printed }) => {
      const value = printed.replace(SPACED_SUFFIX, '-');
      const name = value.match(NAME)?.[0] ?? /^(?=\S*\d)(?=\S*[a-z])[\w.-]{4,}(?= ?\(|$)/i.exec(value)?.[0];
      return name ? [{ name, isUsual: USUAL_SHAPE.test(name), isModel: /model/i.test(label) }] : [];
    });
  // A cover may have the customer's model or part number too.
  return stated.sort((a, b) => +b.isUsual - +a.isUsual || +b.isModel - +a.isModel)[0]?.name;
}

/** The suffix is in an entry of its own, or follows the name on the cover or in a running head. */
function withSuffix(name: string, { file, front, entries }: Sources): string {
  const [suffix] = entriesFor(entries, 'suffix').flatMap(
    ({ value }) => /^\W*([A-Z\d]{1,6})\b/.exec(value)?.slice(1) ?? [],
  );
  if (suffix) return new RegExp(`[ .-]${suffix}$`).test(name) ? name : `${name}-${suffix}`;
  const longer = [...new Set(mentionsIn(front).map((mention) => mention.name))].filter(
    (other) => other.startsWith(name) && /^[ .-][A-Z\d.]{1,5}$/.test(other.slice(name.length)),
  );
  const chosen = longer.length > 1 ? longer.filter((other) => spellingOf(file).includes(spellingOf(other))) : longer;
  return chosen[0] ?? name;
}
