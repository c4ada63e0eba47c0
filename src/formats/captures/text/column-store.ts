import type { Samples } from '../../../measure/trace.js';
import { type FloatSamples, meaningOfMarker, SMALLEST_MARKER } from '../samples.js';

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

  append(cells: Float64Array): void {
    const asBytes = this.values instanceof Uint8Array && areBytes(cells);
    const needed = this.length + cells.length;
    if (needed > this.values.length || (this.values instanceof Uint8Array && !asBytes)) {
      const capacity = needed > this.values.length ? Math.ceil(1.25 * needed) : this.values.length;
      const kept = this.samples;
      this.values = asBytes ? new Uint8Array(capacity) : this.allocateFloats(capacity);
      this.values.set(kept);
    }
    if (!asBytes) toBaseUnit(cells, this.perBase);
    this.values.set(cells, this.length);
    this.length = needed;
  }
}

function areBytes(cells: Float64Array): boolean {
  for (let row = 0; row < cells.length; row++) if ((cells[row]! & 0xff) !== cells[row]) return false;
  return true;
}

function toBaseUnit(cells: Float64Array, perBase: number): void {
  for (let row = 0; row < cells.length; row++) {
    const value = cells[row]!;
    if (Math.abs(value) >= SMALLEST_MARKER) cells[row] = meaningOfMarker(value);
    else if (perBase !== 1) cells[row] = value / perBase;
  }
}
