const [COMMA, MINUS, POINT, ZERO, NEWLINE] = Buffer.from(',-.0\n');
const LONGEST_CELL = 32;
// Up to nine decimals fit a 32-bit integer.
const POWERS_OF_TEN = Array.from({ length: 10 }, (_, power) => 10 ** power);

/** Writes rows of numbers digit by digit. For the millions of cells in the tests, `toFixed` takes most of their time. */
export class CsvBytes {
  private buffer = Buffer.allocUnsafe(1 << 16);
  private length: number;

  /** `keepsZeros` writes 3.3 as 3.3000, as `toFixed` does. */
  constructor(
    header: string,
    private readonly keepsZeros = false,
  ) {
    this.length = this.buffer.write(`${header}\n`);
  }

  add(value: number, decimals: number): void {
    if (!Number.isFinite(value)) throw new RangeError(`${value} cannot be written in digits.`);
    if (this.length + LONGEST_CELL > this.buffer.length)
      this.buffer = Buffer.concat([this.buffer], 2 * this.buffer.length);
    const scale = POWERS_OF_TEN[decimals]!;
    const scaled = Math.round(Math.abs(value) * scale);
    const whole = Math.floor(scaled / scale);
    let fraction = (scaled - whole * scale) | 0;
    let digits = decimals;
    for (; !this.keepsZeros && digits > 0 && fraction % 10 === 0; digits--) fraction /= 10;
    if (value < 0 && scaled > 0) this.buffer[this.length++] = MINUS!;
    this.addDigits(whole, whole < 10 ? 1 : String(whole).length);
    if (digits > 0) this.buffer[this.length++] = POINT!;
    this.addDigits(fraction, digits);
    this.buffer[this.length++] = COMMA!;
  }

  endRow(): void {
    this.buffer[this.length - 1] = NEWLINE!;
  }

  bytes(): Buffer {
    return this.buffer.subarray(0, this.length);
  }

  private addDigits(value: number, count: number): void {
    for (let at = count - 1, rest = value | 0; at >= 0; at--, rest = (rest / 10) | 0)
      this.buffer[this.length + at] = ZERO! + (rest % 10);
    this.length += count;
  }
}
