import type { ByteSource } from '../../../base/byte-source.js';
import type { RowBatch } from './batch.js';
import { bufferBytes, PieceScanner, type PieceLayout, type ScannedPiece } from './pieces.js';

/** All that another thread needs to join in, apart from the file. */
export interface RingLayout extends PieceLayout {
  pieces: number;
  control: Int32Array;
  /** `bytes` has the piece as it was scanned, to be hashed. It is empty if the file is not being hashed. */
  slots: { piece: Float64Array; cells: Float64Array; lines: Float64Array; bytes: Uint8Array }[];
}

const SLOTS = 8;
const FIELDS: readonly (keyof ScannedPiece)[] = [
  'start',
  'end',
  'rows',
  'lines',
  'decimalMark',
  'largestTimeMantissa',
  'finestTimePower',
  'clockDecimals',
];
// In `control`: how many pieces are claimed, how many are done with, and one more than the piece that each slot holds.
const CLAIMED = 0;
const RELEASED = 1;
const HELD = 2;
// A piece takes milliseconds. After this long its thread is taken to be dead.
const PIECE_TIMEOUT_MS = 5000;

export function allocateRing(pieceLayout: PieceLayout, { size, hashing }: ByteSource): RingLayout {
  const { shape, start, pieceBytes } = pieceLayout;
  const width = shape.numeric.length;
  // A row has at least a byte for each cell. Memory that is never written to is never taken.
  const rows = Math.ceil(pieceBytes / width) + 1;
  const doubles = (length: number): Float64Array => new Float64Array(new SharedArrayBuffer(8 * length));
  return {
    ...pieceLayout,
    pieces: Math.floor((size - start) / pieceBytes),
    control: new Int32Array(new SharedArrayBuffer(4 * (HELD + SLOTS))),
    slots: Array.from({ length: SLOTS }, () => ({
      piece: doubles(FIELDS.length),
      cells: doubles(rows * width),
      lines: doubles(rows),
      bytes: new Uint8Array(new SharedArrayBuffer(hashing ? bufferBytes(pieceLayout) : 0)),
    })),
  };
}

/** One thread's view of a ring of slots in shared memory. Any thread scans pieces into it; one takes them out in order. */
export class PieceRing {
  private readonly scanner: PieceScanner;

  constructor(
    source: ByteSource,
    private readonly layout: RingLayout,
  ) {
    this.scanner = new PieceScanner(source, layout);
  }

  /** Scans pieces until there are none left. */
  help(): void {
    const { control, pieces } = this.layout;
    for (;;) {
      const released = Atomics.load(control, RELEASED);
      if (Atomics.load(control, CLAIMED) >= pieces) return;
      if (!this.scanNext()) Atomics.wait(control, RELEASED, released);
    }
  }

  /** The pieces that could be scanned, each valid until the next. While one is not ready, this thread scans others. */
  *inOrder(): Generator<{ piece: ScannedPiece; batch: RowBatch; bytes: Uint8Array }> {
    const { control, pieces, slots } = this.layout;
    for (let index = 0; index < pieces; index++) {
      const slot = index % SLOTS;
      for (let held: number; (held = Atomics.load(control, HELD + slot)) !== index + 1;) {
        if (!this.scanNext() && Atomics.wait(control, HELD + slot, held, PIECE_TIMEOUT_MS) === 'timed-out') return;
      }
      const piece = {} as ScannedPiece;
      FIELDS.forEach((field, at) => (piece[field] = slots[slot]!.piece[at]!));
      const bytes = slots[slot]!.bytes.subarray(0, piece.end - piece.start);
      if (piece.end > 0) yield { piece, batch: this.batchIn(slot, piece.rows | 0), bytes };
      Atomics.store(control, RELEASED, index + 1);
      Atomics.notify(control, RELEASED);
    }
  }

  /** Lets the other threads end. */
  close(): void {
    const { control, pieces } = this.layout;
    Atomics.store(control, CLAIMED, pieces);
    Atomics.store(control, RELEASED, pieces);
    Atomics.notify(control, RELEASED);
  }

  /** False if no piece is left, or no slot is free. */
  private scanNext(): boolean {
    const { control, pieces, slots } = this.layout;
    const index = Atomics.load(control, CLAIMED);
    if (index >= Math.min(pieces, Atomics.load(control, RELEASED) + SLOTS)) return false;
    if (Atomics.compareExchange(control, CLAIMED, index, index + 1) !== index) return true;
    const slot = index % SLOTS;
    let piece: ScannedPiece | undefined;
    try {
      piece = this.scanner.scan(index, this.batchIn(slot, 0), slots[slot]!.bytes);
    } finally {
      // Also when this thread fails: the reader then scans the piece itself, and does not wait for it.
      slots[slot]!.piece.set(FIELDS.map((field) => piece?.[field] ?? 0));
      Atomics.store(control, HELD + slot, index + 1);
      Atomics.notify(control, HELD + slot);
    }
    return true;
  }

  private batchIn(slot: number, rows: number): RowBatch {
    const { cells, lines } = this.layout.slots[slot]!;
    return { cells, width: this.layout.shape.numeric.length, rows, lines, linesBefore: 0 };
  }
}
