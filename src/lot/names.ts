import { Refusal } from '../base/refusal.js';

const LONGEST_NAME = 60;
const DEVICE = /^(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|conin\$|conout\$) *(?:\.|$)/i;
const PASSED_OVER = /^(?:\.|~\$|thumbs\.db$|desktop\.ini$|__macosx$)/i;

const fullWidth = (character: string): string => String.fromCharCode(character.charCodeAt(0) + 0xfee0);

/**
 * A serial or a lot's number as a name that every system allows. Where the trouble is the name as a whole, such as
 * `..` or `CON`, a character is written full width: serials are compared in a form that folds it back.
 */
export function folderName(text: string): string {
  const encoded = text.replace(/["%*/:<>?\\|]/g, (one) => `%${one.charCodeAt(0).toString(16).toUpperCase()}`);
  const isReserved = DEVICE.test(encoded) || PASSED_OVER.test(encoded);
  return (isReserved ? encoded.replace(/^./, fullWidth) : encoded).replace(/\.$/, fullWidth);
}

/** A serial or a lot's number as it was scanned, less the spaces and invisible marks about it. */
export function cleanName(text: string, what: string): string {
  const name = text
    .replace(/\p{Cf}/gu, '')
    .trim()
    .normalize('NFC');
  if (name === '') throw new Refusal(`The ${what} is blank. Scan or type it.`);
  if (/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u.test(name))
    throw new Refusal(`The ${what} holds a control character. Check the scanner's settings, or type it.`);
  if ([...name].length > LONGEST_NAME)
    throw new Refusal(
      `The ${what} is longer than ${LONGEST_NAME} characters. Was it scanned twice, or the wrong code?`,
    );
  return name;
}
