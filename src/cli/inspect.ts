import { writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { InputError } from '../base/input-error.js';
import { helpersEnded, onWorkerFailure } from '../base/threads.js';
import { inspectFiles, type Inspected } from '../run/inspect-file.js';
import { describe, type FileDescription } from './describe-file.js';
import { describeAsLog, isLikelyLog } from './inspect-as-log.js';
import { describeAsSheet, isBesideLotFile, mustBeSheet } from './inspect-as-sheet.js';
import { printable, printJson, printLines } from './print.js';

export interface InspectFlags {
  plot?: string | true;
  profile?: string;
  json?: true;
}

export async function inspect(files: readonly string[], flags: InspectFlags): Promise<void> {
  const { plot, json } = flags;
  const inspected = await inspectAny(files, flags);
  const { data, lines } = 'kind' in inspected ? describe(inspected) : inspected;
  const name = files.map((file) => basename(file)).join(' + ');
  const page = plot === undefined ? undefined : resolve(plot === true ? `${basename(files[0]!)}.html` : plot);
  if (page) await writePlot(page, name, inspected, lines);
  if (json) printJson({ ...data, plot: page });
  else printLines([name, ...lines, ...(page ? ['', `Plot: ${page}`] : [])]);
}

/** A text may be a sheet, a meter's log or an instrument's file. What its name and place make likelier is tried first. */
async function inspectAny(
  files: readonly string[],
  { plot, profile, json }: InspectFlags,
): Promise<Inspected | FileDescription> {
  const [path] = files;
  if (path === undefined || files.length > 1) return inspectAndWarn(files);
  const isSheet = profile !== undefined || mustBeSheet(path);
  // A log with a column of times is also a waveform, which is what a plot shows and what programs expect.
  const log = isLikelyLog(path) && !plot && !json ? await describeAsLog(path, profile) : undefined;
  const likely =
    log ?? (isSheet || isBesideLotFile(path) ? await describeAsSheet(path, profile, 'measurements') : undefined);
  try {
    return likely ?? (await inspectAndWarn(files));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const instead =
      (await describeAsSheet(path, profile, isBesideLotFile(path) ? 'question' : 'measurements')) ??
      (await describeAsLog(path, profile)) ??
      (isSheet && (await describeAsSheet(path, profile, 'none')));
    if (!instead) throw error;
    return instead;
  }
}

async function inspectAndWarn(files: readonly string[]): Promise<Inspected> {
  const stopListening = onWorkerFailure(({ message }) => console.error(printable(`warning: ${message}`)));
  try {
    return inspectFiles(files);
  } finally {
    await helpersEnded();
    stopListening();
  }
}

async function writePlot(
  page: string,
  name: string,
  inspected: Inspected | FileDescription,
  lines: readonly string[],
): Promise<void> {
  if (!('kind' in inspected))
    throw new InputError({ place: { file: name }, message: 'a sheet or a log has no plot. Leave out --plot.' });
  // "inspect --plot a.csv b.csv" must not write over a.csv.
  if (!/\.html?$/i.test(page)) {
    throw new InputError({
      place: { file: page },
      message: "the page's name must end in .html. Put --plot after the files to inspect.",
    });
  }
  const { filePage } = await import('../report/file-page.js');
  const shown = inspected.kind === 'waveform' ? { traces: inspected.traces } : { colours: coloursOf(inspected) };
  try {
    writeFileSync(page, filePage({ name, lines, ...shown }));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new InputError({
      place: { file: page },
      message: `the page cannot be written (${code}). Give --plot another path.`,
    });
  }
}

function coloursOf(inspected: Exclude<Inspected, { kind: 'waveform' }>): Record<string, { x: number; y: number }> {
  if (inspected.kind === 'edid') return inspected.edids[0]!.chromaticity;
  const { quantities } = inspected;
  const names = Object.keys(quantities).flatMap((id) => /^(.+)_x$/.exec(id)?.[1] ?? []);
  return Object.fromEntries(names.map((name) => [name, { x: quantities[`${name}_x`]!, y: quantities[`${name}_y`]! }]));
}
