import { numberText } from '../../base/number-text.js';
import type { MeterQuantity, MeterSample } from '../../instruments/instrument.js';
import { cutToWidth } from '../columns.js';
import { printable } from '../print.js';
import type { InstrumentReading } from './readings.js';

const SHOWN_AS = { amps: { unit: 'mA', factor: 1000 }, volts: { unit: 'V', factor: 1 } } as const;
const DEFAULT_WIDTH = 80;
const DEFAULT_DECIMALS = 3;
const ERASE_LINE = '\r\x1b[K';

function amountText(sample: MeterSample, quantity: MeterQuantity): string[] {
  const { unit, factor } = SHOWN_AS[quantity];
  const value = sample[quantity];
  const resolution = sample.resolution?.[quantity];
  const accuracy = sample.accuracy?.[quantity];
  if (value === undefined) return [];
  const decimals = resolution ? Math.max(0, Math.round(-Math.log10(resolution * factor))) : DEFAULT_DECIMALS;
  const uncertainty = accuracy === undefined ? '' : ` ± ${numberText(accuracy * factor, [], 2)}`;
  return [`${(value * factor).toFixed(decimals)}${uncertainty} ${unit}`];
}

function readingText(reading: InstrumentReading): string {
  if (reading.kind === 'sample')
    return [...amountText(reading, 'amps'), ...amountText(reading, 'volts'), `(${reading.range})`].join('  ');
  const { luminance, x, y, warnings } = reading;
  const colour = x === undefined || y === undefined ? [] : [`x ${x.toFixed(4)}`, `y ${y.toFixed(4)}`];
  return [`${numberText(luminance)} cd/m²`, ...colour, ...warnings].join('  ');
}

/** A current or voltage is one changing line on a terminal. Anything else is a line for each reading. */
export class LiveView {
  private isLineOpen = false;

  show(meter: string, reading: InstrumentReading): void {
    const line = printable(`${meter}  ${readingText(reading)}`);
    const { isTTY, columns } = process.stdout;
    this.isLineOpen = isTTY && reading.kind === 'sample';
    process.stdout.write(this.isLineOpen ? ERASE_LINE + cutToWidth(line, (columns || DEFAULT_WIDTH) - 1) : `${line}\n`);
  }

  /** An old value must not stay on the screen as if it were live. */
  erase(): void {
    if (this.isLineOpen) process.stdout.write(ERASE_LINE);
    this.isLineOpen = false;
  }

  end(): void {
    if (this.isLineOpen) process.stdout.write('\n');
    this.isLineOpen = false;
  }
}
