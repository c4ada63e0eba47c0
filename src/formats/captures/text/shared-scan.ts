import type { Batch } from './batch.js';
import { lineStartAfter } from './line-chunks.js';
import { PieceRing, planRing, type RingPlan } from './piece-ring.js';
import type { RowScanner } from './row-scanner.js';
import { isUtf16 } from './utf8-reader.js';

/** The means to have other threads scan parts of one file. */
export interface Sharing {
  pieceBytes: number;
  /** Starts threads that each call `help` on the ring. The scan finishes whether or not they do. */
  startHelpers(plan: RingPlan): void;
}

/**
 * The same rows and faults as the scanner's own batches. Whatever is not in a piece that it can adopt it scans itself,
 * and so it alone meets the header, the last line and every fault.
 */
export function* sharedBatches(scanner: RowScanner, sharing: Sharing): Generator<Batch> {
  const { source, shape } = scanner;
  const { pieceBytes } = sharing;
  const start = isUtf16(source) ? undefined : lineStartAfter(source, Math.ceil(pieceBytes / 4));
  if (start === undefined) {
    yield* scanner.batches();
    return;
  }
  yield* scanner.batches({ start: 0, end: start });
  const plan = planRing({ shape, origin: scanner.origin, start, pieceBytes }, source.size);
  const ring = new PieceRing(source, plan);
  let position = start;
  try {
    sharing.startHelpers(plan);
    for (const { piece, batch } of ring.inOrder()) {
      if (piece.start > position) yield* scanner.batches({ start: position, end: piece.start });
      position = piece.start;
      batch.linesBefore = scanner.seen.lines;
      if (!scanner.adopt(piece)) continue;
      position = piece.end;
      yield batch;
    }
  } finally {
    ring.close();
  }
  yield* scanner.batches({ start: position, end: source.size });
}
