import {
  trouble,
  type Bench,
  type LightReading,
  type Meter,
  type MeterSample,
  type Trouble,
} from '../../instruments/instrument.js';
import { reasonText } from '../../language/reason-text.js';
import { t } from '../../language/translate.js';
import type { Role } from './form.js';

/** What came of trying an instrument. It is recorded nowhere. */
export type Trial = MeterSample | LightReading | Trouble;

const LONGEST_WAIT_MS = 10_000;
/** One damaged packet is no reason to give up. */
const AFTER_TROUBLE_MS = 1000;

function nextSample(meter: Meter, signal: AbortSignal): Promise<Trial> {
  return new Promise((resolve) => {
    let latest: Trouble | undefined;
    const end = (sample?: MeterSample): void => {
      clearTimeout(timer);
      stopListening();
      resolve(sample ?? latest ?? trouble(t('No reading has come. Try again.')));
    };
    let timer = setTimeout(end, LONGEST_WAIT_MS);
    const stopListening = meter.listen((event) => {
      if (event.kind === 'sample') return end(event);
      if (!latest) {
        clearTimeout(timer);
        timer = setTimeout(end, AFTER_TROUBLE_MS);
      }
      latest = event;
    });
    if (signal.aborted) end();
    signal.addEventListener('abort', () => end());
  });
}

export async function tryInstrument(bench: Bench, role: Role, signal: AbortSignal): Promise<Trial> {
  const trial = await (role === 'light'
    ? bench.light?.measure(signal)
    : bench[role] && nextSample(bench[role], signal));
  if (!trial) return trouble(t('Choose an instrument first.'));
  return trial.kind === 'trouble' ? trouble(reasonText(trial)) : trial;
}
