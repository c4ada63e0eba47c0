export const BLOCK_SIZE = 128;
export const HEADER: readonly number[] = [0x00, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff, 0x00];

export function startsWithHeader(bytes: ArrayLike<number>): boolean {
  return HEADER.every((byte, offset) => bytes[offset] === byte);
}

/** The whole blocks only. */
export function splitBlocks(bytes: Uint8Array): Uint8Array[] {
  const length = Math.floor(bytes.length / BLOCK_SIZE);
  return Array.from({ length }, (_, index) => bytes.subarray(index * BLOCK_SIZE, (index + 1) * BLOCK_SIZE));
}

export function storedChecksum(block: Uint8Array): number {
  return block[BLOCK_SIZE - 1]!;
}

/** The last byte that brings the block's sum to a multiple of 256. */
export function dueChecksum(block: Uint8Array): number {
  return -block.subarray(0, BLOCK_SIZE - 1).reduce((sum, byte) => sum + byte, 0) & 0xff;
}

export function littleEndian(bytes: Uint8Array, offset: number, length: number): number {
  return bytes.subarray(offset, offset + length).reduceRight((value, byte) => value * 256 + byte, 0);
}
