import { coded } from '../base/reason.js';
import { Refusal } from '../base/refusal.js';

/** The name that a new lot's file is given. */
export const LOT_FILE = 'lot.yaml';
/** Every name under which a lot's file is found. */
export const LOT_FILE_PATTERN = /^lot\.ya?ml$/i;
export const UNITS_FOLDER = 'units';
/** Where the app keeps dropped files until it is known whose they are. */
export const UNPLACED_FOLDER = 'unplaced';
/** Hidden files, and those that Windows, macOS and Excel leave in a folder. */
export const IGNORED_NAME = /^(?:\.|~\$|thumbs\.db$|desktop\.ini$|__macosx$)/i;
/** The largest sample of the standard's tables is 3150. */
export const MAX_UNITS = 50_000;

const LONGEST_NAME = 60;
export const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|conin\$|conout\$) *(?:\.|$)/i;
const FORBIDDEN_CHARACTER = /["%*/:<>?\\|]/g;
const ENCODED_CHARACTER = /%(2[25AF]|3[ACEF]|[57]C)/gi;
const FULL_WIDTH_OFFSET = 0xfee0;

const fullWidth = (character: string): string => String.fromCharCode(character.charCodeAt(0) + FULL_WIDTH_OFFSET);

/**
 * A serial or a lot's number as a name that every system allows. A forbidden character is written as in a URL: A%2F17
 * for A/17. Where the whole name is reserved, such as `..` or `CON`, one character is written full width, which
 * `serialKey` folds back.
 */
export function folderName(text: string): string {
  const encoded = text.replace(FORBIDDEN_CHARACTER, (one) => `%${one.charCodeAt(0).toString(16).toUpperCase()}`);
  const isReserved = WINDOWS_DEVICE.test(encoded) || IGNORED_NAME.test(encoded);
  return (isReserved ? encoded.replace(/^./, fullWidth) : encoded).replace(/\.$/, fullWidth);
}

/** `name` is a path from the lot's folder. */
export function isUnplaced(name: string): boolean {
  return name.startsWith(`${UNPLACED_FOLDER}/`);
}

/** The inverse of `folderName`. */
export function serialOfFolder(name: string): string {
  return name.replace(ENCODED_CHARACTER, (_, code: string) => String.fromCharCode(parseInt(code, 16))).normalize('NFC');
}

/** The path of a new unit's folder from the lot's, with forward slashes. */
export function unitFolderPath(serial: string): string {
  return `${UNITS_FOLDER}/${folderName(serial)}`;
}

/** A serial or a lot's number as it was scanned, without invisible marks or spaces around it. */
export function cleanName(text: string, what: string): string {
  const name = text
    .replace(/\p{Cf}/gu, '')
    .trim()
    .normalize('NFC');
  if (name === '') throw new Refusal(coded('name-blank', { what }, `The ${what} is blank. Scan or type it.`));
  if (/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u.test(name))
    throw new Refusal(
      coded(
        'name-has-control-character',
        { what },
        `The ${what} holds a control character. Check the scanner's settings, or type it.`,
      ),
    );
  if ([...name].length > LONGEST_NAME)
    throw new Refusal(
      coded(
        'name-too-long',
        { what, limit: LONGEST_NAME },
        `The ${what} is longer than ${LONGEST_NAME} characters. Was it scanned twice, or the wrong code?`,
      ),
    );
  return name;
}
