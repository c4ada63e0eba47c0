import type { ByteSource } from '../../../base/byte-source.js';
import { coded, type Reason } from '../../../base/reason.js';
import { damaged, excerpt, refusal } from '../refusal.js';
import { numberIn } from './cell-text.js';

// Below this, the rounding is less than the error of a scope's clock.
const NEGLIGIBLE = 1e-5;
const MOST_ROUNDING = 0.01;

/**
 * The sample interval in seconds of a file that has no times, from a number that may be printed with too few decimals.
 * One that gives a whole sample rate is taken as exact, unless it is so short that several usual rates print the same.
 */
export function roundedInterval(source: ByteSource, text: string, perSecond: number, notes: Reason[]): number {
  const value = numberIn(text);
  const params = { interval: excerpt(text) };
  if (value === undefined || value < 0) {
    throw damaged(source, coded('csv-interval-unreadable', params, `its sample interval is "${params.interval}"`));
  }
  const [, decimals = '', exponent = '0'] = /(?:[.,](\d*))?(?:e(.*))?$/i.exec(text)!;
  const lastPlace = 10 ** (Number(exponent) - decimals.length);
  const rounding = lastPlace / 2 / value;
  const intervalS = Number((value / perSecond).toPrecision(15));
  const rate = 1 / intervalS;
  const isExact = Math.abs(rate - Math.round(rate)) < 1e-9 * rate && (decimals === '' || value > 1.5 * lastPlace);
  if (isExact || rounding < NEGLIGIBLE) return intervalS;
  if (!(rounding <= MOST_ROUNDING)) {
    const cause = `the file has no times, and gives its sample interval only as ${params.interval}, which has too few digits`;
    const message = `${cause}. Save it with a time column, or at a lower sample rate.`;
    throw refusal(source, coded('csv-interval-too-coarse', params, message));
  }
  const percent = Number((100 * rounding).toPrecision(1));
  const message = `The sample interval is rounded to ${params.interval}, so times may be wrong by ${percent} %.`;
  notes.push(coded('csv-interval-rounded', { ...params, percent }, message));
  return intervalS;
}
