import type { WrittenProfile } from '../../../test-plan/schema/profile.js';
import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import { placeText } from '../text/line.js';
import type { DraftPart } from './part.js';
import { responseEdge } from './response-edge.js';
import { matchesIn } from './sentences.js';

type Methods = NonNullable<WrittenProfile['methods']>;

const TIME = String.raw`(?<![\d.])(\d+(?:\.\d+)?) ?([muµμ])s`;
const RAMP = String.raw`(?:ris(?:e|ing) time|\bT ?rush)`;
const STATED_RAMP = new RegExp(
  String.raw`(?<!LED\w* )${RAMP}(?: of [a-z ]{3,25}?)? ?(?:is|of|=|:)? ?(?:about )?${TIME}`,
  'i',
);
const DRAWN_RAMP = new RegExp(String.raw`^${TIME} V(?:in|dd|cc) ${RAMP}`, 'i');

/** How the quantities with these ids are to be measured. */
export function readMethods(lines: readonly DatasheetLine[], ids: readonly string[]): DraftPart<Methods> {
  const stating = lines.filter(mayStateLimits);
  const response = ids.some((id) => /^response_(?:rise|fall|total)$/.test(id)) ? readResponse(stating) : undefined;
  const inrush = ids.includes('inrush') ? readInrush(stating) : undefined;
  return {
    value: { response: response?.value, inrush: inrush?.value },
    assumptions: [response, inrush].flatMap((part) => part?.assumptions ?? []),
  };
}

function readResponse(lines: readonly DatasheetLine[]): DraftPart<Methods['response']> {
  const edge = responseEdge(lines);
  if (!edge) {
    const where = lastPlace(
      lines.filter((line) => isAbout(line, 'optical')),
      /response/i,
    );
    const assumption = `Which response is the "rise" is not said in words${where}. To judge captures, add methods.response: { rise: white-to-black or black-to-white, source }.`;
    return { value: undefined, assumptions: [assumption] };
  }
  const { rise, line, isDrawn } = edge;
  return {
    value: { rise, source: line.section },
    assumptions: isDrawn ? [`The "rise" seems to be ${rise} in the drawing on ${placeText(line)}. Check it.`] : [],
  };
}

function readInrush(lines: readonly DatasheetLine[]): DraftPart<Methods['inrush']> {
  const logic = lines.filter((line) => !isAbout(line, 'backlight', 'sequence'));
  const sections = new Set(logic.filter(({ text }) => /rush/i.test(text)).map(({ section }) => section));
  const own = logic.filter(({ section }) => sections.has(section));
  const [stated] = matchesIn(own, STATED_RAMP);
  const match = stated ?? matchesIn(own, DRAWN_RAMP)[0];
  const [time, prefix] = match?.groups ?? [];
  if (!match || Number(time) === 0) {
    const assumption = `The supply's rise time for the inrush test is not said in words${lastPlace(own, /rush/i)}. Add methods.inrush: { ramp_ms, confidence, source }.`;
    return { value: undefined, assumptions: [assumption] };
  }
  const ramp = Number(time) / (prefix!.toLowerCase() === 'm' ? 1 : 1000);
  return {
    value: { ramp_ms: ramp, confidence: stated ? 'stated' : 'inferred-strong', source: match.line.section },
    assumptions: [],
  };
}

/** A method is described after the table that needs it. */
function lastPlace(lines: readonly DatasheetLine[], pattern: RegExp): string {
  const line = lines.findLast(({ text }) => pattern.test(text));
  return line ? ` (${placeText(line)})` : '';
}
