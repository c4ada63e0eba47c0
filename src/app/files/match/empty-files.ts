import { statSync } from 'node:fs';
import { readHead, withFileSource } from '../../../base/byte-source.js';
import { unlessFaulty } from '../../../base/input-error.js';
import { decodeText } from '../../../formats/text/decode.js';
import type { LotFile } from '../../../lot/lot-folder.js';

/** What a file that is meant as data lacks. */
export type Lack = 'content' | 'samples';

const HEAD_BYTES = 64 * 1024;
const TABLE = /\.[ct]sv$/i;
const SCOPE_HEADINGS = /^"?(?:time|x-axis|x|seconds?)\b[^,;\t]*[,;\t]|[,;\t]"?ch(?:annel)? ?\d/i;

export const headOf = ({ path, name }: LotFile, bytes = HEAD_BYTES): Buffer =>
  withFileSource(path, name, (source) => Buffer.from(readHead(source, bytes)));

/** The lines at the top of a text, without the blank ones. None if it is no text. */
export function firstLines(file: LotFile): string[] {
  const text = unlessFaulty(() => decodeText(headOf(file), file.name).text) ?? '';
  return text.split(/[\r\n]+/).filter((line) => /[^\s,;]/.test(line));
}

/** A save or a copy that went wrong leaves no bytes, only zeros, or headings with nothing under them. */
export function lackOf(file: LotFile): Lack | undefined {
  const head = unlessFaulty(() => headOf(file));
  if (head?.every((byte) => byte <= 0x20)) return 'content';
  if (!head || !/\.(?:[ct]sv|txt)$/i.test(file.name) || statSync(file.path).size > HEAD_BYTES) return undefined;
  const lines = firstLines(file);
  const isTable = TABLE.test(file.name);
  return (isTable && lines.length === 1) || SCOPE_HEADINGS.test(lines.at(-1) ?? '') ? 'samples' : undefined;
}
