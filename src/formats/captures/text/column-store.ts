import type { Samples } from '../../../measure/trace.js';
import { type FloatSamples, meaningOfMarker, SMALLEST_MARKER } from '../samples.js';
import type { RowBatch } from './batch.js';

/** Collects one column's values. One that starts as bytes becomes floats at the first value that is not a byte. */
export class ColumnStore {
  private length = 0;

  constructor(
    private values: Samples,
    private readonly allocateFloats: (length: number) => FloatSamples,
    private readonly perBase: number,
  ) {}

  get samples(): Samples {
    return this.values.subarray(0, this.length);
  }

  append(batch: RowBatch, column: number): void {
    const needed = this.length + batch.rows;
    let capacity = this.values.length;
    while (capacity < needed) capacity = Math.ceil(1.25 * capacity) + 1;
    const isBytes = this.values instanceof Uint8Array;
    if (capacity > this.values.length) this.moveTo(isBytes ? new Uint8Array(capacity) : this.allocateFloats(capacity));
    let row = 0;
    if (this.values instanceof Uint8Array) {
      row = copyBytes(batch, column, this.values, this.length);
      if (row < batch.rows) this.moveTo(this.allocateFloats(capacity), this.length + row);
    }
    if (row < batch.rows) copyFloats(batch, column, row, this.values, this.length, this.perBase);
    this.length = needed;
  }

  private moveTo(values: Samples, length = this.length): void {
    values.set(this.values.subarray(0, length));
    this.values = values;
  }
}

/** Returns how many rows were bytes. */
function copyBytes({ cells, width, rows }: RowBatch, column: number, target: Uint8Array, offset: number): number {
  for (let row = 0; row < rows; row++) {
    const value = cells[row * width + column]!;
    if ((value & 0xff) !== value) return row;
    target[offset + row] = value;
  }
  return rows;
}

function copyFloats(
  { cells, width, rows }: RowBatch,
  column: number,
  from: number,
  target: Samples,
  offset: number,
  perBase: number,
): void {
  const end = rows * width;
  const smallestMarker = +SMALLEST_MARKER;
  for (let at = from * width + column, to = offset + from; at < end; at = (at + width) | 0, to = (to + 1) | 0) {
    const value = cells[at]!;
    if (Math.abs(value) >= smallestMarker) target[to] = meaningOfMarker(value);
    else target[to] = perBase === 1 ? value : value / perBase;
  }
}
