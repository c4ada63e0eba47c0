import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/command.js';

export interface CodeBlock {
  language: string;
  /** The file that the reader saves this text in. */
  file?: string;
  /** The text goes at the end of the file. */
  append: boolean;
  /** The text replaces this line of the file, counted from 1. */
  line?: number;
  text: string;
}

const FENCE = /^```(\w*)(?: file=(\S+))?( append)?(?: line=(\d+))?\n(.*?)^```$/gms;

export function readPage(path: string): string {
  return readFileSync(join(ROOT, path), 'utf8');
}

export function codeBlocksOf(page: string): CodeBlock[] {
  return [...page.matchAll(FENCE)].map(([, language, file, append, line, text]) => ({
    language: language!,
    file,
    append: append !== undefined,
    line: line === undefined ? undefined : Number(line),
    text: text!,
  }));
}

export function proseOf(page: string): string {
  return page.replace(FENCE, '');
}
