import { spawn } from 'node:child_process';
import { coded, type Reason } from '../../base/reason.js';
import { causeOf, InstrumentError } from '../instrument-error.js';
import type { LightReading } from '../instrument.js';
import { CANCELLED, lightOf, type MeasureLight } from './light-meter.js';

export interface SpotreadSettings {
  /** The program. */
  path?: string;
  instrument?: number;
  displayType?: string;
  /** A .ccmx or .ccss file. */
  correction?: string;
  timeoutS?: number;
  /** Serial ports that it must leave out of its search for instruments. */
  excludePorts?: readonly string[];
}

const USUAL_TIMEOUT_S = 60;
const GRACE_MS = 2000;
const MAX_OUTPUT = 1 << 16;
const NUMBER = String.raw`(-?\d+\.\d+)`;
const RESULT = new RegExp(String.raw`^ *Result is XYZ: ${NUMBER} ${NUMBER} ${NUMBER},`, 'm');
const FAILURE = /^ *(Spot read (?:failed|needs a calibration).*)[\r\n]/m;
const PROMPT = /to take a reading: $/;
const BY_HAND = 'Run spotread by hand to see what it needs.';

/** Undefined while the output holds neither a result nor a failure. */
export function decodeOutput(output: string): LightReading | undefined {
  const failure = FAILURE.exec(output)?.[1]?.trim();
  if (failure)
    throw new InstrumentError(coded('spotread-failed', { text: failure }, `it said "${failure}". ${BY_HAND}`));
  const result = RESULT.exec(output);
  return result ? lightOf([Number(result[1]), Number(result[2]), Number(result[3])]) : undefined;
}

function argumentsOf({ instrument, displayType, correction }: SpotreadSettings): string[] {
  const options = Object.entries({ '-c': instrument, '-y': displayType, '-X': correction });
  // -O would take whatever follows it as a file name.
  return ['-e', '-x', ...options.flatMap(([flag, value]) => (value === undefined ? [] : [flag, `${value}`])), '-O'];
}

function environmentOf({ excludePorts = [] }: SpotreadSettings): NodeJS.ProcessEnv {
  const excluded = [process.env.ARGYLL_EXCLUDE_SERIAL_SCAN, ...excludePorts].filter(Boolean).join(';');
  return { ...process.env, ARGYLL_NOT_INTERACTIVE: '1', ...(excluded && { ARGYLL_EXCLUDE_SERIAL_SCAN: excluded }) };
}

export function spotread(settings: SpotreadSettings): MeasureLight {
  const { path = 'spotread', timeoutS = USUAL_TIMEOUT_S } = settings;
  return async (signal) => {
    const child = spawn(path, argumentsOf(settings), { env: environmentOf(settings), windowsHide: true });
    const ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
    let timer: NodeJS.Timeout | undefined;
    const outcome = new Promise<LightReading>((resolve, reject) => {
      const fail = (reason: Reason): void => reject(new InstrumentError(reason));
      const output = { stdout: '', stderr: '' };
      let hasAnswered = false;
      timer = setTimeout(
        () =>
          fail(
            coded(
              'spotread-timed-out',
              { seconds: timeoutS },
              `it gave no reading in ${timeoutS} s, and was stopped. ${BY_HAND}`,
            ),
          ),
        timeoutS * 1000,
      );
      signal.addEventListener('abort', () => fail(CANCELLED));
      child.stdin.on('error', () => undefined);
      for (const stream of ['stdout', 'stderr'] as const) {
        child[stream].setEncoding('utf8').on('data', (text: string) => {
          output[stream] = (output[stream] + text).slice(-MAX_OUTPUT);
          try {
            const reading = decodeOutput(output[stream]);
            if (reading) return resolve(reading);
          } catch (error) {
            return fail((error as InstrumentError).reason);
          }
          if (hasAnswered || !PROMPT.test(output[stream])) return;
          hasAnswered = true;
          child.stdin.write(' \n');
        });
      }
      child.on('error', (error) =>
        fail(
          coded(
            'spotread-cannot-run',
            { path, cause: causeOf(error) },
            `cannot run ${path} (${causeOf(error)}). Install ArgyllCMS, or give its path.`,
          ),
        ),
      );
      child.on('close', () => fail(endedEarly(output.stderr || output.stdout)));
    });
    try {
      const reading = await outcome;
      // It is given time to exit by itself, so that it can close the instrument properly.
      clearTimeout(timer);
      timer = setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
      await ended;
      return reading;
    } finally {
      clearTimeout(timer);
      child.kill('SIGKILL');
      for (const stream of child.stdio) stream?.destroy();
      await ended;
    }
  };
}

function endedEarly(output: string): Reason {
  const lines = output.split(/[\r\n]+/).flatMap((line) => line.trim() || []);
  // With no instrument it prints its usage, in which one line gives the cause.
  const line = lines.find((one) => /^Diagnostic:|No ports found/.test(one)) ?? lines.at(-1);
  const text = line?.slice(0, 200);
  return coded('spotread-ended', { text }, `it ended without a reading${text ? `, saying "${text}"` : ''}. ${BY_HAND}`);
}
