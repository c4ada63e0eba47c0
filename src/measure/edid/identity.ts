import { exactly } from '../../base/interval.js';
import { absent, measured, type Measurement } from '../../base/measurement.js';
import type { Edid } from './edid.js';
import { hexNumber } from './hex.js';

export interface EdidIdentity {
  /** The three-letter PNP id. */
  manufacturer: string;
  /** Empty where the codes are not known: then only a full name identifies the model. */
  productCodes: readonly number[];
  names: readonly string[];
  /** The model as Dell's layout shortens it, without the part number. */
  shortNames: readonly string[];
}

/** What one text says of the model. `partial` agrees with the name but stops short of it; `none` names no model. */
type Claim = 'full' | 'short' | 'partial' | 'other' | 'none';

// Five characters of Dell part number, a revision byte (a space, once decoded) and at most seven of the model.
const DELL_LAYOUT = /^[0-9A-Z]{5} (\S.{0,6})$/;
const READ_THE_LABEL = 'read the label and type edid_model as yes or no';

/** 1 if the EDID is that of the model, 0 if it is another's, absent if it does not say. */
export function matchModel(edid: Edid, identity: EdidIdentity): Measurement {
  const code = hexNumber(edid.productCode, 4);
  const model = identity.names.join(' or ') || 'the model';
  if (edid.manufacturer !== identity.manufacturer.toUpperCase()) {
    return no(`the maker is ${edid.manufacturer}, not ${identity.manufacturer}`);
  }

  const said = (claim: Claim): string | undefined => edid.texts.find((text) => claimOf(text, identity) === claim);
  const [full, short, partial, other] = [said('full'), said('short'), said('partial'), said('other')];
  const codeKnown = identity.productCodes.includes(edid.productCode);
  if (!codeKnown && identity.productCodes.length > 0) {
    const wanted = identity.productCodes.map((productCode) => hexNumber(productCode, 4)).join(' or ');
    const name = other ?? full ?? short ?? partial;
    return no(`the product code is ${code}, not ${wanted}${name ? `; the EDID names "${name}"` : ''}`);
  }

  const agreeing = full ?? short;
  if (other && agreeing) return absent(`the EDID names both "${agreeing}" and "${other}"; ${READ_THE_LABEL}`);
  if (other) return no(`the EDID names "${other}", not ${model}`);
  if (full) return yes(`the EDID names "${full}", with product code ${code}`);
  if (short && codeKnown) return yes(`the EDID has Dell's shortened name "${short}", with product code ${code}`);

  const fragment = short ?? partial;
  const found = fragment ? `the EDID's text "${fragment}" is not a full model name` : 'the EDID has no model text';
  return absent(`${found}, and product code ${code} alone does not identify a model; ${READ_THE_LABEL}`);
}

function claimOf(text: string, { manufacturer, names, shortNames }: EdidIdentity): Claim {
  const upper = text.toUpperCase();
  const maker = `${manufacturer.toUpperCase()} `;
  const unprefixed = upper.startsWith(maker) ? upper.slice(maker.length) : upper;
  const shortened = DELL_LAYOUT.exec(upper)?.[1];
  const among = (list: readonly string[], name: string): boolean => list.map(spelling).includes(spelling(name));

  if (among(names, upper) || among(names, unprefixed)) return 'full';
  if (shortened && among(shortNames, shortened)) return 'short';
  const named = [unprefixed, shortened ?? ''].filter(looksLikeModel).map(spelling);
  if (named.length === 0) return 'none';
  const begins = (part: string): boolean => [...names, ...shortNames].some((name) => spelling(name).startsWith(part));
  return named.some(begins) ? 'partial' : 'other';
}

/** Makers' names, plant codes and the like have no word that is this long and mixes letters with digits. */
function looksLikeModel(text: string): boolean {
  return text.split(' ').some((word) => spelling(word).length >= 6 && /[A-Z]/.test(word) && /\d\d/.test(word));
}

function spelling(name: string): string {
  return name.toUpperCase().replace(/[^0-9A-Z]/g, '');
}

function yes(note: string): Measurement {
  return measured(exactly(1), { note });
}

function no(note: string): Measurement {
  return measured(exactly(0), { note });
}
