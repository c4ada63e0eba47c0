function digits(value: number, width: number): string {
  return value.toString(16).toUpperCase().padStart(width, '0');
}

export function hexNumber(value: number, width = 2): string {
  return `0x${digits(value, width)}`;
}

export function hexBytes(bytes: Iterable<number>): string {
  return Array.from(bytes, (byte) => digits(byte, 2)).join(' ');
}
