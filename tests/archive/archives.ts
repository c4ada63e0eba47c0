import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { join, relative, sep } from 'node:path';
import { verify } from '../../src/archive/verify.js';
import { runLot, type RunOptions } from '../../src/run/run-lot.js';
import { folderOf, GOOD_OUTLINE, lotOf, sheetOf, type Files, type Readings } from '../support/lots.js';

/** A lot of B116XW01-V0 panels. Each row says how a unit departs from a good one, whose weight may be 235 g. */
export function outlineLot(rows: Readings[] = [{}], more: object = {}, files: Files = {}): string {
  const sheet = sheetOf(rows.map((row) => ({ ...GOOD_OUTLINE, ...row })));
  return lotOf('B116XW01-V0', ['mechanical'], { 'readings.csv': sheet, ...files }, more);
}

export async function seal(archive: string, lot = outlineLot(), key = '') {
  const { record, written } = await runLot(lot, { archive, key });
  return { ...written, record, id: record.run.id };
}

/** Seals a run and stops before it is indexed, as a station does that is switched off just then. */
export function sealUnindexed(archive: string, lot = outlineLot()): ReturnType<typeof seal> {
  return new Promise((resolve, reject) => {
    const onSealed: RunOptions['onSealed'] = (record, written) => {
      resolve({ ...written, record, id: record.run.id });
      throw new Error('switched off');
    };
    runLot(lot, { archive, key: '', onSealed }).catch(reject);
  });
}

export function copyOf(folder: string): string {
  const copy = folderOf();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort();
}

/** The files that `verify` complains of, from the folder that it was given. */
export function faultsIn(folder: string, options = {}): string[] {
  return verify(folder, options).problems.map(({ place }) => relative(folder, place!.file).replaceAll(sep, '/'));
}

export function hashOf(file: string): string {
  return createHash('sha256').update(readFileSync(file)).digest('hex');
}

export function edit(file: string, from: string | RegExp, to: string): void {
  const text = readFileSync(file, 'utf8');
  expect(text).toMatch(from);
  writeFileSync(file, text.replace(from, to));
}

/** What someone would do with sha256sum to cover up an edit. */
export function recomputeManifest(run: string): void {
  const paths = filesIn(run).filter((path) => !path.startsWith('SHA256SUMS'));
  writeFileSync(join(run, 'SHA256SUMS'), paths.map((path) => `${hashOf(join(run, path))}  ${path}\n`).join(''));
}
