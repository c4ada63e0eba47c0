import { NOT_FOUND } from '../../profile/draft-marks.js';
import { anywhere, wordsOf } from '../phrase.js';
import { filled, type TextLine } from '../text/line.js';
import { PANEL_WORDS } from './panel-words.js';
import type { DraftPart } from './part.js';

const MAKERS = Object.entries(PANEL_WORDS.makers).map(([maker, { names, models }]) => ({
  maker,
  names: anywhere(names),
  models: models === undefined ? undefined : new RegExp(`^(?:${models})`),
}));
const COMPANY =
  /^(?:[a-z ]{3,15}: ?)?([a-z][a-z &.-]{2,50}?),? ?\b(?:co\b[., ]*ltd|corp(?:oration)?|inc|ltd|limited|gmbh)\b\.?$/i;
const CUSTOMER = /^\W*(?:customer|buyer|to)\b/i;

/** A customer, or the maker of a chip or of the glass, may be named too. So the cover and the running heads come first. */
export function readMaker(front: readonly TextLine[], lines: readonly TextLine[], model: string): DraftPart<string> {
  const own = front.filter(({ text }) => !CUSTOMER.test(text));
  const byModel = MAKERS.find(({ models }) => models?.test(model))?.maker;
  const named = (some: readonly TextLine[]): string | undefined => {
    const makers = makersIn(some);
    return makers.find((maker) => maker === byModel) ?? makers[0];
  };
  const inBody = named(lines.filter(({ text }) => !CUSTOMER.test(text)));
  const maker = named(own) ?? (inBody === byModel ? inBody : undefined) ?? companyIn(own);
  if (maker) return { value: maker, assumptions: [] };
  const guess = byModel ?? inBody;
  return guess
    ? { value: guess, assumptions: [`The cover does not name the maker in text. Check that it is ${guess}.`] }
    : { value: NOT_FOUND, assumptions: [`The maker was ${NOT_FOUND}. Fill in panel.maker.`] };
}

/** The known makers that some lines name, the most often named first. */
function makersIn(lines: readonly TextLine[]): string[] {
  const texts = lines.map(({ text }) => wordsOf(text));
  return MAKERS.map(({ maker, names }) => ({ maker, count: texts.filter((text) => names.test(text)).length }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ maker }) => maker);
}

function companyIn(lines: readonly TextLine[]): string | undefined {
  return lines.flatMap(({ cells }) => filled(cells)).flatMap((text) => COMPANY.exec(text)?.[1] ?? [])[0];
}
