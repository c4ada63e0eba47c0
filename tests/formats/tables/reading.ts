import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { InputError } from '../../../src/base/input-error.js';
import { textOf, type Grid } from '../../../src/formats/tables/grid.js';
import { readGrids } from '../../../src/formats/tables/read-grids.js';

export function gridsOf(content: string | Uint8Array): Grid[] {
  return readGrids(typeof content === 'string' ? strToU8(content) : content, 'f', { headingScore: () => 0 });
}

export function textsOf(grid: Grid | undefined): string[][] | undefined {
  return grid?.rows.map(({ cells }) => cells.map(textOf));
}

/** The code and parameters of a refusal. Undefined if the file is read. Any other error is thrown. */
export function refusalOf(content: string | Uint8Array): Record<string, unknown> | undefined {
  try {
    gridsOf(content);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { code: error.problems[0]!.code, ...error.problems[0]!.params };
  }
}

export function zipOf(parts: Record<string, string>): Uint8Array {
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

/** One workbook in the 1904 date system, written by XlsxWriter and saved in each format by LibreOffice 7.4. */
export function savedForm(extension: 'xlsx' | 'xls' | 'ods'): Buffer {
  return readFileSync(new URL(`../../fixtures/workbooks/form.${extension}`, import.meta.url));
}
