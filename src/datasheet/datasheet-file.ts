import { decodeText } from '../formats/text/decode.js';

export const LARGEST_PDF = 64 * 2 ** 20;
export const PDF_HEADER_BYTES = 1024;

export function hasPdfHeader(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, PDF_HEADER_BYTES)).includes('%PDF-');
}

export function datasheetText(bytes: Uint8Array, file: string): string {
  return decodeText(bytes, file, { expected: ['±', '°C', '℃', '≤'] }).text;
}
