import { exactly } from '../../base/interval.js';
import { absent, measured, type Measurement } from '../../base/measurement.js';
import { coded, type Reason } from '../../base/reason.js';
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
  const { productCode } = edid;
  if (edid.manufacturer !== identity.manufacturer.toUpperCase()) {
    const params = { maker: edid.manufacturer, expected: identity.manufacturer };
    return no(coded('edid-other-maker', params, `the maker is ${params.maker}, not ${params.expected}`));
  }

  const textWith = (claim: Claim): string | undefined => edid.texts.find((text) => claimOf(text, identity) === claim);
  const full = textWith('full');
  const short = textWith('short');
  const partial = textWith('partial');
  const other = textWith('other');
  const codeKnown = identity.productCodes.includes(productCode);
  if (!codeKnown && identity.productCodes.length > 0)
    return no(otherProductCode(productCode, identity, other ?? full ?? short ?? partial));

  const agreeing = full ?? short;
  if (other && agreeing) {
    return absent(
      coded(
        'edid-two-names',
        { name: agreeing, otherName: other },
        `the EDID names both "${agreeing}" and "${other}"; ${READ_THE_LABEL}`,
      ),
    );
  }
  if (other) return no(otherModel(other, identity));
  if (full)
    return yes(
      coded(
        'edid-names-model',
        { name: full, productCode },
        `the EDID names "${full}", with product code ${codeText(productCode)}`,
      ),
    );
  if (short && codeKnown) {
    return yes(
      coded(
        'edid-short-name',
        { name: short, productCode },
        `the EDID has Dell's shortened name "${short}", with product code ${codeText(productCode)}`,
      ),
    );
  }
  return absent(modelUnknown(productCode, short ?? partial));
}

function codeText(productCode: number): string {
  return hexNumber(productCode, 4);
}

function otherProductCode(
  productCode: number,
  { productCodes: expected }: EdidIdentity,
  name: string | undefined,
): Reason {
  const message = `the product code is ${codeText(productCode)}, not ${expected.map(codeText).join(' or ')}`;
  return name
    ? coded('edid-other-code-and-name', { productCode, expected, name }, `${message}; the EDID names "${name}"`)
    : coded('edid-other-code', { productCode, expected }, message);
}

function otherModel(name: string, { names }: EdidIdentity): Reason {
  return names.length > 0
    ? coded('edid-other-model', { name, expected: names }, `the EDID names "${name}", not ${names.join(' or ')}`)
    : coded('edid-not-the-model', { name }, `the EDID names "${name}", not the model`);
}

function modelUnknown(productCode: number, text: string | undefined): Reason {
  const ending = `and product code ${codeText(productCode)} alone does not identify a model; ${READ_THE_LABEL}`;
  return text
    ? coded('edid-partial-name', { text, productCode }, `the EDID's text "${text}" is not a full model name, ${ending}`)
    : coded('edid-no-name', { productCode }, `the EDID has no model text, ${ending}`);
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

function yes(note: Reason): Measurement {
  return measured(exactly(1), { note });
}

function no(note: Reason): Measurement {
  return measured(exactly(0), { note });
}
