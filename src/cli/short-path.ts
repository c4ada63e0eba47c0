import { isAbsolute, relative } from 'node:path';

/** The path from the working folder, if the file is inside it. */
export function shortPath(path: string): string {
  const fromHere = relative(process.cwd(), path);
  return fromHere.startsWith('..') || isAbsolute(fromHere) ? path : fromHere;
}

/** Where a report was written. */
export function reportLines({ report, pdf }: { report: string; pdf?: string }): string[] {
  return [`Report: ${shortPath(report)}`, ...(pdf ? [`PDF:    ${shortPath(pdf)}`] : [])];
}
