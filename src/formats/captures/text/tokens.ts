import type { ByteSource } from '../../../base/byte-source.js';
import { decodeLoosely } from '../../text/unicode.js';
import { type LineChunk, lineChunks } from './line-chunks.js';

const LF = 10;
const CR = 13;
const SPACE = 32;

/** Steps through the whitespace-separated words of a file. The current one is `bytes` from `start` to `end`. */
export class Tokens {
  bytes: Uint8Array = Buffer.alloc(0);
  start = 0;
  end = 0;
  line = 1;
  private readonly chunks: Generator<LineChunk>;

  constructor(source: ByteSource) {
    this.chunks = lineChunks(source, () => this.line);
  }

  /** False after the last word. */
  next(): boolean {
    for (let at = this.end; ; at = this.end = 0) {
      const { bytes } = this;
      for (; at < bytes.length && bytes[at]! <= SPACE; at++) {
        if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) this.line++;
      }
      if (at < bytes.length) {
        this.start = at;
        while (bytes[at]! > SPACE) at++;
        this.end = at;
        return true;
      }
      this.end = at;
      const chunk = this.chunks.next();
      if (chunk.done) return false;
      this.bytes = chunk.value.bytes;
    }
  }

  text(skip = 0): string {
    return decodeLoosely(this.bytes.subarray(this.start + skip, this.end));
  }
}
