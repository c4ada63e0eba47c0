import { reasonWith } from '../reason-with.js';
import type { Measurement } from '../../../src/base/measurement.js';
import { decodeEdid } from '../../../src/measure/edid/decode.js';
import { matchModel, type EdidIdentity } from '../../../src/measure/edid/identity.js';
import { buildEdid, dellText, type EdidParts } from '../../support/edid-files.js';

const V1: EdidIdentity = {
  manufacturer: 'AUO',
  productCodes: [0x313c],
  names: ['B140XW03 V1'],
  shortNames: ['B140XW3'],
};

function match(parts: EdidParts, identity = V1): Measurement {
  return matchModel(decodeEdid(buildEdid({ productCode: 0x313c, ...parts })), identity);
}

test.each([
  ['its full name', ['AUO', 'B140XW03 V1']],
  ['its name in other spacing and case', ['b140xw03-v1']],
  ["Dell's shortened name", [dellText('HPK92', 'B140XW3')]],
  ['its name twice', ['B140XW03 V1', 'AUO', 'B140XW03 V1']],
])('an EDID with %s is the model', (_, texts) => {
  expect(match({ texts })).toMatchObject({ kind: 'measured', value: 1, low: 1, high: 1 });
});

test.each<[string, EdidParts, string, string]>([
  ['another maker', { manufacturer: 'LGD', texts: ['B140XW03 V1'] }, 'the maker is LGD, not AUO', 'edid-other-maker'],
  [
    'another product code',
    { productCode: 0x303c, texts: ['B140XW03 V1'] },
    '0x303C, not 0x313C',
    'edid-other-code-and-name',
  ],
  ['another product code and no text', { productCode: 0x303c, texts: [] }, '0x303C, not 0x313C', 'edid-other-code'],
  [
    'the short name and another code',
    { productCode: 0x303c, texts: [dellText('C1JKP', 'B140XW3')] },
    '0x303C',
    'edid-other-code-and-name',
  ],
  ['another version', { texts: ['AUO', 'B140XW03 V0'] }, '"B140XW03 V0", not B140XW03 V1', 'edid-other-model'],
  ['a version that begins alike', { texts: ['B140XW03 V10'] }, '"B140XW03 V10"', 'edid-other-model'],
  ['another model under the same code', { texts: ['AUO', 'B140XTN03.1'] }, '"B140XTN03.1"', 'edid-other-model'],
  ["another model's shortened name", { texts: [dellText('CGRY3', 'B140XTN')] }, '"CGRY3 B140XTN"', 'edid-other-model'],
])('an EDID with %s is not the model', (_, parts, why, code) => {
  expect(match(parts)).toEqual({ kind: 'measured', value: 0, low: 0, high: 0, note: reasonWith(code, why) });
});

test.each([
  ['no text', [], 'no model text', 'edid-no-name'],
  ["only the maker's name", ['AUO', 'AU Optronics'], 'no model text', 'edid-no-name'],
  ['the model without its version', ['B140XW03'], 'not a full model name', 'edid-partial-name'],
  ['a short name without a part number', ['B140XW3'], 'not a full model name', 'edid-partial-name'],
  ['two models', ['B140XW03 V1', 'B140XW03 V0'], 'names both', 'edid-two-names'],
])('an EDID with %s leaves the model to the label', (_, texts, why, code) => {
  expect(match({ texts })).toEqual({ kind: 'absent', reason: reasonWith(code, new RegExp(`${why}.*type edid_model`)) });
});

test('where no product code is known, a full name identifies the model and a short one does not', () => {
  const identity = { ...V1, productCodes: [] };
  expect(match({ texts: ['B140XW03 V1'] }, identity)).toMatchObject({ value: 1 });
  expect(match({ texts: [dellText('HPK92', 'B140XW3')] }, identity).kind).toBe('absent');
});
