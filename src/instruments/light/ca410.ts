import { coded, withDetails, type Reason } from '../../base/reason.js';
import { InstrumentError } from '../instrument-error.js';
import type { LightReading } from '../instrument.js';
import { lightOf, type MeasureLight } from './light-meter.js';
import { SerialLine } from './serial-line.js';

const LINK = { baudRate: 38400, dataBits: 7, parity: 'even', stopBits: 2, rtscts: true } as const;
const TIMEOUTS_S = { query: 5, zero: 30, measure: 45 };
const ZEROED = '2';
const NO_VALUE = -99999999;
// In cd/m², by the answer to STR,6: foot-lamberts or cd/m².
const LUMINANCE_UNITS = new Map([
  ['0', 3.426259],
  ['1', 1],
]);

const WARNINGS = new Map([
  [1, 'The calibration in use was made with another probe.'],
  [2, 'The temperature has shifted since the probe was zeroed.'],
  [4, 'The light is below the range in which its accuracy is guaranteed.'],
  [8, 'The probe found no periodicity to synchronise with.'],
  [64, 'The battery is low.'],
]);
const SEE_MANUAL = coded('ca410-see-manual', {}, 'see its manual for this error.');
const MEMORY = coded(
  'ca410-memory-failed',
  {},
  'its memory failed. Switch it off and on; if that does not fix it, have it serviced.',
);
const ERRORS: Partial<Record<string, Reason>> = {
  10: coded('ca410-refused', {}, 'it refused the command, or is not zeroed. Measure again.'),
  20: coded('ca410-not-synchronised', {}, 'it could not synchronise. Check its sync mode and signal.'),
  21: coded('ca410-light-leaked', {}, 'light leaked in while it was being zeroed. Cover the probe, and measure again.'),
  22: coded('ca410-out-of-range', {}, 'the light is out of its range. Use a probe made for this luminance.'),
  31: MEMORY,
  32: MEMORY,
};

function damaged(line: string): InstrumentError {
  return new InstrumentError(
    coded(
      'ca410-damaged',
      { text: line.slice(0, 120) },
      `a reply was damaged: ${JSON.stringify(line.slice(0, 120))}. Check the cable, and measure again.`,
    ),
  );
}

function decodeReply(line: string): { fields: string[]; warnings: string[] } {
  const [status = '', ...fields] = line.split(',').map((field) => field.trim());
  const [, outcome, code = ''] = /^(OK|ER)(\d\d)$/.exec(status) ?? [];
  if (!outcome) throw damaged(line);
  if (outcome === 'ER')
    throw new InstrumentError(withDetails(coded('ca410-error', { status }, `${status}:`), ERRORS[code] ?? SEE_MANUAL));
  const bits = [1, 2, 4, 8, 16, 32, 64].filter((bit) => Number(code) & bit);
  return { fields, warnings: bits.map((bit) => WARNINGS.get(bit) ?? `Warning ${bit}: see its manual.`) };
}

export function isIdentity(line: string): boolean {
  return /^OK\d\d,CA-/.test(line);
}

/** The reply to MES,2. Its X, Y and Z are used, since the three values before them depend on the display mode. */
export function decodeMeasurement(line: string, candelasPerUnit = 1): LightReading {
  const { fields, warnings } = decodeReply(line);
  const texts = fields.slice(7);
  if (texts.length !== 3 || !texts.every((text) => /^[+-]?\d+(?:\.\d*)?$/.test(text))) throw damaged(line);
  if (Number(texts[1]) === NO_VALUE)
    throw new InstrumentError(
      coded('ca410-no-value', {}, 'it gave no value. Put the probe on the panel, and measure again.'),
    );
  const at = (index: number): number => Number(texts[index]) * candelasPerUnit;
  return lightOf([at(0), at(1), at(2)], warnings);
}

export function ca410(path: string): MeasureLight {
  return async (signal) => {
    const line = await SerialLine.open({ path, ...LINK });
    const ask = async (request: string, seconds: number, isReply?: (line: string) => boolean): Promise<string> => {
      const reply = await line.ask(request, seconds * 1000, signal, isReply);
      if (reply !== undefined) return reply;
      throw new InstrumentError(
        coded(
          'ca410-silent',
          { request, seconds, path },
          `it is silent: no reply to ${request} in ${seconds} s. Check that it is on, and on ${path}.`,
        ),
      );
    };
    const setting = async (request: string): Promise<string> =>
      decodeReply(await ask(request, TIMEOUTS_S.query)).fields[0] ?? '';
    try {
      // It answers in order, so the reply to a measurement that was cancelled comes before this one.
      await ask('IDO,0,1', TIMEOUTS_S.query, isIdentity);
      if ((await setting('STR,23')) !== ZEROED) decodeReply(await ask('ZRC', TIMEOUTS_S.zero));
      const unit = await setting('STR,6');
      if (!LUMINANCE_UNITS.has(unit)) throw damaged(unit);
      return decodeMeasurement(await ask('MES,2', TIMEOUTS_S.measure), LUMINANCE_UNITS.get(unit));
    } finally {
      await line.close();
    }
  };
}
