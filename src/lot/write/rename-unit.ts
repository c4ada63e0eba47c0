import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { csvLine } from '../../base/csv.js';
import { moveFile, replaceFile } from '../../base/durable-file.js';
import { serialKey } from '../../base/serial.js';
import { cleanCell } from '../../formats/tables/grid.js';
import { surveyLot } from '../lot-folder.js';
import { folderName } from '../names.js';
import type { UnitSources } from '../unit-sources.js';
import { HEADING, SERIAL_CELL, serialCell } from './station-sheet.js';

const STATION_SHEET = /^readings-station(?:-\d+)?\.csv$/;
// Each byte stays one character, so that the rest of the sheet is written back exactly as it was.
const BYTES = 'latin1';

/** Each sheet that is still in the station's form, as its lines, with the indexes of those of one serial. */
function stationLines(folder: string, serial: string): { path: string; lines: string[]; own: number[] }[] {
  const key = serialKey(serial);
  const isOwn = (line: string): boolean => {
    const [cell, quoted, bare = ''] = SERIAL_CELL.exec(line) ?? [];
    const text = Buffer.from(quoted?.replaceAll('""', '"') ?? bare, BYTES).toString();
    return cell !== undefined && serialKey(cleanCell(text)) === key;
  };
  return readdirSync(folder)
    .filter((name) => STATION_SHEET.test(name))
    .flatMap((name) => {
      const path = join(folder, name);
      const bytes = readFileSync(path);
      if (!bytes.subarray(0, HEADING.length).equals(HEADING)) return [];
      const lines = bytes.toString(BYTES).split('\n');
      return { path, lines, own: lines.flatMap((line, index) => (index > 0 && isOwn(line) ? index : [])) };
    });
}

/** Whether `renameUnit` would reach all of a unit: its rows are the station's own, and its files are in one folder. */
export function canRenameUnit(folder: string, { serial, rows, files }: UnitSources): boolean {
  const folders = new Set(files.map(({ name, local }) => name.slice(0, -local.length)));
  const lines = stationLines(folder, serial).reduce((sum, { own }) => sum + own.length, 0);
  return folders.size <= 1 && lines === rows.length;
}

/** Gives a unit's lines and its folder another serial. If it is cut short, it can be called again. */
export function renameUnit(folder: string, from: string, to: string): void {
  const cell = Buffer.from(csvLine([serialCell(to), '']).trimEnd()).toString(BYTES);
  for (const { path, lines, own } of stationLines(folder, from)) {
    for (const index of own) lines[index] = lines[index]!.replace(SERIAL_CELL, () => cell);
    if (own.length > 0) replaceFile(path, Buffer.from(lines.join('\n'), BYTES));
  }
  const folders = surveyLot(folder).units.filter(({ serial }) => serialKey(serial) === serialKey(from));
  const own = folders.find(({ files }) => files.length > 0) ?? folders[0];
  if (own) moveFile(join(folder, own.name), join(folder, dirname(own.name), folderName(to)));
}
