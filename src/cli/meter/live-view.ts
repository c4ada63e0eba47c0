import { numberText } from '../../base/number-text.js';
import type { MeterQuantity, MeterSample } from '../../instruments/instrument.js';
import { printable } from '../output.js';
import type { Reading } from './readings.js';

const SHOWN_AS = { amps: { unit: 'mA', factor: 1000 }, volts: { unit: 'V', factor: 1 } } as const;
const ERASE_LINE = '\r\x1b[K';

function amountText(sample: MeterSample, quantity: MeterQuantity): string[] {
  const { unit, factor } = SHOWN_AS[quantity];
  const [value, count, accuracy] = [sample[quantity], sample.resolution?.[quantity], sample.accuracy?.[quantity]];
  if (value === undefined) return [];
  const decimals = count ? Math.max(0, Math.round(-Math.log10(count * factor))) : 3;
  const doubt = accuracy === undefined ? '' : ` ± ${numberText(accuracy * factor, [], 2)}`;
  return [`${(value * factor).toFixed(decimals)}${doubt} ${unit}`];
}

function readingText(reading: Reading): string {
  if (reading.kind === 'sample')
    return [...amountText(reading, 'amps'), ...amountText(reading, 'volts'), `(${reading.range})`].join('  ');
  const { luminance, x, y, warnings } = reading;
  const colour = x === undefined || y === undefined ? [] : [`x ${x.toFixed(4)}`, `y ${y.toFixed(4)}`];
  return [`${numberText(luminance)} cd/m²`, ...colour, ...warnings].join('  ');
}

/** A current or voltage is one changing line on a terminal. Anything else is a line for each reading. */
export class LiveView {
  private isLineOpen = false;

  show(meter: string, reading: Reading): void {
    const line = printable(`${meter}  ${readingText(reading)}`);
    const { isTTY, columns } = process.stdout;
    this.isLineOpen = isTTY && reading.kind === 'sample';
    process.stdout.write(this.isLineOpen ? ERASE_LINE + line.slice(0, (columns || 80) - 1) : `${line}\n`);
  }

  /** An old value must not stay on the screen as if it were live. */
  withdraw(): void {
    if (this.isLineOpen) process.stdout.write(ERASE_LINE);
    this.isLineOpen = false;
  }

  end(): void {
    if (this.isLineOpen) process.stdout.write('\n');
    this.isLineOpen = false;
  }
}
