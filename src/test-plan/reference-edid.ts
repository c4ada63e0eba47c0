import { InputError } from '../base/input-error.js';
import { coded } from '../base/reason.js';
import type { Located } from '../base/yaml/document.js';
import type { Profile } from './profile.js';

const DIGITS_IN_BLOCK = 256;

/** The EDID that the datasheet prints, where the profile gives it. */
export function referenceEdid(profile: Located<Profile>): Uint8Array | undefined {
  const digits = profile.value.edid?.bytes?.replace(/\s+/g, '');
  if (digits === undefined) return undefined;
  if (digits.length % DIGITS_IN_BLOCK === 0 && /^[0-9a-f]+$/i.test(digits)) return Buffer.from(digits, 'hex');
  throw new InputError({
    place: profile.at('edid', 'bytes'),
    ...coded(
      'reference-edid-cut',
      { bytes: digits.length / 2 },
      `the EDID must be blocks of 128 bytes in hex; this has ${digits.length / 2}. Check it against the datasheet.`,
    ),
  });
}
