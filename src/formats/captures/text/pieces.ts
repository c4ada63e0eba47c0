import { readInto, type ByteSource } from '../../../base/byte-source.js';
import { InputError } from '../../../base/input-error.js';
import { LIMITS } from '../limits.js';
import type { RowBatch, RowShape } from './batch.js';
import type { ClockOrigin } from './iso-time.js';
import { afterLine, endOfLines } from './line-chunks.js';
import { RowScanner, type ScanState } from './row-scanner.js';
import type { ByteRange } from './utf8-reader.js';

/** How a file's rows are cut into pieces. Piece n has the lines that begin in the nth `pieceBytes` after `start`. */
export interface PieceLayout {
  shape: RowShape;
  origin: ClockOrigin | undefined;
  start: number;
  pieceBytes: number;
}

export interface ScannedPiece extends ByteRange, ScanState {
  rows: number;
}

const LF = 10;

/** The byte before a piece, the piece, the rest of its last line, a CRLF, and a mark that stops a search. */
export function bufferBytes({ pieceBytes }: PieceLayout): number {
  return 1 + pieceBytes + LIMITS.lineBytes + 2 + 1;
}

/** Scans pieces of a file in any order, each as though nothing came before it. */
export class PieceScanner {
  private readonly bytes: Buffer;

  constructor(
    private readonly source: ByteSource,
    private readonly pieceLayout: PieceLayout,
  ) {
    this.bytes = Buffer.allocUnsafe(bufferBytes(pieceLayout));
  }

  /**
   * Undefined if the piece has a fault or the file's last line. Those are for the scanner that knows what came before.
   * The piece's bytes are put in `copy`, unless that is empty.
   */
  scan(index: number, batch: RowBatch, copy: Uint8Array): ScannedPiece | undefined {
    try {
      return this.scanOrThrow(index, batch, copy);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  private scanOrThrow(index: number, batch: RowBatch, copy: Uint8Array): ScannedPiece | undefined {
    const { source, bytes } = this;
    const { shape, origin, pieceBytes } = this.pieceLayout;
    const offset = this.pieceLayout.start + index * pieceBytes - 1;
    const filled = readInto(source, offset, bytes.subarray(0, Math.min(bytes.length - 1, source.size - offset))).length;
    if (filled <= pieceBytes) return undefined;
    bytes[filled] = LF;
    const start = afterLine(bytes, 0);
    const end = afterLine(bytes, pieceBytes);
    if (end >= filled) return undefined;
    if (copy.length > 0) copy.set(bytes.subarray(start, end));
    const scanner = new RowScanner(source, shape, origin);
    batch.rows = 0;
    for (let at = start; at < end;) {
      // One byte more shows that a final CR is a whole line end.
      const stop = Math.min(end, endOfLines(bytes, at, end + 1));
      if (stop === at || scanner.fill(batch, bytes.subarray(0, stop), at) < stop) return undefined;
      at = stop;
    }
    if (scanner.origin !== origin) return undefined;
    return { start: offset + start, end: offset + end, rows: batch.rows, ...scanner.state };
  }
}
