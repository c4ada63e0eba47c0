import { InputError } from '../../base/input-error.js';
import type { Trouble } from '../../instruments/instrument.js';
import { EXIT } from '../exit-codes.js';
import { printError, printJson } from '../print.js';
import { chooseMeter, type MeterChoice } from './choose.js';
import { CsvLog } from './csv-log.js';
import { LiveView } from './live-view.js';
import { follow, measureRepeatedly, type InstrumentReading } from './readings.js';

export interface MeterReadFlags extends MeterChoice {
  count?: string;
  csv?: string;
  json?: true;
}

const TIMEOUT_S = 10;
const MAX_READINGS = 1_000_000;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

function countOf(given: string): number {
  if (/^\d+$/.test(given) && Number(given) >= 1 && Number(given) <= MAX_READINGS) return Number(given);
  throw new InputError({ message: `--count is "${given}"; give a whole number from 1 to ${MAX_READINGS}.` });
}

function asJson(reading: InstrumentReading, time: string): object {
  if (reading.kind === 'sample') {
    const { amps, volts, range, accuracy } = reading;
    return { amps, volts, range, accuracy, time };
  }
  const { luminance, x, y, warnings } = reading;
  return { luminance, x, y, warnings, time };
}

export async function read(options: MeterReadFlags): Promise<number> {
  const asked = options.count === undefined ? undefined : countOf(options.count);
  const chosen = await chooseMeter(options);
  const wanted = asked ?? (options.json || chosen.kind === 'light' ? 1 : Infinity);
  const log = options.csv === undefined ? undefined : new CsvLog(options.csv, chosen.kind);
  const view = options.json ? undefined : new LiveView();
  const meter = chosen.open();

  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  const readings: object[] = [];
  let count = 0;
  let lastTrouble: string | undefined;
  let logFailure: Error | undefined;

  const take = (event: InstrumentReading | Trouble): void => {
    if (event.kind === 'trouble' && event.message === lastTrouble) return;
    const time = new Date().toISOString();
    try {
      log?.add(time, meter.name, event);
    } catch (error) {
      logFailure = error as Error;
      return stop();
    }
    if (event.kind === 'trouble') {
      lastTrouble = event.message;
      view?.erase();
      return printError(event.message);
    }
    lastTrouble = undefined;
    if (view) view.show(meter.name, event);
    else readings.push(asJson(event, time));
    if (++count === wanted) stop();
  };

  // The meter is closed properly on Ctrl+C, and when the reader of a pipe stops.
  for (const signal of STOP_SIGNALS) process.once(signal, stop);
  process.stdout.once('error', stop);
  try {
    const session = { take, timeoutMs: wanted === Infinity ? Infinity : TIMEOUT_S * 1000, stop: stopping.signal };
    await ('listen' in meter ? follow(meter, session) : measureRepeatedly(meter, session));
    view?.end();
    if (logFailure) throw logFailure;
    const isDone = wanted === Infinity ? count > 0 : count === wanted;
    const ending = stopping.signal.aborted ? 'Stopped before it was done.' : `Nothing usable came for ${TIMEOUT_S} s.`;
    const error = isDone ? undefined : [ending, lastTrouble].join(' ').trim();
    if (options.json) printJson({ meter: meter.name, readings, error });
    if (error) printError(error);
    return error ? EXIT.incomplete : 0;
  } finally {
    await meter.close();
    log?.close();
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}
