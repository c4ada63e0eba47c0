import type { Edid } from '../../../measure/edid/edid.js';
import { matchModel } from '../../../measure/edid/identity.js';
import { NOT_FOUND } from '../../profile/draft-marks.js';
import { spellingOf } from './model.js';
import type { DraftPart } from './part.js';

export interface IdentifiedEdid {
  edid: Edid;
  source: string;
  names: string[];
  shortNames: string[];
}

// Dell's layout has five characters of a part number, and then the model without its first letters.
const DELL_LAYOUT = /^[0-9A-Z]{5} (\S.{0,6})$/;
const SHORTEST_NAME = 5;

/** Adds the names by which `edid_model` knows the panel, so that a unit with the datasheet's own EDID passes. */
export function withNames(
  { value, assumptions }: DraftPart<{ edid: Edid; source: string; place: string } | undefined>,
  model: string,
): DraftPart<IdentifiedEdid | undefined> {
  if (!value) return { value, assumptions };
  const { edid, source, place } = value;
  const result = (names: string[], shortNames: string[], ...more: string[]): DraftPart<IdentifiedEdid> => ({
    value: { edid, source, names, shortNames },
    assumptions: [...assumptions, ...more],
  });
  if (model === NOT_FOUND) return result([], []);
  const identity = {
    manufacturer: edid.manufacturer,
    productCodes: [edid.productCode],
    names: [model],
    shortNames: [],
  };
  const match = matchModel(edid, identity);
  if (match.kind === 'measured' && match.value === 1) return result([model], []);

  const isAlike = (text: string): boolean => {
    const spelling = spellingOf(text);
    const isPart = spelling.length >= SHORTEST_NAME && spellingOf(model).includes(spelling);
    return isPart || spelling.includes(spellingOf(model));
  };
  const short = edid.texts.flatMap((text) => DELL_LAYOUT.exec(text)?.[1] ?? []).find(isAlike);
  if (short) return result([model], [short]);
  const alike = edid.texts.find(isAlike);
  if (alike) {
    const doubt = `The EDID on ${place} calls the panel "${alike}". Keep that in edid.names only if it is enough to know the model.`;
    return result([model, alike], [], doubt);
  }
  const says = edid.texts.length > 0 ? ` It says "${edid.texts.join('", "')}".` : '';
  return result([model], [], `The EDID on ${place} does not name ${model}.${says} Compare it with a good unit's.`);
}
