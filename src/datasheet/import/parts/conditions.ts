import type { WrittenProfile } from '../../../test-plan/schema/profile.js';
import { isAbout, mayStateLimits, type DatasheetLine } from '../sections.js';
import { placeText } from '../text/line.js';
import type { DraftPart } from './part.js';
import { matchesIn } from './sentences.js';

type Conditions = NonNullable<WrittenProfile['conditions']>;

const USUAL_TOLERANCE = 2;
const CELSIUS = String.raw` ?(?:°|o|deg\.? ?|degrees? )? ?C\b`;
const AMBIENT = new RegExp(String.raw`(?<![\d.-])(2\d)(?:${CELSIUS})?(?: ?± ?(\d))?${CELSIUS}`);
const TIME = String.raw`(?<![\d.])(\d{1,3}) ?(?:(?:min\w* )?(?:and|to|~|-) ?\d{1,3} ?)?(min(?:ute)?s?|hours?|hrs?)\b`;
const WARMING = String.raw`stabili[sz]|stable|warm|\blight(?:ing|ed)|\blit\b|turn(?:ed|ing)? on|operat(?:ing|ion|ed)|aging`;
const WARMUPS = [`(?:${WARMING})\\D{0,80}?${TIME}`, `${TIME}\\D{0,30}?(?:${WARMING})`].map(
  (one) => new RegExp(one, 'i'),
);
const HUMIDITY = /(?:humidity\D{0,20}(?=.{3,12}%)|(?<![\d.])(?=.{3,12}% ?RH))(\d\d) ?%? ?(±|~|to|-) ?(\d\d?) ?%/i;
const ROOM_LIGHT = /(?<![\d.])(\d{1,2}(?:\.\d)?) ?(?:lux|lx)\b/i;

/** The room and the warm-up that the optical figures are stated for. */
export function readConditions(lines: readonly DatasheetLine[]): DraftPart<Conditions> {
  const optical = lines.filter((line) => mayStateLimits(line) && isAbout(line, 'optical'));
  const value: Conditions = {
    ambient: ambientIn(optical),
    warmup: warmupIn(optical),
    humidity: humidityIn(optical),
    illuminance: roomLightIn(optical),
  };
  const missing = [...(value.ambient ? [] : ['room temperature']), ...(value.warmup ? [] : ['warm-up time'])];
  const assumptions =
    optical[0] && missing.length > 0
      ? [
          `The optical tests on ${placeText(optical[0])} give no ${missing.join(' or ')}. Add your lab's to "conditions".`,
        ]
      : [];
  return { value, assumptions };
}

function ambientIn(lines: readonly DatasheetLine[]): Conditions['ambient'] {
  const matches = matchesIn(lines, AMBIENT);
  const match = matches.find(({ groups }) => groups[1]) ?? matches[0];
  if (!match) return undefined;
  const [typ, tolerance] = match.groups;
  return {
    typ: Number(typ),
    tolerance: Number(tolerance ?? USUAL_TOLERANCE),
    unit: '°C',
    source: match.line.section,
    note: tolerance ? undefined : `The datasheet says ${typ} °C; ±${USUAL_TOLERANCE} is the usual tolerance.`,
  };
}

/** The longest that is asked for. In a table, "min" is a minimum unless the row is about the warm-up. */
function warmupIn(lines: readonly DatasheetLine[]): Conditions['warmup'] {
  const prose = lines.filter(({ cells, text }) => cells.length <= 2 || /warm|minutes/i.test(text));
  return WARMUPS.flatMap((pattern) => matchesIn(prose, pattern))
    .map(({ groups: [time, unit], line }) => ({
      min: Number(time) * (/^h/i.test(unit!) ? 60 : 1),
      unit: 'min',
      source: line.section,
    }))
    .sort((a, b) => b.min - a.min)[0];
}

function humidityIn(lines: readonly DatasheetLine[]): Conditions['humidity'] {
  const [match] = matchesIn(lines, HUMIDITY);
  if (!match) return undefined;
  const [first, sign, second] = match.groups;
  const bounds =
    sign === '±' ? { typ: Number(first), tolerance: Number(second) } : { min: Number(first), max: Number(second) };
  return { ...bounds, unit: '%', source: match.line.section };
}

/** For "a dark room" with no figure, the suites have one of their own. */
function roomLightIn(lines: readonly DatasheetLine[]): Conditions['illuminance'] {
  const [match] = matchesIn(lines, ROOM_LIGHT);
  return match && { max: Number(match.groups[0]), unit: 'lx', source: match.line.section };
}
