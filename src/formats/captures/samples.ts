export type FloatSamples = Float64Array | Float32Array;

// Float32 keeps a value to 6e-8 of itself. Up to this many values, halving the memory is not worth even that.
const MAX_IN_DOUBLE_PRECISION = 4_000_000;

export function floatSamples(length: number, channels: number): FloatSamples {
  return length * channels <= MAX_IN_DOUBLE_PRECISION ? new Float64Array(length) : new Float32Array(length);
}

/** No reading is this large: instruments write such numbers in place of one. */
export const SMALLEST_MARKER = 1e30;

/** SCPI writes 9.9E37 for infinity and 9.91E37 for "no value". */
export function meaningOfMarker(marker: number): number {
  return Math.abs(marker / 9.91e37 - 1) < 1e-6 ? NaN : marker * Infinity;
}
