import type { RowBatch } from './batch.js';
import { lineStartAfter } from './line-chunks.js';
import { PieceRing, allocateRing } from './piece-ring.js';
import type { RowScanner } from './row-scanner.js';
import type { Sharing } from './sharing.js';
import { isUtf16 } from './utf8-reader.js';

/**
 * The same rows and faults as the scanner's own batches. Whatever is not in a piece that it can adopt it scans itself,
 * and so it alone meets the header, the last line and every fault.
 */
export function* sharedBatches(scanner: RowScanner, sharing: Sharing): Generator<RowBatch> {
  const { source, shape } = scanner;
  const { pieceBytes } = sharing;
  const start = isUtf16(source) ? undefined : lineStartAfter(source, Math.ceil(pieceBytes / 4));
  if (start === undefined) {
    yield* scanner.batches();
    return;
  }
  yield* scanner.batches({ start: 0, end: start });
  const layout = allocateRing({ shape, origin: scanner.origin, start, pieceBytes }, source);
  const ring = new PieceRing(source.hashing?.unhashed ?? source, layout);
  let position = start;
  try {
    sharing.startHelpers(layout);
    for (const { piece, batch, bytes } of ring.inOrder()) {
      // Pieces overlap only if the file is being written to.
      if (piece.start < position) continue;
      if (piece.start > position) yield* scanner.batches({ start: position, end: piece.start });
      position = piece.start;
      batch.linesBefore = scanner.state.lines;
      if (!scanner.adopt(piece)) continue;
      source.hashing?.add(bytes, piece.start);
      position = piece.end;
      yield batch;
    }
  } finally {
    ring.close();
  }
  yield* scanner.batches({ start: position, end: source.size });
}
