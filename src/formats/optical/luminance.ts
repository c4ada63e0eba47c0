import { fileError } from '../../base/byte-source.js';
import { coded } from '../../base/reason.js';
import { patchesOf, type Patch } from '../../measure/colour.js';
import type { CgatsTable } from './cgats.js';
import { readNumbers } from './numbers.js';

// A file is normalised to one reading of white; the others drift from it by a percent or so.
const WHITE_DRIFT = 5;

/** What to multiply the table's XYZ by to have cd/m². Undefined if the readings are only relative. */
export function luminanceFactor(table: CgatsTable, patches: readonly Patch[], file: string): number | undefined {
  if (!isNormalised(table, patches, file)) return 1;
  const white = table.keywords.get('LUMINANCE_XYZ_CDM2');
  if (!white) return undefined;
  const cells = white.text.split(/\s+/).map((text) => ({ text, line: white.line }));
  const [, luminance = 0] = readNumbers(cells, file);
  if (cells.length === 3 && luminance > 0) return luminance / 100;
  const message = 'LUMINANCE_XYZ_CDM2 must be the X, Y and Z of white, with Y above 0. Export the file again.';
  throw fileError(file, coded('cgats-white-luminance-invalid', {}, message), white.line);
}

function isNormalised(table: CgatsTable, patches: readonly Patch[], file: string): boolean {
  const whites = patchesOf('white', patches).map(({ xyz }) => xyz[1]);
  const couldBe = whites.length === 0 || whites.some((white) => Math.abs(white - 100) <= WHITE_DRIFT);
  const stated = table.keywords.get('NORMALIZED_TO_Y_100');
  if (!stated) {
    if (table.kind === 'CTI3' || table.keywords.has('LUMINANCE_XYZ_CDM2')) return couldBe || whites.includes(1);
    return whites.some((white) => Math.abs(white - 100) < 0.005 || white === 1);
  }

  const answer = stated.text.toUpperCase();
  if (answer === 'NO' || (answer === 'YES' && couldBe)) return answer === 'YES';
  if (answer === 'YES') {
    const message = `NORMALIZED_TO_Y_100 is "YES", but white has Y = ${whites[0]}. Write "NO" if the readings are in cd/m².`;
    throw fileError(file, coded('cgats-not-normalised', { whiteY: whites[0] }, message), stated.line);
  }
  const message = `NORMALIZED_TO_Y_100 is "${stated.text}". Write "YES" or "NO".`;
  throw fileError(file, coded('cgats-normalised-unclear', { text: stated.text }, message), stated.line);
}
